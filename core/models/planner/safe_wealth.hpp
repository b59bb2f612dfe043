#pragma once

#include <vector>

#include "models/planner/schedule.hpp"

namespace glidelab::planner {

/// What a person owns beside their pots that carries no stock risk, at the start of each year from
/// today. It is valued on today's curves, in today's money.
struct SafeWealth {
  /// Those still to be paid in.
  std::vector<double> contributions;
  /// The state pension and the rights, for as long as the person is expected to live.
  std::vector<double> pensions;
};

SafeWealth safe_wealth(const Schedule& schedule, int person);

}  // namespace glidelab::planner
