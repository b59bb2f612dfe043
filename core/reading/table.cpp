#include "reading/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/diagnostics.hpp"
#include "base/size.hpp"
#include "reading/dates.hpp"
#include "reading/numbers.hpp"
#include "reading/text.hpp"

namespace glidelab::reading {
namespace {

/// The layout is judged on the rows at the top.
constexpr int kTrialRows = 500;

bool is_key(std::string_view text, Key key) {
  if (key == Key::kDate) return is_date(text);
  return key == Key::kAge ? read_ages(text).has_value() : read_maturity(text).has_value();
}

std::string_view text_at(const Row& row, int column) {
  return column < count_of(row) ? row[column].text : std::string_view();
}

bool has_number_besides(const Row& row, int column) {
  return std::any_of(row.begin(), row.end(), [&](const Cell& cell) {
    return cell.column != column + 1 && is_number(cell.text);
  });
}

bool starts_with_digit(std::string_view text) { return !text.empty() && is_digit(text[0]); }

/// The column with the keys: the one that is named so, or else the first. Only dates are
/// recognised in any column, because any number could be an age or a maturity.
std::optional<int> find_key_column(const std::vector<Row>& rows, Key key) {
  std::vector<int> keys;
  std::vector<bool> named;
  int with_figures = 0;
  for (int r = 0; r < std::min(count_of(rows), kTrialRows); ++r) {
    const Row& row = rows[r];
    if (row.size() < 2) continue;
    keys.resize(std::max(keys.size(), row.size()));
    named.resize(keys.size());
    with_figures += has_number_besides(row, -1) ? 1 : 0;
    for (int c = 0; c < count_of(row); ++c) {
      if (is_key(row[c].text, key)) {
        keys[c] += has_number_besides(row, c) ? 1 : 0;
      } else if (keys[c] == 0 && names_key(row[c].text, key)) {
        named[c] = true;
      }
    }
  }
  std::optional<int> first;
  for (int c = 0; c < count_of(keys); ++c) {
    if (keys[c] == 0 || 2 * keys[c] < with_figures) continue;
    if (named[c]) return c;
    if (!first && (c == 0 || key == Key::kDate)) first = c;
  }
  return first;
}

/// A row of distinct keys, after a label or an empty corner, with rows of numbers below it.
std::optional<int> find_key_row(const std::vector<Row>& rows, Key key) {
  for (int r = 0; r + 1 < std::min(count_of(rows), kTrialRows); ++r) {
    std::set<std::string_view> keys;
    int others = 0;
    for (const Cell& cell : rows[r]) {
      if (!(is_key(cell.text, key) && keys.insert(cell.text).second))
        others += is_number(cell.text) ? 1 : 0;
    }
    if (keys.size() + others < 2) continue;
    const std::string_view corner = rows[r][0].text;
    const bool is_labelled = key == Key::kDate ? !is_key(corner, key) : !is_number(corner);
    const bool has_keys_below = is_key(rows[r + 1][0].text, key);
    return others == 0 && is_labelled && !has_keys_below ? std::optional(r) : std::nullopt;
  }
  return std::nullopt;
}

void drop(Table& table, const Row& row, const char* reason) {
  table.dropped.push_back({row[0].row, reason, text_of(row)});
}

void read_wide(Table& table, const std::vector<Row>& rows, int key_row, Key key) {
  table.is_wide = true;
  table.headings.emplace_back(1, std::string(rows[key_row][0].text));
  std::vector<bool> is_keyed;
  for (const Cell& cell : rows[key_row]) {
    is_keyed.push_back(is_key(cell.text, key));
    if (is_keyed.back()) table.rows.push_back({cell});
  }
  const auto first_key = std::find(is_keyed.begin(), is_keyed.end(), true) - is_keyed.begin();
  for (int r = 0; r < count_of(rows); ++r) {
    const Row& row = rows[r];
    const bool has_data = std::any_of(row.begin(), row.end(), [&](const Cell& cell) {
      return cell.column > first_key && is_number(cell.text);
    });
    if (r < key_row || !has_data) drop(table, row, r < key_row ? "above the table" : "no figures");
    if (r <= key_row || !has_data) continue;
    if (row.size() > is_keyed.size()) {
      throw MalformedRow(table, row.back(), excerpt(row.back().text) + " has no heading.");
    }
    std::vector<std::string>& names = table.headings.emplace_back();
    constexpr std::size_t kMostCells = 10'000'000;
    if (table.headings.size() * table.rows.size() > kMostCells) {
      throw InputError(
          "too_large", "",
          fmt::format("{} has over {} cells, which is the limit.", table.grid.file, kMostCells));
    }
    auto target = table.rows.begin();
    for (int c = 0; c < count_of(is_keyed); ++c) {
      const std::string_view text = text_at(row, c);
      if (is_keyed[c]) (target++)->push_back({text, row[0].row, c + 1});
      if (c < first_key && !text.empty()) names.emplace_back(text);
      if (key == Key::kAge && c > 0 && !is_keyed[c] && is_number(text))
        table.dropped.push_back(
            {rows[key_row][0].row, "no age above it", std::string(rows[key_row][c].text)});
    }
  }
}

bool is_unit(std::string_view text) {
  const std::vector<std::string> words = words_of(text);
  const bool is_base =
      text.find('=') != std::string_view::npos && text.ends_with("100") && !words.empty() &&
      (is_digit(words[0][0]) || (words.size() > 1 && words[0] == "index" && is_digit(words[1][0])));
  return words.empty() || is_base || text.starts_with('(') || text.starts_with('[') ||
         is_among(words[0],
                  {"unit*", "eenheid", "percent*", "per", "pct", "procent", "yyyy", "text"});
}

bool describes_release(const Row& row) {
  return words_of(row[0].text).size() <= 3 &&
         mentions(row[0].text,
                  {"release*", "updated", "published", "notes", "preunit", "unit", "dataset"});
}

/// 2 for a row that gives each column a name of its own, 1 for other names, and 0 for units and for
/// what a statistics office says of the release.
int rank_as_names(const Row& row, int key_column, int width) {
  if (describes_release(row) && key_column == 0) return 0;
  std::set<std::string_view> names;
  bool only_units = true;
  for (const Cell& cell : row) {
    if (cell.column == key_column + 1 || cell.text.empty()) continue;
    names.insert(cell.text);
    only_units = only_units && is_unit(cell.text);
  }
  return only_units ? 0 : count_of(names) >= width - 1 ? 2 : 1;
}

/// "years:" or "months:" before a row of numbers, as the Bank of England has its maturities.
std::string_view unit_of_maturities(const Row& row) {
  const bool has_numbers =
      row.size() > 1 && std::all_of(row.begin() + 1, row.end(),
                                    [](const Cell& cell) { return is_number(cell.text); });
  if (!has_numbers || !row[0].text.ends_with(':')) return "";
  return mentions(row[0].text, {"months", "maanden"})            ? " months"
         : mentions(row[0].text, {"years", "jaren", "maturit*"}) ? " years"
                                                                 : "";
}

/// A heading above a group of columns stands only over the first of them.
void add_aliases(Table& table, const Row& row, bool spreads) {
  std::string_view text;
  for (int c = 0; c < count_of(table.headings); ++c) {
    if (!spreads || c <= table.key_column + 1 || !text_at(row, c).empty()) text = text_at(row, c);
    // Such as a multiplier of 1, which would pass for a maturity.
    if (!is_missing(text) && !is_number(text) && !is_date(text))
      table.headings[c].emplace_back(text);
  }
}

/// Takes the names from the rows just above the body, and gives the first of the rows that it used.
/// The nearest row that tells the columns apart names them, and the others describe them.
int read_headings(Table& table, const std::vector<Row>& rows, int body, int width) {
  constexpr int kMostRows = 15;
  const bool is_blank = table.grid.separator == "spaces";
  const auto is_heading = [&](const Row& row) {
    return is_blank ? count_of(row) == width
                    : row.size() >= 2 && (&row == &rows[body - 1] || 2 * count_of(row) > width);
  };
  const auto rank = [&](int r) { return rank_as_names(rows[r], table.key_column, width); };
  const auto is_field = [&](const Row& row) { return !is_blank && describes_release(row); };
  table.headings.resize(width);
  int first = body;
  int names = -1;
  while (first > 0 && body - first < kMostRows &&
         (is_heading(rows[first - 1]) || is_field(rows[first - 1]) ||
          (names < 0 && rank(first - 1) == 0 && body - first < 2))) {
    // Between spaces, any title has cells.
    if (is_blank && names >= 0 && rank(names) > 0) break;
    --first;
    const bool is_note =
        rows[first][0].text.ends_with(':') && unit_of_maturities(rows[first]).empty();
    if (is_heading(rows[first]) && !is_note && (names < 0 || rank(first) > rank(names)))
      names = first;
  }
  if (names < 0) return body;
  table.headings.resize(
      std::max({count_of(rows[names]), count_of(rows[body - 1]), table.key_column + 1, 2}));
  for (int c = 0; c < count_of(table.headings); ++c) {
    if (text_at(rows[names], c).empty()) continue;
    table.headings[c]
        .emplace_back(text_at(rows[names], c))
        .append(c > 0 ? unit_of_maturities(rows[names]) : "");
  }
  for (int r = body - 1; r >= first; --r) {
    if (r != names) add_aliases(table, rows[r], r < names && rank(names) < 2);
  }
  return first;
}

void check_width(const Table& table, const Row& row) {
  const int width = count_of(table.headings);
  const bool is_blank = table.grid.separator == "spaces";
  if (count_of(row) == width || (count_of(row) < width && (!is_blank || row.size() == 1))) return;
  throw MalformedRow(
      table, row.back(),
      fmt::format("the row has {} cells where the table has {}. {}", row.size(), width,
                  is_blank ? "Between spaces, write a missing value as NA."
                           : "A decimal comma needs quotes, or semicolons between the cells."));
}

/// Bare years after months, as in a second table of yearly figures below the first.
bool starts_other_table(std::string_view key, std::string_view first_key) {
  return key.size() == 4 && first_key.size() > 4 && is_date(key) && is_date(first_key);
}

/// A row of decimals just below a row of names is a first row with a damaged key, and no header.
bool is_damaged_first_row(const std::vector<Row>& rows, int r, int column, Key key) {
  const auto is_decimal = [](const Cell& cell) {
    return is_number(cell.text) && cell.text.find_first_of(".,") != std::string_view::npos;
  };
  const std::string_view text = text_at(rows[r], column);
  return r > 0 && rows[r - 1].size() >= rows[r].size() && !has_number_besides(rows[r - 1], -1) &&
         std::any_of(rows[r].begin(), rows[r].end(), is_decimal) && !names_key(text, key) &&
         !names_key(text, Key::kMaturity);
}

void read_tall(Table& table, std::vector<Row>& rows, Key key) {
  const int column = table.key_column;
  const auto is_keyed = [&](int r) { return is_key(text_at(rows[r], column), key); };
  // A row that starts like a key and has figures is never passed over as a title or a note.
  const auto is_data = [&](int r) {
    return (is_keyed(r) || starts_with_digit(text_at(rows[r], column))) &&
           has_number_besides(rows[r], column);
  };
  int first = 0;
  while (!is_data(first)) ++first;
  int last = count_of(rows) - 1;
  while (!is_data(last)) --last;
  int width = count_of(rows[first]);
  while (first > 0 && (is_keyed(first - 1) || is_damaged_first_row(rows, first - 1, column, key)))
    --first;
  while (last + 1 < count_of(rows) && is_keyed(last + 1)) ++last;
  if (table.grid.separator != "spaces") {
    for (int r = first; r <= last; ++r) width = std::max(width, count_of(rows[r]));
  }

  const int header = read_headings(table, rows, first, width);
  for (int r = 0; r < header; ++r) drop(table, rows[r], "above the table");
  bool after_break = false;
  for (int r = first; r < count_of(rows); ++r) {
    const std::string_view text = text_at(rows[r], column);
    if (after_break && !table.rows.empty() && starts_other_table(text, table.rows[0][column].text))
      last = std::min(last, r - 1);
    after_break = !is_keyed(r);
    if (r > last) {
      drop(table, rows[r], "below the table");
    } else if (is_keyed(r)) {
      check_width(table, rows[r]);
      table.rows.push_back(std::move(rows[r]));
    } else if (!has_number_besides(rows[r], column) && !starts_with_digit(text)) {
      drop(table, rows[r], "no figures");
    } else {
      throw MalformedRow(table, {text, rows[r][0].row, column + 1},
                         excerpt(text) + " is not " + noun_for(key) + ".");
    }
  }
}

}  // namespace

Cell Table::cell(int row, int column) const {
  const Row& cells = rows[row];
  return column < count_of(cells) ? cells[column] : Cell{{}, cells[0].row, column + 1};
}

std::string Table::name(int column) const {
  return headings[column].empty() ? fmt::format("column {}", column + 1) : headings[column][0];
}

std::string Table::place(const Cell& cell) const {
  const int column = cell.column - 1;
  const bool is_named = !is_wide && column < count_of(headings) && !headings[column].empty();
  return fmt::format("{}, row {}, column {}{}", grid.file, cell.row, cell.column,
                     is_named ? " (" + excerpt(headings[column][0]) + ")" : "");
}

const char* noun_for(Key key) {
  return key == Key::kDate ? "a date" : key == Key::kAge ? "an age" : "a maturity";
}

bool names_key(std::string_view heading, Key key) {
  if (key == Key::kAge)
    return mentions(heading, {"age", "ages", "leeftijd*", "alter", "geboortejaar"}) ||
           (mentions(heading, {"years", "jaren", "months", "maanden"}) &&
            mentions(heading, {"retirement", "pensioen*", "aow"}));
  if (key == Key::kMaturity) return mentions(heading, {"maturit*", "tenor*", "term", "looptijd*"});
  return mentions(heading, {"date*", "datum", "year", "jaar", "jahr", "time", "period*", "month",
                            "maand", "quarter", "kwartaal"});
}

std::optional<Table> find_table(Grid grid, Key key) {
  std::vector<Row> rows = std::move(grid.rows);
  grid.rows.clear();
  Table table{.grid = std::move(grid)};
  const std::optional<int> key_column = find_key_column(rows, key);
  const std::optional<int> key_row = find_key_row(rows, key);
  // In a wide table a column of figures may look like keys, but then no name for the key heads it.
  const bool is_tall =
      key_column && (!key_row || !is_key(text_at(rows[*key_row], *key_column), key) ||
                     (*key_row > 0 && names_key(text_at(rows[*key_row - 1], *key_column), key)));
  if (is_tall) {
    table.key_column = *key_column;
    read_tall(table, rows, key);
  } else if (key_row) {
    read_wide(table, rows, *key_row, key);
  }
  if (table.rows.empty() || table.headings.size() < 2) return std::nullopt;
  return table;
}

}  // namespace glidelab::reading
