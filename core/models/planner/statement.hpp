#pragma once

#include "models/planner/conditions.hpp"

namespace glidelab::planner {

/// The likeliest reason why our figures differ from a provider's.
enum class Gap { kNone, kMonthly, kStatePension, kAssumedTerms, kInputs, kScenarios };

struct StatementCheck {
  Statement ours;
  Gap gap;
};

/// A person's scheme alone, as a statement shows it: gross, in today's money, with work going on
/// until the state pension age and with no bridge or own payments. It has the rights that are
/// converted, or that name the scheme's fund.
StatementCheck check_statement(const Schedule& schedule, const PathTable& table, int person);

}  // namespace glidelab::planner
