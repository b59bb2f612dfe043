#include "models/lifecycle/variants.hpp"

#include <algorithm>
#include <deque>
#include <memory>

#include "base/kept.hpp"
#include "solver/refinement.hpp"
#include "solver/regression.hpp"
#include "solver/simulator.hpp"

namespace glidelab::lifecycle {
namespace {

/// Whether welfare comes from the solver's values. Otherwise it is simulated, gap and all.
bool has_values(const Inputs& inputs) {
  return !inputs.is_approximate() && inputs.solver.method != Method::kRegression;
}

bool is_needed(Variant variant, const Inputs& inputs) {
  const auto serves = [&](Variant other) { return stand_in_for(other, inputs) == variant; };
  if (variant == kUnderPlan) return inputs.plan.given();
  if (variant == kForGap) return serves(kForGap) && has_values(inputs);
  if (inputs.scope.by_source) return serves(variant);
  return variant == kAsGiven || (inputs.scope.hedged && serves(kHedged));
}

/// A variant with its solution.
struct Solved {
  Variant variant;
  Problem problem;
  std::shared_ptr<const Solution> solution{};
  std::optional<RegressionPolicy> regression{};
};

/// The people of some variants, who share their shocks.
struct Population {
  const Inputs& inputs;
  const Lattice& lattice;
  const std::vector<AffineForm>& assets;
  std::vector<Lives> lives;

  Next live_year(const MarketPaths& paths) {
    const MarketYear market(paths, lattice.bases[paths.year()], assets);
    const YearShocks shocks(paths, inputs);
    for (Lives& each : lives) each.live_year(paths, market, shocks);
    const auto has_ended = [](const Lives& each) { return each.have_ended(); };
    return std::all_of(lives.begin(), lives.end(), has_ended) ? Next::kNothing : Next::kYear;
  }

  std::vector<Lived> result() && {
    std::vector<Lived> all;
    all.reserve(lives.size());
    for (Lives& each : lives) all.push_back(std::move(each).result());
    return all;
  }
};

/// Solves and simulates variants of one scenario.
class Workshop {
 public:
  explicit Workshop(const Inputs& inputs)
      : inputs_(inputs),
        income_(inputs),
        survival_(inputs),
        assets_(real_returns(inputs.market, inputs.bonds)) {
    check_livelihood(inputs, income_);
    int needed = 0;
    for (int i = 0; i < kVariants; ++i) needed += is_needed(Variant(i), inputs) ? 1 : 0;
    limit_training(inputs.solver, inputs.person.years(), count_of(assets_), needed);
  }

  [[nodiscard]] std::vector<Outcome> outcomes_of(const std::vector<Variant>& variants,
                                                 const Progress& progress) const {
    const Lattice lattice = lattice_for(inputs_.solver);
    const double split = regresses() ? 0.95 : 0.5;
    std::deque<Solved> all;
    for (const Variant variant : variants) {
      const Progress step = progress.part(0, split).step(count_of(all), count_of(variants));
      Solved& solved = all.emplace_back(Solved{variant, problem_of(variant)});
      // Under regression the default solver still runs, as the yardstick.
      solved.solution = solution_of(variant == kForGap ? kAsGiven : variant, lattice,
                                    regresses() ? Progress() : step);
      if (regresses()) {
        solved.regression =
            solve_by_regression(solved.problem, inputs_.market, lattice, inputs_.solver, step);
      }
    }
    std::vector<Lived> lived = live(all, lattice, progress.part(split, 1));
    std::vector<Outcome> outcomes;
    outcomes.reserve(all.size());
    for (const Solved& solved : all) {
      outcomes.push_back({solved.solution->log_cec(), solved.solution->converged(),
                          solved.regression ? solved.regression->concave_share() : 0,
                          std::move(lived[outcomes.size()])});
    }
    return outcomes;
  }

  [[nodiscard]] double rival_log_cec() const {
    const SolverOptions rival = rival_of(inputs_.solver);
    return solve(problem_of(kAsGiven), lattice_for(rival), rival).log_cec();
  }

 private:
  [[nodiscard]] bool regresses() const { return inputs_.solver.method == Method::kRegression; }

  [[nodiscard]] Lattice lattice_for(const SolverOptions& options) const {
    return {inputs_.market, assets_, inputs_.solved_years(), options};
  }

  [[nodiscard]] Problem problem_of(Variant variant) const {
    Problem problem = make_problem(inputs_, income_, survival_, inflation_in(variant, inputs_));
    if (variant == kUnderPlan) problem.plan = make_plan(inputs_);
    return problem;
  }

  /// Each kind of inflation keeps its last solution. So the hedged life stays while price risk
  /// moves, and all stay while the plan or the outputs change.
  [[nodiscard]] std::shared_ptr<const Solution> solution_of(Variant variant, const Lattice& lattice,
                                                            const Progress& progress) const {
    const auto make = [&] {
      return std::make_shared<Solution>(
          solve(problem_of(variant), lattice, inputs_.solver, progress));
    };
    if (variant == kUnderPlan) return make();
    thread_local std::array<std::array<Kept<Inputs, Solution>, 2>, 2> kept;
    Inputs key = inputs_;
    key.inflation = inflation_in(variant, inputs_);
    key.plan = {};
    key.scope = {};
    return kept[key.inflation.overall_volatility > 0 ? 1 : 0]
               [key.inflation.group_volatility > 0 ? 1 : 0]
                   .get(key, make);
  }

