#pragma once

#include <cmath>
#include <memory>

#include "models/dc/account.hpp"
#include "solver/backward.hpp"

namespace glidelab::dc {

/// An account solved under a glide path, or for its best policy if none is given.
struct Solved {
  /// Throws InputError if the grids asked for are too large.
  Solved(Inputs inputs, const GlidePath& path, const Progress& progress = {});

  [[nodiscard]] double cec() const { return std::exp(solution.log_cec()); }
  /// Zero if nothing is invested.
  [[nodiscard]] double stock_share_now() const;
  /// Whether grids that are finer by one step would still be solved in some seconds.
  [[nodiscard]] bool can_refine() const;

  Account account;
  Lattice lattice;
  Solution solution;
};

/// Whether an account would be solved in some seconds.
bool is_affordable(const Inputs& inputs);

/// A solution on grids that are fine enough, and what is left of their error.
struct Converged {
  std::unique_ptr<Solved> solved;
  /// In money, like the certainty equivalent.
  double error = 0;
  double stock_share_error = 0;
};

/// What an error is measured against, and which of its sources.
struct Scrutiny {
  /// An error counts as a share of this, if it is above the certainty equivalent itself. A ruinous
  /// plan's need not be known to three digits.
  double yardstick = 0;
  /// Also varies the rules for the market's states and shocks. Their error is nearly the same in
  /// two accounts that differ by a lever.
  bool market_too = true;
};

/// Solves on the given grids and on coarser ones, and refines until two in a row agree. A
/// preview is solved once, and beside a steep edge once more.
Converged converge(const Inputs& inputs, const GlidePath& path, const Scrutiny& scrutiny,
                   const Progress& progress = {});

}  // namespace glidelab::dc
