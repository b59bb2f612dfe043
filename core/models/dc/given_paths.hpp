#pragma once

#include <array>
#include <vector>

#include "market/path_table.hpp"
#include "models/dc/account.hpp"

namespace glidelab::dc {

struct PlanOnPaths {
  Estimate cec;
  /// In bad, expected and good weather.
  std::array<Estimate, 3> first_pension;
  /// By year of retirement.
  std::vector<Fan> pension;
};

/// Follows a glide path by age on paths from outside, which needs no solution. The wage is its
/// median, and the paths' inflation is all there is.
PlanOnPaths follow_plan(const Account& account, const GlidePath& plan, const PathTable& table);

}  // namespace glidelab::dc
