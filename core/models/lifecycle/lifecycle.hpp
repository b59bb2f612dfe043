#pragma once

#include <optional>
#include <vector>

#include "base/diagnostics.hpp"
#include "base/progress.hpp"
#include "models/lifecycle/inputs.hpp"
#include "models/lifecycle/variants.hpp"

namespace glidelab::lifecycle {

/// The remaining life from each age on, as seen today, under one kind of unhedgeable inflation.
struct WelfareByAge {
  std::vector<Estimate> cec;
  /// Against the same life without unhedgeable inflation.
  std::vector<Estimate> effect;
};

struct PlanOutcome {
  Estimate cec;
  Estimate effect;
  Trajectories trajectories;
};

struct Summary {
  WelfareByAge hedged;
  WelfareByAge overall;
  WelfareByAge group;
  WelfareByAge both;
  /// Of the scenario as given.
  Trajectories trajectories;
  Estimate simulated_cec;
  /// Under the regression method: what the default solver finds.
  std::optional<double> quadrature_cec;
  /// Equation 32, if there is a wage.
  std::optional<Estimate> equivalent_contribution_rate;
  std::optional<PlanOutcome> plan;
  Warnings warnings;
};

/// Solves the life with and without each source of unhedgeable inflation, on common paths. What
/// is `done` is not done again.
Summary run(const Inputs& inputs, const Progress& progress = {}, Work done = {});

}  // namespace glidelab::lifecycle