  [[nodiscard]] Lives::Setup setup_of(const Solved& solved, const Lattice& lattice) const {
    const UnhedgeableInflation inflation = inflation_in(solved.variant, inputs_);
    const bool is_shown = solved.variant == kAsGiven || solved.variant == kUnderPlan;
    const bool is_valued = has_values(inputs_);
    const Policy* policy = solved.solution.get();
    if (solved.regression) policy = &*solved.regression;
    // A ruinous plan's own value is no level to count utility from.
    const double log_reference =
        (solved.variant == kUnderPlan ? solution_of(kAsGiven, lattice, {}) : solved.solution)
            ->log_cec();
    Lives::Setup setup{inputs_,
                       income_,
                       survival_,
                       inflation,
                       solved.problem,
                       *policy,
                       is_valued ? solved.solution.get() : nullptr,
                       log_reference,
                       is_shown && inputs_.scope.trajectories,
                       is_shown || !is_valued};
    // Today's welfare is the solver's own, but for the gap's correction, which retirement shows.
    if (solved.variant == kForGap || (!is_shown && is_valued && !inputs_.scope.later_ages))
      setup.last_year = inflation.group_volatility > 0 ? inputs_.person.working_years() : 0;
    return setup;
  }

  [[nodiscard]] std::vector<Lived> simulate(const std::vector<Lives::Setup>& setups,
                                            const Lattice& lattice,
                                            const Progress& progress) const {
    const auto populate = [&](const PathBlock& block) {
      Population people{inputs_, lattice, assets_};
      people.lives.reserve(setups.size());
      for (const Lives::Setup& setup : setups) people.lives.emplace_back(setup, block.paths);
      return people;
    };
    return simulate_forward({inputs_.market, inputs_.solver.paths, inputs_.solver.seed},
                            inputs_.solved_years(), progress, populate);
  }

  /// With lasting wage shocks, welfare rests on careers that a plain sample hardly holds. It then
  /// has paths of its own.
  [[nodiscard]] std::vector<Lived> live(const std::deque<Solved>& all, const Lattice& lattice,
                                        const Progress& progress) const {
    std::vector<Lives::Setup> for_welfare;
    std::vector<Lives::Setup> for_show;
    std::vector<int> places_of_shown;
    for (const Solved& solved : all) {
      Lives::Setup& setup = for_welfare.emplace_back(setup_of(solved, lattice));
      if (!inputs_.has_lasting_shocks()) continue;
      if (setup.keep_trajectories) {
        places_of_shown.push_back(count_of(for_welfare) - 1);
        Lives::Setup& shown = for_show.emplace_back(setup);
        shown.values = nullptr;
        shown.keep_flows = false;
      }
      setup.keep_trajectories = false;
      setup.tail_guide = solved.solution.get();
    }
    if (for_show.empty()) return simulate(for_welfare, lattice, progress);
    std::vector<Lived> lived = simulate(for_welfare, lattice, progress.part(0, 0.5));
    std::vector<Lived> shown = simulate(for_show, lattice, progress.part(0.5, 1));
    for (int i = 0; i < count_of(shown); ++i)
      lived[places_of_shown[i]].trajectories = std::move(shown[i].trajectories);
    return lived;
  }

  const Inputs& inputs_;
  IncomePath income_;
  Survival survival_;
  std::vector<AffineForm> assets_;
};

}  // namespace

UnhedgeableInflation inflation_in(Variant variant, const Inputs& inputs) {
  const bool has_overall = variant != kHedged && variant != kGroupOnly && variant != kForGap;
  const bool has_group = variant != kHedged && variant != kOverallOnly;
  return {has_overall ? inputs.inflation.overall_volatility : 0,
          has_group ? inputs.inflation.group_volatility : 0};
}

Variant stand_in_for(Variant variant, const Inputs& inputs) {
  for (const Variant earlier : {kAsGiven, kHedged}) {
    if (variant != kUnderPlan && inflation_in(earlier, inputs) == inflation_in(variant, inputs))
      return earlier;
  }
  return variant;
}

void add_work(const Inputs& inputs, Work& work, const Progress& progress, int part, int parts) {
  const Workshop workshop(inputs);
  progress(0);
  // A variant keeps its part whatever the scope, so a worker meets its kept solutions again. Two
  // parts get about equal work, and so do four. The last two need the given variant's solution.
  const auto falls_here = [&](Variant variant) {
    const bool goes_with_given = variant == kUnderPlan || variant == kForGap;
    return (goes_with_given ? kAsGiven : variant) % parts == part;
  };
  std::vector<Variant> variants;
  for (int i = 0; i < kVariants; ++i) {
    if (is_needed(Variant(i), inputs) && falls_here(Variant(i)) && !work.outcomes[i])
      variants.push_back(Variant(i));
  }
  if (!variants.empty()) {
    std::vector<Outcome> outcomes = workshop.outcomes_of(variants, progress);
    for (int i = 0; i < count_of(variants); ++i)
      work.outcomes[variants[i]] = std::move(outcomes[i]);
  }
  const bool has_rival = inputs.scope.grid_error && !inputs.solver.is_preview &&
                         inputs.solver.method != Method::kRegression;
  if (has_rival && !work.rival_log_cec && falls_here(kHedged))
    work.rival_log_cec = workshop.rival_log_cec();
  progress(1);
}

}  // namespace glidelab::lifecycle
