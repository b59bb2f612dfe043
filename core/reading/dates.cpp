#include "reading/dates.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <set>

#include "reading/text.hpp"

namespace glidelab::reading {
namespace {

/// 1 to 12 for an English, Dutch or German name, else 0.
int month_named(std::string_view word) {
  constexpr std::array<std::string_view, 12> kNames{" january januari januar ",
                                                    " february februari februar ",
                                                    " march maart mrt märz mrz ",
                                                    " april ",
                                                    " may mei mai ",
                                                    " june juni ",
                                                    " july juli ",
                                                    " august augustus ",
                                                    " september ",
                                                    " october oktober ",
                                                    " november ",
                                                    " december dezember "};
  if (word.size() < 3) return 0;
  const std::string start = " " + std::string(word);
  for (int i = 0; i < 12; ++i) {
    if (kNames[i].find(start) != std::string_view::npos) return i + 1;
  }
  return 0;
}

struct Digits {
  int value;
  std::size_t length;
};

std::optional<Date> checked(Digits year, int month, int day, int months) {
  const bool has_year =
      year.length == 2 || (year.length == 4 && year.value >= 1600 && year.value <= 2200);
  if (!has_year || month < 1 || month > 12 || day < 0 || day > 31) return std::nullopt;
  const std::chrono::year_month_day date(std::chrono::year(year.value), std::chrono::month(month),
                                         std::chrono::day(std::max(day, 1)));
  if (!date.ok()) return std::nullopt;
  return Date{year.value, month, day, months};
}

std::optional<Date> from_day(Digits year, int month, int day) {
  return day > 0 ? checked(year, month, day, 1) : std::nullopt;
}

std::optional<Date> from_one_number(Digits number) {
  const int value = number.value;
  if (number.length == 4) return checked(number, 12, 0, 12);
  if (number.length == 6) return checked({value / 100, 4}, value % 100, 0, 1);
  if (number.length == 8) return from_day({value / 10000, 4}, value / 100 % 100, value % 100);
  constexpr int kLatestSerial = 73050;  // the end of 2099
  constexpr int kSerialOf1970 = 25569;
  if (number.length != 5 || value < 10000 || value > kLatestSerial) return std::nullopt;
  const std::chrono::year_month_day date{
      std::chrono::sys_days(std::chrono::days(value - kSerialOf1970))};
  return Date{static_cast<int>(date.year()), static_cast<int>(static_cast<unsigned>(date.month())),
              static_cast<int>(static_cast<unsigned>(date.day())), 1};
}

std::optional<Date> with_month_name(std::span<const Digits> numbers, int month) {
  if (numbers.size() == 1) return checked(numbers[0], month, 0, 1);
  if (numbers.size() != 2) return std::nullopt;
  const int year = numbers[0].length == 4 ? 0 : 1;
  return from_day(numbers[year], month, numbers[1 - year].value);
}

std::optional<Date> from_two_numbers(Digits year, Digits part, const std::string& word,
                                     std::string_view text) {
  if (is_among(word, {"q", "k", "kw", "quarter", "kwartaal", "quartal"})) {
    if (part.length > year.length) std::swap(year, part);
    return part.value <= 4 ? checked(year, 3 * part.value, 0, 3) : std::nullopt;
  }
  // Statistics Netherlands writes a year as 1999JJ00.
  if (word == "jj") return checked(year, 12, 0, 12);
  if (!is_among(word, {"", "m", "mm"})) return std::nullopt;
  const bool is_decimal = text.find_first_of(".,") != std::string_view::npos;
  if (part.length == 4 && !(is_decimal && year.length == 1)) std::swap(year, part);
  if (year.length != 4 || part.length > 2) return std::nullopt;
  // In a spreadsheet, 1999.10 loses its zero, and 1999 may gain one.
  if (is_decimal && part.value == 0) return checked(year, 12, 0, 12);
  if (is_decimal && part.length == 1) part.value *= 10;
  return checked(year, part.value, 0, 1);
}

std::string_view without_time(std::string_view text) {
  const std::size_t colon = text.find(':');
  if (colon == std::string_view::npos) return text;
  const std::size_t start = text.find_last_of(" T", colon);
  return start == std::string_view::npos ? text : text.substr(0, start);
}

/// One date a month at most, evenly spaced for the most part, over more than a year.
bool is_regular(const std::vector<Date>& dates) {
  std::set<int> months;
  std::set<int> days;
  for (const Date& date : dates) {
    months.insert(date.month_number());
    days.insert(32 * date.month_number() + date.day);
  }
  return months.size() == days.size() && *months.rbegin() - *months.begin() >= 12;
}

}  // namespace

std::optional<Date> read_date(std::string_view text, DateOrder order) {
  constexpr std::size_t kLongestDate = 40;
  if (text.size() > kLongestDate || text.starts_with('-') || text.ends_with('%'))
    return std::nullopt;
  text = without_time(text);
  // A data frame writes 192607 as 192607.0.
  if (text.ends_with(".0")) text.remove_suffix(2);
  std::vector<Digits> numbers;
  std::string name;
  for (const std::string& word : words_of(text)) {
    if (is_digit(word[0])) {
      if (word.size() > 8) return std::nullopt;
      numbers.push_back({std::stoi(word), word.size()});
    } else if (numbers.empty() || numbers.back().length > 2 ||
               !is_among(word, {"st", "nd", "rd", "th", "e", "de", "ste"})) {
      if (!name.empty()) return std::nullopt;
      name = word;
    }
  }
  if (const int month = month_named(name)) return with_month_name(numbers, month);
  if (numbers.size() == 2) return from_two_numbers(numbers[0], numbers[1], name, text);
  if (numbers.size() == 1 && is_among(name, {"", "x", "y", "yr"}))
    return from_one_number(numbers[0]);
  if (numbers.size() != 3 || !name.empty() || numbers[1].length > 2) return std::nullopt;
  if (numbers[0].length == 4) return from_day(numbers[0], numbers[1].value, numbers[2].value);
  const int day = order == DateOrder::kDayFirst ? 0 : 1;
  return from_day(numbers[2], numbers[1 - day].value, numbers[day].value);
}

bool is_date(std::string_view text) {
  return read_date(text, DateOrder::kDayFirst) || read_date(text, DateOrder::kMonthFirst);
}

std::optional<DateOrder> infer_order(std::span<const std::string_view> texts) {
  std::vector<Date> day_first;
  std::vector<Date> month_first;
  for (const std::string_view text : texts) {
    if (const auto date = read_date(text, DateOrder::kDayFirst)) day_first.push_back(*date);
    if (const auto date = read_date(text, DateOrder::kMonthFirst)) month_first.push_back(*date);
  }
  if (day_first == month_first || day_first.size() > month_first.size())
    return DateOrder::kDayFirst;
  if (day_first.size() < month_first.size()) return DateOrder::kMonthFirst;
  if (is_regular(day_first) == is_regular(month_first)) return std::nullopt;
  return is_regular(day_first) ? DateOrder::kDayFirst : DateOrder::kMonthFirst;
}

void complete_years(std::span<Date> dates) {
  std::vector<Date*> short_ones;
  int latest = -1'000'000;
  for (Date& date : dates) {
    if (date.year >= 100) continue;
    if (!short_ones.empty()) {
      const int before = short_ones.back()->year;
      date.year = before + ((date.year - before) % 100 + 150) % 100 - 50;
    }
    short_ones.push_back(&date);
    latest = std::max(latest, date.year);
  }
  const int shift = 1950 + (latest % 100 + 150) % 100 - latest;
  for (Date* date : short_ones) date->year = std::max(date->year + shift, 1);
}

std::string period_name(int period, int months) {
  const int per_year = 12 / months;
  const int year = period / per_year;
  const int part = period % per_year + 1;
  if (months == 12) return std::to_string(year);
  if (months == 1) return fmt::format("{}-{:02}", year, part);
  return fmt::format("{}{}{}", year, months == 3 ? 'Q' : 'H', part);
}

}  // namespace glidelab::reading
