#pragma once

#include <memory>
#include <vector>

#include "market/path_table.hpp"
#include "solver/simulator.hpp"

namespace glidelab {

/// The source's market paths for `years`, with the given log real returns. Here the source counts
/// market paths, not twins.
std::shared_ptr<const PathTable> record_paths(const PathSource& source,
                                              const std::vector<AffineForm>& assets, int years);

/// The same for at least `years`. Paths depend on no person, so each thread keeps its last few
/// tables for the next run. A longer table starts as a shorter one does, and no result depends on
/// what was cached.
std::shared_ptr<const PathTable> recorded_paths(const PathSource& source,
                                                const std::vector<AffineForm>& assets, int years);

}  // namespace glidelab
