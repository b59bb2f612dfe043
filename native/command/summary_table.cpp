#include "summary_table.hpp"

#include <algorithm>
#include <cerrno>
#include <system_error>

namespace glidelab::command {
namespace {

struct RowHead {
  std::size_t figures;
  std::size_t bytes;
};

void check(bool succeeded) {
  if (!succeeded) {
    throw std::system_error(errno, std::generic_category(), "cannot use a temporary file");
  }
}

std::string text_cell(std::string text) {
  // A spreadsheet would run text that starts like a formula.
  const std::size_t first = text.find_first_not_of(" \n");
  if (first != std::string::npos && text.find_first_of("=+-@\t\r") == first) text.insert(0, "'");
  if (text.find_first_of("\",;\r\n\t") == std::string::npos) return text;
  std::string quoted = "\"";
  for (const char letter : text) quoted.append(letter == '"' ? 2 : 1, letter);
  return quoted + '"';
}

}  // namespace

SummaryTable::SummaryTable() : rows_(std::tmpfile(), std::fclose) { check(rows_ != nullptr); }

void SummaryTable::add(std::size_t line, const nlohmann::ordered_json& outcome) {
  using Json = nlohmann::ordered_json;
  std::string warnings;
  for (const Json& warning : outcome.value("warnings", Json::array())) {
    warnings += (warnings.empty() ? "" : " ") + warning.value("code", "");
  }
  const std::string error = outcome.value("error", Json::object()).value("message", "");
  std::string row = std::to_string(line);
  for (const std::string& text :
       {outcome.value("label", ""), outcome.value("model", ""), error, warnings}) {
    row += ',' + text_cell(text);
  }

  const Json summary = outcome.value("summary", Json::object());
  for (const auto& entry : summary.items()) {
    if (std::count(figures_.begin(), figures_.end(), entry.key()) == 0)
      figures_.push_back(entry.key());
  }
  for (const std::string& name : figures_) {
    const auto figure = summary.find(name);
    for (const char* part : {"value", "std_error"})
      row += figure == summary.end() ? "," : ',' + figure->at(part).dump();
  }
  const RowHead head{figures_.size(), row.size()};
  check(std::fwrite(&head, sizeof head, 1, rows_.get()) == 1 &&
        std::fwrite(row.data(), row.size(), 1, rows_.get()) == 1);
}

void SummaryTable::write(std::ostream& out) {
  check(std::fseek(rows_.get(), 0, SEEK_SET) == 0);
  out << "line,label,model,error,warnings";
  for (const std::string& name : figures_) out << ',' << name << ',' << name << "_std_error";
  out << '\n';
  RowHead head{};
  while (std::fread(&head, sizeof head, 1, rows_.get()) == 1) {
    std::string row(head.bytes, ' ');
    check(std::fread(row.data(), row.size(), 1, rows_.get()) == 1);
    out << row << std::string(2 * (figures_.size() - head.figures), ',') << '\n';
  }
  check(std::ferror(rows_.get()) == 0);
}

}  // namespace glidelab::command
