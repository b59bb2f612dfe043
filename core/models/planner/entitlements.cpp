#include "models/planner/entitlements.hpp"

#include <fmt/format.h>
#include <algorithm>

#include "base/diagnostics.hpp"
#include "base/size.hpp"

namespace glidelab::planner {
namespace {

constexpr int kForLife = kMonths * 2 * kOldestAge;

Right as_earned(const Life& life, int number) {
  const EarnedRight& earned = life.member.rights[number];
  const Right right{
      earned.amount, earned.from_age.value_or(life.state_pension_age).months - life.age_today,
      earned.until_age ? earned.until_age->months - life.age_today : kForLife, earned.indexed};
  const auto refuse = [&](const char* name, int month, const char* rule, int bound) {
    throw InputError("inconsistent", fmt::format("{}.rights[{}].{}", life.path, number, name),
                     fmt::format("{} is not allowed; it must be {}, {}.", life.age_in(month).text(),
                                 rule, life.age_in(bound).text()));
  };
  if (right.from >= life.end)
    refuse("from_age", right.from, "below the birthday after household.final_age", life.end);
  if (right.until <= right.from) refuse("until_age", right.until, "above from_age", right.from);
  return right;
}

}  // namespace

Entitlements::Entitlements(const Household& household, const Life& life, int person) {
  const Member& member = life.member;
  const int first = std::max(life.start, 0);
  const int last = std::max(first, life.stop);
  const double drawn = first == last || member.pension_now > 0 ? 0 : member.drawn_share;
  const Scheme& scheme = member.scheme;
  const PayoutTerms payout{scheme.payout, scheme.payout_cost, scheme.smoothing_years,
                           scheme.fixed_decrease};
  const auto open = [&](int start, double share, double in_payment) {
    accounts.push_back(
        {person, start, share * life.pot, share, in_payment, in_payment == 0, life.fee, payout});
  };
  if (member.pension_now > 0) open(0, 0, member.pension_now);
  if (drawn > 0) open(first, drawn, 0);
  open(last, 1 - drawn, 0);

  const bool is_arranged = member.pension_now > 0 && life.pot == 0 && last == 0;
  if (scheme.bridge != Bridge::kNone && life.state_pension[kAlone] > 0 &&
      last < life.state_pension_from && life.state_pension_from < life.end && !is_arranged)
    bridge = {last, life.state_pension_from};

  // Pensions that were to start in the past start today, as the pot's does. But a right that did
  // not start with a pension that is being paid keeps its own age.
  const bool may_start_today = member.pension_now == 0 && may_start(household, life, 0);
  const auto pay = [&](Right right, double share, int start) {
    right.amount *= share;
    const bool moves = start >= 0 || may_start_today;
    start = std::max(start, 0);
    // Put off, a temporary right would be squeezed into ever fewer months.
    if (moves && (right.until == kForLife || start < right.from))
      right = moved(right, start, household.market, life.alive);
    if (bridge && right.from <= last && last < right.until && right.until < bridge->until) {
      // What is left of a right that would end during the bridge is spread over all of it.
      if (right.from < last) rights.push_back({right.amount, right.from, last, right.indexed});
      const Right spread{1, last, bridge->until, right.indexed};
      right.from = last;
      right.amount = value_of(right, household.market, life.alive) /
                     value_of(spread, household.market, life.alive);
      right.until = spread.until;
    }
    if (right.amount > 0) rights.push_back(right);
    if (!bridge || right.from > last || right.until != kForLife) return;
    right.from = last;
    bridge->lifelong.add(right.amount, right.indexed);
    bridge->temporary.add(
        value_of(right, household.market, life.alive) /
            value_of({1, last, bridge->until, right.indexed}, household.market, life.alive),
        right.indexed);
  };
  for (int i = 0; i < count_of(member.rights); ++i) {
    const Right right = as_earned(life, i);
    left_to_partner.add(member.rights[i].partner_pension, right.indexed);
    if (member.rights[i].movable && right.from > 0) {
      if (drawn > 0) pay(right, drawn, life.start);
      pay(right, 1 - drawn, std::max(life.start, life.stop));
    } else if (right.amount > 0) {
      rights.push_back(right);
    }
  }
}

}  // namespace glidelab::planner
