#pragma once

#include <fmt/format.h>

#include <optional>
#include <string>
#include <string_view>

namespace glidelab {

constexpr int kMonths = 12;

constexpr double in_years(double months) { return months * (1.0 / kMonths); }

/// An age, exact to the month.
struct Age {
  int months = 0;

  [[nodiscard]] double years() const { return static_cast<double>(months) / kMonths; }
  /// As "67" or "67.25".
  [[nodiscard]] std::string text() const { return fmt::format("{:.5g}", years()); }
};

/// A month of the calendar.
struct Month {
  /// Months since January of year 0.
  int number = 0;

  /// From "2026-12", for the years 1850 to 2299.
  static std::optional<Month> parse(std::string_view text) {
    if (text.size() != 7 || text[4] != '-') return std::nullopt;
    int digits = 0;
    for (const int i : {0, 1, 2, 3, 5, 6}) {
      if (text[i] < '0' || text[i] > '9') return std::nullopt;
      digits = 10 * digits + (text[i] - '0');
    }
    const int year = digits / 100;
    const int month = digits % 100;
    if (year < 1850 || year > 2299 || month < 1 || month > kMonths) return std::nullopt;
    return Month{kMonths * year + month - 1};
  }

  [[nodiscard]] int year() const { return number / kMonths; }
  [[nodiscard]] std::string text() const {
    return fmt::format("{}-{:02}", year(), number % kMonths + 1);
  }

  bool operator==(const Month&) const = default;
  [[nodiscard]] Month operator+(int months) const { return {number + months}; }
  [[nodiscard]] int operator-(Month earlier) const { return number - earlier.number; }
};

}  // namespace glidelab
