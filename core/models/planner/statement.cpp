#include "models/planner/statement.hpp"

#include <cmath>

#include "models/planner/ledger.hpp"
#include "numerics/statistics.hpp"

namespace glidelab::planner {
namespace {

Household scheme_alone(const Schedule& schedule, int person) {
  Household household = schedule.household;
  household.savings.reset();
  for (int other = 0; other < schedule.people(); ++other)
    household.people[other].pension_age = schedule.lives[other].age_in(schedule.lives[other].start);
  const Life& life = schedule.lives[person];
  Member& member = household.people[person];
  if (life.start > 0 && life.state_pension_from > 0) {
    member.pension_age = life.state_pension_age;
    if (life.stop > 0) member.retirement_age = life.state_pension_age;
  }
  member.state_pension = 0;
  member.other_pots.clear();
  member.scheme.fixed_contribution =
      life.contract == ContractKind::kThirdPillar ? member.scheme.fixed_contribution : 0;
  member.scheme.bridge = Bridge::kNone;
  std::erase_if(member.rights, [&](const EarnedRight& right) {
    return !right.conversion && (right.fund.empty() || right.fund != member.scheme.fund);
  });
  return household;
}

class FirstPension final : public Observer {
 public:
  FirstPension(int person, int step) : person_(person), step_(step) {}

  void observe(const Entry& entry) override {
    if (entry.step != step_) return;
    const Income& income = entry.pensions.income_at_start();
    fan = fan_of(income.pensions[income.who == kBoth ? person_ : 0]);
  }
  [[nodiscard]] bool wants_more() const override { return !fan; }

  std::optional<Fan> fan;

 private:
  int person_;
  int step_;
};

Gap likely_gap(const Life& life, const Statement& theirs, const Statement& ours,
               double state_pension) {
  const auto is_near = [](double a, double b, double share) {
    return std::abs(a - b) <= share * b;
  };
  // Providers' own figures move by about this much from one quarter's scenarios to the next.
  constexpr double kClose = 0.1;
  if (is_near(ours[1], theirs[1], kClose))
    return is_near(ours[0], theirs[0], kClose) && is_near(ours[2], theirs[2], kClose)
               ? Gap::kNone
               : Gap::kScenarios;
  if (is_near(ours[1], kMonths * theirs[1], 3 * kClose)) return Gap::kMonthly;
  if (is_near(ours[1] + state_pension, theirs[1], kClose)) return Gap::kStatePension;
  return life.member.scheme.assumed.empty() || !is_near(ours[1], theirs[1], 3 * kClose)
             ? Gap::kInputs
             : Gap::kAssumedTerms;
}

}  // namespace

StatementCheck check_statement(const Schedule& schedule, const PathTable& table, int person) {
  const Household household = scheme_alone(schedule, person);
  const Schedule alone(household);
  Conditions conditions(alone, table);
  const Plans plans = own_plans(alone);
  Pensions pensions(conditions, plans);
  Purse purse(conditions, 0, Surplus::kEnjoyed);
  FirstPension first(person,
                     alone.step_of(std::max(alone.lives[person].start, alone.lives[person].stop)));
  run_ledger(conditions, pensions, purse, {&first});
  const Fan fan = first.fan.value_or(Fan{});
  const Statement ours{fan.p5, fan.p50, fan.p95};
  const Life& life = schedule.lives[person];
  return {ours, likely_gap(life, life.member.statement.value(), ours,
                           life.state_pension[schedule.steps.front().living()])};
}

}  // namespace glidelab::planner
