#pragma once

#include <optional>

#include "models/planner/results.hpp"
#include "models/planner/study.hpp"

namespace glidelab::planner {

/// The best plans, and their weathers.
struct Advice {
  Plans plans;
  Weathers weathers;
};

/// The search, and all that is valued against it: the own plans, profiles, fixed shares, payouts
/// and inflation. Empty without a search.
std::optional<Advice> report_investing(const Schedule& schedule, const Baseline& own,
                                       const Analysis& analysis, const Sampling& sampling,
                                       Report& report, const Progress& progress);

}  // namespace glidelab::planner
