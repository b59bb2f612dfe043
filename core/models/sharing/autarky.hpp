#pragma once

#include <vector>

#include "models/sharing/cohort.hpp"

namespace glidelab::sharing {

Lattice lattice_for(const Inputs& inputs);

/// A life without contracts.
struct Autarky {
  /// Of the life that remains at each age, as seen from its start. The first is not sampled.
  std::vector<Welfare> remaining;
  Estimate simulated_cec;
  std::vector<Fan> consumption;
  std::vector<Fan> cash;
  PortfolioFans portfolio;
  /// Relative, of the certainty equivalents. Measured only `in_full`.
  double grid_error = 0;
  bool converged = true;
};

void pool(Autarky& total, const Autarky& part, double share);

Inputs on_block(Inputs inputs, const PathBlock& block);

/// `in_full` keeps the fans.
Autarky live_in_autarky(const Inputs& inputs, bool in_full);

}  // namespace glidelab::sharing
