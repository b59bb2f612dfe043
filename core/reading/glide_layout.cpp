#include "reading/glide_layout.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <optional>

#include "base/size.hpp"
#include "reading/asset_names.hpp"
#include "reading/glide_ages.hpp"
#include "reading/numbers.hpp"
#include "reading/text.hpp"

namespace glidelab::reading {
namespace {

std::string without_borders(std::string_view line) {
  if (line.size() > 2 && line.find_first_not_of("|+-=:_ ") == std::string_view::npos) return "";
  if (line.starts_with('|')) line.remove_prefix(1);
  if (line.ends_with('|')) line.remove_suffix(1);
  return std::string(trimmed(line));
}

std::string joined_cells(Lines::const_iterator first, Lines::const_iterator last) {
  return fmt::format("{}", fmt::join(first, last, "\t"));
}

bool is_lone_figure(const std::string& line) {
  const std::string tight = tightened(line);
  return line == "-" || names_moment(line) ||
         (tight.find_first_of(" \t;|") == std::string::npos && !tight.empty() &&
          (is_number(tight) || read_ages(tight) || is_digit(tight.front())));
}

/// Whether the first of every so many cells are ages or years, in order.
bool has_keys_every(Lines::const_iterator first, Lines::const_iterator last, int width) {
  if ((last - first) % width != 0 || last - first < 2L * width) return false;
  std::vector<int> keys;
  for (auto cell = first; cell != last; cell += width) {
    if (names_moment(*cell)) continue;
    const std::size_t digit = cell->find_first_of("0123456789");
    if (digit == std::string::npos || cell->find_first_of("%.,") != std::string::npos) return false;
    keys.push_back(std::stoi(cell->substr(digit, 4)));
  }
  return std::is_sorted(keys.begin(), keys.end()) || std::is_sorted(keys.rbegin(), keys.rend());
}

/// Row by row under all headings, or column by column under each.
std::optional<Lines> rows_from_cells(const Lines& cells) {
  const auto first = std::find_if(cells.begin(), cells.end(), is_lone_figure);
  const auto last = std::find_if(cells.rbegin(), cells.rend(), is_lone_figure).base();
  if (last - first < 4 || 3 * std::count_if(first, last, is_lone_figure) < 2 * (last - first))
    return std::nullopt;
  Lines rows;
  if (std::all_of(first, last, is_lone_figure)) {
    // Lines above the headings are titles, so the headings only bound the width.
    const int most = static_cast<int>(first - cells.begin());
    std::vector<int> widths;
    for (int width = 2; width <= most; ++width) {
      if (has_keys_every(first, last, width)) widths.push_back(width);
    }
    if (widths.empty()) return std::nullopt;
    const int width = widths.back() == most ? most : widths.front();
    rows.assign(cells.begin(), first - width);
    for (auto row = first - width; row != last; row += width)
      rows.push_back(joined_cells(row, row + width));
  } else {
    if (first == cells.begin()) return std::nullopt;
    rows.assign(cells.begin(), first - 1);
    for (auto heading = first - 1; heading != last;) {
      const auto next = std::find_if_not(heading + 1, last, is_lone_figure);
      rows.push_back(joined_cells(heading, next));
      heading = next;
    }
  }
  rows.insert(rows.end(), last, cells.end());
  return rows;
}

bool has_figures(const std::string& line) {
  const std::vector<std::string> words = words_of(line);
  const auto numbers = std::count_if(words.begin(), words.end(),
                                     [](const std::string& word) { return is_digit(word[0]); });
  return numbers >= 2 || (numbers == 1 && line.find('%') != std::string::npos);
}

}  // namespace

Lines rows_in_paste(std::string_view text) {
  const std::size_t last_row = text.rfind('\n', text.find_last_of("0123456789")) + 1;
  const bool is_indented = text.substr(last_row).starts_with('\t');
  Lines lines;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = std::min(text.find('\n', at), text.size());
    const std::string_view line = text.substr(at, end - at);
    const std::string row = without_borders(trimmed(line));
    // A tab at the start is an empty corner, unless the rows of figures have it too.
    const bool has_corner = line.starts_with('\t') && !is_indented;
    if (!row.empty()) lines.push_back((has_corner ? "\t" : "") + row);
    at = end + 1;
  }
  return rows_from_cells(lines).value_or(lines);
}

std::vector<NamedTable> tables_by_profile(const Lines& lines) {
  std::vector<NamedTable> tables;
  Lines headings;
  for (auto start = lines.begin(); start != lines.end();) {
    const auto body = std::find_if(start, lines.end(), has_figures);
    if (body == lines.end()) break;
    const auto end = std::find_if_not(body, lines.end(), has_figures);
    const auto title =
        std::find_if(std::make_reverse_iterator(body), std::make_reverse_iterator(start),
                     [](const std::string& line) { return !profile_in(line).empty(); });
    if (title.base() == start) return {};
    // A table without headings has those of the one above.
    if (title.base() != body) headings.assign(title.base(), body);
    NamedTable& table = tables.emplace_back(NamedTable{profile_in(*title), headings});
    table.lines.insert(table.lines.end(), body, end);
    start = end;
  }
  return tables.size() > 1 ? tables : std::vector<NamedTable>();
}

}  // namespace glidelab::reading
