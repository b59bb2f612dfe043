#pragma once

#include <vector>

#include "models/dc/career.hpp"
#include "numerics/quadrature.hpp"

/// Where the solver looks at a member's own states: the log of the wage over its median, and the
/// log of what a unit of money buys over its median.
namespace glidelab::dc {

constexpr int kWageState = 0;
constexpr int kMoneyState = 1;

/// The wages at which a year's investment is solved. `steep`: a wage that falls under the franchise
/// is ruinous, so the nodes reach down to it and crowd there.
std::vector<double> wage_nodes(const Inputs& inputs, const Career& career, int year, bool steep);

/// The wage's own shock into a year, from `wage`. Where `steep`, the rule is split at the
/// franchise.
std::vector<Node> wage_shocks(const Inputs& inputs, const Career& career, int year, double wage,
                              bool steep);

/// For a value of money whose log has this variance.
std::vector<double> money_nodes(const Inputs& inputs, double variance);

}  // namespace glidelab::dc
