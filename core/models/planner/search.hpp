#pragma once

#include "base/progress.hpp"
#include "models/planner/valuation.hpp"

namespace glidelab::planner {

struct SearchOptions {
  /// Between the ages at which the shares are free.
  int knot_years;
  /// In the log of the certainty equivalent.
  double tolerance;
};

struct Found {
  Plans plans;
  bool converged = true;
};

/// The glide paths by age with the highest certainty equivalent on these paths, starting from the
/// household's own. Shares run in straight lines between a few ages. Someone without a pot keeps
/// their own plan.
Found best_plans(Conditions& conditions, const Yardstick& yardstick, const SearchOptions& options,
                 const Progress& progress);

}  // namespace glidelab::planner
