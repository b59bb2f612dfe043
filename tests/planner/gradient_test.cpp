#include "models/planner/valuation.hpp"
#include "setting.hpp"

namespace glidelab::test {
namespace {

/// The derivatives of the log of `cec` in the first person's shares of stocks and bonds.
struct Derivatives {
  std::array<double, 2> pathwise;
  std::array<double, 2> differenced;
};

Derivatives derivatives_for(const Json& fields) {
  Setting setting(fields, 64);
  const auto valued = [&](double stocks, double bonds) {
    planner::Plans plans = planner::own_plans(setting.schedule);
    plans[0].rows = {{0, {stocks, bonds}}};
    return planner::value(setting.conditions, plans, 30000, true);
  };
  const auto log_cec = [&](double stocks, double bonds) {
    return std::log(valued(stocks, bonds).welfare.cec().value);
  };
  double in_stocks = 0;
  double in_bonds = 0;
  const planner::Valuation here = valued(0.4, 0.3);
  for (const planner::MixGradient& gradient : here.gradient[0]) {
    in_stocks += gradient.stocks;
    in_bonds += gradient.bonds;
  }
  // Small, since welfare has a kink wherever a path's savings just run out.
  constexpr double kStep = 1e-7;
  return {{in_stocks, in_bonds},
          {(log_cec(0.4 + kStep, 0.3) - log_cec(0.4 - kStep, 0.3)) / (2 * kStep),
           (log_cec(0.4, 0.3 + kStep) - log_cec(0.4, 0.3 - kStep)) / (2 * kStep)}};
}

RC_GTEST_PROP(PlannerGradient, IsThatOfFiniteDifferences, ()) {
  const auto [pathwise, differenced] = derivatives_for(draw_household(draw_whole(1, 2)));
  for (const int asset : {0, 1}) RC_ASSERT(std::abs(pathwise[asset] - differenced[asset]) < 1e-4);
}

}  // namespace
}  // namespace glidelab::test
