#include "models/dc/plan_analysis.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/search.hpp"

namespace glidelab::dc {
namespace {

/// The members' portfolio programmes, averaged with each member's marginal utility of the pot. Its
/// solution is a Newton step for weights that all members must share.
SimplexProgramme common_programme(const Solution& solution, const PowerUtility& utility,
                                  const Position& position) {
  SimplexProgramme sum;
  double total = 0;
  for (int p = 0; p < count_of(position.savings); p += 2) {
    const double* terms = position.features.of(market_of(p));
    const OwnState own = position.own.empty() ? OwnState{} : position.own[p];
    const LogValue value = solution.value(position.year, position.arrived_with[p], own, terms);
    double level = value.level + (position.units.empty() ? 0 : std::log(position.units[p]));
    if (!position.log_likelihood.empty())
      level += position.log_likelihood[market_of(p)] / utility.power();
    const double stake = value.slope * position.savings[p];
    const double weight = 1e-200 + std::min(utility.relative(level - solution.log_cec()), 1e100) *
                                       (stake > 0 ? stake : 0);
    total += weight;
    sum.add(-weight / total, SimplexProgramme(sum));
    sum.add(weight / total, solution.programme(position.year, position.savings[p], own, terms));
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
  // Both sides of the ratio are on the same grid, so its error cancels.
  Inputs trial = quickened(inputs);
  const double needed = Solved(trial, plan).cec() / (1 + plan_effect);
  const auto shortfall = [&](double extra) {
    trial.scheme.contribution_rate = inputs.scheme.contribution_rate.plus(extra);
    return Solved(trial, plan).cec() / needed - 1;
  };
  return find_root(shortfall, {0, plan_effect}, -plan_effect / 2, 1 - highest_rate,
                   -0.02 * plan_effect);
}

GlidePath best_by_age(const Inputs& inputs, const PortfolioFans& optimum, Warnings& warnings,
                      const Progress& progress) {
  // All ages step at once. They pull on each other only through the pot, and damping covers that.
  constexpr int kMostRounds = 40;
  constexpr double kLeastGain = 1e-6;
  constexpr double kDamping = 0.7;
  GlidePath path{.rule = GlidePath::Rule::kTable};
  for (int t = 0; t < inputs.invested_years(); ++t) {
    path.rows.push_back({inputs.person.age + t, {optimum.stocks[t].mean, optimum.bonds[t].mean}});
  }
  const Inputs trial =
      converge(quickened(inputs), path, {.market_too = false}).solved->account.inputs();
  const PowerUtility utility(inputs.person.risk_aversion);
  GlidePath best = path;
  double best_cec = 0;
  double length = kDamping;
  for (int round = 0, stalled = 0; round < kMostRounds; ++round) {
    const Solved solved(trial, path);
    stalled = std::abs(solved.cec() - best_cec) < kLeastGain * best_cec ? stalled + 1 : 0;
    if (solved.cec() < best_cec * (1 - kLeastGain)) length /= 2;
    if (solved.cec() > best_cec) {
      best = path;
      best_cec = solved.cec();
    }
    // Short steps that still lose have reached the noise of the sample that guides them.
    if (stalled == 2 || length < kDamping / 10) return best;
    const auto improve = [&](const Position& position) {
      Mix& mix = path.rows[position.year].mix;
      Weights weights = to_weights(mix, 2);
      maximise_on_simplex<3>(common_programme(solved.solution, utility, position), weights);
      mix = {mix.stocks + length * (weights[1] - mix.stocks),
             mix.bonds + length * (weights[2] - mix.bonds)};
    };
    simulate(solved, {.tail_paths = solved.account.is_steep() ? trial.solver.paths : 0,
                      .last_year = inputs.invested_years() - 1,
                      .observe = improve});
    progress(1 - std::pow(kDamping, round + 1));
  }
  warnings.push_back({"not_converged", "analysis.best_by_age",
                      "The search for the best plan by age was still gaining when it ended."});
  return best;
}

ImpliedRiskAversion implied_risk_aversion(const Inputs& inputs, const GlidePath& plan,
                                          const Progress& progress) {
  constexpr double kExpectedTrials = 13;
  Inputs trial = quickened(inputs);
  int trials = 0;
  const auto effect_at = [&](double log_risk_aversion) {
    trial.person.risk_aversion = std::exp(log_risk_aversion);
    progress(std::min(trials++ / kExpectedTrials, 1.0));
    return effect_of(value(trial, plan), value(trial, {})).value;
  };
  const Sample best = find_maximum(effect_at, std::log(kLeastImpliedRiskAversion),
                                   std::log(kMostImpliedRiskAversion), 0.025);
  return {std::exp(best.x), best.y};
}

}  // namespace glidelab::dc
