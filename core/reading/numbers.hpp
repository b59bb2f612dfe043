#pragma once

#include <optional>
#include <string_view>

namespace glidelab::reading {

enum class DecimalMark { kPoint, kComma };

/// A cell's number, with the other mark, a space or an apostrophe between thousands. A percent or
/// currency sign is passed over.
std::optional<double> read_number(std::string_view text, DecimalMark mark);

/// With either mark.
bool is_number(std::string_view text);

/// Empty, or one of the usual signs for a value that is not known.
bool is_missing(std::string_view text);

/// What a set of cells says of its decimal mark.
struct MarkEvidence {
  /// Cells that only one mark can read.
  int points = 0;
  int commas = 0;
  /// Cells such as 1.234 and 1,234, which both can read, and cells without a mark.
  int doubtful_points = 0;
  int doubtful_commas = 0;
  int plain = 0;

  void add(std::string_view text);
  [[nodiscard]] std::optional<DecimalMark> verdict() const;
};

/// "94.8 d" and ": c" without the letters that a statistics office puts after them. Other text, and
/// a figure with a unit, stay as they are.
std::string_view without_flag(std::string_view text);

/// Whether a lower-case word can stand beside the figures of an age or a range of ages.
bool is_age_word(std::string_view word);

/// Whole years, from "40", "40-44", "60+", "40 years" or "up to 35".
struct AgeRange {
  int from;
  int to;
};
std::optional<AgeRange> read_ages(std::string_view text);

/// Years, from "10", "0,25", "3 Month", "10Y", "DGS6MO" or "Real yield, 5-year". A number without
/// a unit counts as years if it stands alone, or ends a code such as GS10.
std::optional<double> read_maturity(std::string_view text);

}  // namespace glidelab::reading
