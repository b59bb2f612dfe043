#pragma once

#include "base/diagnostics.hpp"
#include "numerics/statistics.hpp"
#include "solver/options.hpp"

/// How a solution measures its own error, and what follows if that is too large.
namespace glidelab {

/// The ratio of the points in two grids that are compared. At 2 they would share every coarse
/// point, and with it much of their error.
constexpr double kRefinement = 5.0 / 3;
/// The share of two grids' difference that is left as the finer one's error. It would be 0.15 for a
/// smooth function, and is 0.56 at a kink.
constexpr double kShareOfGridStep = 0.5;
/// The same for the richer of two rules for the market.
constexpr double kShareOfMarketStep = 1.0 / 3;

SolverOptions coarser(SolverOptions options);
/// Degree three in the market state in place of two, and otherwise one less.
SolverOptions with_other_degree(SolverOptions options);
/// More of everything, for another try after a failed check.
SolverOptions refined(SolverOptions options);

/// For one more solve, with other nodes throughout.
SolverOptions rival_of(const SolverOptions& options);
/// The relative error of `log_cec`, from what that solve gave.
double grid_error(double log_cec, double rival_log_cec, const SolverOptions& options);

/// Adds a relative error to an estimate's own.
Estimate widened(const Estimate& estimate, double relative_error);

/// The warning after which no figure of a result is an answer.
constexpr const char* kFailedCheck = "solver_check";
bool fails_check(const Warnings& warnings);

/// The warning of a preview that cannot be trusted. Its result then holds no figures.
constexpr const char* kPreviewWithheld = "preview_withheld";
void withhold_preview(Warnings& warnings);

/// The backward value and a forward simulation of the policy must agree within three of the
/// simulation's standard errors plus this share, of the value or of a larger `yardstick`.
constexpr double kCheckTolerance = 0.005;
bool agrees_with_simulation(const Estimate& backward, const Estimate& simulated,
                            double yardstick = 0);

/// These warn with `kFailedCheck`: if the two disagree, and if the value's own error is above twice
/// that share.
void check_against_simulation(const Estimate& backward, const Estimate& simulated,
                              Warnings& warnings, double yardstick = 0);
void check_grid_error(const Estimate& backward, Warnings& warnings, double yardstick = 0);

/// No plan may beat the best policy by more than this share, the `quick` grid's tolerance, plus
/// three times `effect`'s error. Warns with `kFailedCheck` if one does.
constexpr double kPlanTolerance = 0.001;
void check_against_plan(const Estimate& effect, Warnings& warnings);

void warn_not_converged(Warnings& warnings);

/// What to report after a failed check. The backward value may be anything, while the simulated one
/// is at least made of incomes that occur. Its error spans the difference.
Estimate unconfirmed(const Estimate& backward, const Estimate& simulated);

}  // namespace glidelab
