#pragma once

#include "models/planner/results.hpp"
#include "models/planner/study.hpp"

namespace glidelab::planner {

/// What the household's contracts do for it: cuts, a fund's reserve and age rule, and the check
/// against a statement.
void report_contracts(const Schedule& schedule, const Baseline& own, const Analysis& analysis,
                      const Sampling& sampling, Report& report);

}  // namespace glidelab::planner
