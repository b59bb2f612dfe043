#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glidelab::reading {

struct Date {
  int year = 0;
  /// The last month of what the date names: 12 for a year, 3 for a first quarter.
  int month = 12;
  /// Zero if the date names no day.
  int day = 0;
  /// How many months it names: 12, 3 or 1.
  int months = 12;

  [[nodiscard]] int month_number() const { return 12 * year + month - 1; }
  bool operator==(const Date&) const = default;
};

enum class DateOrder { kDayFirst, kMonthFirst };

/// Reads 1999, 1999Q1, 199901, 1999-01-31, 1999M01, 1999.01, Jan-99, 31 January 1999, 31/01/1999
/// and the like, and a spreadsheet's day count. A year of two digits stays below 100.
std::optional<Date> read_date(std::string_view text, DateOrder order);

bool is_date(std::string_view text);

/// Which order of day and month the dates have, if they tell: because only one order gives dates at
/// all, or only one gives a date every month, quarter or year.
std::optional<DateOrder> infer_order(std::span<const std::string_view> texts);

/// Gives two-digit years their century: neighbours lie within 50 years of each other, and the
/// latest between 1950 and 2049.
void complete_years(std::span<Date> dates);

/// "1999", "1999Q1" or "1999-01", for the period of so many months with this number.
std::string period_name(int period, int months);

}  // namespace glidelab::reading
