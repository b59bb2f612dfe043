#include "reading/glide_path.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/size.hpp"
#include "reading/numbers.hpp"
#include "reading/table.hpp"
#include "reading/text.hpp"

namespace glidelab::reading {
namespace {

enum class Asset { kStocks, kBonds, kCash, kOther };

Asset asset_named(std::string_view name) {
  if (mentions(name, {"stock*", "equit*", "aandel*", "rendement*", "return*", "zakelijk*", "growth",
                      "groei*"}))
    return Asset::kStocks;
  if (mentions(name, {"bond*", "obligat*", "staatsobligat*", "bedrijfsobligat*", "matching*",
                      "vastrent*", "rente*", "bescherm*", "fixed"}))
    return Asset::kBonds;
  if (mentions(name, {"cash", "kas*", "liquid*", "geldmarkt*", "spaar*", "savings"}))
    return Asset::kCash;
  return Asset::kOther;
}

/// Closes up "85 %", "25 - 45" and "tot 35 jaar", whose spaces would pass for separators.
std::string tightened(std::string_view line) {
  std::vector<std::string> pieces;
  for (std::size_t at = 0; at < line.size();) {
    const std::size_t end = std::min(line.find_first_not_of(' ', line.find(' ', at)), line.size());
    pieces.emplace_back(line.substr(at, end - at));
    at = end;
  }
  const auto is_figure = [](const std::string& piece) {
    return !piece.empty() && is_digit(piece[0]);
  };
  const auto first_figure = std::find_if(pieces.begin(), pieces.end(), is_figure);
  std::string tight;
  for (auto piece = pieces.begin(); piece != pieces.end(); ++piece) {
    const std::string word = lower_case(trimmed(*piece));
    const std::string_view before = trimmed(tight);
    const bool after_figure = !before.empty() && is_digit(before.back());
    const bool before_figure = piece + 1 != pieces.end() && is_figure(*(piece + 1));
    if (piece < first_figure && first_figure != pieces.end() && before.empty() &&
        is_among(word, {"<", ">", "<=", ">=", "≤", "≥", "tot", "en", "met", "t/m", "vanaf", "up",
                        "to", "until", "under", "from"})) {
      continue;
    }
    if (after_figure && before_figure && is_among(word, {"-", "t/m", "to", "tot"})) {
      tight = std::string(before) + "-";
    } else if (after_figure &&
               (word.starts_with('%') || is_among(word, {"jaar*", "year*", "jr*"}))) {
      tight = std::string(before) + *piece;
    } else {
      tight += *piece;
    }
  }
  return tight;
}

/// What each column holds; the key's is `kOther`. Empty if the headings leave it open.
std::vector<Asset> assets_of(const Table& table, std::string_view title) {
  std::vector<Asset> assets;
  assets.reserve(table.headings.size());
  for (int c = 0; c < count_of(table.headings); ++c) {
    assets.push_back(c == table.key_column ? Asset::kOther : asset_named(table.name(c)));
  }
  if (std::count(assets.begin(), assets.end(), Asset::kStocks) > 0) {
    return std::count(assets.begin(), assets.end(), Asset::kOther) == 1 ? assets
                                                                        : std::vector<Asset>();
  }
  const std::vector<std::string> words = words_of(title);
  const auto named = std::find_if(words.begin(), words.end(), [](const std::string& word) {
    return asset_named(word) == Asset::kStocks || asset_named(word) == Asset::kBonds;
  });
  const bool bonds_first = named != words.end() && asset_named(*named) == Asset::kBonds;
  if (assets.size() > 4 || table.key_column != 0 || (bonds_first && assets.size() < 3)) return {};
  std::vector<Asset> usual{Asset::kOther, Asset::kStocks, Asset::kBonds, Asset::kCash};
  if (bonds_first) std::swap(usual[1], usual[2]);
  usual.resize(assets.size());
  return usual;
}

/// No share has thousands, so its one mark is the decimal one.
std::optional<double> share_in(std::string_view text) {
  return read_number(
      text, text.find(',') == std::string_view::npos ? DecimalMark::kPoint : DecimalMark::kComma);
}

bool is_in_percent(const Table& table) {
  for (const Row& row : table.rows) {
    for (int c = 0; c < count_of(row); ++c) {
      if (c != table.key_column && (row[c].text.ends_with('%') || share_in(row[c].text) > 1))
        return true;
    }
  }
  return false;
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

PastedGlidePath read_rows(const Table& table, int retirement_age) {
  const std::string title = title_of(table);
  const std::vector<Asset> assets = assets_of(table, title);
  if (assets.empty()) return {{}, "columns", title};
  const std::string key_name =
      table.headings[table.key_column].empty() ? title : table.name(table.key_column);
  const bool counts_down =
      mentions(key_name, {"horizon*", "beleggingshorizon"}) ||
      (mentions(key_name, {"year*", "jaar", "jaren"}) &&
       mentions(key_name, {"to", "until", "before", "left", "tot", "voor", "vóór"}));
  const double whole = is_in_percent(table) ? 100 : 1;
  const bool has_bonds = std::count(assets.begin(), assets.end(), Asset::kBonds) > 0;

  std::map<int, GlideRow> by_age;
  std::vector<GlideRow> range_ends;
  for (int r = 0; r < count_of(table.rows); ++r) {
    const auto refusal = [&](const char* problem) {
      return PastedGlidePath{{}, problem, text_of(table.rows[r])};
    };
    std::map<Asset, double> sums;
    for (int c = 0; c < count_of(assets); ++c) {
      if (c == table.key_column) continue;
      const std::optional<double> share = share_in(table.cell(r, c).text);
      if (!share) return refusal("unreadable");
      sums[assets[c]] += *share;
    }
    AgeRange ages = read_ages(table.cell(r, table.key_column).text).value_or(AgeRange{});
    if (counts_down) ages = {retirement_age - ages.from, retirement_age - ages.to};
    const auto [from, to] = std::minmax(ages.from, ages.to);
    if (from < 15 || to > 120) return refusal("age");
    const auto fraction = [&](Asset asset) {
      return std::round(sums[asset] / whole * 1e12) / 1e12;
    };
    GlideRow row{from, fraction(Asset::kStocks)};
    const double bonds = fraction(Asset::kBonds);
    // Providers round each column, so a row can add up to 101%.
    if (row.stocks < 0 || bonds < 0 || row.stocks > 1 || row.stocks + bonds > 1.011)
      return refusal("share");
    if (has_bonds && row.stocks + bonds < 1 - 1e-9) row.bonds = bonds;
    if (!by_age.emplace(from, row).second) return refusal("repeated");
    range_ends.push_back({to, row.stocks, row.bonds});
  }
  // A range keeps its mix to its end, or to just before a next range that starts there.
  for (GlideRow end : range_ends) {
    if (by_age.contains(end.age) && by_age[end.age].stocks != end.stocks) --end.age;
    by_age.emplace(end.age, end);
  }
  PastedGlidePath path;
  for (const auto& entry : by_age) path.rows.push_back(entry.second);
  return path;
}

}  // namespace

PastedGlidePath glide_path_in(std::string_view text, int retirement_age) {
  constexpr std::size_t kLongestPaste = 100'000;
  const std::string file = "The pasted text";
  if (text.size() > kLongestPaste)
    throw InputError("too_large", "", file + " has over 100,000 characters, which is the limit.");
  const std::string plain = decode(text, file);
  std::vector<std::string_view> lines;
  std::string tight;
  for (std::size_t at = 0; at < plain.size();) {
    const std::size_t end = std::min(plain.find('\n', at), plain.size());
    tight +=
        tightened(lines.emplace_back(trimmed(std::string_view(plain).substr(at, end - at)))) + "\n";
    at = end + 1;
  }
  try {
    const std::optional<Table> table = find_table(cut_into_cells(tight, file), Key::kAge);
    return table ? read_rows(*table, retirement_age) : PastedGlidePath{{}, "empty", ""};
  } catch (const MalformedRow& error) {
    return {{}, "unreadable", std::string(lines[error.row - 1])};
  }
}

}  // namespace glidelab::reading
