#pragma once

#include <optional>

#include "models/dc/convergence.hpp"
#include "models/dc/members.hpp"

namespace glidelab::dc {

/// A policy's welfare and outcomes, checked against its own simulation.
struct Valuation {
  /// Its error covers the grids and any sampling.
  Estimate cec;
  Estimate simulated_cec;
  double stock_share_error = 0;
  Trajectories trajectories;
  /// The grids that it came to need.
  SolverOptions solver;
  /// Under the regression method: the sample behind `cec`, and what the default solver finds.
  std::optional<Welfare> sample;
  std::optional<double> quadrature_cec;
  Warnings warnings;

  [[nodiscard]] Estimate effect_against(const Valuation& benchmark) const;
  void members(auto& visit) {
    visit(cec, simulated_cec, stock_share_error, trajectories, solver, sample, quadrature_cec,
          warnings);
  }
};

/// Values a glide path, or the best policy if none is given. A failed check refines and tries
/// again, and then warns. `yardstick` is that of `Scrutiny`.
Valuation value_in_full(const Inputs& inputs, const GlidePath& path, double yardstick,
                        const Progress& progress);

/// The best policy, and the given plan if there is one.
struct Comparison {
  Valuation best;
  std::optional<Valuation> planned;
};

/// What is ready of a comparison.
struct Work {
  std::optional<Valuation> best;
  std::optional<Valuation> planned;
  /// What the plan's valuation took the best policy to be worth.
  std::optional<double> yardstick;

  void members(auto& visit) { visit(best, planned, yardstick); }
};

/// Part 0 values the best policy, and part 1 the plan.
Work work_on(const Inputs& inputs, const GlidePath& plan, int part, const Progress& progress);

/// Also checks that the plan does not beat the best policy. What is `done` is not done again.
Comparison compare(const Inputs& inputs, const GlidePath& plan, Work done,
                   const Progress& progress);

/// The certainty equivalent without a simulation, for searches that need many.
Estimate value(const Inputs& inputs, const GlidePath& path);

/// The ratio of two figures with independent errors, minus one.
Estimate effect_of(const Estimate& changed, const Estimate& benchmark);

/// The inputs at `quick` quality.
Inputs quickened(Inputs inputs);

}  // namespace glidelab::dc
