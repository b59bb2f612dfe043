#include "reading/glide_path.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "base/size.hpp"
#include "reading/glide_ages.hpp"
#include "reading/numbers.hpp"
#include "reading/table.hpp"
#include "reading/text.hpp"

namespace glidelab::reading {
namespace {

constexpr int kYoungest = 15;
constexpr int kOldest = 120;
/// A change in a share over all ages that is no rounding or fine-tuning.
constexpr double kClearChange = 0.1;

/// Ends the reading.
struct Problem {
  const char* code;
  std::string line;
};

struct Band {
  Years ages;
  std::vector<double> shares;
  std::string line;
};

/// No share has thousands, so its one mark is the decimal one. A dash or nothing is none.
std::optional<double> share_in(std::string_view text) {
  if (text.empty() || text == "-") return 0;
  return read_number(
      text, text.find(',') == std::string_view::npos ? DecimalMark::kPoint : DecimalMark::kComma);
}

/// The names of the columns, or else the last line above them.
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

bool counts_down(const Table& table) {
  const auto is_negative = [&](const Row& row) {
    return mentions(row[table.key_column].text, {"minus"});
  };
  const std::string name =
      table.headings[table.key_column].empty()
          ? title_of(table)
          : fmt::format("{}", fmt::join(table.headings[table.key_column], " "));
  return std::any_of(table.rows.begin(), table.rows.end(), is_negative) ||
         mentions(name, {"horizon*", "beleggingshorizon", "resterende", "remaining"}) ||
         (mentions(name, {"year*", "jaar", "jaren"}) &&
          mentions(name, {"to", "until", "before", "left", "from", "tot", "voor", "vóór"}) &&
          !mentions(name, {"age", "leeftijd"}));
}

/// The rows by rising age, with shares as fractions.
std::vector<Band> bands_of(const Table& table, int retirement_age) {
  const bool is_countdown = counts_down(table);
  const bool has_negatives = std::any_of(table.rows.begin(), table.rows.end(), [&](const Row& row) {
    return mentions(row[table.key_column].text, {"minus"});
  });
  bool is_percent = false;
  std::vector<Band> bands;
  for (int r = 0; r < count_of(table.rows); ++r) {
    const std::string_view key = table.cell(r, table.key_column).text;
    Band& band = bands.emplace_back(Band{years_in(key), {}, text_of(table.rows[r])});
    // Beside years with a minus, those without lie after retirement.
    const int sign = has_negatives && !mentions(key, {"minus"}) ? 1 : -1;
    const auto age_at = [&](std::optional<int> years) {
      return years ? std::optional(retirement_age + sign * *years) : years;
    };
    if (is_countdown)
      band.ages = sign > 0 ? Years{age_at(band.ages.from), age_at(band.ages.to)}
                           : Years{age_at(band.ages.to), age_at(band.ages.from)};
    // "Before -30" has no clear side.
    if (has_negatives && sign < 0 && (!band.ages.from || !band.ages.to))
      throw Problem{"unreadable", band.line};
    const int last = band.ages.to.value_or(band.ages.from.value_or(0));
    if (last < kYoungest || last > kOldest) throw Problem{"age", band.line};
    for (int c = 0; c < count_of(table.headings); ++c) {
      if (c == table.key_column) continue;
      const std::string_view text = table.cell(r, c).text;
      const std::optional<double> share = share_in(text);
      if (!share || table.rows[r].size() == 1) throw Problem{"unreadable", band.line};
      band.shares.push_back(*share);
      is_percent = is_percent || text.ends_with('%') || *share > 1;
    }
  }
  for (Band& band : bands) {
    for (double& share : band.shares) share /= is_percent ? 100 : 1;
  }
  const auto place = [](const Band& band) {
    return band.ages.from.value_or(band.ages.to.value_or(0)) +
           band.ages.to.value_or(band.ages.from.value_or(0));
  };
  std::stable_sort(bands.begin(), bands.end(),
                   [&](const Band& a, const Band& b) { return place(a) < place(b); });
  return bands;
}

/// A row with a share in every column is never passed over as a note.
void require_every_row(const Table& table) {
  for (const DroppedRow& row : table.dropped) {
    const auto percentages = std::count(row.text.begin(), row.text.end(), '%');
    const bool has_shares = percentages + 1 >= count_of(table.headings) &&
                            words_of(row.text).size() <= 2 * table.headings.size() + 3;
    const bool names_date = mentions(row.text, {"pensioendatum", "pensioenleeftijd", "aow",
                                                "retirement", "daarna", "thereafter"}) &&
                            is_digit(row.text.back());
    if (!table.is_wide && row.row > table.rows[0][0].row && (has_shares || names_date) &&
        !mentions(row.text, {"bron", "source"}))
      throw Problem{"unreadable", row.text};
  }
}

/// Decides what each column of shares is: by its name, or else by its course.
class Columns {
 public:
  Columns(const Table& table, const std::vector<Band>& bands, PastedGlidePath& path)
      : bands_(bands), path_(path), title_(title_of(table)) {
    const int count = count_of(table.headings) - 1;
    const std::vector<std::string> cut = headings_in(title_, count);
    bool has_names = false;
    for (int c = 0; c <= count; ++c) {
      if (c == table.key_column) continue;
      const std::vector<std::string>& headings = table.headings[c];
      has_names = has_names || !headings.empty();
      // Between spaces, the words of one name can pass for several.
      const bool is_cut =
          !cut.empty() && (headings.empty() || table.grid.separator == "spaces") && !table.is_wide;
      const std::string name = is_cut             ? cut[path.columns.size()]
                               : headings.empty() ? fmt::format("column {}", c + 1)
                                                  : headings[0];
      NamedAsset named = asset_named(name);
      for (std::size_t i = 1; i < headings.size() && named.asset == Asset::kUnknown; ++i)
        named = asset_named(headings[i]);
      path.columns.push_back({name, named.asset});
      if (named.is_nearest)
        nearest_.push_back(fmt::format("{} counts as {}", excerpt(name), name_of(named.asset)));
    }
    is_bare_ = !has_names && cut.empty() && table.key_column == 0 && title_.empty();
  }

