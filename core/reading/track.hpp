#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reading/units.hpp"

namespace glidelab::reading {

/// Periods of equal length, numbered from the start of year zero, with both ends included.
struct Span {
  int months = 12;
  int first = 0;
  int last = -1;

  [[nodiscard]] int size() const { return last - first + 1; }
  [[nodiscard]] std::string name() const;
};

/// Whether a longer period takes an index at its end, or its mean.
enum class Aggregate { kLast, kMean };

/// A series on an even grid of months, quarters, half years or years, with its gaps marked.
class Track {
 public:
  enum class Form {
    kLevel,     ///< an index, of which the log change is wanted
    kChange,    ///< a rate of change, held as a log change
    kSnapshot,  ///< a value that is wanted as it is
  };

  /// How many rows a year the series has, by its dates.
  static double rows_per_year(const Series& series, const std::vector<Observation>& observations);

  /// Daily and weekly rows become months.
  Track(const Series& series, std::vector<Observation> observations, Form form, Scale scale);

  [[nodiscard]] const Series& series() const { return *series_; }
  [[nodiscard]] Form form() const { return form_; }
  [[nodiscard]] Scale scale() const { return scale_; }
  /// The shortest periods that it can give values for.
  [[nodiscard]] int months() const { return scale_ == Scale::kPercentOnYear ? 12 : months_; }

  /// The file, rows and column of its values, for a message.
  [[nodiscard]] std::string extent() const;

  /// From its first to its last value, in periods of so many months.
  [[nodiscard]] Span available(int months, Aggregate aggregate) const;

  /// The first flaw that bears on the span, which must be available.
  [[nodiscard]] std::optional<Observation> flaw_in(const Span& span, Aggregate aggregate) const;

  /// For one available period: a log change, or the snapshot at its end.
  [[nodiscard]] double value(int period, int months, Aggregate aggregate) const;
  /// The row at the end of a period, if the track reaches that far.
  [[nodiscard]] std::optional<Observation> at_end_of(int period, int months) const;

  /// The nearest of the rows without a value that come before the first value, and after the last.
  [[nodiscard]] const std::optional<Observation>& lead() const { return lead_; }
  [[nodiscard]] const std::optional<Observation>& trail() const { return trail_; }

 private:
  /// How many rows before a period's last one its value depends on.
  [[nodiscard]] int reach(int months, Aggregate aggregate) const;
  [[nodiscard]] int last_row_of(int period, int months) const {
    return (period + 1) * (months / months_) - 1 - first_;
  }

  const Series* series_;
  Form form_;
  Scale scale_;
  int months_ = 1;
  int first_ = 0;
  std::vector<Observation> rows_;
  std::optional<Observation> lead_;
  std::optional<Observation> trail_;
};

}  // namespace glidelab::reading
