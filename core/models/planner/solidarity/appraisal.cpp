#include "models/planner/solidarity/appraisal.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "models/planner/solidarity/population.hpp"

namespace glidelab::planner {
namespace {

template <class Change>
Welfare welfare_with(Household household, const PathTable& table, double target, Change change) {
  for (Member& member : household.people) change(member.scheme.solidarity);
  const Schedule schedule(household);
  Conditions conditions(schedule, table);
  return value(conditions, own_plans(schedule), target).welfare;
}

/// Each from 0 to 1: the young share of the legal most, the old share of that, and how late it
/// falls.
using RuleShape = std::array<double, 3>;

AgeTable rule_of(const RuleShape& shape, double most) {
  const int span = Population::kRetirementAge - 1 - Population::kEntryAge;
  const int knee = Population::kEntryAge + static_cast<int>(std::lround(shape[2] * span));
  return AgeTable(std::vector<AgeTable::Row>{
      {knee, most * shape[0]}, {Population::kRetirementAge, most * shape[0] * shape[1]}});
}

}  // namespace

bool has_membership(const Schedule& schedule) {
  return std::any_of(
      schedule.accounts.begin(), schedule.accounts.end(),
      [](const AccountTerms& account) { return account.contract == ContractKind::kSolidarity; });
}

Estimate reserve_effect(const Household& household, const PathTable& table, double target) {
  return welfare_with(household, table, target, [](SolidarityTerms&) {})
      .effect_against(welfare_with(household, table, target,
                                   [](SolidarityTerms& terms) { terms.reserve = {}; }));
}

AgeRule appraise_age_rule(const Household& household, const PathTable& search,
                          const PathTable& table, double target) {
  constexpr double kMostWithoutLaw = 1.5;
  const double most = household.rules.limits.exposure.value_or(kMostWithoutLaw);
  const auto welfare = [&](const RuleShape& shape, const PathTable& paths) {
    return welfare_with(household, paths, target,
                        [&](SolidarityTerms& terms) { terms.excess_share = rule_of(shape, most); });
  };
  // A compass search: the contract has no gradient, and three numbers need none.
  RuleShape shape{0.75, 0.5, 0.75};
  double highest = welfare(shape, search).cec().value;
  for (const double stride : {0.25, 0.125, 0.0625}) {
    for (bool has_moved = true; has_moved;) {
      has_moved = false;
      for (std::size_t move = 0; move < 2 * shape.size(); ++move) {
        RuleShape next = shape;
        next[move / 2] += move % 2 == 0 ? stride : -stride;
        if (next[move / 2] < 0 || next[move / 2] > 1) continue;
        const double cec = welfare(next, search).cec().value;
        if (cec <= highest * (1 + 1e-5)) continue;
        shape = next;
        highest = cec;
        has_moved = true;
      }
    }
  }
  const Welfare own = welfare_with(household, table, target, [](SolidarityTerms&) {});
  const Welfare best = welfare(shape, table);
  if (best.cec().value <= own.cec().value) return {{}, own.cec(), {}};
  return {rule_of(shape, most), best.cec(), own.effect_against(best)};
}

}  // namespace glidelab::planner
