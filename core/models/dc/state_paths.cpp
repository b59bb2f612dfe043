#include "models/dc/state_paths.hpp"

#include <cmath>
#include <functional>

#include "models/dc/valuation.hpp"
#include "numerics/random.hpp"

namespace glidelab::dc {
namespace {

/// The smallest shock that leaves the state where it is.
ShockVector holding_shock(const Market& market, const StateVector& state) {
  const Transition& year = market.physical();
  Matrix exposures(market.factors(), year.shocks);
  Vector gaps(market.factors());
  for (int i = 0; i < market.factors(); ++i) {
    gaps[i] = state[i] - year.next_state[i].expected(state);
    for (int k = 0; k < year.shocks; ++k) exposures(i, k) = year.next_state[i].shock[k];
  }
  const Vector solution = least_squares(exposures, gaps);
  ShockVector shock{};
  std::copy(solution.begin(), solution.end(), shock.begin());
  return shock;
}

StatePath follow(Inputs inputs, StateVector state,
                 const std::function<ShockVector(int)>& shock_in) {
  inputs.market = inputs.market.starting_at(state);
  const Converged converged = converge(inputs, {}, {.market_too = false});
  const auto& [account, lattice, solution] = *converged.solved;
  const AffineForm premium = risk_premium(inputs.market, inputs.market.log_return(inputs.bond));

  StatePath path;
  double pot = inputs.person.wealth;
  std::array<double, 1> wage_level{1};
  double money_value = 1;
  std::array<Weights, 1> weights{Weights{1}};
  for (int t = 0; t < inputs.person.working_years(); ++t) {
    pot += account.career().inflow(t, wage_level[0]);
    solution.allocate(t, in_units({pot}, units_of_account(wage_level, account.wage_share(t + 1))),
                      std::array<OwnState, 1>{account.own_state(t, wage_level[0], money_value)},
                      lattice.bases[t].features(std::span(&state, 1)), weights);
    path.cash.push_back(weights[0][0]);
    path.stocks.push_back(weights[0][1]);
    path.bonds.push_back(weights[0][2]);
    path.bond_premium.push_back(premium.expected(state));

    const ShockVector shock = shock_in(t);
    Weights returns{};
    for (int i = 0; i < 3; ++i) returns[i] = std::exp(account.problem().assets[i](state, shock));
    pot *= dot(weights[0], returns) * account.carry(t + 1);
    wage_level[0] *= std::exp(account.career().systematic_shock()(state, shock));
    money_value *= std::exp(-inputs.market.physical().inflation(state, shock));
    state = inputs.market.physical().advance(state, shock);
  }
  return path;
}

}  // namespace

StatePaths state_paths(const Inputs& inputs) {
  const Market& market = inputs.market;
  const StateDistribution long_run = stationary_distribution(market);
  const double spread = market.factors() > 0 ? std::sqrt(long_run.covariance(0, 0)) : 0;
  const Inputs quick = quickened(inputs);
  const auto held_at = [&](double shift) {
    StateVector state = to_state(long_run.mean);
    state[0] += shift;
    const ShockVector shock = holding_shock(market, state);
    return follow(quick, state, [&](int /*year*/) { return shock; });
  };
  const auto drawn = [&](int year) {
    ShockVector shock{};
    draw_normals(inputs.solver.seed, year, std::span(shock).first(market.physical().shocks));
    return shock;
  };
  return {held_at(0), held_at(spread), held_at(-spread),
          follow(quick, market.initial_state(), drawn)};
}

}  // namespace glidelab::dc
