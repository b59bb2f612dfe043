#pragma once

#include <string>
#include <vector>

#include "models/planner/study.hpp"

namespace glidelab::planner {

/// The household as it is, against one that is spared a part of what inflation does.
struct InflationCost {
  std::string cause;
  /// The one that is spared, on its own plans.
  Household spared;
  Outcome outcome;
  double cec_as_it_is;
};

/// `best` are the household's best plans. Only the lack of indexed assets is valued on best plans.
std::vector<InflationCost> inflation_costs(const Household& household, const PathTable& table,
                                           double target, const Plans& best,
                                           const Sampling& sampling, Shape shape,
                                           const Progress& progress);

/// What the household gains in CEC a year, on its own plans, if it is spared both erosion and its
/// own prices.
double total_inflation_cost(const Household& household, const PathTable& table);

}  // namespace glidelab::planner
