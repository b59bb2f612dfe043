#pragma once

#include <string>
#include <vector>

#include "calibration/bindings/study.hpp"
#include "reading/text.hpp"

/// From columns to one sample: which columns, in what unit, and over which dates.
namespace glidelab::calibration {

/// A series that grows: prices, stocks, wages or births.
struct Role {
  /// Its option; `option`_unit gives its scale.
  const char* option;
  /// As in "the price index or inflation".
  const char* what;
  Variable variable;
  /// Finds it when the option is left out; null where only the user can tell.
  bool (*is_named_so)(std::string_view description) = nullptr;
};

extern const Role kPrices;
extern const Role kWages;

/// Its column and its unit.
std::vector<Field> options_for(const Role& role);
Field years_option();
/// With the given default, or else the data's own.
Field frequency_option(const std::string& meaning);
Field seasonal_option();

bool is_described_as(const Series& series, bool (*test)(std::string_view description));

/// The series that the option names, or else those whose names suit the role.
std::vector<const Series*> candidates_for(const Study& study, const Role& role);
Track read_growth(Study& study, const Role& role);
Track read_growth(Study& study, const Role& role, const Series& series);

/// The option `frequency` in months; if it is left out, `usual` or the data's, whichever is longer.
/// Throws InputError if the data are coarser than the option.
int months_for(const Study& study, const std::vector<const Track*>& tracks, int usual);

/// What one input can give.
struct Coverage {
  std::string place;
  Span span;
};
Coverage coverage_of(const Track& track, int months, Aggregate aggregate = Aggregate::kLast);

/// The periods that all inputs cover, within the option `years`. Throws InputError if they do not
/// reach those years, or are fewer than `least`.
Span join(Study& study, const std::vector<Coverage>& inputs, int least);

/// Warns if rows without a value, at either end of the track, cut the sample short.
void warn_of_ends(Study& study, const Track& track, const Span& span, Aggregate aggregate);

/// The track's log changes over the span, which goes into what was understood.
Vector log_changes(Study& study, const std::string& role, const Track& track, const Span& span,
                   Aggregate aggregate = Aggregate::kLast);

/// Seasonally adjusted, unless the option `seasonal` says to keep them.
Vector without_seasons(const Study& study, const Vector& changes, int months);

}  // namespace glidelab::calibration
