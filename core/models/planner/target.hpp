#pragma once

#include <optional>

#include "models/planner/conditions.hpp"

namespace glidelab::planner {

/// The household's own target, or else the usual share of net income from its usual work and its
/// other members' pensions, less the costs that run today. If nobody works, that share is all.
/// Empty where that leaves nothing.
std::optional<double> target_of(Conditions& conditions);

}  // namespace glidelab::planner
