#include "models/dc/plan_analysis.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/search.hpp"

namespace glidelab::dc {
namespace {

/// The members' portfolio programmes, averaged with each member's marginal utility of the pot. Its
/// solution is a Newton step for weights that all members must share.
SimplexProgramme common_programme(const YearSolution& solution, const PowerUtility& utility,
                                  double log_reference, const Position& position) {
  SimplexProgramme sum;
  double total = 0;
  const LogGrid& grid = solution.value.grid();
  for (int p = 0; p < count_of(position.savings); p += 2) {
    const double* terms = position.features.of(market_of(p));
    const double wealth = position.arrived_with[p];
    const Jet<double> value = solution.value.at_index(grid.index(wealth), terms);
    const double level = value.value + (position.units.empty() ? 0 : std::log(position.units[p]));
    const double stake =
        std::max(value.slope, 0.0) * position.savings[p] / (wealth + grid.offset());
    const double weight =
        1e-200 + std::min(utility.relative(level - log_reference), 1e100) * (stake > 0 ? stake : 0);
    const SimplexProgramme own =
        solution.portfolio.programme(solution.portfolio.grid().index(position.savings[p]), terms);
    total += weight;
    for (int i = 0; i < kMaxAssets; ++i) {
      sum.linear[i] += weight / total * (own.linear[i] - sum.linear[i]);
      for (int j = 0; j < kMaxAssets; ++j) {
        sum.hessian[i][j] += weight / total * (own.hessian[i][j] - sum.hessian[i][j]);
      }
    }
  }
  return sum;
}

}  // namespace

std::optional<double> extra_contribution_rate(const Inputs& inputs, const GlidePath& plan,
                                              double plan_effect) {
  if (plan_effect >= 0) return 0;
  double highest_rate = 0;
  for (int age = inputs.person.age; age < inputs.person.retirement_age; ++age) {
    highest_rate = std::max(highest_rate, inputs.scheme.contribution_rate.at(age));
  }
  Inputs trial = quickened(inputs);
  // Both sides of the ratio are on the quick grid, so its error cancels.
  const double needed = value(trial, plan).cec().value / (1 + plan_effect);
  const auto shortfall = [&](double extra) {
    trial.scheme.contribution_rate = inputs.scheme.contribution_rate.plus(extra);
    return value(trial, plan).cec().value / needed - 1;
  };
  return find_root(shortfall, {0, plan_effect}, -plan_effect / 2, 1 - highest_rate,
                   -0.02 * plan_effect);
}

GlidePath best_by_age(const Inputs& inputs, const PortfolioFans& optimum,
                      const Progress& progress) {
  // All ages step at once. They pull on each other only through the pot, and damping covers that.
  constexpr int kRounds = 8;
  constexpr double kDamping = 0.7;
  GlidePath path{.rule = GlidePath::Rule::kTable};
  for (int t = 0; t < inputs.invested_years(); ++t) {
    path.rows.push_back({inputs.person.age + t, {optimum.stocks[t].mean, optimum.bonds[t].mean}});
  }
  const Account account(quickened(inputs));
  const Lattice lattice = lattice_for(account.inputs());
  const PowerUtility utility(inputs.person.risk_aversion);
  for (int round = 0; round < kRounds; ++round) {
    const Solution solution = solve_account(account, lattice, path);
    const auto improve = [&](const Position& position) {
      Mix& mix = path.rows[position.year].mix;
      Weights weights = to_weights(mix, 2);
      maximise_on_simplex<3>(
          common_programme(solution.year(position.year), utility, solution.log_cec(), position),
          weights);
      const double length = round + 1 == kRounds ? 1 : kDamping;
      mix = {mix.stocks + length * (weights[1] - mix.stocks),
             mix.bonds + length * (weights[2] - mix.bonds)};
    };
    simulate(account, lattice, solution,
             {.last_year = inputs.invested_years() - 1, .observe = improve});
    progress((round + 1.0) / kRounds);
  }
  return path;
}

ImpliedRiskAversion implied_risk_aversion(const Inputs& inputs, const GlidePath& plan,
                                          const Progress& progress) {
  constexpr double kExpectedTrials = 13;
  Inputs trial = quickened(inputs);
  int trials = 0;
  const auto effect_at = [&](double log_risk_aversion) {
    trial.person.risk_aversion = std::exp(log_risk_aversion);
    progress(std::min(trials++ / kExpectedTrials, 1.0));
    return value(trial, plan).effect_against(value(trial, {})).value;
  };
  const Sample best = find_maximum(effect_at, std::log(kLeastImpliedRiskAversion),
                                   std::log(kMostImpliedRiskAversion), 0.025);
  return {std::exp(best.x), best.y};
}

}  // namespace glidelab::dc
