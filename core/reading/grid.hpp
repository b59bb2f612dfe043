#pragma once

#include <deque>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace glidelab::reading {

/// A cell's trimmed text, and its row and column in the file, counted from one.
struct Cell {
  std::string_view text;
  int row = 0;
  int column = 0;
};

/// Without the empty cells at its end.
using Row = std::vector<Cell>;

/// A text cut into cells.
struct Grid {
  std::string file;
  /// "tab", "semicolon", "bar", "comma" or "spaces".
  std::string separator;
  /// Without the empty ones.
  std::vector<Row> rows;
  /// What the cells point into.
  std::shared_ptr<std::deque<std::string>> storage;
};

/// Cuts at the separator that gives the most rows of two or more figures. Quotes work as in RFC
/// 4180. Throws InputError for too many cells.
Grid cut_into_cells(std::string text, const std::string& file);

/// The row's cells with spaces between them.
std::string text_of(const Row& row);

}  // namespace glidelab::reading
