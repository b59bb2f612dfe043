#include "solver/refinement.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace glidelab {

SolverOptions coarser(SolverOptions options) {
  options.fineness /= kRefinement;
  return options;
}

SolverOptions with_other_degree(SolverOptions options) {
  options.state_degree += options.state_degree == 2 ? 1 : -1;
  return options;
}

SolverOptions refined(SolverOptions options) {
  const SolverOptions full = SolverOptions::of(Quality::kFull);
  options.fineness *= kRefinement;
  options.state_degree = std::max(options.state_degree, full.state_degree);
  options.shock_nodes = full.shock_nodes;
  options.newton_tolerance = full.newton_tolerance;
  // Seven reach 3.75 standard deviations.
  options.crash_nodes = 7;
  options.grids_from_zero = true;
  // Four times the paths halve the check's noise.
  options.paths = std::max(options.paths, std::min(4 * options.paths, full.paths));
  return options;
}

SolverOptions rival_of(const SolverOptions& options) {
  SolverOptions rival = with_other_degree(coarser(options));
  // A richer rival is the costlier solve, and its grid is too coarse for the last digits to count.
  rival.single_precision = rival.state_degree > options.state_degree;
  return rival;
}

double grid_error(double log_cec, double rival_log_cec, const SolverOptions& options) {
  const double step = std::abs(rival_log_cec - log_cec);
  // Against a rival that is poorer in every way, most of the step is the rival's error.
  const double error = (options.state_degree > 2 ? kShareOfGridStep : 1) * step;
  return error < 1 ? error : 1;
}

Estimate widened(const Estimate& estimate, double relative_error) {
  return {estimate.value, std::hypot(estimate.std_error, relative_error * estimate.value)};
}

bool fails_check(const Warnings& warnings) {
  return std::any_of(warnings.begin(), warnings.end(),
                     [](const Warning& warning) { return warning.code == kFailedCheck; });
}

void withhold_preview(Warnings& warnings) {
  warnings.push_back({kPreviewWithheld, "solver.quality",
                      "A preview cannot be trusted here. Ask for \"quick\" or \"full\"."});
}

bool agrees_with_simulation(const Estimate& backward, const Estimate& simulated, double yardstick) {
  const double scale = std::max(std::min(backward.value, simulated.value), yardstick);
  return std::abs(backward.value - simulated.value) <=
         3 * simulated.std_error + kCheckTolerance * scale;
}

void check_against_simulation(const Estimate& backward, const Estimate& simulated,
                              Warnings& warnings, double yardstick) {
  if (agrees_with_simulation(backward, simulated, yardstick)) return;
  warnings.push_back(
      {kFailedCheck, "solver.quality",
       fmt::format(
           "The solver's certainty equivalent is {:.5g}, but simulating its policy gives "
           "{:.5g} (standard error {:.2g}), even after refining. The true value is unknown.",
           backward.value, simulated.value, simulated.std_error)});
}

void check_grid_error(const Estimate& backward, Warnings& warnings, double yardstick) {
  if (backward.std_error <= 2 * kCheckTolerance * std::max(backward.value, yardstick)) return;
  warnings.push_back(
      {kFailedCheck, "solver.savings_points",
       fmt::format("The certainty equivalent, {:.5g}, still moves by {:.2g} as the grids are "
                   "refined. The true value is unknown.",
                   backward.value, backward.std_error)});
}

void check_against_plan(const Estimate& effect, Warnings& warnings) {
  if (effect.value <= kPlanTolerance + 3 * effect.std_error) return;
  warnings.push_back({kFailedCheck, "plan",
                      fmt::format("The plan is {:.2g}% better than the best policy found. The best "
                                  "policy and the plan's cost are unknown.",
                                  100 * effect.value)});
}

void warn_not_converged(Warnings& warnings) {
  warnings.push_back({"not_converged", "solver",
                      "The search for the best weights did not converge at every point of the "
                      "grid. There the policy holds the best weights that it met."});
}

Estimate unconfirmed(const Estimate& backward, const Estimate& simulated) {
  const double doubt = std::hypot(backward.value - simulated.value, backward.std_error);
  return {simulated.value,
          std::hypot(simulated.std_error, doubt < simulated.value ? doubt : simulated.value)};
}

}  // namespace glidelab
