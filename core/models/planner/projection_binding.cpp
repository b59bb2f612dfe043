#include "models/planner/projection_binding.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "market/outlook.hpp"

namespace glidelab::planner {
namespace {

std::string whose(int person) { return person == 0 ? "" : "partner_"; }

Axis ages_of(const Life& life) { return {"age", life.whole_age_in(0)}; }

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
  const Step& months = schedule.steps[step];
  if (!months.all_alive()) return "survivor";
  if (step >= schedule.all_retired()) return "retired";
  const Life& first = schedule.lives.front();
  const Life& second = schedule.lives.back();
  if (months.from >= std::max(first.stop, second.stop)) return "early_retired";
  const auto only_works = [&](const Life& life) {
    return months.from < std::min({life.stop, life.start, life.state_pension_from});
  };
  return only_works(first) && only_works(second) ? "working" : "partly_retired";
}

/// With a row per phase, or per step.
void report_periods(const Schedule& schedule, const Projection& projection, bool phases,
                    Report& report) {
  Json rows;
  for (int step = 0; step < count_of(schedule.steps);) {
    const int next = phases ? schedule.phase_end(step) : step + 1;
    const Step& months = schedule.steps[step];
    const int until = schedule.steps[next - 1].to;
    const StepIncome& income = projection.incomes[step];
    const Life& first = schedule.lives.front();
    const Month today = schedule.household.today;
    const double added =
        projection.savings ? projection.savings->spending[step].p50 - income.net.p50 : 0;
    rows.push_back(
        {(today + months.from).text(),
         (today + until).text(),
         first.age_in(months.from).years(),
         first.age_in(until).years(),
         schedule.people() == 2 ? Json(schedule.lives.back().age_in(months.from).years()) : Json(),
         kind_of_phase(schedule, step),
         months.events,
         income.wage,
         income.state_pension,
         income.rights,
         income.pot_pension,
         income.gross.p50,
         income.gross.p50 - income.net.p50,
         income.net.p5,
         income.net.p50,
         income.net.p95,
         added,
         projection.target * months.need(),
         income.gross.p5,
         income.gross.p95});
    step = next;
  }
  report.table(phases ? "phases" : "timeline",
               {"from",        "until",        "age",    "until_age",     "partner_age",
                "kind",        "events",       "wage",   "state_pension", "rights",
                "pot_pension", "gross",        "tax",    "net_p5",        "net_p50",
                "net_p95",     "from_savings", "target", "gross_p5",      "gross_p95"},
               std::move(rows));
}

/// What the rules filled in.
void report_people(const Schedule& schedule, const Projection& projection, Report& report) {
  const Household& household = schedule.household;
  Json rows;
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
    rows.push_back({person + 1,
                    life.age_in(0).years(),
                    life.age_in(life.stop).years(),
                    life.age_in(life.start).years(),
                    earliest < life.end ? Json(life.age_in(earliest).years()) : Json(),
                    latest ? Json(latest->years()) : Json(),
                    life.state_pension_age.years(),
                    is_forecast ? 1 : 0,
                    life.state_pension[schedule.steps.front().living()],
                    life.contribution_rate.at(life.whole_age_in(0)),
                    life.own_share,
                    life.base.franchise,
                    life.fee,
                    life.partner_pension,
                    today.contribution,
                    life.pot,
                    pot.p5,
                    pot.p50,
                    pot.p95,
                    life.age_in(start).years() + years_left});
  }
  report.table("people",
               {"person",
                "age",
                "retirement_age",
                "pension_age",
                "earliest_pension_age",
                "latest_pension_age",
                "state_pension_age",
                "age_is_forecast",
                "state_pension",
                "contribution_rate",
                "own_share",
                "franchise",
                "fee",
                "partner_pension",
                "contribution",
                "pot",
                "final_pot_p5",
                "final_pot_p50",
                "final_pot_p95",
                "expected_age"},
               std::move(rows));
}

