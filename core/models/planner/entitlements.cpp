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
  if (member.pension_now > 0) accounts.push_back({person, 0, 0, member.pension_now});
  if (drawn > 0) accounts.push_back({person, first, drawn});
  accounts.push_back({person, last, 1 - drawn});

  const bool is_arranged = member.pension_now > 0 && life.pot == 0 && last == 0;
  BridgeTerms bridge{life.state_pension_from};
  const bool bridges = member.scheme.bridge != Bridge::kNone && life.state_pension[kAlone] > 0 &&
                       last < bridge.until && bridge.until < life.end && !is_arranged;
  // A right that did not start with pensions that are already being paid keeps its own age.
  const auto pay = [&](Right right, double share, int start) {
    right.amount *= share;
    if (start >= 0 && start < right.until)
      right = moved(right, start, household.market, life.alive);
    if (right.amount > 0) rights.push_back(right);
    if (!bridges || right.from != last || right.until != kForLife) return;
    bridge.lifelong.add(right.amount, right.indexed);
    bridge.temporary.add(
        value_of(right, household.market, life.alive) /
            value_of({1, last, bridge.until, right.indexed}, household.market, life.alive),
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
  if (bridges) accounts.back().bridge = bridge;
}

}  // namespace glidelab::planner
