#include "reading/glide_bands.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "base/month.hpp"
#include "base/size.hpp"
#include "reading/numbers.hpp"
#include "reading/text.hpp"

namespace glidelab::reading {
namespace {

constexpr int kYoungest = 15;
constexpr int kOldest = 120;

/// No share has thousands, so its one mark is the decimal one. A dash or nothing is none.
std::optional<double> share_in(std::string_view text) {
  if (text.empty() || text == "-") return 0;
  return read_number(
      text, text.find(',') == std::string_view::npos ? DecimalMark::kPoint : DecimalMark::kComma);
}

bool any_key_mentions(const Table& table, Vocabulary words) {
  return std::any_of(table.rows.begin(), table.rows.end(),
                     [&](const Row& row) { return mentions(row[table.key_column].text, words); });
}

std::string heading_of_keys(const Table& table) {
  const std::vector<std::string>& headings = table.headings[table.key_column];
  return headings.empty() ? title_of(table) : fmt::format("{}", fmt::join(headings, " "));
}

/// The first word that tells decides: "Years to retirement age" counts no ages.
Count count_in(const Table& table) {
  const std::string heading = heading_of_keys(table);
  const bool in_months =
      mentions(heading, {"month*", "maand*", "mnd"}) || any_key_mentions(table, {"inmonths"});
  const Count to_go = in_months ? Count::kMonthsToGo : Count::kYearsToGo;
  if (any_key_mentions(table, {"minus", "inmonths"})) return to_go;
  const bool has_span = in_months || mentions(heading, {"year*", "yr*", "jaar", "jaren", "time",
                                                        "tijd", "periode", "afstand"});
  for (const std::string& word : words_of(heading)) {
    if (is_among(word, {"geboorte*", "geboren", "born", "birth"})) return Count::kBirthYears;
    if (is_among(word, {"age", "ages", "leeftijd*"})) return Count::kAges;
    if (is_among(word, {"horizon*", "beleggingshorizon", "resterende", "remaining", "looptijd*",
                        "restlooptijd", "term", "termijn", "duur"}) ||
        (has_span && is_among(word, {"to", "until", "till", "before", "left", "from", "tot", "voor",
                                     "vóór", "gaan"})))
      return to_go;
  }
  return Count::kAges;
}

/// Turns a table's keys into ages.
class AgeScale {
 public:
  AgeScale(const Table& table, const GlideContext& context, PastedGlidePath& path)
      : context_(context),
        path_(path),
        count_(context.count.value_or(count_in(table))),
        has_negatives_(any_key_mentions(table, {"minus"})),
        to_state_pension_(mentions(heading_of_keys(table), {"aow", "state", "spa"})) {
    path.count = count_;
  }

  Years ages_in(const Cell& key) {
    if (mentions(key.text, {"atstatepension"})) return {state_pension_age(), state_pension_age()};
    if (mentions(key.text, {"atretirement"})) return {end(), end()};
    if (mentions(key.text, {"afterretirement"})) return {end() + 1, std::nullopt};
    const Years given = years_in(key.text);
    if (count_ == Count::kAges) return given;
    if (count_ == Count::kBirthYears && !context_.year) throw GlideProblem{"age", key.row};
    // Beside years with a minus, those without lie after retirement.
    const bool is_negative = mentions(key.text, {"minus"});
    // "Before -30" has no clear side.
    if (is_negative && (!given.from || !given.to)) throw GlideProblem{"unreadable", key.row};
    const int sign = has_negatives_ && !is_negative ? 1 : -1;
    const int origin =
        count_ == Count::kBirthYears ? context_.year.value_or(0) - kFirstBirthYear : end();
    const auto age_at = [&](std::optional<int> steps) {
      return steps ? std::optional(origin + sign * in_years(*steps)) : steps;
    };
    return sign > 0 ? Years{age_at(given.from), age_at(given.to)}
                    : Years{age_at(given.to), age_at(given.from)};
  }

 private:
  void warn_once(const char* code, std::string message) {
    const auto is_same = [&](const Warning& warning) { return warning.code == code; };
    if (std::none_of(path_.warnings.begin(), path_.warnings.end(), is_same))
      path_.warnings.push_back({code, "", std::move(message)});
  }

  int state_pension_age() {
    if (!context_.state_pension_age)
      warn_once("state_pension_age_assumed",
                fmt::format("The table counts to the state pension age, which is taken to be {}.",
                            context_.retirement_age));
    return context_.state_pension_age.value_or(context_.retirement_age);
  }

  int end() { return to_state_pension_ ? state_pension_age() : context_.retirement_age; }

  int in_years(int steps) {
    if (count_ != Count::kMonthsToGo) return steps;
    if (steps % kMonths != 0)
      warn_once("months_rounded",
                "A plan runs by whole ages, so months count as the nearest year.");
    return (steps + kMonths / 2) / kMonths;
  }

  const GlideContext& context_;
  PastedGlidePath& path_;
  Count count_;
  bool has_negatives_;
  bool to_state_pension_;
};

}  // namespace

std::string title_of(const Table& table) {
  std::string title;
  for (const std::vector<std::string>& headings : table.headings) {
    if (!headings.empty()) title += (title.empty() ? "" : " ") + headings[0];
  }
  if (!title.empty()) return title;
  for (const DroppedRow& note : table.dropped) {
    if (note.row < table.rows[0][0].row) title = note.text;
  }
  return title;
}

std::vector<Band> bands_of(const Table& table, const GlideContext& context, PastedGlidePath& path) {
  AgeScale scale(table, context, path);
  std::vector<Band> bands;
  for (int r = 0; r < count_of(table.rows); ++r) {
    const Cell key = table.cell(r, table.key_column);
    Band& band = bands.emplace_back(Band{scale.ages_in(key), {}, {}, key.row});
    const int last = band.ages.to.value_or(band.ages.from.value_or(0));
    if (last < kYoungest || last > kOldest) throw GlideProblem{"age", key.row};
    if (table.rows[r].size() == 1) throw GlideProblem{"unreadable", key.row};
    for (int c = 0; c < count_of(table.headings); ++c) {
      if (c == table.key_column) continue;
      const std::string_view text = table.cell(r, c).text;
      band.figures.push_back(share_in(text).value_or(NAN));
      band.has_percent_sign.push_back(text.ends_with('%'));
    }
  }
  const auto place = [](const Band& band) {
    return band.ages.from.value_or(band.ages.to.value_or(0)) +
           band.ages.to.value_or(band.ages.from.value_or(0));
  };
  std::stable_sort(bands.begin(), bands.end(),
                   [&](const Band& a, const Band& b) { return place(a) < place(b); });
  return bands;
}

std::vector<std::pair<int, const Band*>> ages_of(const std::vector<Band>& bands) {
  std::vector<std::pair<int, const Band*>> ages;
  for (auto band = bands.begin(); band != bands.end(); ++band) {
    const std::optional<int> next = band + 1 == bands.end() ? std::nullopt : (band + 1)->ages.from;
    int last = band->ages.to.value_or(next ? *next - 1 : band->ages.from.value_or(0));
    if (next == last && band->ages.from != last) --last;
    const int first =
        std::max(band->ages.from.value_or(ages.empty() ? last : ages.back().first + 1), kYoungest);
    if (first > last || (!ages.empty() && first <= ages.back().first))
      throw GlideProblem{"repeated", band->row};
    ages.emplace_back(first, &*band);
    if (last > first) ages.emplace_back(last, &*band);
  }
  return ages;
}

}  // namespace glidelab::reading
