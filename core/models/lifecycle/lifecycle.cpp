#include "models/lifecycle/lifecycle.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <memory>

#include "base/kept.hpp"
#include "solver/refinement.hpp"
#include "solver/regression.hpp"
#include "solver/simulator.hpp"

namespace glidelab::lifecycle {
namespace {

/// One version of the scenario, with its solution and the people who live it.
struct Variant {
  UnhedgeableInflation inflation;
  bool follows_plan = false;
  /// It is there to measure the gap's correction, and its own welfare is not reported.
  bool only_measures = false;
  Problem problem{};
  std::shared_ptr<const Solution> solution{};
  std::optional<RegressionPolicy> regression{};
  std::optional<Lives::Setup> setup{};
  std::optional<Lives> lives{};
  Trajectories trajectories{};
};

/// The scenario's variants, without repeats. The scenario as given comes first.
class Variants {
 public:
  explicit Variants(const Inputs& inputs) : given_(inputs.inflation) {
    const Scope& scope = inputs.scope;
    const auto add = [&](bool overall, bool group) {
      if (find(overall, group) == all_.end()) all_.push_back({sources(overall, group)});
    };
    add(true, true);
    if (scope.by_source) add(true, false);
    if (scope.by_source) add(false, true);
    if (scope.by_source || scope.hedged) add(false, false);
    if (given_.group_volatility > 0 && find(false, true) == all_.end())
      all_.push_back({sources(false, true), false, true});
    if (inputs.plan.given()) all_.push_back({given_, true});
  }

  std::deque<Variant>& all() { return all_; }
  /// The scenario as given stands in for a variant that is out of scope.
  const Lives& with(bool overall, bool group) {
    const auto found = find(overall, group);
    return (found == all_.end() ? all_.front() : *found).lives.value();
  }

  [[nodiscard]] UnhedgeableInflation sources(bool overall, bool group) const {
    return {overall ? given_.overall_volatility : 0, group ? given_.group_volatility : 0};
  }

 private:
  std::deque<Variant>::iterator find(bool overall, bool group) {
    return std::find_if(all_.begin(), all_.end(), [&](const Variant& variant) {
      return variant.inflation == sources(overall, group);
    });
  }

  UnhedgeableInflation given_;
  std::deque<Variant> all_;
};

/// Each kind of variant keeps its last solution. So the hedged life stays while price risk moves,
/// and all stay while the plan or the outputs change.
std::shared_ptr<const Solution> solution_of(const Variant& variant, Inputs inputs,
                                            const Lattice& lattice, const Progress& progress) {
  const auto make = [&] {
    return std::make_shared<Solution>(solve(variant.problem, lattice, inputs.solver, progress));
  };
  if (variant.follows_plan) return make();
  thread_local std::array<std::array<Kept<Inputs, Solution>, 2>, 2> kept;
  inputs.inflation = variant.inflation;
  inputs.plan = {};
  inputs.scope = {};
  return kept[inputs.inflation.overall_volatility > 0 ? 1 : 0]
             [inputs.inflation.group_volatility > 0 ? 1 : 0]
                 .get(inputs, make);
}

void solve_all(const Inputs& inputs, const IncomePath& income, const Survival& survival,
               const Lattice& lattice, std::deque<Variant>& variants, const Progress& progress) {
  for (int i = 0; i < count_of(variants); ++i) {
    Variant& variant = variants[i];
    variant.problem = make_problem(inputs, income, survival, variant.inflation);
    if (variant.follows_plan) variant.problem.plan = make_plan(inputs);
    const Progress step = progress.step(i, count_of(variants));
    const bool regress = inputs.solver.method == Method::kRegression;
    // Under regression the default solver still runs, as the yardstick. A preview measures the gap
    // on the first variant's policy, which is nearly the same.
    variant.solution = variant.only_measures && inputs.solver.is_preview
                           ? variants.front().solution
                           : solution_of(variant, inputs, lattice, regress ? Progress() : step);
    const Solution& solution = *variant.solution;
    const Policy* policy = &solution;
    if (regress) {
      policy = &variant.regression.emplace(
          solve_by_regression(variant.problem, inputs.market, lattice, inputs.solver, step));
    }
    const bool is_shown = i == 0 || variant.follows_plan;
    const bool has_values = !inputs.is_approximate() && !regress;
    variant.setup.emplace(
        Lives::Setup{inputs, income, survival, variant.inflation, variant.problem, *policy,
                     has_values ? &solution : nullptr, variants.front().solution->log_cec(),
                     is_shown && inputs.scope.trajectories, is_shown || !has_values});
    // Today's welfare is the solver's own, but for the gap's correction, which retirement shows.
    if (!is_shown && has_values && !inputs.scope.later_ages)
      variant.setup->last_year =
          variant.inflation.group_volatility > 0 ? inputs.person.working_years() : 0;
  }
}

/// The people of all variants, who share their shocks.
struct Population {
  const Inputs& inputs;
  const Lattice& lattice;
  const std::vector<AffineForm>& assets;
  std::vector<Weights> weights;
  std::vector<Lives> lives;