  void choose(const std::vector<Asset>& assets) {
    if (assets.size() != path_.columns.size()) {
      throw InputError("inconsistent", "columns",
                       fmt::format("names {} columns, and the table has {} with shares.",
                                   assets.size(), path_.columns.size()));
    }
    for (std::size_t c = 0; c < assets.size(); ++c) path_.columns[c].asset = assets[c];
    if (count(Asset::kUnknown) > 0) throw Problem{"columns", title_};
  }

  void infer() {
    if (!nearest_.empty())
      warn("counted_as_nearest", fmt::format("We know only stocks, bonds and cash, so {}.",
                                             fmt::join(nearest_, ", and ")));
    if (count(Asset::kUnknown) > 0) by_course();
    if (count(Asset::kUnknown) > 0 ||
        (count(Asset::kStocks) == 0 && path_.columns.size() > 1 && !is_whole()))
      throw Problem{"columns", title_};
    if (count(Asset::kStocks) == 0 && path_.columns.size() == 1) throw Problem{"columns", title_};
  }

 private:
  [[nodiscard]] std::ptrdiff_t count(Asset asset) const {
    return std::count_if(path_.columns.begin(), path_.columns.end(),
                         [&](const GlideColumn& column) { return column.asset == asset; });
  }

  [[nodiscard]] bool is_whole() const {
    return std::accumulate(bands_[0].shares.begin(), bands_[0].shares.end(), 0.0) > 0.98 &&
           count(Asset::kCash) > 0;
  }

  /// -1 if the share only falls with age, 1 if it only rises, and else 0.
  [[nodiscard]] int course(int column) const {
    const double change = bands_.back().shares[column] - bands_.front().shares[column];
    const auto turns = [&](const Band& a, const Band& b) {
      return (b.shares[column] - a.shares[column]) * change < 0;
    };
    if (std::abs(change) < kClearChange ||
        std::adjacent_find(bands_.begin(), bands_.end(), turns) != bands_.end())
      return 0;
    return change < 0 ? -1 : 1;
  }

  /// Risk falls with age. That settles one or two columns, and three that come without any heading.
  void by_course() {
    std::vector<GlideColumn>& columns = path_.columns;
    const int size = count_of(columns);
    const bool first_rises =
        course(0) > 0 || bands_.back().shares[0] > bands_.front().shares[0] + kClearChange;
    if (is_bare_ && size <= 3 && !first_rises) {
      for (int c = 0; c < size; ++c) columns[c].asset = static_cast<Asset>(c);
      return;
    }
    if (size > 2) return;
    const bool has_stocks = count(Asset::kStocks) > 0;
    std::vector<GlideColumn> guessed = columns;
    for (int c = 0; c < size; ++c) {
      if (columns[c].asset != Asset::kUnknown) continue;
      if (course(c) < 0 && !has_stocks && (size == 1 || course(1 - c) > 0))
        guessed[c].asset = Asset::kStocks;
      if (course(c) > 0 && size == 2 && course(1 - c) < 0 && columns[1 - c].asset != Asset::kBonds)
        guessed[c].asset = Asset::kBonds;
      if (guessed[c].asset == Asset::kUnknown) return;
    }
    columns = guessed;
    warn("columns_by_course",
         "The names do not say what the columns hold, so the one that falls with age counts as "
         "stocks.");
  }

  void warn(const char* code, std::string message) {
    path_.warnings.push_back({code, "columns", std::move(message)});
  }

