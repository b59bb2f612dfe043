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
  const Right right{earned.amount,
                    earned.from_age.value_or(life.state_pension_age).months - life.age_today,
                    earned.until_age ? earned.until_age->months - life.age_today : kForLife,
                    earned.indexation.value_or(earned.indexed ? 1 : 0)};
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

/// An account under a contract and the scheme's other terms, still empty and without its start.
AccountTerms account_under(ContractKind contract, const Household& household, const Life& life,
                           int person) {
  const Scheme& scheme = life.member.scheme;
  const PayoutTerms chosen{scheme.payout, scheme.payout_cost, scheme.smoothing_years,
                           life.fixed_decrease};
  return {person,
          contract,
          life.fee,
          contract == ContractKind::kSolidarity ? PayoutTerms{} : chosen,
          life.partner_pension,
          contract != ContractKind::kThirdPillar || !household.rules.limits.has_third_pillar};
}

/// Each of the person's pots as a whole.
std::vector<AccountTerms> pots_of(const Household& household, const Life& life, int person) {
  std::vector<AccountTerms> pots{account_under(life.contract, household, life, person)};
  pots.back().amount = life.pot;
  pots.back().takes_scheme = true;
  // Without an employer's scheme, own payments have nowhere else to go.
  if (household.rules.limits.has_third_pillar && pots.back().can_bridge &&
      !life.member.scheme.contract && !life.contribution_rate.is_ever_positive())
    pots.push_back(account_under(ContractKind::kThirdPillar, household, life, person));
  pots.back().takes_own_payment = true;
  for (const OtherPot& other : life.member.other_pots) {
    AccountTerms& pot = pots.emplace_back(account_under(other.contract, household, life, person));
    pot.amount = other.amount;
    pot.fee = other.fee.value_or(pot.fee);
    pot.plan = other.plan;
    if (other.payout && other.contract != ContractKind::kSolidarity)
      pot.payout.kind = *other.payout;
  }
  return pots;
}

/// A share of the person's pensions, and the month in which it starts. That may be past.
struct Tranche {
  int start;
  double share;
};

std::vector<Tranche> tranches_of(const Life& life) {
  const Member& member = life.member;
  const bool draws_early =
      std::max(life.start, 0) < life.stop && member.pension_now == 0 && member.drawn_share > 0;
  if (!draws_early) return {{std::max(life.start, life.stop), 1}};
  return {{life.start, member.drawn_share}, {life.stop, 1 - member.drawn_share}};
}

Right started_in(int start, const Right& right, const Household& household, const Life& life) {
  // Pensions that were to start in the past start today, as the pot's does. But a right that did
  // not start with a pension that is being paid keeps its own age.
  if (start < 0 && (life.member.pension_now > 0 || !may_start(household, life, 0))) return right;
  // Put off, a temporary right would be squeezed into ever fewer months.
  if (right.until != kForLife && start >= right.from) return right;
  return moved(right, std::max(start, 0), household.market, life.alive);
}

int conversion_month(const Household& household, const Life& life, int number) {
  const Month date = life.member.rights[number].conversion.value().date;
  if (date - household.today < life.end) return std::max(date - household.today, 0);
  throw InputError(
      "inconsistent", fmt::format("{}.rights[{}].conversion.date", life.path, number),
      fmt::format(
          R"("{}" is not allowed; it must be before "{}", when this life's projection ends.)",
          date.text(), (household.today + life.end).text()));
}

}  // namespace

void Entitlements::add(Right right, const Market& market, const Life& life) {
  if (right.amount == 0 || right.until <= std::max(right.from, 0)) return;
  const bool outlasts_start = bridge && right.from <= bridge->from && right.until > bridge->from;
  if (!outlasts_start || (right.until != kForLife && right.until >= bridge->until))
    return rights.push_back(right);
  const Right rest{right.amount, bridge->from, right.until, right.indexation};
  Right temporary{1, bridge->from, bridge->until, right.indexation};
  temporary.amount = value_of(rest, market, life.alive) / value_of(temporary, market, life.alive);
  if (right.until == kForLife) {
    bridge->lifelong.add(right.amount, right.indexation);
    bridge->temporary.add(temporary.amount, right.indexation);
  } else {
    // What is left of a right that would end during the bridge is spread over all of it.
    rights.push_back(temporary);
    right.until = bridge->from;
  }
  if (right.from < right.until) rights.push_back(right);
}

Entitlements::Entitlements(const Household& household, const Life& life, int person) {
  const Member& member = life.member;
  const std::vector<Tranche> tranches = tranches_of(life);
  for (const AccountTerms& pot : pots_of(household, life, person)) {
    for (const Tranche& tranche : tranches) {
      AccountTerms& part = accounts.emplace_back(pot);
      part.start = std::max(tranche.start, 0);
      part.share = tranche.share;
      part.amount *= tranche.share;
    }
  }
  if (member.pension_now > 0) {
    AccountTerms& paying =
        accounts.emplace_back(account_under(life.contract, household, life, person));
    paying.in_payment = member.pension_now;
    paying.can_bridge = false;
  }

  const int last = std::max(tranches.back().start, 0);
  const bool is_arranged =
      member.pension_now > 0 && life.pot == 0 && member.other_pots.empty() && last == 0;
  if (member.scheme.bridge != Bridge::kNone && life.state_pension[kAlone] > 0 &&
      last < life.state_pension_from && life.state_pension_from < life.end && !is_arranged)
    bridge = {last, life.state_pension_from};

  for (int i = 0; i < count_of(member.rights); ++i) {
    const EarnedRight& earned = member.rights[i];
    const Right whole = as_earned(life, i);
    const int converts = earned.conversion ? conversion_month(household, life, i) : kForLife;
    left_to_partner.push_back(
        {earned.partner_pension, 0, earned.amount > 0 ? converts : kForLife, whole.indexation});
    const bool moves = earned.movable && whole.from > 0;
    for (const Tranche& tranche : moves ? tranches : std::vector<Tranche>{{whole.from, 1}}) {
      Right right = whole;
      right.amount *= tranche.share;
      if (right.amount == 0) continue;
      Right paid = moves ? started_in(tranche.start, right, household, life) : right;
      if (!earned.conversion) {
        moves ? add(paid, household.market, life) : rights.push_back(paid);
        continue;
      }
      AccountTerms& account =
          accounts.emplace_back(account_under(ContractKind::kSolidarity, household, life, person));
      account.start = std::max(paid.from, converts);
      account.conversion = {converts, earned.conversion->uplift,
                            paid.from < converts ? paid : right};
      account.partner_share =
          count_of(household.people) == 2 ? earned.partner_pension / earned.amount : 0;
      account.can_bridge = moves && account.start <= last;
      paid.until = converts;
      if (std::max(paid.from, 0) < paid.until) rights.push_back(paid);
    }
  }
}

}  // namespace glidelab::planner