  Next live_year(const MarketPaths& paths) {
    const MarketYear market(paths, lattice.bases[paths.year()], assets);
    const YearShocks shocks(paths, inputs);
    for (Lives& each : lives) each.live_year(paths, market, shocks, weights);
    return Next::kYear;
  }

  std::vector<Lives> result() && { return std::move(lives); }
};

std::vector<Lives> simulate(const Inputs& inputs, const Lattice& lattice,
                            const std::vector<Lives::Setup>& setups, const Progress& progress) {
  return simulate_forward({inputs.market, inputs.solver.paths, inputs.solver.seed},
                          inputs.solved_years(), progress, [&](const PathBlock& block) {
                            Population people{inputs, lattice, setups.front().problem.assets,
                                              std::vector<Weights>(block.paths, Weights{0, 1})};
                            people.lives.reserve(setups.size());
                            for (const Lives::Setup& setup : setups)
                              people.lives.emplace_back(setup, block.paths);
                            return people;
                          });
}

/// With lasting wage shocks, welfare rests on careers that a plain sample hardly holds. It then has
/// paths of its own.
void simulate_all(const Inputs& inputs, const Lattice& lattice, std::deque<Variant>& variants,
                  const Progress& progress) {
  const bool has_tail = inputs.has_lasting_shocks();
  std::vector<Lives::Setup> for_welfare;
  std::vector<Lives::Setup> for_show;
  for (const Variant& variant : variants) {
    Lives::Setup& setup = for_welfare.emplace_back(variant.setup.value());
    if (!has_tail) continue;
    if (setup.keep_trajectories) {
      Lives::Setup& shown = for_show.emplace_back(setup);
      shown.values = nullptr;
      shown.keep_flows = false;
    }
    setup.keep_trajectories = false;
    setup.tail_guide = variant.solution.get();
  }
  std::vector<Lives> all =
      simulate(inputs, lattice, for_welfare, progress.part(0, has_tail ? 0.5 : 1));
  const std::vector<Lives> shown = for_show.empty()
                                       ? std::vector<Lives>()
                                       : simulate(inputs, lattice, for_show, progress.part(0.5, 1));
  variants.front().trajectories = (shown.empty() ? all : shown).front().trajectories();
  if (inputs.plan.given())
    variants.back().trajectories = (shown.empty() ? all : shown).back().trajectories();
  for (std::size_t i = 0; i < all.size(); ++i) variants[i].lives.emplace(std::move(all[i]));
}

WelfareByAge compare(const std::vector<Welfare>& remaining, const std::vector<Welfare>& hedged) {
  WelfareByAge result;
  for (std::size_t t = 0; t < std::min(remaining.size(), hedged.size()); ++t) {
    result.cec.push_back(remaining[t].cec());
    result.effect.push_back(remaining[t].effect_against(hedged[t]));
  }
  return result;
}

/// Adds the grids' error to every certainty equivalent. Variants share their grids, so it all but
/// cancels in their effects.
void add_grid_error(const Inputs& inputs, const Variant& given, Summary& summary) {
  const double error =
      grid_error(given.solution->log_cec(), inputs.solver, [&](const SolverOptions& other) {
        const Lattice lattice(inputs.market, given.problem.assets, inputs.solved_years(), other);
        return solve(given.problem, lattice, other).log_cec();
      });
  for (WelfareByAge* life : {&summary.hedged, &summary.overall, &summary.group, &summary.both}) {
    for (Estimate& cec : life->cec) cec = widened(cec, error);
  }
  if (summary.plan) summary.plan->cec = widened(summary.plan->cec, error);
}

Summary run_once(const Inputs& inputs, const Progress& progress) {
  const IncomePath income(inputs);
  const Survival survival(inputs);
  check_livelihood(inputs, income);
  Variants variants(inputs);
  const std::vector<AffineForm> assets = real_returns(inputs.market, inputs.bonds);
  limit_training(inputs.solver, inputs.person.years(), count_of(assets), count_of(variants.all()));
  progress(0);
  const Lattice lattice(inputs.market, assets, inputs.solved_years(), inputs.solver);
  const double solving = inputs.solver.method == Method::kRegression ? 0.95 : 0.5;
  solve_all(inputs, income, survival, lattice, variants.all(), progress.part(0, solving));
  simulate_all(inputs, lattice, variants.all(), progress.part(solving, 1));

  const Lives& given = variants.with(true, true);
  const Trajectories& trajectories = variants.all().front().trajectories;
  // The gap's correction is least noisy where there is no overall shock to mix with it.
  const auto remaining = [&](bool overall, bool group) {
    return variants.with(overall, group).remaining_life(variants.with(false, group));
  };
  const std::vector<Welfare> hedged = remaining(false, false);
  const WelfareByAge without = compare(hedged, hedged);
  const auto with = [&](bool overall, bool group) {
    const bool is_hedged = !variants.sources(overall, group).any();
    return is_hedged ? without : compare(remaining(overall, group), hedged);
  };
  Summary summary{without,          with(true, false), with(false, true),
                  with(true, true), trajectories,      given.realised().front().cec()};
  const Variant& first = variants.all().front();
  if (first.regression) {
    summary.quadrature_cec = given.cec_of(*first.solution);
    check_for_breakdown(*first.regression, summary.simulated_cec, *summary.quadrature_cec,
                        summary.warnings);
  }
  check_against_simulation(summary.both.cec.front(), summary.simulated_cec, summary.warnings);
  if (inputs.is_approximate() && inputs.has_lasting_shocks()) {
    summary.warnings.push_back({"approximate_policy", "income.state_pension",
                                "Beside a state pension, the lasting wage is a second state, which "
                                "the policy only approximates. Welfare is that "
                                "policy's, and so a lower bound. With income.replacement_rate in "
                                "its place, the solution is exact."});
  }
  if (inputs.scope.trajectories && inputs.person.working_years() > 0 &&
      inputs.income.wage.amount > 0) {
    summary.equivalent_contribution_rate =
        ratio_of(trajectories.weighted_saving, trajectories.weighted_wages);
  }
  if (inputs.plan.given()) {
    const Lives& planned = variants.all().back().lives.value();
    const Welfare welfare = planned.remaining_life(planned).front();
    summary.plan = {welfare.cec(), welfare.effect_against(given.remaining_life(given).front()),
                    variants.all().back().trajectories};
  }
  if (!first.regression && inputs.scope.grid_error) add_grid_error(inputs, first, summary);
  if (summary.plan) check_against_plan(summary.plan->effect, summary.warnings);
  const auto converged = [](const Variant& variant) { return variant.solution->converged(); };
  if (!std::all_of(variants.all().begin(), variants.all().end(), converged))
    warn_not_converged(summary.warnings);
  return summary;
}

/// Whether the solver and its simulation are a factor of two apart, or are no numbers at all.
bool has_diverged(const Summary& summary) {
  const double ratio = summary.both.cec.front().value / summary.simulated_cec.value;
  const std::vector<Fan>& consumption = summary.trajectories.consumption;
  return !(ratio > 0.5 && ratio < 2) ||
         (!consumption.empty() && !std::isfinite(consumption[0].mean));
}

/// With a very high risk aversion on a wild market, polynomials in the state can run off from year
/// to year. Straight lines cannot. Their result is no answer either, so the failed check stays.
Summary steadied(Inputs inputs, const Warnings& failed) {
  inputs.solver.state_degree = 1;
  Summary summary = run_once(inputs, {});
  if (!fails_check(summary.warnings)) summary.warnings = failed;
  return summary;
}

}  // namespace

Summary run(const Inputs& inputs, const Progress& progress) {
  Summary summary = run_once(inputs, progress);
  const bool is_regression = inputs.solver.method == Method::kRegression;
  if (inputs.solver.is_preview) {
    // Their welfare is a sample's, and few paths make that noise.
    if (is_regression || inputs.is_approximate()) withhold_preview(summary.warnings);
    return summary;
  }
  if (!fails_check(summary.warnings) || is_regression) return summary;
  Inputs finer = inputs;
  finer.solver = refined(inputs.solver);
  summary = run_once(finer, {});
  if (!fails_check(summary.warnings)) return summary;
  if (has_diverged(summary)) summary = steadied(finer, summary.warnings);
  summary.both.cec.front() = unconfirmed(summary.both.cec.front(), summary.simulated_cec);
  return summary;
}

}  // namespace glidelab::lifecycle
