#include "models/dc/valuation.hpp"

#include <algorithm>
#include <cmath>

#include "base/kept.hpp"
#include "solver/refinement.hpp"
#include "solver/regression.hpp"

namespace glidelab::dc {
namespace {

/// A simulation with a larger relative error would let almost any value pass.
constexpr double kUsefulError = 0.01;
/// Importance-sampled paths cost far more each, and need fewer.
constexpr int kLeastTailPaths = 1024;
constexpr int kMostTailPaths = 8192;

Simulation simulate_in_full(const Solved& solved, const Policy* policy, const Progress& progress) {
  return simulate(solved, {.policy = policy, .keep_trajectories = true}, progress);
}

Valuation by_regression(const Inputs& inputs, const GlidePath& path, const Progress& progress) {
  const Solved solved(inputs, path);
  std::optional<RegressionPolicy> policy;
  if (!path.given()) {
    policy = solve_by_regression(solved.account.problem(), inputs.market, solved.lattice,
                                 inputs.solver, progress.part(0, 0.95));
  }
  Simulation simulation =
      simulate_in_full(solved, policy ? &*policy : nullptr, progress.part(0.95, 1));
  const Estimate cec = simulation.realised.cec();
  Valuation result{
      cec, cec, 0, std::move(simulation.trajectories), inputs.solver, simulation.realised};
  if (policy) {
    result.quadrature_cec = value(quickened(inputs), path).value;
    check_for_breakdown(policy->concave_share(), cec, *result.quadrature_cec, result.warnings);
  }
  return result;
}

Valuation by_quadrature(const Inputs& inputs, const GlidePath& path, double yardstick,
                        const Progress& progress) {
  const Converged converged = converge(inputs, path, {yardstick}, progress.part(0, 0.5));
  const Solved& solved = *converged.solved;
  Simulation simulation = simulate_in_full(solved, nullptr, progress.part(0.5, 1));
  Valuation result{{solved.cec(), converged.error},
                   simulation.realised.cec(),
                   converged.stock_share_error,
                   std::move(simulation.trajectories),
                   solved.account.inputs().solver};
  const double scale = std::max(result.cec.value, yardstick);
  if (inputs.solver.is_preview) {
    if (converged.error > kCheckTolerance * scale || !solved.solution.converged())
      withhold_preview(result.warnings);
    return result;
  }
  if (!agrees_with_simulation(result.cec, result.simulated_cec, yardstick) ||
      result.simulated_cec.std_error > kUsefulError * scale) {
    const int paths = std::clamp(inputs.solver.paths, kLeastTailPaths, kMostTailPaths);
    result.simulated_cec = simulate(solved, {.tail_paths = paths}).realised.cec();
  }
  check_against_simulation(result.cec, result.simulated_cec, result.warnings, yardstick);
  check_grid_error(result.cec, result.warnings, yardstick);
  if (!solved.solution.converged()) warn_not_converged(result.warnings);
  return result;
}

/// The inputs for another try after a failed check, unless that would take too long.
std::optional<Inputs> refined_inputs(Inputs inputs, const Valuation& failed) {
  inputs.solver = refined(failed.solver);
  if (!is_affordable(inputs)) inputs.solver.fineness = failed.solver.fineness;
  if (!is_affordable(inputs)) return std::nullopt;
  return inputs;
}

Warnings objections_to(const Comparison& comparison) {
  Warnings warnings;
  if (!comparison.planned) return warnings;
  // Grids that let a plan win are too coarse, so only sampling is an excuse.
  const Estimate effect = comparison.planned->effect_against(comparison.best);
  check_against_plan({effect.value, comparison.best.sample ? effect.std_error : 0}, warnings);
  return warnings;
}

/// It stays while a plan is dragged.
Valuation value_of_best(const Inputs& inputs, const Progress& progress) {
  thread_local Kept<Inputs, Valuation> best;
  return *best.get(
      inputs, [&] { return std::make_shared<Valuation>(value_in_full(inputs, {}, 0, progress)); });
}

/// It stays while only the outputs change, as when a page goes on to what is out of view.
Valuation value_of_plan(const Inputs& inputs, const GlidePath& plan, double yardstick,
                        const Progress& progress) {
  struct Key {
    Inputs inputs;
    GlidePath plan;
    double yardstick;

    bool operator==(const Key&) const = default;
  };
  thread_local Kept<Key, Valuation> planned;
  return *planned.get({inputs, plan, yardstick}, [&] {
    return std::make_shared<Valuation>(value_in_full(inputs, plan, yardstick, progress));
  });
}

/// What the best policy is worth, unless its check will fail.
double unchecked_cec_of_best(const Inputs& inputs) {
  thread_local Kept<Inputs, double> cec;
  return *cec.get(inputs,
                  [&] { return std::make_shared<double>(converge(inputs, {}, {}).solved->cec()); });
}

Comparison compare_once(const Inputs& inputs, const GlidePath& plan, Work done,
                        const Progress& progress) {
  const double split = plan.given() ? 0.6 : 1;
  Comparison comparison{done.best ? std::move(*done.best)
                                  : value_of_best(inputs, progress.part(0, split))};
  const double yardstick = comparison.best.cec.value;
  if (done.yardstick == yardstick) {
    comparison.planned = std::move(done.planned);
  } else if (plan.given()) {
    comparison.planned = value_of_plan(inputs, plan, yardstick, progress.part(split, 1));
  }
  return comparison;
}

}  // namespace

Estimate effect_of(const Estimate& changed, const Estimate& benchmark) {
  const double ratio = changed.value / benchmark.value;
  return {ratio - 1, std::hypot(changed.std_error, ratio * benchmark.std_error) / benchmark.value};
}

Estimate Valuation::effect_against(const Valuation& benchmark) const {
  return sample && benchmark.sample ? sample->effect_against(*benchmark.sample)
                                    : effect_of(cec, benchmark.cec);
}

Valuation value_in_full(const Inputs& inputs, const GlidePath& path, double yardstick,
                        const Progress& progress) {
  if (inputs.solver.method == Method::kRegression) return by_regression(inputs, path, progress);
  Valuation result = by_quadrature(inputs, path, yardstick, progress);
  if (!fails_check(result.warnings)) return result;
  if (const auto finer = refined_inputs(inputs, result))
    result = by_quadrature(*finer, path, yardstick, {});
  if (fails_check(result.warnings)) result.cec = unconfirmed(result.cec, result.simulated_cec);
  return result;
}

Work work_on(const Inputs& inputs, const GlidePath& plan, int part, const Progress& progress) {
  Work work;
  if (part == 0) work.best = value_of_best(inputs, progress);
  // Under regression the best policy's worth is known only once it has been simulated.
  if (part == 1 && plan.given() && inputs.solver.method != Method::kRegression) {
    work.yardstick = unchecked_cec_of_best(inputs);
    work.planned = value_of_plan(inputs, plan, *work.yardstick, progress);
  }
  return work;
}

Comparison compare(const Inputs& inputs, const GlidePath& plan, Work done,
                   const Progress& progress) {
  Comparison comparison = compare_once(inputs, plan, std::move(done), progress);
  if (objections_to(comparison).empty()) return comparison;
  if (inputs.solver.is_preview) {
    withhold_preview(comparison.best.warnings);
    return comparison;
  }
  if (const auto finer = refined_inputs(inputs, comparison.best); finer && !comparison.best.sample)
    comparison = compare_once(*finer, plan, {}, {});
  for (const Warning& warning : objections_to(comparison))
    comparison.best.warnings.push_back(warning);
  return comparison;
}

Estimate value(const Inputs& inputs, const GlidePath& path) {
  const Converged converged = converge(inputs, path, {.market_too = false});
  return {converged.solved->cec(), converged.error};
}

Inputs quickened(Inputs inputs) {
  SolverOptions quick = SolverOptions::of(Quality::kQuick);
  quick.seed = inputs.solver.seed;
  quick.paths = std::min(quick.paths, inputs.solver.paths);
  inputs.solver = quick;
  return inputs;
}

}  // namespace glidelab::dc
