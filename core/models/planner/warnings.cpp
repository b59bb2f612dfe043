#include "models/planner/warnings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

namespace glidelab::planner {
namespace {

/// As often as bad weather.
constexpr double kLikelyEnough = 0.05;

void about_person(const Schedule& schedule, int person, const BridgeShortfall& bridge,
                  Warnings& warnings) {
  const Life& life = schedule.lives[person];
  const Member& member = life.member;
  const Rules& rules = schedule.household.rules;
  const auto warn = [&](const char* code, const char* field, std::string message) {
    warnings.push_back({code, life.path + field, std::move(message)});
  };
  if (member.wage > 0 && life.wage_ends <= 0) {
    const bool is_assumed = !member.retirement_age && life.wage_ends == life.stop;
    warn("wage_not_counted", ".wage",
         fmt::format("Work {} {}, so the wage of {:.0f} is not paid. Give a later retirement_age, "
                     "with a work_share, if it goes on.",
                     is_assumed ? "is taken to have ended at the state pension age," : "ended at",
                     life.age_in(life.wage_ends).text(), member.wage));
  }
  if (!member.pension_age && life.start != life.stop) {
    warn("pension_starts_later", ".retirement_age",
         fmt::format("The law lets pensions start only at {}, so they are taken to start then.",
                     life.age_in(life.start).text()));
  }
  const Earner& today = schedule.steps.front().people[person];
  const double deduction = today.net[kAlone]->taxpayer().deduction;
  if (life.stop > 0 && member.scheme.fixed_contribution > deduction + 0.005 &&
      (rules.limits.contribution_rate || rules.limits.annual_allowance)) {
    warn("above_deductible_room", ".scheme.fixed_contribution",
         fmt::format("Only {:.0f} of the fixed contribution of {:.0f} a year has tax relief. The "
                     "rest is paid in without it.",
                     deduction, member.scheme.fixed_contribution));
  }
  if (life.fixed_decrease < member.scheme.fixed_decrease &&
      member.scheme.payout == Payout::kVariableAnnuity) {
    warn("decrease_limited", ".scheme.fixed_decrease",
         fmt::format("The plan holds too few stocks for a fixed decrease of {}. The law allows "
                     "{:.4f}, which is used.",
                     member.scheme.fixed_decrease, life.fixed_decrease));
  }
  const StatePensionRules& state = rules.state_pension;
  if (!member.state_pension && state.old_if_born_before &&
      member.born - *state.old_if_born_before < 0) {
    warn("old_state_pension", ".state_pension",
         fmt::format("The full amount of the old scheme, {:.0f}, is assumed. Many get more or "
                     "less, so give the own amount.",
                     state.old_amount));
  } else if (!member.state_pension && state.earned_by_work && life.stop < life.state_pension_from &&
             life.state_pension[kAlone] < state.alone) {
    warn("short_record", ".state_pension",
         fmt::format("Only the years until work ends are taken to count, which gives a state "
                     "pension of {:.0f}. Credits and voluntary payments can add to it.",
                     life.state_pension[kAlone]));
  }
  const std::vector<AccountTerms>& accounts = schedule.accounts;
  const auto is_invested = [&](const AccountTerms& account) {
    return account.person == person && account.follows_plan() &&
           schedule.is_invested(account, schedule.steps.front());
  };
  if (!member.plan.given() && std::any_of(accounts.begin(), accounts.end(), is_invested)) {
    warn("plan_assumed", ".plan",
         "No plan is given, so 100-minus-age is assumed. Its cost need not be that of the real "
         "plan.");
  }
  const std::string years =
      fmt::format("from {} to {}", life.age_in(std::max({life.start, life.stop, 0})).text(),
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

void about_fund(const Schedule& schedule, int person, Warnings& warnings) {
  const Life& life = schedule.lives[person];
  const Member& member = life.member;
  const Scheme& scheme = member.scheme;
  if (!scheme.assumed.empty()) {
    warnings.push_back({"fund_terms_assumed", life.path + ".scheme.preset",
                        fmt::format("These terms are not known for {}, so usual ones, estimates or "
                                    "those of the example fund stand in: {}.",
                                    scheme.fund, fmt::join(scheme.assumed, ", "))});
  }
  const bool is_member = life.contract == ContractKind::kSolidarity;
  if (is_member && (scheme.payout != Payout::kVariableAnnuity || scheme.smoothing_years > 1 ||
                    scheme.fixed_decrease > 0)) {
    warnings.push_back({"payout_not_chosen", life.path + ".scheme.payout",
                        "Under the solidarity contract the fund sets the payout, so the scheme's "
                        "choice applies only to other pots."});
  }
  for (int i = 0; i < count_of(member.rights); ++i) {
    const EarnedRight& right = member.rights[i];
    const std::string path = fmt::format("{}.rights[{}]", life.path, i);
    const bool is_past = right.conversion && right.conversion->date - schedule.household.today < 0;
    if (is_past)
      warnings.push_back({"conversion_past", path + ".conversion.date",
                          "That date is past, so the right is converted today. The capital on the "
                          "fund's statement is a better input."});
    if (is_member && member.pot > 0 && right.amount > 0 && (is_past || !right.conversion) &&
        (right.fund.empty() || right.fund == scheme.fund)) {
      warnings.push_back(
          {"counted_twice", path,
           "A fund's capital already holds the pension that was earned there. If this right is "
           "from the same fund, it counts twice. If not, name its fund."});
    }
  }
}

void about_rules(const Household& household, const Projection& projection, Warnings& warnings) {
  const Rules& rules = household.rules;
  if (rules.year &&
      household.today - Month{kMonths * *rules.year + rules.first_month - 1} >= kMonths) {
    warnings.push_back(
        {"rules_outdated", "rules.preset",
         fmt::format("The rules are those of {}, and today is {}. Tax and the state pension may "
                     "have changed. A country's preset, such as \"nl\", takes the newest.",
                     *rules.year, household.today.text())});
  }
  if (!rules.provisional.empty()) {
    warnings.push_back(
        {"rules_provisional", "rules.preset",
         fmt::format("These figures are not final: {}.", fmt::join(rules.provisional, "; "))});
  }
  if (!household.benefits) return;
  const auto is_over_limit = [&](const Benefit& benefit) {
    const BenefitTerms& terms = count_of(household.people) == 2 ? benefit.together : benefit.alone;
    const std::vector<BudgetStep>& steps = projection.savings.steps;
    return (terms.rent.empty() || household.rent > 0) && terms.wealth_limit &&
           std::any_of(steps.begin(), steps.end(), [&](const BudgetStep& step) {
             return step.balance.p50 > *terms.wealth_limit;
           });
  };
  if (std::any_of(rules.benefits.begin(), rules.benefits.end(), is_over_limit)) {
    warnings.push_back({"wealth_cancels_benefits", "household.benefits",
                        "In some years savings are above a benefit's limit, which cancels all of "
                        "it. A little less in savings can then leave more to spend."});
  }
}

void about_verdict(const Schedule& schedule, const Projection& projection, Warnings& warnings) {
  const Household& household = schedule.household;
  const SavingsCourse& savings = projection.savings;
  if (savings.one_off_unpaid >= kLikelyEnough ||
      (savings.one_off_unpaid > 0 && !projection.meets_target)) {
    warnings.push_back(
        {"one_off_unpaid", "savings.one_offs",
         fmt::format("On {:.3g}% of paths a one-off amount is more than the savings hold. Nothing "
                     "is borrowed, so the target is not affordable there.",
                     100 * savings.one_off_unpaid)});
  }
  if (!projection.target) {
    warnings.push_back({"no_target", "household.target",
                        "Today's income, less the costs, gives nothing to base a target on. Give "
                        "one to get a verdict."});
    return;
  }
  for (int step = 0; step < schedule.spending_starts(); ++step) {
    const double net = projection.weathers.incomes[step].net.p50;
    if (net >= *projection.target * schedule.need_of(schedule.steps[step].who()) - kHalfCent)
      continue;
    warnings.push_back(
        {"income_below_target", "household.target",
         fmt::format("From {}, net income is {:.0f}, which is under the target of {:.0f}. The "
                     "verdict counts only from {}, when spending starts.",
                     (household.today + schedule.steps[step].from).text(), net, *projection.target,
                     (household.today + schedule.steps[schedule.spending_starts()].from).text())});
    break;
  }
  if (projection.meets_target &&
      !is_enough(savings.affordable_without_saving.value, household.confidence,
                 count_of(projection.verdict.levels))) {
    warnings.push_back({"needs_saving", "household.target",
                        "The target is met only if income above it is put aside for later years."});
  }
}

}  // namespace

Warnings warnings_about(const Schedule& schedule, const Projection& projection) {
  const Household& household = schedule.household;
  const std::vector<StepIncome>& incomes = projection.weathers.incomes;
  const auto is_empty = [](const StepIncome& income) { return income.net.mean <= 0; };
  const std::vector<BudgetStep>& budgets = projection.savings.steps;
  const bool saves = std::any_of(budgets.begin(), budgets.end(),
                                 [](const BudgetStep& budget) { return budget.balance.mean > 0; });
  if (!saves && std::all_of(incomes.begin(), incomes.end(), is_empty)) {
    throw InputError("no_means", "people[0].wage",
                     "0 is not allowed without a pot, a right, a state pension or savings: there "
                     "is nothing to live on.");
  }

  Warnings warnings;
  about_rules(household, projection, warnings);
  for (int person = 0; person < schedule.people(); ++person) {
    about_person(schedule, person, projection.bridges[person], warnings);
    about_fund(schedule, person, warnings);
  }
  if (std::any_of(incomes.begin() + schedule.spending_starts(), incomes.end(), is_empty)) {
    warnings.push_back({"years_without_income", "people[0].retirement_age",
                        "Some months have no wage or pension at all."});
  }
  if (!schedule.steps[schedule.all_retired()].all_alive()) {
    warnings.push_back({"retired_alone", "household.final_age",
                        "One partner passes the final age before all pensions have started, so the "
                        "headline is for the other alone."});
  }
  about_verdict(schedule, projection, warnings);
  return warnings;
}

}  // namespace glidelab::planner
