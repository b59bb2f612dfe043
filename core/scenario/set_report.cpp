#include "scenario/set_report.hpp"

namespace glidelab {

SetSample sample_for(const Json& scenario, const ScenarioSet& set, int years,
                     const std::string& field) {
  return {set, years, scenario.at("solver").value("paths", set.lasting(years)), field};
}

void ScenarioSourceTable::add_to(Report& report, const ScenarioSet& set, const SetSample& sample,
                                 bool uses_real_curve) const {
  report.add(*this).add(
      {source(set.name), kind(set.kind), scenarios(sample.count), years(set.years)});
  report.warn(sample.warnings);
  if (uses_real_curve) {
    report.warnings().push_back({"no_real_curve", "",
                                 "Scenarios have no real interest rates, so what rises with prices "
                                 "is priced at the nominal ones less their mean inflation."});
  }
  report.widen_errors(sample.error_factor);
}

}  // namespace glidelab
