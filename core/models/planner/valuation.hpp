#pragma once

#include <optional>
#include <vector>

#include "models/planner/account_gradient.hpp"
#include "models/planner/pensions.hpp"
#include "solver/welfare.hpp"

namespace glidelab::planner {

/// Expected utility of net income, from the first month in which anyone's pensions start. Each
/// person who is alive counts, and a survivor's income counts `kCoupleScale` times, so that a
/// couple's certainty equivalent is in a couple's money. Deaths count once all have retired.
struct Valuation {
  /// Empty if there is never any income.
  std::optional<Welfare> welfare;
  /// Of the log of the certainty equivalent: per person, by step. Empty unless asked for.
  std::vector<std::vector<MixGradient>> gradient;
};

/// Utility is counted against `reference`, a usual income. Months without any income are left out,
/// since they would make every plan worth nothing.
Valuation value(Conditions& conditions, const Plans& plans, double reference,
                bool with_gradient = false);

}  // namespace glidelab::planner
