#include "scenario/result_json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace glidelab {
namespace {

bool all_finite(const Json& value) {
  if (value.is_number_float()) return std::isfinite(value.get<double>());
  return !value.is_structured() || std::all_of(value.begin(), value.end(), all_finite);
}

Json cell_json(const output::Cell& cell) {
  if (const auto* number = std::get_if<double>(&cell.value)) return *number;
  if (const auto* whole = std::get_if<long long>(&cell.value)) return *whole;
  if (const auto* text = std::get_if<std::string>(&cell.value)) return *text;
  return nullptr;
}

Json series_json(const Report::Columns& series) {
  std::vector<int> axis(series.columns.front().second.size());
  std::iota(axis.begin(), axis.end(), series.first);
  Json columns = object_with_room(series.columns.size() + 1);
  columns[series.series.axis] = axis;
  for (const auto& [name, values] : series.columns) columns[name] = values;
  return columns;
}

Json table_json(const Rows& table) {
  Json whole = object_with_room(2);
  whole["columns"] = table.columns();
  Json& rows = whole["rows"] = Json::array();
  for (const std::vector<output::Cell>& cells : table.cells()) {
    Json& row = rows.emplace_back(Json::array());
    for (const output::Cell& cell : cells) row.push_back(cell_json(cell));
  }
  return whole;
}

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

Json result_json(const Report& report) {
  Json result = object_with_room(4);
  Json& summary = result["summary"] = object_with_room(report.summaries().size());
  for (const auto& [name, estimate] : report.summaries())
    summary[name] = {{"value", estimate.value}, {"std_error", estimate.std_error}};
  Json& series = result["series"] = object_with_room(report.series().size());
  for (const Report::Columns& each : report.series()) series[each.series.name] = series_json(each);
  Json& tables = result["tables"] = object_with_room(report.tables().size());
  for (const Rows& table : report.tables()) tables[table.name()] = table_json(table);

  for (const Json& part : result) {
    for (const auto& entry : part.items()) {
      if (all_finite(entry.value())) continue;
      throw InputError("not_computable", "",
                       fmt::format("The result \"{}\" overflows: together, the inputs are too "
                                   "extreme. Bring the rates, volatilities or risk aversion nearer "
                                   "to the preset's.",
                                   entry.key()));
    }
  }
  Json& warnings = result["warnings"] = Json::array();
  for (const Warning& warning : report.warnings()) {
    warnings.push_back(
        {{"code", warning.code}, {"path", warning.path}, {"message", warning.message}});
  }
  return result;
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
