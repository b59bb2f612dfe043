#include "models/dc/own_nodes.hpp"

#include <algorithm>
#include <cmath>

namespace glidelab::dc {
namespace {

/// In standard deviations of the wage so far. Welfare weighs the low side more.
constexpr double kReachDown = 4.5;
constexpr double kReachUp = 3.5;
/// Away from the franchise, a step grows by this share of the distance to it.
constexpr double kStretch = 0.25;

/// How much finer than `quick` the wage is resolved.
double detail(const SolverOptions& solver) {
  return solver.fineness * std::sqrt(solver.shock_nodes / 5.0);
}

}  // namespace

std::vector<double> wage_nodes(const Inputs& inputs, const Career& career, int year, bool steep) {
  const double yearly = std::sqrt(career.variance());
  const double spread = yearly * std::sqrt(year + 1);
  const double franchise = career.franchise_level(year + 1);
  double lowest = -kReachDown * spread;
  if (steep) {
    // A fall of k deviations has odds exp(-k² / 2), and so still counts if it cuts income to
    // exp(-k² / 2 / risk aversion). Far enough under the franchise, nothing changes any more.
    const double reach = std::min(kReachDown + 0.25 * inputs.person.risk_aversion, kSureDeviations);
    const double hopeless =
        franchise - 3 * yearly * std::sqrt(inputs.person.working_years() - year);
    lowest = std::min(lowest, std::max(-reach * spread, hopeless));
  }
  const auto step = [&](double from) {
    const double near = steep ? 1.3 * yearly + kStretch * std::abs(from - franchise) : spread;
    return std::min(0.8 * spread, near) / detail(inputs.solver);
  };
  std::vector<double> nodes{0};
  while (nodes.back() > lowest)
    nodes.push_back(nodes.back() - step(nodes.back() - step(nodes.back()) / 2));
  std::reverse(nodes.begin(), nodes.end());
  while (nodes.back() < kReachUp * spread)
    nodes.push_back(nodes.back() + step(nodes.back() + step(nodes.back()) / 2));
  return nodes;
}

std::vector<Node> wage_shocks(const Inputs& inputs, const Career& career, int year, double wage,
                              bool steep) {
  const double variance = career.idiosyncratic_variance();
  if (!steep || variance == 0) return normal_nodes(0, variance, 5);
  const double kink = (career.franchise_level(year) - wage) / std::sqrt(variance);
  if (std::abs(kink) > 5) return normal_nodes(0, variance, 7);
  std::vector<Node> nodes = normal_rule_split_at(kink, 1.5 / std::max(detail(inputs.solver), 1.0));
  for (Node& node : nodes) node.point *= std::sqrt(variance);
  return nodes;
}

std::vector<double> money_nodes(const Inputs& inputs, double variance) {
  const double spread = std::sqrt(variance);
  // Log welfare is smooth in this state. A parabola serves until its tails begin to count.
  if (spread * std::max(inputs.person.risk_aversion, 5.0) * inputs.solver.fineness < 2)
    return {-2 * spread, 0, 2 * spread};
  return {-3.5 * spread, -1.75 * spread, 0, 1.75 * spread, 3.5 * spread};
}

}  // namespace glidelab::dc