  const std::vector<Band>& bands_;
  PastedGlidePath& path_;
  std::string title_;
  std::vector<std::string> nearest_;
  /// Without a heading of any kind, the order is stocks, bonds and cash.
  bool is_bare_ = false;
};

GlideRow mix_of(const Band& band, const std::vector<GlideColumn>& columns) {
  std::map<Asset, double> sums;
  for (std::size_t c = 0; c < columns.size(); ++c) {
    if (band.shares[c] < 0) throw Problem{"share", band.line};
    sums[columns[c].asset] += band.shares[c];
  }
  const bool has_bonds = sums.contains(Asset::kBonds);
  const bool has_cash = sums.contains(Asset::kCash);
  const auto tidy = [&](Asset asset) { return std::round(sums[asset] * 1e12) / 1e12; };
  // Providers round each column to a whole percentage.
  const double rounding = 0.005 * count_of(columns) + 0.001;
  const double total = sums[Asset::kStocks] + sums[Asset::kBonds] + sums[Asset::kCash];
  if (total > 1 + rounding) throw Problem{"share", band.line};
  GlideRow row{0, std::min(tidy(Asset::kStocks), 1.0)};
  const bool is_rounding = count_of(columns) > 2 && sums[Asset::kCash] == 0 && total > 1 - rounding;
  if (!has_bonds && has_cash) sums[Asset::kBonds] = std::max(1 - total, 0.0);
  if ((has_bonds || has_cash) && !is_rounding && row.stocks + tidy(Asset::kBonds) < 1 - 1e-9)
    row.bonds = tidy(Asset::kBonds);
  return row;
}

/// A range keeps its mix to its end, or to just before a next range that starts there. An open one
/// reaches its neighbour.
std::vector<GlideRow> rows_of(const std::vector<Band>& bands,
                              const std::vector<GlideColumn>& columns) {
  std::vector<GlideRow> rows;
  for (auto band = bands.begin(); band != bands.end(); ++band) {
    const std::optional<int> next = band + 1 == bands.end() ? std::nullopt : (band + 1)->ages.from;
    int last = band->ages.to.value_or(next ? *next - 1 : band->ages.from.value_or(0));
    if (next == last && band->ages.from != last) --last;
    const int first =
        std::max(band->ages.from.value_or(rows.empty() ? last : rows.back().age + 1), kYoungest);
    if (first > last || (!rows.empty() && first <= rows.back().age))
      throw Problem{"repeated", band->line};
    GlideRow row = mix_of(*band, columns);
    for (row.age = first; row.age <= last; row.age += std::max(last - first, 1))
      rows.push_back(row);
  }
  return rows;
}

void read(const Table& table, int retirement_age, const std::vector<Asset>& assets,
          PastedGlidePath& path) {
  require_every_row(table);
  const std::vector<Band> bands = bands_of(table, retirement_age);
  Columns columns(table, bands, path);
  assets.empty() ? columns.infer() : columns.choose(assets);
  path.rows = rows_of(bands, path.columns);
  if (path.rows.back().stocks > path.rows.front().stocks + kClearChange)
    path.warnings.push_back({"stocks_rise", "columns",
                             "The share in stocks rises with age, which is unusual. Check the "
                             "columns, and whether the rows are ages."});
}

}  // namespace

PastedGlidePath glide_path_in(std::string_view text, int retirement_age,
                              const std::vector<Asset>& assets) {
  constexpr std::size_t kLongestPaste = 100'000;
  const std::string file = "The pasted text";
  if (text.size() > kLongestPaste)
    throw InputError("too_large", "", file + " has over 100,000 characters, which is the limit.");
  const std::string plain = decode(text, file);
  std::vector<std::string_view> lines;
  std::string tight;
  for (std::size_t at = 0; at < plain.size();) {
    const std::size_t end = std::min(plain.find('\n', at), plain.size());
    const std::string_view line = std::string_view(plain).substr(at, end - at);
    // A tab at the start is an empty corner.
    const bool has_corner =
        line.starts_with('\t') && lines.empty() && plain.find("\n\t") == std::string::npos;
    tight += (has_corner ? "\t" : "") + tightened(lines.emplace_back(trimmed(line))) + "\n";
    at = end + 1;
  }
  PastedGlidePath path;
  try {
    const std::optional<Table> table = find_table(cut_into_cells(tight, file), Key::kAge);
    if (!table) throw Problem{"empty", ""};
    read(*table, retirement_age, assets, path);
  } catch (const MalformedRow& error) {
    path.problem = "unreadable";
    path.line = lines[error.row - 1];
  } catch (const Problem& problem) {
    path.problem = problem.code;
    path.line = problem.line;
    for (std::size_t at = 0; (at = path.line.find("minus_")) != std::string::npos;)
      path.line.replace(at, 6, "-");
    std::replace(path.line.begin(), path.line.end(), '_', ' ');
  }
  return path;
}

}  // namespace glidelab::reading
