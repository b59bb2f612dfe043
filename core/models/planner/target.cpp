#include "models/planner/target.hpp"

#include "models/planner/pensions.hpp"
#include "numerics/statistics.hpp"

namespace glidelab::planner {

std::optional<double> target_of(Conditions& conditions) {
  const Schedule& schedule = conditions.schedule();
  const Household& household = schedule.household;
  if (household.target) return household.target;

  const Step& today = schedule.steps.front();
  const Plans plans = own_plans(schedule);
  Pensions pensions(conditions, plans);
  pensions.open(0);
  const Income& income = pensions.income_at_start();
  double net = 0;
  bool works = false;
  for (int person = 0; person < schedule.people(); ++person) {
    const Life& life = schedule.lives[person];
    works = works || life.has_usual_work();
    net += life.has_usual_work()
               ? NetIncome(household.rules, usual_worker(household.rules, life, today.living()))
                     .of(0.0)
               : today.people[person].net[today.living()]->of(fan_of(income.pensions[person]).p50);
  }
  double target = net * (works ? household.rules.usual.target_share : 1);
  for (const Cost& cost : household.costs)
    target -= cost.runs_in(household.today) ? cost.amount : 0;
  return net > 0 && target > 0 ? std::optional(target) : std::nullopt;
}

}  // namespace glidelab::planner
