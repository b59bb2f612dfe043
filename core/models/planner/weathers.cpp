#include "models/planner/weathers.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace glidelab::planner {
namespace {

int ten_years_after(const Schedule& schedule, int first) {
  const std::vector<Step>& steps = schedule.steps;
  int step = first;
  while (step + 1 < count_of(steps) && steps[step + 1].from <= steps[first].from + 10 * kMonths &&
         steps[step + 1].all_alive() == steps[first].all_alive())
    ++step;
  return step;
}

Column gross_income(const Step& period, const Income& income) {
  Column total(income.net.size(), period.wages());
  for (int member = 0; member < period.tax[income.who].members(); ++member)
    simd::add_multiple(total, 1, income.pensions[member]);
  return total;
}

Estimate quantile_of(const Column& income, double level) {
  return count_of(income) > simd::kLanes ? quantile_estimate(income, level, kPair)
                                         : Estimate{income[0]};
}

/// The part of the median that comes from pots, as on the paths nearest to it.
double from_pots(const Schedule& schedule, const Entry& entry, const Column& gross,
                 const StepIncome& income) {
  const double rest = std::max(income.gross.p50 - income.wage - income.state_pension, 0.0);
  double indexed = 0;
  bool only_indexed = entry.period.all_alive();
  for (int person = 0; person < schedule.people(); ++person) {
    const Amounts& rights = entry.period.people[person].rights;
    const std::optional<BridgeTerms>& bridge = schedule.entitlements[person].bridge;
    indexed += rights.indexed;
    only_indexed = only_indexed && !rights.erodes() && !(bridge && bridge->lifelong.at(1) > 0);
  }
  if (only_indexed) return std::max(rest - indexed, 0.0);
  // About a quarter of the paths.
  const double reach = (income.gross.p95 - income.gross.p5) / 10 + 1e-9 * income.gross.p50;
  const Column pots = entry.pensions.from_pots(entry.period.who(), Moment::kStart);
  double of_pots = 0;
  double of_all = 0;
  for (int p = 0; p < count_of(gross); ++p) {
    if (std::abs(gross[p] - income.gross.p50) > reach) continue;
    of_all += gross[p] - income.wage - income.state_pension;
    of_pots += pots[p];
  }
  return of_all > 0 ? rest * std::min(of_pots / of_all, 1.0) : 0;
}

}  // namespace

void pool(Weathers& total, const Weathers& part, double share) {
  using glidelab::pool;
  for (std::size_t i = 0; i < total.net.size(); ++i) pool(total.net[i], part.net[i], share);
  pool(total.gross, part.gross, share);
  pool(total.first_net, part.first_net, share);
  pool(total.survivor_net, part.survivor_net, share);
  pool(total.later_net, part.later_net, share);
  pool(total.pots, part.pots, share);
  for (std::size_t i = 0; i < total.incomes.size(); ++i) {
    for (const auto source : {&StepIncome::rights, &StepIncome::pot_pension})
      pool(total.incomes[i].*source, part.incomes[i].*source, share);
    for (const auto fan : {&StepIncome::gross, &StepIncome::net})
      pool(total.incomes[i].*fan, part.incomes[i].*fan, share);
  }
}

WeatherObserver::WeatherObserver(const Schedule& schedule, Reach reach)
    : schedule_(schedule),
      reach_(reach),
      all_retired_(schedule.all_retired()),
      later_(ten_years_after(schedule, all_retired_)) {
  weathers_.first_net.resize(schedule.people());
  weathers_.pots.resize(reach == Reach::kEveryStep ? schedule.people() : 0);
}

WeatherObserver::WeatherObserver(const Schedule& schedule, Weathers rough)
    : WeatherObserver(schedule, Reach::kHeadline) {
  weathers_.incomes = std::move(rough.incomes);
  weathers_.pots = std::move(rough.pots);
}

void WeatherObserver::observe(const Entry& entry) {
  step_ = entry.step;
  const auto net = [&]() -> const Column& { return entry.pensions.income_at_start().net; };
  if (step_ == 0) weathers_.net_now = fan_of(net()).p50;
  for (int person = 0; person < schedule_.people(); ++person) {
    if (step_ == schedule_.step_of(schedule_.lives[person].stop))
      weathers_.first_net[person] = quantile_of(net(), 0.5);
  }
  if (step_ == all_retired_) record_headline(entry);
  if (step_ == later_) weathers_.later_net = fan_of(net());
  for (const int i : {0, 1}) {
    const int year = 80 + 10 * i - schedule_.lives.front().whole_age_in(0);
    if (reach_ == Reach::kOldAge && entry.period.from == kMonths * year)
      weathers_.in_old_age[i] = fan_of(net());
  }
  if (reach_ == Reach::kNetByStep) {
    weathers_.incomes.push_back(
        {.net = entry.period.spends ? Fan{mean_of(entry.budget.income()->net)} : fan_of(net())});
  }
  const bool sums_up = entry.period.starts_phase() || step_ == all_retired_ || step_ == later_;
  if (reach_ == Reach::kHeadline && sums_up && !weathers_.incomes.empty())
    weathers_.incomes[step_] = income_in(entry);
  if (reach_ != Reach::kEveryStep) return;
  weathers_.incomes.push_back(income_in(entry));
  for (int person = 0; person < schedule_.people(); ++person)
    weathers_.pots[person].push_back(fan_of(entry.pensions.capital(person)));
}

void WeatherObserver::record_headline(const Entry& entry) {
  const Income& income = entry.pensions.income_at_start();
  weathers_.net = {quantile_of(income.net, 0.05), quantile_of(income.net, 0.5),
                   quantile_of(income.net, 0.95)};
  weathers_.gross = quantile_of(gross_income(entry.period, income), 0.5);
  if (income.who != kBoth) return;
  for (const Who survivor : {kFirst, kSecond})
    weathers_.survivor_net.push_back(
        quantile_of(entry.pensions.income(survivor, Moment::kStart).net, 0.5));
}

StepIncome WeatherObserver::income_in(const Entry& entry) const {
  const Income& at_start = entry.pensions.income_at_start();
  const Column gross = gross_income(entry.period, at_start);
  StepIncome income{
      .wage = entry.period.wages(), .gross = fan_of(gross), .net = fan_of(at_start.net)};
  for (const Earner& earner : entry.period.people)
    income.state_pension += earner.state_pension[entry.period.living()];
  income.pot_pension = from_pots(schedule_, entry, gross, income);
  income.rights = income.gross.p50 - income.wage - income.state_pension - income.pot_pension;
  if (income.rights < 1e-12 * income.gross.p50) income.rights = 0;
  return income;
}

}  // namespace glidelab::planner
