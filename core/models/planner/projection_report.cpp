#include "models/planner/projection_report.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "market/outlook.hpp"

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
    const StepIncome& income = projection.incomes[step];
    const Life& first = schedule.lives.front();
    const Month today = schedule.household.today;
    const double added =
        projection.savings ? projection.savings->spending[step].p50 - income.net.p50 : 0;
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
         table.from_savings(added),
         table.target(projection.target * period.need()),
         table.gross_p5(income.gross.p5),
         table.gross_p95(income.gross.p95)});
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
    int earliest = 0;
    while (earliest < life.end && !may_start(household, life, earliest)) ++earliest;
    const std::optional<Age> latest = household.rules.limits.latest_start(life.state_pension_age);
    const int start = std::max(life.start, 0);
    const double years_left =
        in_years(std::accumulate(life.alive.begin() + start, life.alive.end(), 0.0)) /
        life.alive[start];
    const Fan& pot = projection.pots[person][schedule.step_of(start)];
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
              table.contribution(today.contribution),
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
    report.add(series, schedule.lives.front().whole_age_in(0),
               by_year(schedule, [&](int step) { return of_income(projection.incomes[step]); }));
  };
  add(out.net_income, [](const StepIncome& income) { return income.net; });
  add(out.gross_income, [](const StepIncome& income) { return income.gross; });
  add(out.wage, [](const StepIncome& income) { return income.wage; });
  add(out.state_pension, [](const StepIncome& income) { return income.state_pension; });
  add(out.rights, [](const StepIncome& income) { return income.rights; });
  add(out.pot_pension, [](const StepIncome& income) { return income.pot_pension; });
  add(out.tax, [](const StepIncome& income) { return income.gross.p50 - income.net.p50; });
  for (int person = 0; person < schedule.people(); ++person) {
    report.add(out.of(person).pot, schedule.lives[person].whole_age_in(0),
               by_year(schedule, [&](int step) { return projection.pots[person][step]; }));
  }
}

void report_savings(const Schedule& schedule, const SavingsOutcome& savings, Report& report) {
  const Results& out = results();
  const Life& first = schedule.lives.front();
  report.add(out.sustainable_spending, savings.sustainable);
  report.add(out.sustainable_spending_p50, savings.sustainable_median);
  report.add(out.savings_last_probability, savings.lasts);
  for (const auto& [output, weather] : {std::pair{&WeatherResults::p5, &Fan::p5},
                                        {&WeatherResults::p50, &Fan::p50},
                                        {&WeatherResults::p95, &Fan::p95}}) {
    report.add(out.savings_at_retirement.*output,
               savings.balance[schedule.first_retired()].*weather);
    report.add(out.savings_left.*output, savings.left.*weather);
    if (savings.run_out.*weather < schedule.steps.back().to)
      report.add(out.savings_run_out_age.*output,
                 in_years(first.age_today + savings.run_out.*weather));
  }
  report.add(out.savings, first.whole_age_in(0),
             by_year(schedule, [&](int step) { return savings.balance[step]; }));
  report.add(out.spending, first.whole_age_in(0),
             by_year(schedule, [&](int step) { return savings.spending[step]; }));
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
  report.add(out.net_now, projection.net_now);
  report_weathers(out.net, projection.net, report);
  report.add(out.gross_p50, projection.gross);
  report.add(out.first_net_p50, projection.first_net);
  report.add(out.state_pension_age, first.state_pension_age.years());
  report.add(out.all_retired_age,
             first.age_in(schedule.steps[schedule.all_retired()].from).years());
  report.add(out.target, projection.target);
  report.add(out.target_probability, projection.target_probability);
  report.add(out.least_target_probability, projection.least_target_probability);
  if (!projection.survivor_net.empty()) {
    report.add(out.survivor_net_p50, projection.survivor_net[1]);
    report.add(out.first_as_survivor_net_p50, projection.survivor_net[0]);
  }
  if (projection.savings) report_savings(schedule, *projection.savings, report);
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
    for (int age = life.whole_age_in(0); age <= schedule.last_invested_age(person); ++age) {
      stocks.push_back(plans[person].at(age).stocks);
      bonds.push_back(plans[person].at(age).bonds);
    }
    const GlidePathResults& outputs = results().of(person).*which;
    report.add(outputs.stock_share[profile], life.whole_age_in(0), stocks);
    report.add(outputs.bond_share[profile], life.whole_age_in(0), bonds);
  }
}

}  // namespace glidelab::planner
