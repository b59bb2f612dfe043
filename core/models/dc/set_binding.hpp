#pragma once

#include "scenario/model.hpp"

namespace glidelab::dc {

/// Values the scenario's plan on a set's paths, or refuses with the reason.
void run_on_set(const Json& scenario, const ScenarioSet& set, Report& report,
                const Progress& progress);

}  // namespace glidelab::dc
