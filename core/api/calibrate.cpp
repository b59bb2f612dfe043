#include <algorithm>

#include "api/resolve.hpp"
#include "calibration/bindings/estimators.hpp"
#include "calibration/bindings/scenario_files.hpp"
#include "glidelab/glidelab.hpp"
#include "scenario/result_json.hpp"

namespace glidelab {
namespace {

using calibration::Estimator;

const std::vector<Estimator>& all_estimators() {
  using namespace calibration;
  static const std::vector<Estimator> estimators{
      market_estimator(),    var_market_estimator(),      state_estimator(),
      inflation_estimator(), group_inflation_estimator(), wage_estimator(),
      mortality_estimator(), fund_economy_estimator(),    fund_yields_estimator(),
      births_estimator(),    scenario_set_estimator()};
  return estimators;
}

Field estimator_field(std::vector<std::string> names) {
  return fields::choice({"estimator", "Estimator", "What to estimate."}, std::move(names));
}

Field request_fields(const Estimator& estimator) {
  using namespace fields;
  return group({"", estimator.about.label, estimator.about.meaning},
               {estimator_field({estimator.about.name})})
      .plus(estimator.options)
      .plus({choice({"date_order", "Order of dates", "For dates such as 01/02/2024."},
                    {"day-first", "month-first"})
                 .optional(),
             choice({"decimal_mark", "Decimal mark", "For numbers such as 1.234."},
                    {"point", "comma"})
                 .optional()});
}

const Estimator& estimator_of(const Json& request) {
  std::vector<std::string> names;
  for (const Estimator& estimator : all_estimators()) names.push_back(estimator.about.name);
  const Json name =
      complete(estimator_field(names),
               request.is_object() ? request.value("estimator", Json()) : Json(), "estimator");
  return all_estimators()[std::find(names.begin(), names.end(), name.get<std::string>()) -
                          names.begin()];
}

Json scenario_with(const std::string& model, const Json& block) {
  Json scenario = {{"version", kFormatVersion}, {"model", model}};
  if (block.contains("life_table")) {
    scenario["preset"] = "participant";
    scenario["person"] = block;
  } else {
    scenario.update(block);
  }
  return scenario;
}

}  // namespace

std::string calibrate(std::string_view request, const std::vector<DataFile>& files,
                      const OnProgress& on_progress) {
  const Json given = parse_json(request);
  const Estimator& estimator = estimator_of(given);
  calibration::Study study(complete(request_fields(estimator), given), files, estimator.keys,
                           Progress(on_progress));
  if (!study.documents.empty() && estimator.about.name != "state") {
    throw InputError("no_table", "", "One of the files is JSON; this estimator reads only tables.");
  }
  const Json block = estimator.run(study);
  Json result = {{"request", study.request},
                 {"block", block},
                 {"scenario", scenario_with(estimator.model, block)}};
  result.update(std::move(study).finish());
  return compact(result);
}

Scenarios read_scenarios(const std::vector<DataFile>& files, const OnProgress& on_progress) {
  return std::make_shared<ScenarioSet>(
      calibration::read_scenario_files(files, Progress(on_progress)));
}

std::string pack_scenarios(const Scenarios& scenarios) { return pack(*scenarios); }

std::string calibration_result_schema() {
  return compact(outputs_json(calibration::results().out));
}

std::string calibration_schema() {
  Json root = {{"$schema", "https://json-schema.org/draft/2020-12/schema"}, {"title", "Request"}};
  for (const Estimator& estimator : all_estimators()) {
    Json entry = json_schema(request_fields(estimator));
    entry["required"] = {"estimator"};
    root["oneOf"].push_back(std::move(entry));
  }
  return compact(root);
}

}  // namespace glidelab
