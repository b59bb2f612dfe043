#pragma once

#include <nlohmann/json.hpp>
#include <vector>

namespace plain {

/// The best certainty equivalent of a complete `dc` scenario, by plain dynamic programming on dense
/// grids of the pot and the wage. It shares no code with the core. It takes a `constant` market,
/// no unhedgeable inflation, no wage exposure to stocks, and single numbers in place of tables by
/// age. `survival` is by year of retirement. A `density` of 2 halves the steps of both grids.
double best_cec(const nlohmann::json& scenario, const std::vector<double>& survival, int density);

/// The same for `lifecycle`, with a level wage in the thousands and no group price risk.
double best_life_cec(const nlohmann::json& scenario, int density);

}  // namespace plain
