#pragma once

#include <vector>

#include "models/sharing/inputs.hpp"
#include "solver/problem.hpp"

namespace glidelab::sharing {

/// A generation's part in contracts. Without either, it lives in autarky.
struct Roles {
  /// The contract that insures it in retirement.
  const Contract* insured = nullptr;
  /// The contract under which it insures others from its first year on.
  const Contract* insuring = nullptr;
  /// For that: the distribution of the log of the retirees' wealth in each year.
  std::vector<Normal> retirees_wealth;
};

/// A whole life. The retirees' wealth is a second state for the young. Their policy takes it as a
/// fresh draw from each year's distribution, and the joint simulation then values that policy.
Problem make_problem(const Inputs& inputs, const Roles& roles);

}  // namespace glidelab::sharing
