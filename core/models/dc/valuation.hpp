#pragma once

#include <optional>

#include "models/dc/members.hpp"

namespace glidelab::dc {

Lattice lattice_for(const Inputs& inputs);

/// The account's problem under a glide path, or left to the solver if none is given.
Solution solve_account(const Account& account, const Lattice& lattice, const GlidePath& path,
                       const Progress& progress = {});

struct Valuation {
  Welfare welfare;
  /// These two are filled in by `value_in_full` alone.
  Estimate simulated_cec;
  Trajectories trajectories;
  /// Under the regression method: what the default solver finds.
  std::optional<double> quadrature_cec;
  Warnings warnings;
};

/// Simulates only as far as welfare needs, which may be not at all.
Welfare value(const Inputs& inputs, const GlidePath& path);

Valuation value_in_full(const Account& account, const Lattice& lattice, const GlidePath& path,
                        const Progress& progress);

/// The inputs at `quick` quality, for searches that need many valuations.
Inputs quickened(Inputs inputs);

}  // namespace glidelab::dc
