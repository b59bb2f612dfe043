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

PayoutTerms payout_of(const Life& life) {
  const Scheme& scheme = life.member.scheme;
  return {scheme.payout, scheme.payout_cost, scheme.smoothing_years, life.fixed_decrease};
}

/// Each of the person's pots as a whole, still without its start.
std::vector<AccountTerms> pots_of(const Household& household, const Life& life, int person) {
  const bool has_third_pillar = household.rules.limits.has_third_pillar;
  const bool is_third_pillar = has_third_pillar && life.contract == ContractKind::kThirdPillar;
  // Without an employer's scheme, own payments have nowhere else to go.
  const bool pays_apart = has_third_pillar && !is_third_pillar && !life.member.scheme.contract &&
                          !life.contribution_rate.is_ever_positive();
  std::vector<AccountTerms> pots{
      {person, life.fee, payout_of(life), !is_third_pillar, life.pot, true, !pays_apart}};
  if (pays_apart) pots.push_back({person, life.fee, payout_of(life), false, 0, false, true});
  return pots;
}

}  // namespace

Entitlements::Entitlements(const Household& household, const Life& life, int person) {
  const Member& member = life.member;
  const int first = std::max(life.start, 0);
  const int last = std::max(first, life.stop);
  const double drawn = first == last || member.pension_now > 0 ? 0 : member.drawn_share;
  const Scheme& scheme = member.scheme;
  const auto open = [&](const AccountTerms& pot) {
    for (const bool is_early : {true, false}) {
      if (is_early && drawn == 0) continue;
      AccountTerms& part = accounts.emplace_back(pot);
      part.start = is_early ? first : last;
      part.share = is_early ? drawn : 1 - drawn;
      part.amount *= part.share;
    }
  };
  for (const AccountTerms& pot : pots_of(household, life, person)) open(pot);
  if (member.pension_now > 0) {
    accounts.push_back({person, life.fee, payout_of(life), false});
    accounts.back().in_payment = member.pension_now;
  }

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
