#include "models/planner/projection_report.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "market/outlook.hpp"
#include "models/planner/safe_wealth.hpp"

namespace glidelab::planner {
namespace {

/// `of_step` at the start of each year from today.
template <class OfStep>
auto by_year(const Schedule& schedule, OfStep of_step) {
  std::vector<decltype(of_step(0))> values;
  for (int step = 0; step < count_of(schedule.steps); ++step) {
    if (schedule.steps[step].from % kMonths == 0) values.push_back(of_step(step));
  }
  return values;
}

const char* kind_of_phase(const Schedule& schedule, int step) {
  const Step& period = schedule.steps[step];
  if (!period.all_alive()) return "survivor";
  if (step >= schedule.all_retired()) return "retired";
  const Life& first = schedule.lives.front();
  const Life& second = schedule.lives.back();
  if (period.from >= std::max(first.stop, second.stop)) return "early_retired";
  const auto only_works = [&](const Life& life) {
    return period.from < std::min({life.stop, life.start, life.state_pension_from});
  };
  return only_works(first) && only_works(second) ? "working" : "partly_retired";
}

/// With a row per phase, or per step.
void report_periods(const Schedule& schedule, const Projection& projection, bool phases,
                    Report& report) {
  const PeriodTable& table = phases ? results().phases : results().timeline;
  Rows& rows = report.add(table);
  for (int step = 0; step < count_of(schedule.steps);) {
    const int next = phases ? schedule.phase_end(step) : step + 1;
    const Step& period = schedule.steps[step];
    const int until = schedule.steps[next - 1].to;
    const StepIncome& income = projection.weathers.incomes[step];
    const Life& first = schedule.lives.front();
    const Month today = schedule.household.today;
    const BudgetStep& budget = projection.savings.steps[step];
    const auto if_target = [&](double figure) {
      return projection.target ? std::optional(figure) : std::nullopt;
    };
    const double target =
        projection.target.value_or(0) * schedule.need_of(period.who()) * period.own_prices;
    const double spending =
        period.spends ? std::max(target + budget.costs - budget.shortfall, 0.0)
                      : std::max(income.net.p50 + budget.benefits - schedule.savings.deposit, 0.0);
    double paid = 1;
    for (int s = step; s < next; ++s) paid = std::min(paid, projection.savings.steps[s].paid.value);
    rows.add(
        {table.from((today + period.from).text()),
         table.until((today + until).text()),
         table.age(first.age_in(period.from).years()),
         table.until_age(first.age_in(until).years()),
         table.partner_age(schedule.people() == 2
                               ? std::optional(schedule.lives.back().age_in(period.from).years())
                               : std::nullopt),
         table.kind(kind_of_phase(schedule, step)),
         table.events(period.events),
         table.wage(income.wage),
         table.state_pension(income.state_pension),
         table.rights(income.rights),
         table.pot_pension(income.pot_pension),
         table.gross(income.gross.p50),
         table.tax(income.gross.p50 - income.net.p50),
         table.net_p5(income.net.p5),
         table.net_p50(income.net.p50),
         table.net_p95(income.net.p95),
         table.from_savings(budget.income_with_savings.p50 - income.net.p50),
         table.target(if_target(target)),
         table.gross_p5(income.gross.p5),
         table.gross_p95(income.gross.p95),
         table.benefits(budget.benefits),
         table.costs(budget.costs),
         table.spending(period.spends ? if_target(spending) : spending),
         table.savings(budget.balance.p50),
         table.paid_probability(if_target(paid)),
         table.shortfall(if_target(budget.shortfall))});
    step = next;
  }
}

/// What the rules filled in.
void report_people(const Schedule& schedule, const Projection& projection, Report& report) {
  const Household& household = schedule.household;
  const PeopleTable& table = results().people;
  Rows& rows = report.add(table);
  for (int person = 0; person < schedule.people(); ++person) {
    const Life& life = schedule.lives[person];
    const Earner& today = schedule.steps.front().people[person];
    const std::optional<Month> fixed_until = household.rules.state_pension.ages_fixed_until;
    const bool is_forecast =
        !life.member.state_pension_age && fixed_until && life.member.born - *fixed_until > 0;
    const int earliest = first_allowed_start(household, life, 0);
    const std::optional<Age> latest = latest_start(household, life);
    const int start = std::max(life.start, 0);
    const double years_left =
        in_years(std::accumulate(life.alive.begin() + start, life.alive.end(), 0.0)) /
        life.alive[start];
    const Fan& pot = projection.weathers.pots[person][schedule.step_of(start)];
    rows.add({table.person(person + 1),
              table.age(life.age_in(0).years()),
              table.retirement_age(life.age_in(life.stop).years()),
              table.pension_age(life.age_in(life.start).years()),
              table.earliest_pension_age(earliest < life.end
                                             ? std::optional(life.age_in(earliest).years())
                                             : std::nullopt),
              table.latest_pension_age(latest ? std::optional(latest->years()) : std::nullopt),
              table.state_pension_age(life.state_pension_age.years()),
              table.age_is_forecast(is_forecast),
              table.state_pension(life.state_pension[schedule.steps.front().living()]),
              table.contribution_rate(life.contribution_rate.at(life.whole_age_in(0))),
              table.own_share(life.own_share),
              table.franchise(life.base.franchise),
              table.fee(life.fee),
              table.partner_pension(life.partner_pension),
              table.contribution(today.to_scheme + today.own_payment),
              table.pot(life.pot),
              table.final_pot_p5(pot.p5),
              table.final_pot_p50(pot.p50),
              table.final_pot_p95(pot.p95),
              table.expected_age(life.age_in(start).years() + years_left)});
  }
}

void report_series(const Schedule& schedule, const Projection& projection, Report& report) {
  const Results& out = results();
  const auto add = [&](const output::Series& series, auto of_income) {
    report.add(series, schedule.lives.front().whole_age_in(0), by_year(schedule, [&](int step) {
                 return of_income(projection.weathers.incomes[step]);
               }));
  };
  add(out.net_income, [](const StepIncome& income) { return income.net; });
  add(out.gross_income, [](const StepIncome& income) { return income.gross; });
  add(out.wage, [](const StepIncome& income) { return income.wage; });
  add(out.state_pension, [](const StepIncome& income) { return income.state_pension; });
  add(out.rights, [](const StepIncome& income) { return income.rights; });
  add(out.pot_pension, [](const StepIncome& income) { return income.pot_pension; });
  add(out.tax, [](const StepIncome& income) { return income.gross.p50 - income.net.p50; });
  for (int person = 0; person < schedule.people(); ++person) {
    const SafeWealth safe = safe_wealth(schedule, person);
    report.add(out.of(person).future_contributions, schedule.lives[person].whole_age_in(0),
               safe.contributions);
    report.add(out.of(person).safe_pensions, schedule.lives[person].whole_age_in(0), safe.pensions);
    report.add(out.of(person).pot, schedule.lives[person].whole_age_in(0),
               by_year(schedule, [&](int step) { return projection.weathers.pots[person][step]; }));
  }
}

void report_verdict(const Schedule& schedule, const Projection& projection, Report& report) {
  const Results& out = results();
  const Verdict& verdict = projection.verdict;
  const SavingsCourse& savings = projection.savings;
  report.add(out.spending_starts_in, in_years(schedule.steps[schedule.spending_starts()].from));
  report.add(out.sustainable_spending, verdict.sustainable(kNineInTen));
  report.add(out.sustainable_spending_p50, verdict.sustainable(0.5));
  report.add(out.sustainable_at_confidence, verdict.sustainable(schedule.household.confidence));
  if (!projection.target) return;
  report.add(out.target, *projection.target);
  report.add(out.meets_target, projection.meets_target ? 1 : 0);
  report.add(out.affordable_probability, verdict.affordable);
  report.add(out.savings_last_probability, verdict.affordable);
  report.add(out.affordable_without_saving_probability, savings.affordable_without_saving);
  const auto less_likely = [](const BudgetStep& a, const BudgetStep& b) {
    return a.paid.value < b.paid.value;
  };
  report.add(out.target_probability, savings.paid_once_retired);
  report.add(out.least_target_probability,
             std::min_element(savings.steps.begin() + schedule.spending_starts(),
                              savings.steps.end(), less_likely)
                 ->paid);
  // Bad weather lacks the most.
  report.add_sampled(out.total_shortfall.p5, savings.total_shortfall.p95);
  report.add_sampled(out.total_shortfall.p50, savings.total_shortfall.p50);
  report.add_sampled(out.total_shortfall.p95, savings.total_shortfall.p5);
}

/// The months from a step on that cannot be paid in expected weather, and at least that step's.
int months_short(const Schedule& schedule, const SavingsCourse& savings, int first) {
  int months = 0;
  for (int step = first; step < count_of(schedule.steps); ++step) {
    if (step == first || savings.steps[step].paid.value <= 0.5)
      months += schedule.steps[step].to - schedule.steps[step].from;
  }
  return months;
}

void report_savings(const Schedule& schedule, const SavingsCourse& savings, Report& report) {
  const Results& out = results();
  const Life& first = schedule.lives.front();
  const int end = schedule.steps.back().to;
  for (const auto& [output, weather] : {std::pair{&WeatherResults::p5, &Fan::p5},
                                        {&WeatherResults::p50, &Fan::p50},
                                        {&WeatherResults::p95, &Fan::p95}}) {
    report.add_sampled(out.savings_at_retirement.*output,
                       savings.steps[schedule.spending_starts()].balance.*weather);
    report.add_sampled(out.savings_left.*output, savings.left.*weather);
    const double month = savings.run_out.*weather;
    // Blocks of paths are averaged, which leaves rounding.
    if (month > end - 1e-6) continue;
    report.add_sampled(out.savings_run_out_age.*output, in_years(first.age_today + month));
    report.add_sampled(out.years_until_short.*output, in_years(month));
    const int step = schedule.step_of(static_cast<int>(month));
    if (weather == &Fan::p50)
      report.add_sampled(
          out.shortfall_per_month,
          in_years(savings.total_shortfall.p50) / in_years(months_short(schedule, savings, step)));
  }
  report.add(out.savings, first.whole_age_in(0),
             by_year(schedule, [&](int step) { return savings.steps[step].balance; }));
  report.add(out.spending, first.whole_age_in(0),
             by_year(schedule, [&](int step) { return savings.steps[step].income_with_savings; }));
}

}  // namespace

void report_weathers(const WeatherResults& outputs, const std::array<Estimate, 3>& weathers,
                     Report& report) {
  report.add(outputs.p5, weathers[0]);
  report.add(outputs.p50, weathers[1]);
  report.add(outputs.p95, weathers[2]);
}

void report_projection(const Schedule& schedule, const Projection& projection, Report& report) {
  const Results& out = results();
  const Life& first = schedule.lives.front();
  report.add(out.net_now, projection.weathers.net_now);
  report_weathers(out.net, projection.weathers.net, report);
  report.add(out.gross_p50, projection.weathers.gross);
  report.add(out.first_net_p50, projection.weathers.first_net.front());
  report.add(out.state_pension_age, first.state_pension_age.years());
  report.add(out.all_retired_age,
             first.age_in(schedule.steps[schedule.all_retired()].from).years());
  if (!projection.weathers.survivor_net.empty()) {
    report.add(out.survivor_net_p50, projection.weathers.survivor_net[1]);
    report.add(out.first_as_survivor_net_p50, projection.weathers.survivor_net[0]);
  }
  if (schedule.household.benefits) {
    report.add(out.benefits_now, projection.savings.steps.front().benefits);
    report.add_sampled(out.benefits_p50, projection.savings.steps[schedule.all_retired()].benefits);
  }
  report_verdict(schedule, projection, report);
  report_savings(schedule, projection.savings, report);
  if (projection.weathers.pots.empty()) return;
  report_periods(schedule, projection, true, report);
  report_periods(schedule, projection, false, report);
  report_people(schedule, projection, report);
  report_series(schedule, projection, report);
  report_plans(schedule, own_plans(schedule), &PersonResults::plan, report);
}

void report_money_value(const Schedule& schedule, const PathTable* table, Report& report) {
  const Market& market = schedule.household.market;
  std::vector<Fan> money;
  for (const CumulativeGrowth& prices : cumulative_inflation(market, schedule.years() - 1)) {
    const double mean = -prices.mean(market.initial_state());
    const double reach = kNormal95 * std::sqrt(prices.variance);
    money.push_back(table != nullptr
                        ? fan_of(table->money_value(kMonths * count_of(money)))
                        : Fan{std::exp(mean + prices.variance / 2), std::exp(mean - reach),
                              std::exp(mean), std::exp(mean + reach)});
  }
  report.add(results().money_value, schedule.lives.front().whole_age_in(0), money);
}

void report_plans(const Schedule& schedule, const Plans& plans,
                  GlidePathResults PersonResults::*which, Report& report, int profile) {
  for (int person = 0; person < schedule.people(); ++person) {
    const Life& life = schedule.lives[person];
    std::vector<double> stocks;
    std::vector<double> bonds;
    for (int age = life.whole_age_in(0), last = schedule.last_invested_age(person); age <= last;
         ++age) {
      stocks.push_back(plans[person].at(age).stocks);
      bonds.push_back(plans[person].at(age).bonds);
    }
    const GlidePathResults& outputs = results().of(person).*which;
    report.add(outputs.stock_share[profile], life.whole_age_in(0), stocks);
    report.add(outputs.bond_share[profile], life.whole_age_in(0), bonds);
  }
}

}  // namespace glidelab::planner
