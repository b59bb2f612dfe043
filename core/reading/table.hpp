#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/diagnostics.hpp"
#include "reading/grid.hpp"

namespace glidelab::reading {

/// What a table runs over.
enum class Key { kDate, kAge, kMaturity };

/// A row of the file that is not part of the table.
struct DroppedRow {
  int row;
  const char* reason;
  std::string text;
};

/// The body of a file: a row per key, and a column per variable, whichever way the file has it.
struct Table {
  Grid grid;
  /// The cells that head each column: its name first, then its unit or further names.
  std::vector<std::vector<std::string>> headings;
  int key_column = 0;
  std::vector<Row> rows;
  /// Whether the file has the keys along the top.
  bool is_wide = false;
  /// Notes, titles and totals.
  std::vector<DroppedRow> dropped;

  /// Past the end of a short row, an empty cell.
  [[nodiscard]] Cell cell(int row, int column) const;
  /// "column 3" for one without a heading.
  [[nodiscard]] std::string name(int column) const;
  /// The file, row and column, for a message.
  [[nodiscard]] std::string place(const Cell& cell) const;
};

/// A row within a table that cannot be read.
struct MalformedRow : InputError {
  MalformedRow(const Table& table, const Cell& cell, const std::string& problem)
      : InputError("malformed_table", "", table.place(cell) + ": " + problem), row(cell.row) {}

  int row;
};

/// "a date", "an age" or "a maturity".
const char* noun_for(Key key);

/// Whether a heading is a name for this key.
bool names_key(std::string_view heading, Key key);

/// Empty if no rows or columns have this key. Throws MalformedRow.
std::optional<Table> find_table(Grid grid, Key key);

}  // namespace glidelab::reading
