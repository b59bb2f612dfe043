#include "sets/sheets.hpp"

#include <fmt/format.h>

#include <cstdint>

#include "reading/grid.hpp"
#include "reading/numbers.hpp"
#include "reading/text.hpp"

namespace glidelab::sets {
namespace {

using namespace reading;

/// Three times the official workbook's.
constexpr std::uint64_t kMostUnpackedBytes = 2'000'000'000;

DecimalMark decimal_mark_of(const Grid& grid) {
  constexpr int kCellsSeen = 20'000;
  MarkEvidence evidence;
  int seen = 0;
  for (auto row = grid.rows.begin(); row != grid.rows.end() && seen < kCellsSeen; ++row) {
    for (const Cell& cell : *row) evidence.add(cell.text);
    seen += static_cast<int>(row->size());
  }
  // These tables hold fractions, so a mark never separates thousands.
  return evidence.verdict().value_or(evidence.doubtful_commas > 0 ? DecimalMark::kComma
                                                                  : DecimalMark::kPoint);
}

void read_text(const DataFile& file, const Workbook::TakeRow& take) {
  const Grid grid = cut_into_cells(decode(file.bytes, file.name), file.name);
  const DecimalMark mark = decimal_mark_of(grid);
  std::vector<SheetCell> cells;
  for (const Row& row : grid.rows) {
    cells.clear();
    for (const Cell& cell : row) {
      if (cell.text.empty()) continue;
      std::optional<double> number = read_number(cell.text, mark);
      if (number && cell.text.ends_with('%')) *number /= 100;
      cells.push_back({cell.column, number, number ? "" : std::string(cell.text)});
    }
    take(row.front().row, cells);
  }
}

}  // namespace

Sheets::Sheets(const std::vector<DataFile>& files) {
  constexpr std::size_t kMostFiles = 100;
  std::size_t bytes = 0;
  for (const DataFile& file : files) bytes += file.bytes.size();
  if (files.size() > kMostFiles || bytes > kMaxSetBytes) {
    throw InputError(
        "too_large", "",
        fmt::format("There are {} files of {} MB in all; the limits are {} files and {} MB.",
                    files.size(), bytes / 1'000'000, kMostFiles, kMaxSetBytes / 1'000'000));
  }
  for (const DataFile& file : files) {
    if (!is_archive(file.bytes)) {
      sheets_.push_back(
          {file.name.substr(file.name.find_last_of("/\\") + 1), file.name,
           [&file](const Workbook::TakeRow& take, const Progress&) { read_text(file, take); }});
      continue;
    }
    const Workbook& workbook = workbooks_.emplace_back(file, kMostUnpackedBytes);
    for (const Workbook::Sheet& sheet : workbook.sheets()) {
      sheets_.push_back(
          {sheet.name, fmt::format("{} ({})", file.name, sheet.name),
           [&workbook, &sheet](const Workbook::TakeRow& take, const Progress& progress) {
             workbook.read_rows(sheet, take, progress);
           }});
    }
  }
}

void refuse_cell(const char* code, const Sheet& sheet, int row, int column,
                 const std::string& problem) {
  throw InputError(code, "",
                   fmt::format("{}, row {}, column {}: {}", sheet.place, row, column, problem));
}

}  // namespace glidelab::sets
