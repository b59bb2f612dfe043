#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "base/diagnostics.hpp"
#include "base/progress.hpp"
#include "reading/archive.hpp"

namespace glidelab::reading {

/// A cell that is not empty. A date is text, as in 1999-01-31.
struct SheetCell {
  /// Counted from one.
  int column = 0;
  std::optional<double> number;
  std::string text;
};

/// An xlsx file. Its sheets are read as streams. All of it throws InputError.
class Workbook {
 public:
  struct Sheet {
    std::string name;
    /// Its name in the archive.
    std::string part;
  };

  /// The file must outlive it. `most_bytes` limits all sheets together, unpacked.
  Workbook(const DataFile& file, std::uint64_t most_bytes);

  [[nodiscard]] const std::vector<Sheet>& sheets() const { return sheets_; }

  using TakeRow = std::function<void(int row, std::span<const SheetCell>)>;
  void read_rows(const Sheet& sheet, const TakeRow& take, const Progress& progress = {}) const;

 private:
  class RowReader;

  Archive archive_;
  std::vector<Sheet> sheets_;
  std::vector<std::string> shared_texts_;
  /// By style.
  std::vector<bool> is_date_;
  /// The day count of 1 January 1970.
  int unix_epoch_ = 0;
};

/// Each workbook's sheets that have figures, as text with the same rows and columns. Any other
/// file stays as it is.
std::vector<DataFile> with_sheets_as_text(const std::vector<DataFile>& files);

}  // namespace glidelab::reading
