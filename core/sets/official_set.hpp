#pragma once

#include <optional>

#include "market/scenario_set.hpp"
#include "sets/sheets.hpp"

namespace glidelab::sets {

/// De Nederlandsche Bank's set, from its sheets of paths, or else simulated from its parameters.
/// Empty if no sheet is named as its bond prices are. Throws InputError.
std::optional<ScenarioSet> read_official_set(const std::vector<Sheet>& sheets,
                                             const Progress& progress);

}  // namespace glidelab::sets
