#include "models/planner/warnings.hpp"

#include <fmt/format.h>
#include <algorithm>

namespace glidelab::planner {
namespace {

/// As often as bad weather.
constexpr double kLikelyEnough = 0.05;

void about_person(const Schedule& schedule, int person, const BridgeShortfall& bridge,
                  Warnings& warnings) {
  const Life& life = schedule.lives[person];
  const Member& member = life.member;
  const auto warn = [&](const char* code, const char* field, std::string message) {
    warnings.push_back({code, life.path + field, std::move(message)});
  };
  if (life.stop <= 0 && member.wage > 0 && !member.retirement_age) {
    warn(
        "wage_not_counted", ".wage",
        fmt::format(
            "Work is taken to have ended at the state pension age, {}, so the wage does not count. "
            "Give a later retirement_age if it goes on.",
            life.state_pension_age.text()));
  }
  const Earner& today = schedule.steps.front().people[person];
  const double deduction = today.net[kAlone]->taxpayer().deduction;
  if (life.stop > 0 && member.scheme.fixed_contribution > deduction + 0.005 &&
      schedule.household.rules.limits.contribution_rate) {
    warn("above_deductible_room", ".scheme.fixed_contribution",
         fmt::format("Only {:.0f} of the fixed contribution of {:.0f} a year has tax relief. The "
                     "rest is paid in without it.",
                     deduction, member.scheme.fixed_contribution));
  }
  const std::vector<AccountTerms>& accounts = schedule.entitlements[person].accounts;
  const auto is_invested = [&](const AccountTerms& account) {
    return schedule.is_funded(account) && schedule.is_invested(account, schedule.steps.front());
  };
  if (!member.plan.given() && std::any_of(accounts.begin(), accounts.end(), is_invested)) {
    warn("plan_assumed", ".plan",
         "No plan is given, so 100-minus-age is assumed. Its cost need not be that of the real "
         "plan.");
  }
  const std::string years = fmt::format("from {} to {}", life.age_in(accounts.back().start).text(),
                                        life.state_pension_age.text());
  if (bridge.out_of_money >= kLikelyEnough) {
    warn("bridge_falls_short", ".retirement_age",
         fmt::format("On {:.0f}% of paths, all of the pot and the movable rights go into the "
                     "bridge {}, and those "
                     "years still have less income than later ones.",
                     100 * bridge.out_of_money, years));
  }
  if (bridge.at_legal_limit >= kLikelyEnough) {
    warn("bridge_at_legal_limit", ".scheme.bridge",
         fmt::format("On {:.0f}% of paths, the law limits the bridge {}, so those years have less "
                     "income than "
                     "later ones.",
                     100 * bridge.at_legal_limit, years));
  }
}

}  // namespace

Warnings warnings_about(const Schedule& schedule, const Projection& projection) {
  const Household& household = schedule.household;
  const std::vector<StepIncome>& incomes = projection.incomes;
  const auto is_empty = [](const StepIncome& income) { return income.gross.mean <= 0; };
  const auto holds_money = [](const Fan& balance) { return balance.mean > 0; };
  const bool saves =
      projection.savings && std::any_of(projection.savings->balance.begin(),
                                        projection.savings->balance.end(), holds_money);
  if (!saves && std::all_of(incomes.begin(), incomes.end(), is_empty)) {
    throw InputError("no_means", "people[0].wage",
                     "0 is not allowed without a pot, a right, a state pension or savings: there "
                     "is nothing to live on.");
  }

  Warnings warnings;
  if (household.rules.year && *household.rules.year < household.today.year()) {
    warnings.push_back({"rules_outdated", "rules.preset",
                        fmt::format("The rules are those of {}, and today is in {}. Tax and the "
                                    "state pension may have changed.",
                                    *household.rules.year, household.today.year())});
  }
  for (int person = 0; person < schedule.people(); ++person)
    about_person(schedule, person, projection.shortfalls[person], warnings);
  if (std::any_of(incomes.begin() + schedule.first_retired(), incomes.end(), is_empty)) {
    warnings.push_back({"years_without_income", "people[0].retirement_age",
                        "Some months of retirement have no wage or pension at all. The certainty "
                        "equivalent leaves them out."});
  }
  if (!schedule.steps[schedule.all_retired()].all_alive()) {
    warnings.push_back({"retired_alone", "household.final_age",
                        "One partner passes the final age before all pensions have started, so the "
                        "headline is for the other alone."});
  }
  if (projection.savings && projection.savings->one_off_unpaid >= kLikelyEnough) {
    warnings.push_back({"one_off_unpaid", "savings.one_offs",
                        fmt::format("On {:.0f}% of paths a one-off amount is more than the savings "
                                    "hold. They then go to zero, "
                                    "and the rest is not counted.",
                                    100 * projection.savings->one_off_unpaid)});
  }
  return warnings;
}

}  // namespace glidelab::planner
