#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace glidelab::reading {

/// Closes up "85 %", "25 - 45" and "tot 35 jaar", whose spaces would pass for separators, and
/// writes the -30 of years to retirement as a word and a figure.
std::string tightened(std::string_view line);

/// Whether a cell is a moment in words, such as "At retirement" or "Daarna".
bool names_moment(std::string_view cell);

/// Writes such a moment at either end of a line, a year of birth and a number of months as keys
/// that `read_ages` takes. A year then counts from `kFirstBirthYear`.
std::string with_plain_keys(std::string_view line, bool has_birth_years);
constexpr int kFirstBirthYear = 1900;

/// Whole years, with both ends included. Either may be open.
struct Years {
  std::optional<int> from;
  std::optional<int> to;
};

/// From a cell that `read_ages` takes, such as "<45", "45 tot 55 jaar" or "62 en ouder".
Years years_in(std::string_view text);

}  // namespace glidelab::reading
