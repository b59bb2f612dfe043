#pragma once

#include <optional>
#include <string>
#include <vector>

#include "models/planner/projection.hpp"

namespace glidelab::planner {

/// The household on the same paths, after one lasting change that nobody saw coming.
struct World {
  std::string name;
  /// Of the own plans.
  Projection projection;
  /// Per month, what `advised` is worth over the own plans there. Below zero, it is worth less.
  std::optional<Estimate> plan_cost;
  /// The two CECs behind that.
  std::optional<double> cec;
  std::optional<double> advised_cec;
};

/// `advised` are the plans that are best as things are taken to be, if those were searched for.
std::vector<World> other_worlds(const Household& household, const PathTable& table,
                                const std::optional<Plans>& advised);

}  // namespace glidelab::planner
