#pragma once

#include <vector>

#include "models/lifecycle/survival.hpp"
#include "solver/problem.hpp"

namespace glidelab::lifecycle {

/// The income of each year, before shocks.
struct IncomePath {
  explicit IncomePath(const Inputs& inputs);

  /// The wage while working, and the pensions after.
  std::vector<double> amounts;
  /// The share that goes into cash. The rest is consumed at once.
  std::vector<double> saved_shares;
  /// The pension that follows the last wage.
  double replacement = 0;
  /// The share of all income from this year on that follows lasting changes in the wage. The
  /// solver's unit of account follows them by this share, which is exact where it is 0 or 1.
  std::vector<double> drifting_shares;
};

/// Throws InputError if some year would have nothing to consume.
void check_livelihood(const Inputs& inputs, const IncomePath& income);

Problem make_problem(const Inputs& inputs, const IncomePath& income, const Survival& survival,
                     const UnhedgeableInflation& inflation);

/// Under a fixed contribution rate, the log certainty equivalent of each working year's
/// consumption. No choice bears on it, so the solver leaves it out, and its value is that of
/// retirement alone.
std::vector<double> fixed_consumption(const Inputs& inputs, const IncomePath& path,
                                      const UnhedgeableInflation& inflation);

/// The inputs' glide path, with its bonds in the longest bond on the menu.
Plan make_plan(const Inputs& inputs);

}  // namespace glidelab::lifecycle
