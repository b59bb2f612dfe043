#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "base/diagnostics.hpp"
#include "base/progress.hpp"
#include "models/planner/projection.hpp"
#include "models/planner/valuation.hpp"
#include "solver/options.hpp"

namespace glidelab::planner {

struct Sampling {
  int paths;
  std::uint64_t seed;
  Quality quality;
  /// With these, the paths are a set's, and `paths` and `seed` play no part.
  const ScenarioSet* set = nullptr;
  std::span<const int> scenarios;
};

/// The projection of the own plans, and the paths on which variants are compared with it: all, or
/// the first block of very many.
struct Baseline {
  Projection projection;
  std::shared_ptr<const PathTable> table;
};

Baseline project_own_plans(const Schedule& schedule, const Sampling& sampling,
                           const Progress& progress);

/// A few paths beside the baseline's, on which hopeless variants are quickly ruled out. Null where
/// the baseline has few itself.
std::shared_ptr<const PathTable> pilot_paths(const Schedule& schedule, const Sampling& sampling);

/// Paths of their own for a search.
std::shared_ptr<const PathTable> search_paths(const Schedule& schedule, const Sampling& sampling);

Yardstick yardstick_for(const Household& household, const Projection& own);

/// One set of plans against the best.
struct ValuedPlans {
  Plans plans;
  Estimate cec;
  Estimate effect;
};

struct Comparison {
  ValuedPlans own;
  ValuedPlans best;
  std::vector<ValuedPlans> rivals;
  bool converged = true;
};

/// Searches on paths of its own, and values all plans on the baseline's. The best is the highest of
/// them there.
Comparison compare_plans(Conditions& conditions, const Projection& own,
                         const std::vector<Plans>& rivals, const Sampling& sampling,
                         const Progress& progress);

}  // namespace glidelab::planner
