#include "reading/workbook.hpp"

#include <fast_float/fast_float.h>
#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <map>

#include "reading/numbers.hpp"
#include "reading/text.hpp"
#include "reading/xml.hpp"

namespace glidelab::reading {
namespace {

/// For the parts that are parsed whole, and for one row of a sheet.
constexpr std::size_t kMostPartBytes = 20'000'000;
/// Several times the XML of a table that reaches the limit on data files.
constexpr std::uint64_t kMostTableBytes = 4 * kMaxDataBytes;
/// Excel's own limits.
constexpr int kMostRows = 1 << 20;
constexpr int kMostColumns = 1 << 14;

int whole_number(std::string_view text) {
  int value = 0;
  std::from_chars(text.data(), text.data() + text.size(), value);
  return value;
}

/// Of a reference such as "AB12", or zero.
int column_of(std::string_view reference) {
  int column = 0;
  for (const char letter : reference.substr(0, 4)) {
    if (letter >= 'A' && letter <= 'Z') column = 26 * column + (letter - 'A' + 1);
  }
  return column;
}

/// Of a shared or an inline text, which may come in runs. Its phonetic guides are left out.
std::string text_in(const XmlNode& node) {
  std::string text;
  const auto add = [&](const XmlNode& part) { text += own_text(part); };
  for_children(node, "t", add);
  for_children(node, "r", [&](const XmlNode& run) { for_children(run, "t", add); });
  return text;
}

bool is_date_format(std::string_view code) {
  char closes = 0;
  for (std::size_t at = 0; at < code.size(); ++at) {
    const char letter = code[at];
    if (closes != 0) {
      if (letter == closes) closes = 0;
    } else if (letter == '"' || letter == '[') {
      closes = letter == '[' ? ']' : '"';
    } else if (letter == '\\') {
      ++at;
    } else if (std::string_view("yYdD").find(letter) != std::string_view::npos) {
      return true;
    }
  }
  return false;
}

std::vector<bool> date_styles(const XmlNode& styles) {
  // The built-in formats of ECMA-376, part 1, section 18.8.30.
  std::map<int, bool> formats{{14, true}, {15, true}, {16, true}, {17, true}, {22, true}};
  for_descendants(styles, "numFmt", [&](const XmlNode& format) {
    formats[whole_number(attribute(format, "numFmtId"))] =
        is_date_format(attribute(format, "formatCode"));
  });
  std::vector<bool> is_date;
  for_descendants(styles, "cellXfs", [&](const XmlNode& list) {
    for_children(list, "xf", [&](const XmlNode& style) {
      is_date.push_back(formats[whole_number(attribute(style, "numFmtId"))]);
    });
  });
  return is_date;
}

std::string date_text(int days_since_1970) {
  const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(days_since_1970))};
  return fmt::format("{}-{:02}-{:02}", static_cast<int>(date.year()),
                     static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
}

std::string as_field(const SheetCell& cell) {
  if (cell.number) {
    const std::string text = fmt::format("{}", *cell.number);
    // A fourth decimal shows that the point in 1.234 does not mark thousands.
    const bool is_doubtful = text.size() > 4 && text[text.size() - 4] == '.';
    return is_doubtful ? text + "0" : text;
  }
  std::string text = "\"";
  for (const char letter : cell.text) {
    text += letter >= 0 && letter < ' ' ? ' ' : letter;
    if (letter == '"') text += letter;
  }
  return text + '"';
}

/// Empty if no row has a figure beside another cell.
std::string as_text(const Workbook& workbook, const Workbook::Sheet& sheet,
                    const std::string& file) {
  std::string text;
  int last_row = 1;
  bool has_figures = false;
  workbook.read_rows(sheet, [&](int row, std::span<const SheetCell> cells) {
    text.append(row - std::exchange(last_row, row), '\n');
    int last_column = 1;
    for (const SheetCell& cell : cells) {
      text.append(cell.column - std::exchange(last_column, cell.column), '\t')
          .append(as_field(cell));
      has_figures = has_figures || (cells.size() > 1 && (cell.number || is_number(cell.text)));
      if (text.size() <= kMaxDataBytes) continue;
      throw InputError("too_large", "",
                       fmt::format("{} has a sheet of over {} MB as text, which is the limit.",
                                   file, kMaxDataBytes / 1'000'000));
    }
  });
  return has_figures ? text : "";
}

}  // namespace

