#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "base/diagnostics.hpp"
#include "base/progress.hpp"
#include "models/planner/projection.hpp"
#include "models/planner/search.hpp"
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

/// A preview follows all paths as far as its headline, and only a few through life. So it has no
/// welfare.
Baseline project_own_plans(const Schedule& schedule, const Sampling& sampling, Detail detail,
                           bool with_welfare, const Progress& progress);

/// A few paths beside the baseline's, on which hopeless variants are quickly ruled out. Null where
/// the baseline has few itself.
std::shared_ptr<const PathTable> pilot_paths(const Schedule& schedule, const Sampling& sampling);

/// Paths of their own for a search, the same at either quality. The optimum is so flat that
/// independent draws would move it far, so these are matched. A set has only sample 0.
std::shared_ptr<const PathTable> search_paths(const Schedule& schedule, const Sampling& sampling,
                                              int sample = 0);

/// On paths of its own, so that the valuation does not flatter what it finds. A band comes with
/// `valued_on`, and is measured there at full quality.
Found search(const Schedule& schedule, double target, const Sampling& sampling, Shape shape,
             Conditions* valued_on, const Progress& progress);

/// A variant of a household under its own plans, as a separate run would give it.
struct Outcome {
  Weathers weathers;
  Welfare welfare;
};

Outcome outcome_of(const Household& household, const PathTable& table,
                   Reach reach = Reach::kHeadline);

/// With each person's plan replaced.
Household following(Household household, const Plans& plans);

}  // namespace glidelab::planner
