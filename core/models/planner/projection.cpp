#include "models/planner/projection.hpp"

#include <utility>

#include "models/planner/target.hpp"
#include "models/planner/valuation.hpp"

namespace glidelab::planner {

void pool(Projection& total, const Projection& part, double share) {
  pool(total.weathers, part.weathers, share);
  for (std::size_t i = 0; i < total.bridges.size(); ++i) {
    glidelab::pool(total.bridges[i].at_legal_limit, part.bridges[i].at_legal_limit, share);
    glidelab::pool(total.bridges[i].out_of_money, part.bridges[i].out_of_money, share);
  }
  pool(total.verdict, part.verdict, share);
  pool(total.cuts, part.cuts, share);
  pool(total.savings, part.savings, share);
}

Projection project(Conditions& conditions, const Plans& plans, Detail detail, bool with_welfare) {
  const Schedule& schedule = conditions.schedule();
  Projection projection{target_of(conditions)};
  const double target = projection.target.value_or(0);
  Pensions pensions(conditions, plans);
  Purse purse(conditions, target,
              detail == Detail::kWeathers ? Surplus::kEnjoyed : Surplus::kSaved);
  WeatherObserver weathers(schedule, detail == Detail::kAll       ? Reach::kEveryStep
                                     : detail == Detail::kSummary ? Reach::kNetByStep
                                                                  : Reach::kHeadline);
  VerdictObserver verdict(conditions,
                          detail >= Detail::kLevels ? Question::kLevels : Question::kChance);
  if (detail == Detail::kWeathers) {
    run_ledger(conditions, pensions, purse, {&weathers});
  } else if (detail < Detail::kSummary) {
    run_ledger(conditions, pensions, purse, {&weathers, &verdict});
  } else {
    SavingsObserver savings(conditions, target, detail == Detail::kAll);
    CutObserver cuts;
    const auto run = [&](auto&... more) {
      run_ledger(conditions, pensions, purse, {&weathers, &verdict, &savings, &cuts, &more...});
    };
    if (with_welfare) {
      projection.welfare = value_along(conditions, target, [&](Observer& valuer) { run(valuer); });
    } else {
      run();
    }
    projection.cuts = cuts.cuts();
    projection.savings = savings.course();
  }
  projection.weathers = weathers.weathers();
  for (int person = 0; person < schedule.people(); ++person)
    projection.bridges.push_back(pensions.bridge_shortfall(person));
  if (detail == Detail::kWeathers) return projection;
  projection.verdict = verdict.verdict();
  projection.meets_target =
      projection.target && is_enough(projection.verdict.affordable.value,
                                     schedule.household.confidence, conditions.paths());
  return projection;
}

Weathers with_exact_headline(Weathers rough, Conditions& conditions, const Plans& plans) {
  Pensions pensions(conditions, plans);
  Purse purse(conditions, target_of(conditions).value_or(0), Surplus::kEnjoyed);
  WeatherObserver weathers(conditions.schedule(), std::move(rough));
  run_ledger(conditions, pensions, purse, {&weathers});
  return weathers.weathers();
}

Projection project(const Household& household, const PathTable& table, Detail detail) {
  const Schedule schedule(household);
  Conditions conditions(schedule, table);
  return project(conditions, own_plans(schedule), detail);
}

bool meets_target(const Household& household, const PathTable& table) {
  const Schedule schedule(household);
  Conditions conditions(schedule, table);
  const std::optional<double> target = target_of(conditions);
  if (!target) return false;
  const Plans plans = own_plans(schedule);
  Pensions pensions(conditions, plans);
  Purse purse(conditions, *target, Surplus::kSaved);
  VerdictObserver verdict(conditions, Question::kIsItMet);
  run_ledger(conditions, pensions, purse, {&verdict});
  return verdict.wants_more();
}

}  // namespace glidelab::planner
