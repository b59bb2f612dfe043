#include "scenario/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace glidelab {
namespace {

Json axis_column(const Axis& axis, std::size_t size) {
  std::vector<int> values(size);
  std::iota(values.begin(), values.end(), axis.first);
  Json columns = object_with_room(5);
  columns[axis.name] = values;
  return columns;
}

template <class Row>
Json column(std::span<const Row> rows, double Row::*member) {
  Json values = Json::array();
  values.get_ref<Json::array_t&>().reserve(rows.size());
  for (const Row& row : rows) values.push_back(row.*member);
  return values;
}

bool all_finite(const Json& value) {
  if (value.is_number_float()) return std::isfinite(value.get<double>());
  return !value.is_structured() || std::all_of(value.begin(), value.end(), all_finite);
}

}  // namespace

void Report::summary(const std::string& name, const Estimate& estimate) {
  summary_[name] = {{"value", estimate.value}, {"std_error", estimate.std_error}};
}

void Report::series(const std::string& name, const Axis& axis, std::span<const Fan> fans) {
  Json& entry = series_[name] = axis_column(axis, fans.size());
  entry["mean"] = column(fans, &Fan::mean);
  entry["p5"] = column(fans, &Fan::p5);
  entry["p50"] = column(fans, &Fan::p50);
  entry["p95"] = column(fans, &Fan::p95);
}

void Report::series(const std::string& name, const Axis& axis,
                    std::span<const Estimate> estimates) {
  Json& entry = series_[name] = axis_column(axis, estimates.size());
  entry["mean"] = column(estimates, &Estimate::value);
  entry["std_error"] = column(estimates, &Estimate::std_error);
}

void Report::series(const std::string& name, const Axis& axis, std::span<const double> certain) {
  std::vector<Fan> fans;
  for (const double x : certain) fans.push_back({x, x, x, x});
  series(name, axis, fans);
}

void Report::by_age(const std::string& name, const Axis& ages, std::span<const Estimate> estimates,
                    int working_years) {
  summary(name, estimates.front());
  summary(name + "_retired", estimates[working_years]);
  series(name, ages, estimates);
}

void Report::table(const std::string& name, const std::vector<std::string>& columns, Json rows) {
  tables_[name] = {{"columns", columns},
                   {"rows", rows.is_null() ? Json::array() : std::move(rows)}};
}

void Report::widen_errors(double factor) {
  for (Json& figure : summary_) figure["std_error"] = factor * figure["std_error"].get<double>();
}

Json Report::finish() && {
  for (const Json* part : {&summary_, &series_, &tables_}) {
    for (const auto& entry : part->items()) {
      if (all_finite(entry.value())) continue;
      throw InputError("not_computable", "",
                       fmt::format("The result \"{}\" overflows: together, the inputs are too "
                                   "extreme. Bring the rates, volatilities or risk aversion nearer "
                                   "to the preset's.",
                                   entry.key()));
    }
  }
  Json result = object_with_room(4);
  result["summary"] = std::move(summary_);
  result["series"] = std::move(series_);
  result["tables"] = std::move(tables_);
  result["warnings"] = Json::array();
  for (const Warning& warning : warnings_) {
    result["warnings"].push_back(
        {{"code", warning.code}, {"path", warning.path}, {"message", warning.message}});
  }
  return result;
}

}  // namespace glidelab
