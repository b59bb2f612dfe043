#pragma once

#include <optional>

#include "models/planner/valuation.hpp"

namespace glidelab::planner {

/// Whether any of the household's capital is under the solidarity contract.
bool has_membership(const Schedule& schedule);

/// The household's welfare against that under the same contracts without a reserve.
Estimate reserve_effect(const Household& household, const PathTable& table, double target);

/// The funds' shares of excess return by age, against the best rule for this household.
struct AgeRule {
  /// Empty if none beats the funds' own.
  std::optional<AgeTable> best;
  Estimate best_cec;
  Estimate effect;
};

/// Among rules that hold one share up to some age and fall to another at 68, for the whole fund and
/// within the law. It searches on one table of paths, and values on the other.
AgeRule appraise_age_rule(const Household& household, const PathTable& search,
                          const PathTable& table, double target);

}  // namespace glidelab::planner
