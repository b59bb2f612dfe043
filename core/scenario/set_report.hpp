#pragma once

#include "market/set_sample.hpp"
#include "scenario/report.hpp"

namespace glidelab {

/// Up to `solver.paths` scenarios, or else all.
SetSample sample_for(const Json& scenario, const ScenarioSet& set, int years,
                     const std::string& field);

/// Names the source in the table `scenario_source`, and widens the errors. It goes last.
void report_set(const ScenarioSet& set, const SetSample& sample, bool uses_real_curve,
                Report& report);

}  // namespace glidelab
