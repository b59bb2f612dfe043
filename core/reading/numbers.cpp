#include "reading/numbers.hpp"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <string>

#include "reading/text.hpp"

namespace glidelab::reading {
namespace {

constexpr std::size_t kLongestNumber = 60;

std::string_view without_signs(std::string_view text) {
  for (const std::string_view sign : {"%", "€", "$", "£"}) {
    if (text.starts_with(sign)) text = trimmed(text.substr(sign.size()));
    if (text.ends_with(sign)) text = trimmed(text.substr(0, text.size() - sign.size()));
  }
  return text;
}

/// The digits before the decimal mark, if they are all one run or are in groups of three.
std::optional<std::string> ungrouped(std::string_view whole, char group_mark) {
  const bool grouped = !std::all_of(whole.begin(), whole.end(), is_digit);
  if (grouped && (whole[0] == '0' || !is_digit(whole[0]))) return std::nullopt;
  std::string digits;
  for (std::size_t i = 0; i < whole.size(); ++i) {
    if (grouped && (whole.size() - i) % 4 == 0) {
      if (whole[i] != group_mark && whole[i] != ' ' && whole[i] != '\'') return std::nullopt;
    } else if (is_digit(whole[i])) {
      digits += whole[i];
    } else {
      return std::nullopt;
    }
  }
  return digits;
}

}  // namespace

std::optional<double> read_number(std::string_view text, DecimalMark mark) {
  if (text.size() > kLongestNumber) return std::nullopt;
  text = without_signs(trimmed(text));
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text = without_signs(text.substr(1));
  const bool point = mark == DecimalMark::kPoint;
  const std::size_t end_of_whole = std::min(text.find_first_of(point ? ".eE" : ",eE"), text.size());
  std::optional<std::string> plain = ungrouped(text.substr(0, end_of_whole), point ? ',' : '.');
  if (!plain) return std::nullopt;
  *plain += text.substr(end_of_whole);
  if (!point) std::replace(plain->begin(), plain->end(), ',', '.');
  double value = 0;
  const char* end = plain->data() + plain->size();
  const auto [stop, error] = fast_float::from_chars(plain->data(), end, value);
  if (error != std::errc() || stop != end || !std::isfinite(value)) return std::nullopt;
  return negative ? -value : value;
}

bool is_number(std::string_view text) {
  return read_number(text, DecimalMark::kPoint) || read_number(text, DecimalMark::kComma);
}

bool is_missing(std::string_view text) {
  constexpr std::size_t kLongestSign = 5;
  return text.size() <= kLongestSign &&
         is_among(lower_case(text), {"", ".", "..", "...", "-", "--", ":", "na", "n/a", "n.a.",
                                     "#n/a", "#n/b", "nan", "nd", "null", "none", "x"});
}

void MarkEvidence::add(std::string_view text) {
  const std::optional<double> by_point = read_number(text, DecimalMark::kPoint);
  const std::optional<double> by_comma = read_number(text, DecimalMark::kComma);
  if (!by_point && !by_comma) return;
  if (!by_point || !by_comma) {
    ++(by_point ? points : commas);
  } else if (*by_point == *by_comma) {
    ++plain;
  } else {
    ++(text.find('.') != std::string_view::npos ? doubtful_points : doubtful_commas);
  }
}

std::optional<DecimalMark> MarkEvidence::verdict() const {
  if (points + commas == 0) return std::nullopt;
  return points >= commas ? DecimalMark::kPoint : DecimalMark::kComma;
}

bool is_age_word(std::string_view word) {
  return is_among(word, {"age*", "leeftijd", "y", "year*", "yr*", "jaar", "jaren", "jarig*", "jr",
                         "to", "tot", "en", "met", "t", "m", "tm", "vanaf", "van", "up", "until",
                         "from", "and", "or", "of", "than", "dan", "under", "below", "younger",
                         "less", "fewer", "onder", "jonger", "minder", "over", "above", "older",
                         "more", "boven", "ouder", "meer", "plus", "minus", "≤", "≥",
                         // As `with_plain_keys` writes them.
                         "atretirement", "atstatepension", "afterretirement", "inmonths"});
}

std::string_view without_flag(std::string_view text) {
  constexpr std::size_t kLongestFlag = 6;
  const std::size_t end = text.find_last_of("0123456789:%") + 1;
  const std::string_view value = text.substr(0, end);
  const std::string_view flag = trimmed(text.substr(end));
  const auto is_mark = [](char letter) {
    return std::isalpha(static_cast<unsigned char>(letter)) != 0 || letter == '*' ||
           letter == '(' || letter == ')';
  };
  if (flag.empty() || flag.size() > kLongestFlag || !std::all_of(flag.begin(), flag.end(), is_mark))
    return text;
  if (value == ":") return value;
  const bool is_whole = value.find_first_of(".,") == std::string_view::npos;
  const bool is_unit = mentions(flag, {"y", "yr*", "year*", "j", "jr", "jaar", "k", "mln", "mld",
                                       "bn", "bp", "bps", "pct"}) ||
                       (is_whole && read_maturity(text) && !words_of(flag).empty());
  // Such as the 4F that stands for a source.
  const bool is_code = is_whole && value.size() < 4 && text[end] >= 'A' && text[end] <= 'Z';
  return is_number(value) && !is_unit && !is_code ? value : text;
}

std::optional<AgeRange> read_ages(std::string_view text) {
  if (text.size() > kLongestNumber || text.starts_with('-') || text.ends_with('%')) {
    return std::nullopt;
  }
  if (const std::optional<double> number = read_number(text, DecimalMark::kPoint)) {
    if (*number != std::floor(*number) || *number > 999) return std::nullopt;
    return AgeRange{static_cast<int>(*number), static_cast<int>(*number)};
  }
  if (text.find_first_of(".,") != std::string_view::npos) return std::nullopt;
  std::vector<int> ages;
  for (const std::string& word : words_of(text)) {
    if (is_digit(word[0]) && word.size() <= 3) {
      ages.push_back(std::stoi(word));
    } else if (!is_age_word(word)) {
      return std::nullopt;
    }
  }
  if (ages.empty() || ages.size() > 2) return std::nullopt;
  return AgeRange{ages.front(), ages.back()};
}

std::optional<double> read_maturity(std::string_view text) {
  constexpr double kLongestMaturity = 100;
  constexpr std::size_t kLongestName = 300;
  if (text.size() > kLongestName) return std::nullopt;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (!is_digit(text[at])) continue;
    const std::size_t end = std::min(text.find_first_not_of("0123456789.,", at), text.size());
    std::string digits(text.substr(at, end - at));
    std::replace(digits.begin(), digits.end(), ',', '.');
    const std::vector<std::string> before = words_of(text.substr(0, at));
    const std::vector<std::string> after = words_of(text.substr(end));
    const std::string unit = after.empty() ? "" : after[0];
    double per_year = 0;
    if (is_among(unit, {"y", "yr*", "year*", "j", "jr", "jaar", "jahr*"})) per_year = 1;
    if (is_among(unit, {"m", "mo", "mos", "month*", "mnd", "maand*", "monat*"})) per_year = 12;
    if (is_among(unit, {"w", "wk*", "week*"})) per_year = 52;
    // As in the code CP0000EZ19M086NEST.
    const std::size_t past_unit = end + unit.size();
    if (past_unit < text.size() && is_digit(text[past_unit]) &&
        lower_case(text.substr(end, unit.size())) == unit)
      per_year = 0;
    const bool is_code =
        before.empty() || is_among(before.back(), {"y", "gs", "dgs", "fii", "dfii", "sveny",
                                                   "tipsy", "yield", "real", "nominal", "swap"});
    if (unit.empty() && is_code && !text.ends_with('%')) per_year = 1;
    const double years =
        per_year > 0 ? read_number(digits, DecimalMark::kPoint).value_or(0) / per_year : 0;
    if (years > 0 && years <= kLongestMaturity) return years;
    at = end;
  }
  return std::nullopt;
}

}  // namespace glidelab::reading
