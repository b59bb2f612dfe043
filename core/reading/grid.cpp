#include "reading/grid.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "base/diagnostics.hpp"
#include "base/size.hpp"
#include "reading/dates.hpp"
#include "reading/numbers.hpp"
#include "reading/text.hpp"

namespace glidelab::reading {
namespace {

constexpr int kMostCells = 10'000'000;
constexpr int kMostColumns = 20'000;
constexpr std::size_t kTrialBytes = 100'000;

struct Separator {
  const char* name;
  std::string_view mark;

  [[nodiscard]] bool is_blank() const { return mark[0] == ' '; }
};

/// Of two that do equally well, the earlier wins.
constexpr std::array<Separator, 6> kSeparators{{{"tab", "\t"},
                                                {"semicolon", ";"},
                                                {"bar", "|"},
                                                {"comma", ","},
                                                {"spaces", "  "},
                                                {"spaces", " "}}};

class Cutter {
 public:
  Cutter(std::string_view text, Separator separator, Grid& grid)
      : text_(text), separator_(separator), grid_(grid) {}

  std::vector<Row> rows() {
    std::vector<Row> rows;
    int cells = 0;
    for (; at_ < text_.size(); ++at_, ++line_) {
      Row row = next_row();
      cells += count_of(row);
      if (cells > kMostCells) refuse(fmt::format("over {} cells", kMostCells));
      if (!row.empty()) rows.push_back(std::move(row));
    }
    return rows;
  }

 private:
  [[noreturn]] void refuse(const std::string& excess) const {
    throw InputError("too_large", "",
                     fmt::format("{} has {}, which is the limit.", grid_.file, excess));
  }

  [[nodiscard]] bool at_line_end() const { return at_ >= text_.size() || text_[at_] == '\n'; }
  [[nodiscard]] bool at_separator() const { return text_.substr(at_).starts_with(separator_.mark); }

  void skip_spaces() {
    while (!at_line_end() && text_[at_] == ' ') ++at_;
  }

  Row next_row() {
    Row row;
    const int line = line_;
    for (int column = 1; !at_line_end(); ++column) {
      if (column > kMostColumns) refuse(fmt::format("over {} columns", kMostColumns));
      skip_spaces();
      row.push_back({next_cell(), line, column});
      if (!at_line_end()) at_ += separator_.mark.size();
    }
    while (!row.empty() && row.back().text.empty()) row.pop_back();
    return row;
  }

  std::string_view next_cell() {
    if (const std::optional<std::string_view> quoted = next_quoted()) return trimmed(*quoted);
    const std::size_t start = at_;
    while (!at_line_end() && !at_separator()) ++at_;
    return trimmed(text_.substr(start, at_ - start));
  }

  /// A quote that does not close at the end of a cell is an ordinary character.
  std::optional<std::string_view> next_quoted() {
    if (at_line_end() || text_[at_] != '"') return std::nullopt;
    const std::size_t start = at_;
    constexpr std::size_t kLongestCell = 10'000;
    const std::string_view rest = text_.substr(start + 1, kLongestCell);
    std::size_t close = rest.find('"');
    while (close != std::string_view::npos && rest.substr(close).starts_with("\"\"")) {
      close = rest.find('"', close + 2);
    }
    if (close == std::string_view::npos) return std::nullopt;
    at_ = start + close + 2;
    if (!separator_.is_blank()) skip_spaces();
    if (!at_line_end() && !at_separator()) {
      at_ = start;
      return std::nullopt;
    }
    const std::string_view inside = rest.substr(0, close);
    line_ += static_cast<int>(std::count(inside.begin(), inside.end(), '\n'));
    if (inside.find('"') == std::string_view::npos) return inside;
    std::string& plain = grid_.storage->emplace_back();
    for (std::size_t i = 0; i < inside.size(); i += inside[i] == '"' ? 2 : 1) plain += inside[i];
    return plain;
  }

  std::string_view text_;
  Separator separator_;
  Grid& grid_;
  std::size_t at_ = 0;
  int line_ = 1;
};

bool is_figure(const Cell& cell) {
  const std::string_view text = cell.text;
  const bool may_be_name = text.find_first_of(";|\t") == std::string_view::npos;
  return is_number(text) || (may_be_name && (is_date(text) || read_ages(text) ||
                                             (text.size() < 12 && read_maturity(text))));
}

/// Two points for each row of figures, less one if its width is not the commonest, and one more if
/// a header has that width too.
int score(const std::vector<Row>& rows, const Separator& separator) {
  std::map<int, int> widths;
  std::vector<int> header_widths;
  int total = 0;
  for (const Row& row : rows) {
    if (std::count_if(row.begin(), row.end(), is_figure) >= 2) {
      ++widths[count_of(row)];
      total += 2;
    } else if (widths.empty()) {
      header_widths.push_back(count_of(row));
    }
  }
  if (widths.empty()) return 0;
  const auto [width, count] = *std::max_element(widths.begin(), widths.end(),
                                                [](auto a, auto b) { return a.second < b.second; });
  if (separator.is_blank()) total -= total / 2 - count;
  return total + (std::count(header_widths.begin(), header_widths.end(), width) > 0 ? 1 : 0);
}

}  // namespace

Grid cut_into_cells(std::string text, const std::string& file) {
  Grid grid{file, "", {}, std::make_shared<std::deque<std::string>>()};
  const std::string_view whole = grid.storage->emplace_back(std::move(text));
  std::string_view start = whole.substr(0, kTrialBytes);
  if (start.size() < whole.size()) start = start.substr(0, start.rfind('\n'));
  Separator best = kSeparators[3];
  int best_score = 0;
  for (const Separator& separator : kSeparators) {
    if (start.find(separator.mark) == std::string_view::npos) continue;
    const int points = score(Cutter(start, separator, grid).rows(), separator);
    if (points <= best_score) continue;
    best_score = points;
    best = separator;
  }
  grid.separator = best.name;
  grid.rows = Cutter(whole, best, grid).rows();
  return grid;
}

std::string text_of(const Row& row) {
  std::string text;
  for (const Cell& cell : row) {
    if (!cell.text.empty()) text.append(text.empty() ? "" : " ").append(cell.text);
  }
  return text;
}

}  // namespace glidelab::reading
