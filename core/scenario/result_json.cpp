#include "scenario/result_json.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <array>
#include <cmath>
#include <numeric>
#include <variant>

namespace glidelab {
namespace {

/// A result is nearly all numbers, which a tree of JSON values would only copy about.
class ResultWriter {
 public:
  explicit ResultWriter(std::string& text) : text_(text) {}

  /// Writes the comma that is due, and the name.
  void field(const std::string& name) {
    separate();
    ((text_ += '"') += name) += "\":";
  }

  /// Starts an output, whose name an error then gives.
  void open(const std::string& output) {
    field(output_ = output);
    text_ += '{';
  }

  template <class Values>
  void list(const Values& values) {
    text_ += '[';
    for (const auto& value : values) {
      separate();
      write(value);
    }
    text_ += ']';
  }

  /// Writes how many they are.
  void hand_over(const std::vector<double>& values, std::vector<double>& numbers) {
    for (const double value : values) require_finite(value);
    numbers.insert(numbers.end(), values.begin(), values.end());
    write(static_cast<long long>(values.size()));
  }

  void write(double number) {
    require_finite(number);
    std::array<char, 32> digits{};
    const std::string_view written(
        digits.data(), fmt::format_to(digits.data(), FMT_COMPILE("{}"), number) - digits.data());
    text_ += written;
    // So that readers with a type for whole numbers get one type in a column.
    if (number == std::trunc(number) && written.find('e') == std::string_view::npos) text_ += ".0";
  }
  void write(long long whole) { text_ += fmt::format_int(whole).c_str(); }
  void write(const std::string& words) { text_ += compact(words); }
  void write(std::monostate /*gap*/) { text_ += "null"; }
  void write(const output::Cell& cell) {
    std::visit([&](const auto& value) { write(value); }, cell.value);
  }
  void write(const std::vector<output::Cell>& row) { list(row); }

 private:
  void require_finite(double number) const {
    if (std::isfinite(number)) return;
    throw InputError("not_computable", "",
                     fmt::format("The result \"{}\" overflows: together, the inputs are too "
                                 "extreme. Bring the rates, volatilities or risk aversion nearer "
                                 "to the preset's.",
                                 output_));
  }

  void separate() {
    if (text_.back() != '{' && text_.back() != '[') text_ += ',';
  }

  std::string& text_;
  std::string output_;
};

Json declaration_json(const Output& output) {
  Json entry;
  entry["name"] = output.name;
  entry["meaning"] = output.meaning;
  if (output.unit != Unit::kNone) entry["unit"] = unit_name(output.unit);
  if (!output.when.empty()) entry["when"] = output.when;
  if (!output.axis.empty()) entry["axis"] = output.axis;
  if (output.kind == Output::Kind::kTextColumn) entry["is_text"] = true;
  if (!output.choices.empty()) entry["choices"] = output.choices;
  if (output.has_gaps) entry["has_gaps"] = true;
  if (output.columns) {
    for (const Output& column : *output.columns)
      entry["columns"].push_back(declaration_json(column));
  }
  return entry;
}

}  // namespace

void write_result(const Report& report, std::string& text, std::vector<double>* numbers) {
  const Wanted& wanted = report.wanted();
  ResultWriter writer(text);
  writer.open("summary");
  for (const auto& [summary, estimate, lacks_error, is_rough] : report.summaries()) {
    if (!wanted(summary)) continue;
    writer.open(summary.name);
    writer.field("value");
    writer.write(estimate.value);
    writer.field("std_error");
    writer.write(estimate.std_error);
    if (is_rough) text += R"(,"is_rough":true)";
    text += '}';
  }
  text += '}';
  writer.open("series");
  for (const auto& [series, first, columns] : report.series()) {
    if (!wanted(series)) continue;
    std::vector<long long> axis(columns.front().second.size());
    std::iota(axis.begin(), axis.end(), first);
    writer.open(series.name);
    writer.field(series.axis);
    writer.list(axis);
    for (const auto& [name, values] : columns) {
      writer.field(name);
      numbers == nullptr ? writer.list(values) : writer.hand_over(values, *numbers);
    }
    text += '}';
  }
  text += '}';
  writer.open("tables");
  for (const Rows& table : report.tables()) {
    if (!wanted.has("tables", table.name())) continue;
    writer.open(table.name());
    writer.field("columns");
    writer.list(table.columns());
    writer.field("rows");
    writer.list(table.cells());
    text += '}';
  }
  text += '}';
  Json warnings = Json::array();
  for (const Warning& warning : report.warnings()) {
    warnings.push_back(
        {{"code", warning.code}, {"path", warning.path}, {"message", warning.message}});
  }
  writer.field("warnings");
  text += compact(warnings);
}

Json result_json(const Report& report) {
  std::string text = "{";
  write_result(report, text);
  return Json::parse(text + "}");
}

Json outputs_json(const Outputs& outputs) {
  Json parts;
  for (const auto& [part, kind] : {std::pair{"summary", Output::Kind::kSummary},
                                   {"series", Output::Kind::kSeries},
                                   {"tables", Output::Kind::kTable}}) {
    Json& list = parts[part] = Json::array();
    for (const Output& output : outputs.all()) {
      if (output.kind == kind) list.push_back(declaration_json(output));
    }
  }
  return parts;
}

}  // namespace glidelab
