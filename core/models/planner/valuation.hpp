#pragma once

#include <functional>
#include <vector>

#include "models/planner/ledger.hpp"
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

/// Savings fill income up to `target`.
Valuation value(Conditions& conditions, const Plans& plans, double target,
                bool with_gradient = false);
/// The same while another observer follows the ledger too.
Welfare value_beside(Observer& observer, Conditions& conditions, const Plans& plans, double target);
/// The same on a ledger that saves its surplus. `run` runs that with the observer it is given.
Welfare value_along(Conditions& conditions, double target,
                    const std::function<void(Observer&)>& run);

}  // namespace glidelab::planner
