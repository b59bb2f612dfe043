#pragma once

#include <array>
#include <optional>
#include <vector>

#include "base/progress.hpp"
#include "models/lifecycle/lives.hpp"

namespace glidelab::lifecycle {

/// The versions of a scenario that its figures compare. `kForGap` has no solution of its own. It
/// follows the given one without overall shocks, which would blur the gap's correction.
enum Variant { kAsGiven, kHedged, kOverallOnly, kGroupOnly, kUnderPlan, kForGap, kVariants };

UnhedgeableInflation inflation_in(Variant variant, const Inputs& inputs);

/// The first variant with the same inflation as this one, which is the one that gets solved.
Variant stand_in_for(Variant variant, const Inputs& inputs);

/// What is left of a variant once it is solved and lived.
struct Outcome {
  /// The default solver's own.
  double log_cec = 0;
  bool converged = true;
  /// Under the regression method.
  double concave_share = 0;
  Lived lived;

  void members(auto& visit) { visit(log_cec, converged, concave_share, lived); }
};

/// All that takes time in a run. No entry depends on another, or on where it was worked out.
struct Work {
  std::array<std::optional<Outcome>, kVariants> outcomes;
  /// Of the scenario as given, on other grids.
  std::optional<double> rival_log_cec;

  void members(auto& visit) { visit(outcomes, rival_log_cec); }
};

/// Adds what `work` lacks for the inputs' scope, as far as it falls to this part.
void add_work(const Inputs& inputs, Work& work, const Progress& progress, int part = 0,
              int parts = 1);

}  // namespace glidelab::lifecycle
