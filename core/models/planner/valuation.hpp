#pragma once

#include <vector>

#include "models/planner/pensions.hpp"
#include "solver/welfare.hpp"

namespace glidelab::planner {

/// Expected utility of what the household lives on, from the first month in which anyone's pensions
/// start: net income less the dated costs, with what savings add where that is under the target,
/// and no less than the rules' floor.
///
/// Each person who is alive counts, and a survivor's money counts `kCoupleScale` times, so that a
/// couple's certainty equivalent is in a couple's money. Deaths count once all have retired.
struct Valuation {
  Welfare welfare;
  /// Of the log of the certainty equivalent: per person, by step. Empty unless asked for.
  std::vector<std::vector<MixGradient>> gradient;
};

/// What all plans of one household are valued with.
struct Yardstick {
  /// A usual income, against which utility is counted to keep it in range.
  double reference;
  double target;
};

Valuation value(Conditions& conditions, const Plans& plans, const Yardstick& yardstick,
                bool with_gradient = false);

}  // namespace glidelab::planner
