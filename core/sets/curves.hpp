#pragma once

#include <map>
#include <vector>

#include "market/scenario_set.hpp"

namespace glidelab::sets {

/// Continuously compounded, per maturity in years, by the set's `index` and with a year for the
/// end.
using Yields = std::map<double, std::vector<float>>;

/// Gives the set its states and bond prices. Yields run in straight lines between the maturities,
/// and stay level beyond them. The states are the principal components of their deviations from
/// each year's mean, so up to four maturities are met exactly, as are any that four factors drive.
void fit_curves(Yields yields, ScenarioSet& set);

}  // namespace glidelab::sets
