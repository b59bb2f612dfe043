#pragma once

#include <functional>
#include <memory>

#include "base/progress.hpp"
#include "models/planner/valuation.hpp"

namespace glidelab::planner {

struct SearchOptions {
  Shape shape;
  /// Between the ages at which shares are chosen.
  int knot_years;
  /// In those shares.
  double tolerance;
  /// Where the band is measured, if one is wanted.
  Conditions* band = nullptr;
  /// Other paths like the search's own, by number from 1 on. Left out, there are none.
  std::function<std::shared_ptr<const PathTable>(int)> other_paths;
};

struct Found {
  Plans plans;
  bool converged = true;
  /// The same plans with all shares of stocks lower, and higher, until they lose `kNearlyAsGood` or
  /// can go no further.
  Plans low;
  Plans high;
};

constexpr double kNearlyAsGood = 0.005;

/// The glide paths by age with the highest certainty equivalent on these paths and as many
/// others as it takes to settle the shares of stocks. Shares run in straight lines between a few
/// ages, and owe nothing to the household's own. Someone without a pot that they invest keeps their
/// own plan.
Found best_plans(Conditions& conditions, double target, const SearchOptions& options,
                 const Progress& progress);

}  // namespace glidelab::planner