/// Collects a sheet's XML, and parses it each time that whole rows are in.
class Workbook::RowReader {
 public:
  RowReader(const Workbook& workbook, const TakeRow& take) : workbook_(workbook), take_(take) {}

  void add(std::string_view piece) {
    pending_ += piece;
    if (row_end_.empty()) find_start();
    const std::size_t end = row_end_.empty() ? std::string::npos : pending_.rfind(row_end_);
    if (end != std::string::npos) {
      const Xml rows(pending_.substr(0, end + row_end_.size()), workbook_.archive_.file());
      pending_.erase(0, end + row_end_.size());
      for_children(rows.top(), "row", [&](const XmlNode& row) { read(row); });
    }
    if (pending_.size() <= kMostPartBytes) return;
    throw InputError("too_large", "",
                     fmt::format("{} has a row of over {} MB, which is the limit.",
                                 workbook_.archive_.file(), kMostPartBytes / 1'000'000));
  }

  /// The rows must have been closed, or there were none.
  void finish(const std::string& sheet) const {
    if (is_empty_ || (!row_end_.empty() && pending_.find("sheetData") != std::string::npos)) return;
    if (row_end_.empty() && trimmed(pending_).ends_with("sheet>")) return;
    throw InputError(
        "malformed_table", "",
        fmt::format("{}: the sheet {} ends midway, after row {}. Save or download it again.",
                    workbook_.archive_.file(), excerpt(sheet), row_));
  }

 private:
  void find_start() {
    const std::size_t name = pending_.find("sheetData");
    const std::size_t open = pending_.rfind('<', name);
    const std::size_t close = pending_.find('>', name);
    if (open == std::string::npos || close == std::string::npos) return;
    row_end_ = "</" + pending_.substr(open + 1, name - open - 1) + "row>";
    is_empty_ = pending_[close - 1] == '/';
    pending_.erase(0, close + 1);
  }

  void read(const XmlNode& row) {
    row_ = next_after(row_, whole_number(attribute(row, "r")), kMostRows);
    cells_.clear();
    int column = 0;
    for_children(row, "c", [&](const XmlNode& node) {
      column = next_after(column, column_of(attribute(node, "r")), kMostColumns);
      SheetCell cell = cell_of(node, column);
      if (cell.number || !trimmed(cell.text).empty()) cells_.push_back(std::move(cell));
    });
    if (!cells_.empty()) take_(row_, cells_);
  }

  /// A row or a cell need not give its number.
  [[nodiscard]] int next_after(int last, int given, int most) const {
    const int next = given == 0 ? last + 1 : given;
    if (next <= last || next > most) workbook_.archive_.refuse_as_damaged();
    return next;
  }

  [[nodiscard]] SheetCell cell_of(const XmlNode& node, int column) const {
    SheetCell cell{column};
    std::string_view value;
    for_children(node, "v", [&](const XmlNode& part) {
      value = {part.value(), part.value_size()};
    });
    const std::string_view type = attribute(node, "t");
    double number = 0;
    if (type == "s") {
      const auto index = static_cast<std::size_t>(whole_number(value));
      if (index >= workbook_.shared_texts_.size()) workbook_.archive_.refuse_as_damaged();
      cell.text = workbook_.shared_texts_[index];
    } else if (type == "inlineStr") {
      for_children(node, "is", [&](const XmlNode& part) { cell.text = text_in(part); });
    } else if ((type.empty() || type == "n") &&
               fast_float::from_chars(value.data(), value.data() + value.size(), number).ec ==
                   std::errc() &&
               std::isfinite(number)) {
      constexpr double kLastDay = 2'958'465;  // 31 December 9999
      const auto style = static_cast<std::size_t>(whole_number(attribute(node, "s")));
      const bool is_date = style < workbook_.is_date_.size() && workbook_.is_date_[style] &&
                           std::abs(number) <= kLastDay;
      if (is_date) cell.text = date_text(static_cast<int>(number) - workbook_.unix_epoch_);
      if (!is_date) cell.number = number;
    } else {
      cell.text = type == "d" ? value.substr(0, 10) : value;
    }
    return cell;
  }

