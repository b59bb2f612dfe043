#pragma once

#include <functional>
#include <list>
#include <string>
#include <vector>

#include "reading/workbook.hpp"

namespace glidelab::sets {

/// A sheet of a workbook, or a text file that stands for one.
struct Sheet {
  std::string name;
  /// For a message.
  std::string place;
  std::function<void(const reading::Workbook::TakeRow&, const Progress&)> read_rows;
};

/// The sheets in some files, which must outlive this. In a text file, a percentage is a fraction.
class Sheets {
 public:
  /// Throws InputError past the limits on files.
  explicit Sheets(const std::vector<DataFile>& files);

  [[nodiscard]] const std::vector<Sheet>& all() const { return sheets_; }

 private:
  std::list<reading::Workbook> workbooks_;
  std::vector<Sheet> sheets_;
};

/// Throws InputError: that cell lacks what it should have.
[[noreturn]] void refuse_cell(const char* code, const Sheet& sheet, int row, int column,
                              const std::string& problem);

}  // namespace glidelab::sets
