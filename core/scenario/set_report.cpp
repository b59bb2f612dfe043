#include "scenario/set_report.hpp"

namespace glidelab {

SetSample sample_for(const Json& scenario, const ScenarioSet& set, int years,
                     const std::string& field) {
  return {set, years, scenario.at("solver").value("paths", set.lasting(years)), field};
}

void report_set(const ScenarioSet& set, const SetSample& sample, bool uses_real_curve,
                Report& report) {
  report.table("scenario_source", {"name", "kind", "scenarios", "years"},
               Json::array({{set.name, set.kind, sample.count, set.years}}));
  report.warn(sample.warnings);
  if (uses_real_curve) {
    report.warnings().push_back({"no_real_curve", "",
                                 "Scenarios have no real interest rates, so what rises with prices "
                                 "is priced at the nominal ones less their mean inflation."});
  }
  report.widen_errors(sample.error_factor);
}

}  // namespace glidelab
