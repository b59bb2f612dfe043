#include "models/planner/projection.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/simd.hpp"

namespace glidelab::planner {
namespace {

class Projector {
 public:
  Projector(Conditions& conditions, const Plans& plans, Detail detail)
      : conditions_(conditions),
        schedule_(conditions.schedule()),
        household_(schedule_.household),
        pensions_(conditions, plans),
        detail_(detail),
        first_retired_(schedule_.first_retired()),
        all_retired_(schedule_.all_retired()),
        later_(detail == Detail::kOutlook ? ten_years_on() : -1),
        net_at_start_(schedule_.steps.size()),
        net_in_middle_(schedule_.steps.size()) {}

  Projection run() && {
    const int steps = count_of(schedule_.steps);
    int last = steps - 1;
    while (detail_ != Detail::kAll && !household_.savings && !is_tested(last) && last != later_)
      --last;
    result_.pots.resize(detail_ == Detail::kAll ? schedule_.people() : 0);
    for (int step = 0; step <= last; ++step) {
      pensions_.open(step);
      observe(step);
      if (step < last) pensions_.invest(step);
    }
    result_.shortfalls.resize(schedule_.people());
    for (const Account& account : pensions_.accounts()) {
      if (account.terms().bridge) result_.shortfalls[account.terms().person] = account.shortfall();
    }
    test_target();
    return std::move(result_);
  }

 private:
  [[nodiscard]] int ten_years_on() const {
    const std::vector<Step>& steps = schedule_.steps;
    const Step& first = steps[all_retired_];
    int step = all_retired_;
    while (step + 1 < count_of(steps) && steps[step + 1].from <= first.from + 10 * kMonths &&
           steps[step + 1].all_alive() == first.all_alive())
      ++step;
    return step;
  }

  /// Whether income at the start of the step is held against the target.
  [[nodiscard]] bool is_tested(int step) const {
    const Step& period = schedule_.steps[step];
    return step == all_retired_ ||
           (step >= first_retired_ && period.starts_phase() && period.all_alive());
  }

  void observe(int step) {
    const bool saves = household_.savings && step >= first_retired_;
    const bool is_kept = saves || is_tested(step) || step == first_retired_ || step == later_;
    if (saves) {
      pensions_.pay(step, Moment::kMiddle, conditions_.paths(), false);
      net_in_middle_[step] = pensions_.net_income();
    }
    if (!is_kept && step > 0 && detail_ != Detail::kAll) return;
    pensions_.pay(step, Moment::kStart,
                  is_kept || pensions_.varies(step) ? conditions_.paths() : kPair,
                  step == all_retired_);
    Column net = pensions_.net_income();
    if (step == 0) set_target(fan_of(net).p50);
    if (step == first_retired_) result_.first_net = quantile_estimate(net, 0.5, kPair);
    if (step == all_retired_) record_headline(net);
    if (step == later_) result_.later_net = fan_of(net);
    if (detail_ == Detail::kAll) record(step, net);
    if (is_kept || household_.savings) net_at_start_[step] = std::move(net);
  }

  void set_target(double net_now) {
    const std::vector<Earner>& today = schedule_.steps.front().people;
    const bool works = today.front().wage > 0 || today.back().wage > 0;
    result_.net_now = net_now;
    result_.target =
        household_.target.value_or(net_now * (works ? household_.rules.usual.target_share : 1));
  }

  [[nodiscard]] Column gross_income(const Step& period) const {
    Column total(
        pensions_.drawn(0).rights.size(),
        period.people.front().wage + (schedule_.people() == 2 ? period.people.back().wage : 0));
    for (int person = 0; person < schedule_.people(); ++person) {
      if (period.people[person].alive)
        simd::add_multiple(total, 1, pensions_.gross_pension(person, period.living()));
    }
    return total;
  }

  void record_headline(const Column& net) {
    const Step& period = schedule_.steps[all_retired_];
    result_.net = {quantile_estimate(net, 0.05, kPair), quantile_estimate(net, 0.5, kPair),
                   quantile_estimate(net, 0.95, kPair)};
    result_.gross = quantile_estimate(gross_income(period), 0.5, kPair);
    for (int person = 0; period.living() == kTogether && person < 2; ++person)
      result_.survivor_net.push_back(
          quantile_estimate(pensions_.net_income(person, kAlone), 0.5, kPair));
  }

