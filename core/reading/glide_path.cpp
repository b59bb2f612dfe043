#include "reading/glide_path.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "base/size.hpp"
#include "reading/glide_columns.hpp"
#include "reading/glide_layout.hpp"
#include "reading/text.hpp"

namespace glidelab::reading {
namespace {

constexpr const char* kPaste = "The pasted text";

/// Lines outside the table are titles and notes. One that looks like a row ends the reading, and
/// any other with a share or a stray figure is named.
void account_for_lines(const Table& table, const Lines& lines, PastedGlidePath& path) {
  std::set<int> used;
  for (const Row& row : table.rows) {
    for (const Cell& cell : row) used.insert(cell.row);
  }
  for (const DroppedRow& dropped : table.dropped) {
    if (used.contains(dropped.row) && !mentions(dropped.text, {"totaal", "total"}))
      throw GlideProblem{"unreadable", dropped.row};
  }
  for (int row = 1; row <= count_of(lines); ++row) {
    const std::string& line = lines[row - 1];
    const std::vector<std::string> words = words_of(line);
    const auto figures = std::count_if(words.begin(), words.end(), [](const std::string& word) {
      return is_digit(word[0]) && word.size() < 4;
    });
    if (used.contains(row) || figures == 0) continue;
    const auto percentages = std::count(line.begin(), line.end(), '%');
    const bool is_below = row > *used.begin();
    const bool is_row =
        (percentages + 1 >= count_of(table.headings) ||
         (is_below && is_digit(line.back()) && figures + 1 == count_of(table.headings))) &&
        words.size() <= 2 * table.headings.size() + 3 &&
        !mentions(line, {"bron", "source", "totaal", "total", "kosten", "fee*"});
    if (is_row && (is_below || line.back() == '%') && !table.is_wide)
      throw GlideProblem{"unreadable", row};
    if (percentages > 0 || is_below)
      path.warnings.push_back(
          {"line_left_out", "",
           fmt::format("The line {} is no row of the table, so it is left out.", excerpt(line))});
  }
}

GlideRow mix_of(int age, const Band& band, const GlideColumns& columns,
                const std::vector<int>& used) {
  std::map<Asset, double> sums;
  for (const int c : used)
    sums[columns.asset(c) == Asset::kProfile ? Asset::kStocks : columns.asset(c)] +=
        columns.share(band, c);
  const bool has_bonds = sums.contains(Asset::kBonds);
  const bool has_cash = sums.contains(Asset::kCash);
  const auto tidy = [&](Asset asset) { return std::round(sums[asset] * 1e12) / 1e12; };
  // Providers round each column to a whole percentage.
  const double rounding = 0.005 * count_of(used) + 0.001;
  const double total = sums[Asset::kStocks] + sums[Asset::kBonds] + sums[Asset::kCash];
  if (total > 1 + rounding) throw GlideProblem{"share", band.row};
  GlideRow row{age, std::min(tidy(Asset::kStocks), 1.0)};
  const bool is_rounding = count_of(used) > 2 && sums[Asset::kCash] == 0 && total > 1 - rounding;
  if (!has_bonds && has_cash) sums[Asset::kBonds] = std::max(1 - total, 0.0);
  if ((has_bonds || has_cash) && !is_rounding && row.stocks + tidy(Asset::kBonds) < 1 - 1e-9)
    row.bonds = tidy(Asset::kBonds);
  return row;
}

void read_shares(const Table& table, const GlideContext& context, PastedGlidePath& path) {
  const std::vector<Band> bands = bands_of(table, context, path);
  GlideColumns columns(table, bands, path);
  const NamedAsset key = asset_named(table.name(table.key_column));
  if (key.asset <= Asset::kCash && !key.is_guess && !table.is_wide &&
      table.grid.separator != "spaces" && !context.count &&
      !names_key(table.name(table.key_column), Key::kAge))
    throw GlideProblem{"age", bands.front().row};
  context.assets.empty() ? columns.infer() : columns.choose(context.assets);
  const auto ages = ages_of(bands);
  bool rises = false;
  for (const auto& [profile, used] : columns.groups()) {
    if (columns.is_allocation()) {
      const bool is_excess_first = columns.asset(used[0]) == Asset::kExcess;
      for (const auto& [age, band] : ages)
        path.allocation.push_back({age, columns.share(*band, used[is_excess_first ? 0 : 1]),
                                   columns.share(*band, used[is_excess_first ? 1 : 0])});
      rises =
          path.allocation.back().excess_share > path.allocation.front().excess_share + kClearChange;
      break;
    }
    std::vector<GlideRow>& rows = path.profiles.emplace_back(GlideProfile{profile, {}}).rows;
    for (const auto& [age, band] : ages) rows.push_back(mix_of(age, *band, columns, used));
    rises = rises || rows.back().stocks > rows.front().stocks + kClearChange;
  }
  if (!rises) return;
  if (context.assets.empty() && !context.count) throw GlideProblem{"rises"};
  path.warnings.push_back({"stocks_rise", "columns",
                           "The share in stocks rises with age, which is unusual. Check the "
                           "columns, and whether the rows are ages."});
}

PastedGlidePath read_table(const Lines& lines, const GlideContext& context) {
  const bool has_birth_years =
      context.count ? context.count == Count::kBirthYears
                    : std::any_of(lines.begin(), lines.end(), [](const std::string& line) {
                        return mentions(line, {"geboorte*", "geboren", "born", "birth"});
                      });
  std::string tight;
  for (const std::string& line : lines)
    tight += tightened(with_plain_keys(line, has_birth_years)) + "\n";
  PastedGlidePath path;
  const auto refuse = [&](const char* code, int row) {
    path.profiles.clear();
    path.allocation.clear();
    path.problem = code;
    path.line = row > 0 ? trimmed(lines[row - 1]) : "";
    std::replace(path.line.begin(), path.line.end(), '\t', ' ');
  };
  try {
    const std::optional<Table> table = find_table(cut_into_cells(tight, kPaste), Key::kAge);
    if (!table) throw GlideProblem{"empty"};
    account_for_lines(*table, lines, path);
    read_shares(*table, context, path);
  } catch (const MalformedRow& error) {
    refuse("unreadable", error.row);
  } catch (const GlideProblem& problem) {
    refuse(problem.code, problem.row);
  }
  return path;
}

}  // namespace

PastedGlidePath glide_path_in(std::string_view text, const GlideContext& context) {
  constexpr std::size_t kLongestPaste = 100'000;
  if (text.size() > kLongestPaste)
    throw InputError("too_large", "",
                     fmt::format("{} has over 100,000 characters, which is the limit.", kPaste));
  const Lines lines = rows_in_paste(decode(text, kPaste));
  const std::vector<NamedTable> tables = tables_by_profile(lines);
  if (tables.empty()) return read_table(lines, context);
  PastedGlidePath all;
  for (const auto& [name, own_lines] : tables) {
    PastedGlidePath one = read_table(own_lines, context);
    if (!one.problem.empty()) return one;
    if (one.profiles.size() != 1) return read_table(lines, context);
    all.profiles.push_back({name, one.profiles.front().rows});
    all.warnings.insert(all.warnings.end(), one.warnings.begin(), one.warnings.end());
    all.columns = one.columns;
    all.count = one.count;
  }
  return all;
}

}  // namespace glidelab::reading