  const Workbook& workbook_;
  const TakeRow& take_;
  std::string pending_;
  /// Empty until the rows start. It has their namespace.
  std::string row_end_;
  bool is_empty_ = false;
  int row_ = 0;
  std::vector<SheetCell> cells_;
};

Workbook::Workbook(const DataFile& file, std::uint64_t most_bytes)
    : archive_(file.bytes, file.name) {
  const auto parsed = [&](const std::string& part) {
    return Xml(archive_.content(part, kMostPartBytes), file.name);
  };
  std::map<std::string, std::string, std::less<>> parts;
  for_descendants(
      parsed("xl/_rels/workbook.xml.rels").top(), "Relationship", [&](const XmlNode& link) {
        const std::string target(attribute(link, "Target"));
        const std::string part = target.starts_with('/') ? target.substr(1) : "xl/" + target;
        const std::string_view type = attribute(link, "Type");
        if (type.ends_with("/worksheet")) parts.emplace(attribute(link, "Id"), part);
        if (type.ends_with("/styles") || type.ends_with("/sharedStrings"))
          parts.emplace(type.substr(type.rfind('/')), part);
      });
  if (parts.contains("/styles") && archive_.has(parts["/styles"]))
    is_date_ = date_styles(parsed(parts["/styles"]).top());
  if (parts.contains("/sharedStrings") && archive_.has(parts["/sharedStrings"])) {
    for_descendants(parsed(parts["/sharedStrings"]).top(), "si",
                    [&](const XmlNode& item) { shared_texts_.push_back(text_in(item)); });
  }

  const Xml book = parsed("xl/workbook.xml");
  constexpr int kFrom1900 = 25'569;
  constexpr int kFrom1904 = 24'107;
  unix_epoch_ = kFrom1900;
  for_descendants(book.top(), "workbookPr", [&](const XmlNode& settings) {
    if (is_among(attribute(settings, "date1904"), {"1", "true"})) unix_epoch_ = kFrom1904;
  });
  std::uint64_t total = 0;
  for_descendants(book.top(), "sheet", [&](const XmlNode& sheet) {
    const auto part = parts.find(attribute(sheet, "id"));
    if (part == parts.end()) return;
    sheets_.push_back({std::string(attribute(sheet, "name")), part->second});
    total += std::max<std::uint64_t>(archive_.size_of(part->second), 1'000'000);
    if (total <= most_bytes) return;
    throw InputError(
        "too_large", "",
        fmt::format(
            "{} unpacks to over {} MB, which is the limit. A sheet counts as 1 MB at least.",
            file.name, most_bytes / 1'000'000));
  });
}

void Workbook::read_rows(const Sheet& sheet, const TakeRow& take, const Progress& progress) const {
  RowReader reader(*this, take);
  const auto size = static_cast<double>(archive_.size_of(sheet.part));
  double done = 0;
  archive_.unpack(sheet.part, [&](std::string_view piece) {
    reader.add(piece);
    done += static_cast<double>(piece.size());
    progress(done / std::max(size, 1.0));
  });
  reader.finish(sheet.name);
}

std::vector<DataFile> with_sheets_as_text(const std::vector<DataFile>& files) {
  std::vector<DataFile> texts;
  for (const DataFile& file : files) {
    if (!is_archive(file.bytes)) {
      texts.push_back(file);
      continue;
    }
    const Workbook workbook(file, kMostTableBytes);
    const std::size_t before = texts.size();
    std::size_t bytes = 0;
    for (const Workbook::Sheet& sheet : workbook.sheets()) {
      std::string text = as_text(workbook, sheet, file.name);
      bytes += text.size();
      if (bytes > 2 * kMaxDataBytes) {
        throw InputError("too_large", "",
                         fmt::format("{} has over {} MB as text, which is the limit.", file.name,
                                     2 * kMaxDataBytes / 1'000'000));
      }
      if (!text.empty())
        texts.push_back({fmt::format("{} ({})", file.name, sheet.name), std::move(text)});
    }
    if (texts.size() == before)
      throw InputError("no_table", "", file.name + " has no sheet with figures.");
    if (texts.size() == before + 1) texts.back().name = file.name;
  }
  return texts;
}

}  // namespace glidelab::reading
