#include "models/planner/pensions.hpp"

#include <algorithm>

#include "numerics/simd.hpp"

namespace glidelab::planner {

Plans own_plans(const Schedule& schedule) {
  Plans plans;
  for (const Life& life : schedule.lives) plans.push_back(life.plan);
  return plans;
}

Pensions::Pensions(Conditions& conditions, const Plans& plans, bool keeps_history)
    : conditions_(conditions),
      schedule_(conditions.schedule()),
      plans_(plans),
      drawn_(schedule_.people()) {
  for (int number = 0; number < count_of(schedule_.accounts); ++number)
    accounts_.emplace_back(conditions, number, keeps_history);
}

void Pensions::open(int step) {
  const Step& period = schedule_.steps[step];
  for (Account& account : accounts_) {
    if (account.terms().start != period.from || !account.pays(period)) continue;
    Drawn earlier{Column(conditions_.paths())};
    for (const Account* other = accounts_.data(); other != &account; ++other) {
      if (other->terms().person == account.terms().person && other->pays(period))
        other->pay(step, Moment::kStart, earlier);
    }
    account.buy_pension(step, earlier.pot_pension);
  }
}

Mix Pensions::mix(int step, int person) const {
  return plans_[person].at(schedule_.lives[person].whole_age_in(schedule_.steps[step].from));
}

void Pensions::invest(int step) {
  for (Account& account : accounts_) {
    if (account.is_invested(schedule_.steps[step]))
      account.invest(step, mix(step, account.terms().person));
  }
}

bool Pensions::varies(int step) const {
  const Step& period = schedule_.steps[step];
  return !period.all_alive() || period.people.front().rights.nominal > 0 ||
         period.people.back().rights.nominal > 0 ||
         std::any_of(accounts_.begin(), accounts_.end(),
                     [&](const Account& account) { return account.pays(period); });
}

void Pensions::pay(int step, Moment moment, int paths, bool with_survivors) {
  step_ = step;
  moment_ = moment;
  const Step& period = schedule_.steps[step];
  const bool has_survivor = schedule_.people() == 2 && (with_survivors || !period.all_alive());
  for (int person = 0; person < schedule_.people(); ++person) {
    Drawn& drawn = drawn_[person];
    const Amounts& rights = period.people[person].rights;
    drawn.pot_pension.assign(paths, 0);
    drawn.for_partner.assign(has_survivor ? paths : 0, 0);
    drawn.rights.assign(paths, rights.indexed);
    if (rights.nominal > 0)
      simd::add_multiple(drawn.rights, rights.nominal, conditions_.money_value(step, moment));
  }
  for (const Account& account : accounts_) {
    if (account.pays(period)) account.pay(step, moment, drawn_[account.terms().person]);
  }
}

Column Pensions::gross_pension(int person, Living living) const {
  const Drawn& own = drawn_[person];
  const double state_pension = schedule_.steps[step_].people[person].state_pension[living];
  Column pension(own.rights.size());
  for (std::size_t p = 0; p < pension.size(); ++p)
    pension[p] = state_pension + own.rights[p] + own.pot_pension[p];
  if (living == kTogether || schedule_.people() == 1) return pension;
  const Amounts& left = schedule_.entitlements[1 - person].left_to_partner;
  const Column& from_pots = drawn_[1 - person].for_partner;
  const Column& money = conditions_.money_value(step_, moment_);
  for (std::size_t p = 0; p < pension.size(); ++p) pension[p] += from_pots[p] + left.at(money[p]);
  return pension;
}

Column Pensions::net_income(int person, Living living) const {
  const Column pension = gross_pension(person, living);
  Column net(pension.size());
  schedule_.steps[step_].people[person].net[living]->add_to(net, pension);
  return net;
}

Column Pensions::net_income() const {
  const Step& period = schedule_.steps[step_];
  if (period.living() == kAlone) return net_income(period.people.front().alive ? 0 : 1, kAlone);
  Column net = net_income(0, kTogether);
  period.people[1].net[kTogether]->add_to(net, gross_pension(1, kTogether));
  return net;
}

Column Pensions::capital(int step, int person) const {
  Column total(conditions_.paths());
  for (const Account& account : accounts_) {
    if (account.terms().person == person) account.add_capital(step, total);
  }
  return total;
}

}  // namespace glidelab::planner