  /// The part of the median that comes from pots, as on the paths nearest to it.
  [[nodiscard]] double from_pots(const Step& period, const Column& gross,
                                 const StepIncome& income) const {
    const double rest = std::max(income.gross.p50 - income.wage - income.state_pension, 0.0);
    double indexed = 0;
    bool only_indexed = period.all_alive();
    for (int person = 0; person < schedule_.people(); ++person) {
      indexed += period.people[person].rights.indexed;
      const std::optional<BridgeTerms>& bridge =
          schedule_.entitlements[person].accounts.back().bridge;
      only_indexed = only_indexed && period.people[person].rights.nominal == 0 &&
                     !(bridge && bridge->lifelong.at(1) > 0);
    }
    if (only_indexed) return std::max(rest - indexed, 0.0);
    // About a quarter of the paths.
    const double reach = (income.gross.p95 - income.gross.p5) / 10 + 1e-9 * income.gross.p50;
    double pots = 0;
    double all = 0;
    for (int p = 0; p < count_of(gross); ++p) {
      if (std::abs(gross[p] - income.gross.p50) > reach) continue;
      all += gross[p] - income.wage - income.state_pension;
      for (int person = 0; person < schedule_.people(); ++person) {
        const Drawn& drawn = pensions_.drawn(person);
        pots += (period.people[person].alive ? drawn.pot_pension : drawn.for_partner)[p];
      }
    }
    return all > 0 ? rest * std::min(pots / all, 1.0) : 0;
  }

  void record(int step, const Column& net) {
    const Step& period = schedule_.steps[step];
    const Column gross = gross_income(period);
    StepIncome income{.gross = fan_of(gross), .net = fan_of(net)};
    for (const Earner& earner : period.people) {
      income.wage += earner.wage;
      income.state_pension += earner.state_pension[period.living()];
    }
    income.pot_pension = from_pots(period, gross, income);
    income.rights = income.gross.p50 - income.wage - income.state_pension - income.pot_pension;
    if (income.rights < 1e-12 * income.gross.p50) income.rights = 0;
    result_.incomes.push_back(income);
    for (int person = 0; person < schedule_.people(); ++person)
      result_.pots[person].push_back(fan_of(pensions_.capital(step, person)));
  }

  void test_target() {
    std::optional<Purse> purse;
    if (household_.savings)
      purse.emplace(conditions_, *household_.savings, net_at_start_, net_in_middle_,
                    result_.target);
    for (int step = 0; step < count_of(schedule_.steps); ++step) {
      if (!is_tested(step)) continue;
      Column met = net_at_start_[step];
      for (double& net : met) net = net >= result_.target * schedule_.steps[step].need() ? 1 : 0;
      if (purse)
        met = purse->fills_gap(
            step, step < all_retired_ ? schedule_.phase_end(step) : count_of(schedule_.steps));
      const Estimate chance = BatchSums(met, kPair).mean();
      if (step == all_retired_) result_.target_probability = chance;
      result_.least_target_probability = std::min(result_.least_target_probability, chance.value);
    }
    if (purse && detail_ >= Detail::kSavings) result_.savings = purse->outcome();
  }

  Conditions& conditions_;
  const Schedule& schedule_;
  const Household& household_;
  Pensions pensions_;
  Detail detail_;
  int first_retired_;
  int all_retired_;
  int later_;
  /// By step; empty where nothing needs them.
  std::vector<Column> net_at_start_;
  std::vector<Column> net_in_middle_;
  Projection result_;
};

}  // namespace

void pool(Projection& total, const Projection& part, double share) {
  using glidelab::pool;
  for (std::size_t i = 0; i < total.net.size(); ++i) pool(total.net[i], part.net[i], share);
  for (const auto figure :
       {&Projection::gross, &Projection::target_probability, &Projection::first_net})
    pool(total.*figure, part.*figure, share);
  pool(total.least_target_probability, part.least_target_probability, share);
  pool(total.survivor_net, part.survivor_net, share);
  pool(total.pots, part.pots, share);
  for (std::size_t i = 0; i < total.shortfalls.size(); ++i) {
    pool(total.shortfalls[i].at_legal_limit, part.shortfalls[i].at_legal_limit, share);
    pool(total.shortfalls[i].out_of_money, part.shortfalls[i].out_of_money, share);
  }
  for (std::size_t i = 0; i < total.incomes.size(); ++i) {
    for (const auto source : {&StepIncome::rights, &StepIncome::pot_pension})
      pool(total.incomes[i].*source, part.incomes[i].*source, share);
    for (const auto fan : {&StepIncome::gross, &StepIncome::net})
      pool(total.incomes[i].*fan, part.incomes[i].*fan, share);
  }
  if (total.savings && part.savings) planner::pool(*total.savings, *part.savings, share);
}

Projection project(Conditions& conditions, const Plans& plans, Detail detail) {
  return Projector(conditions, plans, detail).run();
}

Projection project(const Household& household, const PathTable& table, Detail detail) {
  const Schedule schedule(household);
  Conditions conditions(schedule, table);
  return project(conditions, own_plans(schedule), detail);
}

}  // namespace glidelab::planner
