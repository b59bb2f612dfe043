#pragma once

#include "base/progress.hpp"
#include "market/scenario_set.hpp"

namespace glidelab::calibration {

/// The official set, a plain table of scenarios, or else a history. Throws InputError.
ScenarioSet read_scenario_files(const std::vector<DataFile>& files, const Progress& progress);

}  // namespace glidelab::calibration
