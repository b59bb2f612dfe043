#include "reading/dataset.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <map>

#include "base/diagnostics.hpp"
#include "base/size.hpp"
#include "reading/text.hpp"

namespace glidelab::reading {
namespace {

enum class Content { kNothing, kFigures, kLabels };

/// Calls `visit` with up to a few thousand of a column's texts, from top to bottom.
template <class Visit>
void skim(const Table& table, int column, Visit visit) {
  constexpr int kMost = 3000;
  const int stride = count_of(table.rows) / kMost + 1;
  for (int r = 0; r < count_of(table.rows); r += stride) visit(table.cell(r, column).text);
}

Content content_of(const Table& table, int column) {
  int figures = 0;
  int texts = 0;
  skim(table, column, [&](std::string_view text) {
    if (!is_missing(text)) ++(is_number(text) ? figures : texts);
  });
  if (figures + texts == 0) return Content::kNothing;
  return figures >= texts ? Content::kFigures : Content::kLabels;
}

/// A column of months or quarters beside one of bare years.
std::optional<int> find_part_of_year(const Table& table) {
  if (table.is_wide || table.cell(0, table.key_column).text.size() != 4) return std::nullopt;
  for (int c = 0; c < count_of(table.headings); ++c) {
    if (c != table.key_column &&
        is_among(lower_case(table.name(c)), {"month", "maand", "quarter", "kwartaal", "period"})) {
      return c;
    }
  }
  return std::nullopt;
}

/// Statistics Netherlands puts a row for each year among its months or quarters.
void drop_totals(Table& table) {
  const auto months_of = [&](const Row& row) {
    return read_date(row[table.key_column].text, DateOrder::kDayFirst)
        .value_or(Date{.months = 1})
        .months;
  };
  std::map<int, int> counts;
  for (const Row& row : table.rows) ++counts[months_of(row)];
  const auto [finest, count] = *counts.begin();
  // One such row is more likely a damaged date.
  const int totals = count_of(table.rows) - count;
  if (totals < 2 || totals > count) return;
  std::erase_if(table.rows, [&, months = finest](const Row& row) {
    if (months_of(row) == months) return false;
    table.dropped.push_back({row[0].row, "a longer period", text_of(row)});
    return true;
  });
}

/// Gives the columns that hold the dates.
std::vector<int> read_dates(Source& source, std::optional<DateOrder> order) {
  const Table& table = source.table;
  const std::optional<int> part = find_part_of_year(table);
  std::deque<std::string> joined;
  std::vector<std::string_view> texts;
  for (int r = 0; r < count_of(table.rows); ++r) {
    texts.push_back(table.cell(r, table.key_column).text);
    if (!part) continue;
    const std::string_view within = table.cell(r, *part).text;
    const bool is_quarter =
        is_number(within) && mentions(table.name(*part), {"quarter", "kwartaal"});
    texts.back() =
        joined.emplace_back(fmt::format("{} {}{}", texts.back(), is_quarter ? "Q" : "", within));
  }
  const auto differs = std::find_if(texts.begin(), texts.end(), [](std::string_view text) {
    return read_date(text, DateOrder::kDayFirst) != read_date(text, DateOrder::kMonthFirst);
  });
  const auto place = [&](std::ptrdiff_t row) {
    return table.place(table.cell(static_cast<int>(row), table.key_column));
  };
  if (differs != texts.end()) {
    if (!order) order = infer_order(texts);
    if (!order) {
      throw InputError("ambiguous_data", "date_order",
                       fmt::format("{}: does {} start with the day or with the month?",
                                   place(differs - texts.begin()), excerpt(*differs)),
                       {"day-first", "month-first"});
    }
    source.date_order = order == DateOrder::kDayFirst ? "day first" : "month first";
  }
  for (const std::string_view text : texts) {
    const std::optional<Date> date = read_date(text, order.value_or(DateOrder::kDayFirst));
    if (!date || (!source.dates.empty() && date->months != source.dates[0].months)) {
      throw InputError(
          "malformed_table", "",
          fmt::format("{}: {} is not a date like the first, {}.", place(count_of(source.dates)),
                      excerpt(text), excerpt(texts[0])));
    }
    source.dates.push_back(*date);
  }
  complete_years(source.dates);
  return part ? std::vector{table.key_column, *part} : std::vector{table.key_column};
}

/// How many different pairs of group and date there are.
std::size_t distinct(const std::vector<int>& groups, const std::vector<Date>& dates) {
  std::vector<std::int64_t> pairs;
  pairs.reserve(dates.size());
  for (std::size_t r = 0; r < dates.size(); ++r) {
    pairs.push_back((std::int64_t{groups[r]} << 32) + std::int64_t{32} * dates[r].month_number() +
                    dates[r].day);
  }
  std::sort(pairs.begin(), pairs.end());
  return std::unique(pairs.begin(), pairs.end()) - pairs.begin();
}

/// In a long table dates repeat. Groups its rows by those of the columns that help to tell such
/// rows apart, and gives these columns.
std::vector<int> group_rows(Source& source, const std::vector<int>& candidates) {
  constexpr int kMostCandidates = 30;
  const Table& table = source.table;
  std::vector<int> groups(table.rows.size());
  std::vector<int> used;
  std::size_t told_apart = distinct(groups, source.dates);
  for (int i = 0;
       i < std::min(count_of(candidates), kMostCandidates) && told_apart < source.dates.size();
       ++i) {
    std::map<std::pair<int, std::string_view>, int> numbers;
    std::vector<int> finer;
    for (int r = 0; r < count_of(groups); ++r) {
      const std::pair key{groups[r], table.cell(r, candidates[i]).text};
      finer.push_back(numbers.emplace(key, count_of(numbers)).first->second);
    }
    const std::size_t count = distinct(finer, source.dates);
    if (count == told_apart) continue;
    told_apart = count;
    groups = std::move(finer);
    used.push_back(candidates[i]);
  }
  for (int r = 0; r < count_of(groups); ++r) {
    if (groups[r] == count_of(source.groups)) source.groups.emplace_back();
    source.groups[groups[r]].push_back(r);
  }
  return used;
}

bool contains(const std::vector<int>& list, int entry) {
  return std::find(list.begin(), list.end(), entry) != list.end();
}

}  // namespace

std::string Series::name() const { return fmt::format("{}", fmt::join(labels, ":")); }

std::string Series::place() const { return file() + ", " + excerpt(name()); }

std::vector<std::string> Series::descriptions() const {
  std::vector<std::string> texts = labels;
  texts.insert(texts.end(), aliases.begin(), aliases.end());
  if (source->series_count > 1) return texts;
  const std::vector<DroppedRow>& notes = source->table.dropped;
  if (!notes.empty() && notes[0].row < source->table.rows[0][0].row) texts.push_back(notes[0].text);
  texts.push_back(file().substr(0, file().rfind('.')));
  return texts;
}

bool Series::answers_to(std::string_view selector) const {
  const auto is_called = [&](std::string_view part) {
    const std::string wanted = lower_case(trimmed(part));
    const auto is_wanted = [&](const std::string& text) { return lower_case(text) == wanted; };
    return is_wanted(file()) || is_wanted("column " + std::to_string(column + 1)) ||
           std::any_of(labels.begin(), labels.end(), is_wanted) ||
           std::any_of(aliases.begin(), aliases.end(), is_wanted);
  };
  if (is_called(selector)) return true;
  // A label may hold colons itself, so the shortest start that answers is taken as the first part.
  for (std::size_t colon = selector.find(':'); colon != std::string_view::npos;
       colon = selector.find(':', colon + 1)) {
    if (is_called(selector.substr(0, colon))) return answers_to(selector.substr(colon + 1));
  }
  return false;
}

void Dataset::add(const std::string& file, std::string text, const std::vector<Key>& keys) {
  Grid grid = cut_into_cells(std::move(text), file);
  if (grid.rows.empty()) throw InputError("no_table", "", file + " is empty.");
  for (Row& row : grid.rows) {
    for (Cell& cell : row) {
      const std::string_view plain =
          keys.front() == Key::kDate ? without_flag(cell.text) : cell.text;
      if (plain.size() < cell.text.size() &&
          (plain.size() > 4 || cell.text.ends_with('*') || !is_date(cell.text)))
        cell.text = plain;
    }
  }
  for (const Key key : keys) {
    std::optional<Table> table =
        find_table(key == keys.back() ? std::exchange(grid, {}) : grid, key);
    if (!table) continue;
    if (key == Key::kDate) drop_totals(*table);
    Source& source = sources_.emplace_back(Source{std::move(*table), key});
    add_series(source, key == Key::kDate ? read_dates(source, conventions_.date_order)
                                         : std::vector{source.table.key_column});
    if (source.series_count > 0) return;
    sources_.pop_back();
  }
  throw InputError("no_table", "",
                   fmt::format("{} has no table: no rows or columns with {} and a figure.", file,
                               noun_for(keys.back())));
}

void Dataset::add_series(Source& source, const std::vector<int>& date_columns) {
  const Table& table = source.table;
  std::vector<int> label_columns;
  std::vector<int> figure_columns;
  for (int c = 0; c < count_of(table.headings); ++c) {
    const Content content = contains(date_columns, c) ? Content::kNothing : content_of(table, c);
    const bool is_index =
        !table.is_wide && !read_maturity(table.name(c)) && !read_ages(table.name(c)) &&
        (names_key(table.name(c), Key::kAge) || names_key(table.name(c), Key::kMaturity));
    if (content == Content::kLabels || (content == Content::kFigures && is_index))
      label_columns.push_back(c);
    if (content == Content::kFigures) figure_columns.push_back(c);
  }
  const std::vector<int> group_columns = group_rows(source, label_columns);
  std::erase_if(figure_columns, [&](int c) { return contains(group_columns, c); });
  // In a statistics office's long table, other figures are decimals and multipliers.
  const auto is_value = [&](int c) { return lower_case(table.name(c)) == "obs_value"; };
  if (std::any_of(figure_columns.begin(), figure_columns.end(), is_value))
    std::erase_if(figure_columns, std::not_fn(is_value));
  constexpr std::size_t kMostSeries = 200'000;
  if (source.groups.size() * figure_columns.size() > kMostSeries || label_columns.size() > 100) {
    throw InputError(
        "too_large", "",
        fmt::format("{} has over {} series, or over 100 columns of text, which are the limits.",
                    table.grid.file, kMostSeries));
  }

  MarkEvidence evidence;
  for (const int c : figure_columns) {
    skim(table, c, [&](std::string_view text) { evidence.add(text); });
    for (int group = 0; group < count_of(source.groups); ++group) {
      Series series{&source, c, group};
      const std::vector<int>& rows = series.rows();
      for (const int label : label_columns) {
        const std::string_view text = table.cell(rows.front(), label).text;
        if (contains(group_columns, label)) {
          series.labels.emplace_back(text);
        } else if (!text.empty() && text == table.cell(rows.back(), label).text) {
          series.aliases.emplace_back(text);
        }
      }
      series.labels.push_back(table.name(c));
      const std::vector<std::string>& headings = table.headings[c];
      if (!headings.empty())
        series.aliases.insert(series.aliases.end(), headings.begin() + 1, headings.end());
      series_.push_back(std::move(series));
      ++source.series_count;
    }
  }
  source.decimal_mark = evidence.verdict();
}

std::vector<const Series*> Dataset::all(const Test& test) const {
  std::vector<const Series*> found;
  for (const Series& series : series_) {
    if (test(series)) found.push_back(&series);
  }
  return found;
}

std::vector<std::string> Dataset::selectors(const std::vector<const Series*>& series) const {
  constexpr std::size_t kMostChoices = 400;
  std::vector<std::string> choices;
  for (const Series* one : series) {
    if (choices.size() == kMostChoices) break;
    const std::string file = sources_.size() > 1 ? one->file() + ":" : "";
    const auto is_namesake = [&](const Series* other) {
      return other->source == one->source && other->labels == one->labels;
    };
    const bool is_unique = series.size() > kMostChoices ||
                           std::count_if(series.begin(), series.end(), is_namesake) == 1;
    choices.push_back(file + one->name() +
                      (is_unique ? "" : fmt::format(":column {}", one->column + 1)));
  }
  return choices;
}

std::vector<const Series*> Dataset::named(const std::string& selector,
                                          const std::string& option) const {
  std::vector<const Series*> found =
      all([&](const Series& series) { return series.answers_to(selector); });
  if (found.empty()) {
    found = all([&](const Series& series) {
      return lower_case(series.file().substr(0, series.file().rfind('.'))) == lower_case(selector);
    });
  }
  if (!found.empty()) return found;
  throw InputError("unknown_column", option,
                   fmt::format("No file, column or group is called {}.", excerpt(selector)),
                   selectors(all([](const Series&) { return true; })));
}

const Series& Dataset::single(const std::vector<const Series*>& candidates,
                              const std::string& option, const std::string& what) const {
  if (candidates.size() == 1) return *candidates[0];
  throw InputError(
      "ambiguous_data", option, fmt::format("Which column holds {}?", what),
      selectors(candidates.empty() ? all([](const Series&) { return true; }) : candidates));
}

}  // namespace glidelab::reading