void report_series(const Schedule& schedule, const Projection& projection, Report& report) {
  const Axis ages = ages_of(schedule.lives.front());
  const auto add = [&](const char* name, auto of_income) {
    report.series(name, ages,
                  by_year(schedule, [&](int step) { return of_income(projection.incomes[step]); }));
  };
  add("net_income", [](const StepIncome& income) { return income.net; });
  add("gross_income", [](const StepIncome& income) { return income.gross; });
  add("wage", [](const StepIncome& income) { return income.wage; });
  add("state_pension", [](const StepIncome& income) { return income.state_pension; });
  add("rights", [](const StepIncome& income) { return income.rights; });
  add("pot_pension", [](const StepIncome& income) { return income.pot_pension; });
  add("tax", [](const StepIncome& income) { return income.gross.p50 - income.net.p50; });
  for (int person = 0; person < schedule.people(); ++person) {
    report.series(whose(person) + "pot", ages_of(schedule.lives[person]),
                  by_year(schedule, [&](int step) { return projection.pots[person][step]; }));
  }
}

void report_savings(const Schedule& schedule, const SavingsOutcome& savings, Report& report) {
  const Life& first = schedule.lives.front();
  report.summary("sustainable_spending", savings.sustainable);
  report.summary("sustainable_spending_p50", savings.sustainable_median);
  report.summary("savings_last_probability", savings.lasts);
  for (const auto& [suffix, weather] :
       {std::pair{"_p5", &Fan::p5}, {"_p50", &Fan::p50}, {"_p95", &Fan::p95}}) {
    report.summary(std::string("savings_at_retirement") + suffix,
                   savings.balance[schedule.first_retired()].*weather);
    report.summary(std::string("savings_left") + suffix, savings.left.*weather);
    if (savings.run_out.*weather < schedule.steps.back().to)
      report.summary(std::string("savings_run_out_age") + suffix,
                     in_years(first.age_today + savings.run_out.*weather));
  }
  report.series("savings", ages_of(first),
                by_year(schedule, [&](int step) { return savings.balance[step]; }));
  report.series("spending", ages_of(first),
                by_year(schedule, [&](int step) { return savings.spending[step]; }));
}

}  // namespace

void report_projection(const Schedule& schedule, const Projection& projection, Report& report) {
  const Life& first = schedule.lives.front();
  report.summary("net_now", projection.net_now);
  report.summary("net_p5", projection.net[0]);
  report.summary("net_p50", projection.net[1]);
  report.summary("net_p95", projection.net[2]);
  report.summary("gross_p50", projection.gross);
  report.summary("first_net_p50", projection.first_net);
  report.summary("state_pension_age", first.state_pension_age.years());
  report.summary("all_retired_age",
                 first.age_in(schedule.steps[schedule.all_retired()].from).years());
  report.summary("target", projection.target);
  report.summary("target_probability", projection.target_probability);
  report.summary("least_target_probability", projection.least_target_probability);
  if (!projection.survivor_net.empty()) {
    report.summary("survivor_net_p50", projection.survivor_net[1]);
    report.summary("first_as_survivor_net_p50", projection.survivor_net[0]);
  }
  if (projection.savings) report_savings(schedule, *projection.savings, report);
  report_periods(schedule, projection, true, report);
  report_periods(schedule, projection, false, report);
  report_people(schedule, projection, report);
  report_series(schedule, projection, report);
  report_plans(schedule, own_plans(schedule), "plan_", report);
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
  report.series("money_value", ages_of(schedule.lives.front()), money);
}

void report_plans(const Schedule& schedule, const Plans& plans, const std::string& prefix,
                  Report& report) {
  for (int person = 0; person < schedule.people(); ++person) {
    const Life& life = schedule.lives[person];
    std::vector<double> stocks;
    std::vector<double> bonds;
    for (int age = life.whole_age_in(0); age <= schedule.last_invested_age(person); ++age) {
      stocks.push_back(plans[person].at(age).stocks);
      bonds.push_back(plans[person].at(age).bonds);
    }
    report.series(whose(person) + prefix + "stock_share", ages_of(life), stocks);
    report.series(whose(person) + prefix + "bond_share", ages_of(life), bonds);
  }
}

}  // namespace glidelab::planner
