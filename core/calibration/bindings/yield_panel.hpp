#pragma once

#include <string>
#include <vector>

#include "calibration/bindings/sample.hpp"
#include "calibration/estimators/yield_conventions.hpp"

namespace glidelab::calibration {

/// The columns of yields, their unit and their kind.
std::vector<Field> yield_options();
Field real_yields_option();
Field maturities_option(About about);

/// Throws a question if the option `yield_kind` is left out.
YieldKind read_yield_kind(const Study& study, const Series& example);
Scale read_yield_scale(const Study& study, const Series& series,
                       std::span<const Observation> observations);
/// Throws InputError for a yield that cannot be read, or is beyond ±100%.
void require_plausible_yield(const Series& series, Observation observation);
/// As in "percent, par yields, made zero-coupon".
std::string yield_reading(Scale scale, YieldKind kind);

/// Yields by date and maturity, from any number of files.
class YieldPanel {
 public:
  /// `option` is "yields" or "real_yields". Only the real panel may be empty.
  YieldPanel(Study& study, const std::string& option);

  /// Rising.
  [[nodiscard]] const std::vector<double>& maturities() const { return maturities_; }
  /// The position of a maturity. Throws InputError about `option` if there is none.
  [[nodiscard]] int find(double maturity, const std::string& option) const;
  [[nodiscard]] std::vector<const Track*> tracks() const;

  /// From when to when at least `count` maturities are quoted.
  [[nodiscard]] Coverage coverage(int months, int count) const;
  [[nodiscard]] Coverage coverage_at(int position, int months) const;

  /// Continuously compounded zero-coupon yields at the end of each period: a column per maturity,
  /// with NaN where there is no quote.
  [[nodiscard]] Matrix zero_yields(const Span& span) const;

  /// Where a maturity first lacks a quote in the span; empty if it never does.
  [[nodiscard]] std::string first_gap(int position, const Span& span) const;
  /// Throws InputError if it does.
  void require_complete(int position, const Span& span) const;
  /// Those without a gap, with a warning for each of the others.
  std::vector<int> complete_positions(const Span& span, const std::vector<int>& among) const;

  /// Adds the maturity to what was understood.
  void explain(int position, const Span& span, const std::string& use = "") const;

 private:
  Study* study_;
  std::string option_;
  YieldKind kind_ = YieldKind::kContinuous;
  std::vector<double> maturities_;
  std::vector<Track> tracks_;
};

}  // namespace glidelab::calibration
