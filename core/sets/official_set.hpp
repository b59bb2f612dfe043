#pragma once

#include <optional>

#include "market/scenario_set.hpp"
#include "sets/sheets.hpp"

namespace glidelab::sets {

/// De Nederlandsche Bank's set, from its sheets of paths, or else simulated from its parameters.
/// Empty if no sheet is named as its bond prices are. Throws InputError.
std::optional<ScenarioSet> read_official_set(const std::vector<Sheet>& sheets,
                                             const Progress& progress);

/// Throws InputError if the file starts as the set's CSV edition does: many numbers a row, and no
/// headings.
void refuse_stacked_edition(const DataFile& file);

}  // namespace glidelab::sets
