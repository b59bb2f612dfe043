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
      keeps_history_(keeps_history) {
  for (int number = 0; number < count_of(schedule_.accounts); ++number) {
    accounts_.push_back({number, schedule_.accounts[number],
                         contract_for(conditions, number,
                                      keeps_history && schedule_.accounts[number].follows_plan()),
                         std::vector<Column>(keeps_history ? schedule_.steps.size() : 0)});
  }
}

bool Pensions::pays(const Account& account) const {
  return period().from >= account.terms.start && period().from < schedule_.end_of(account.terms);
}

const BridgePension* Pensions::bridge_of(const Account& account, int step) const {
  const std::optional<BridgePension>& bridge = bridges_[account.terms.person];
  const bool applies =
      bridge && account.terms.can_bridge && schedule_.steps[step].from >= bridge->terms().from;
  return applies ? &*bridge : nullptr;
}

Column Pensions::real_pension(const Account& account, Moment moment) const {
  Column pension = account.contract->pension();
  const Column& unit = conditions_.unit_value(account.number, step_, moment);
  for (std::size_t p = 0; p < pension.size(); ++p) pension[p] *= unit[p];
  return pension;
}

void Pensions::open(int step) {
  step_ = step;
  income_at_start_.reset();
  for (Account& account : accounts_) {
    if (account.terms.start == period().from) account.contract->start_pension(step);
    if (keeps_history_ && pays(account))
      account.history[step] = real_pension(account, Moment::kMiddle);
  }
  for (int person = 0; person < schedule_.people(); ++person) {
    const std::optional<BridgeTerms>& bridge = schedule_.entitlements[person].bridge;
    if (bridge && bridge->from == period().from) start_bridge(person);
  }
}

void Pensions::start_bridge(int person) {
  std::vector<BridgePension::Source> sources;
  for (const Account& account : accounts_) {
    if (account.terms.person != person || !pays(account)) continue;
    sources.push_back({account.number, account.contract->pension()});
    if (!account.terms.can_bridge) continue;
    const Column& lifelong_price = conditions_.lifelong_price(account.number, step_);
    const Column& bridge_price = conditions_.bridge_price(account.number, step_);
    Column& temporary = sources.back().temporary = account.contract->pension();
    for (std::size_t p = 0; p < temporary.size(); ++p)
      temporary[p] *= lifelong_price[p] / bridge_price[p];
  }
  bridges_[person].emplace(conditions_, person, std::move(sources));
}

void Pensions::close() {
  for (Account& account : accounts_) {
    if (!schedule_.is_invested(account.terms, period())) continue;
    const int person = account.terms.person;
    const GlidePath& plan = account.terms.plan.given() ? account.terms.plan : plans_[person];
    account.contract->advance(step_, plan.at(schedule_.lives[person].plan_age_in(period().from)));
  }
}

int Pensions::paths_needed() const {
  bool differs = std::any_of(accounts_.begin(), accounts_.end(),
                             [&](const Account& account) { return pays(account); });
  for (int person = 0; person < schedule_.people(); ++person) {
    differs = differs || bridges_[person] || period().people[person].rights.erodes() ||
              period().people[person].left_to_partner.erodes();
  }
  return differs ? conditions_.paths() : simd::kLanes;
}

void Pensions::add_lifelong(int person, bool as_left, Moment moment, Column& total) const {
  for (const Account& account : accounts_) {
    const double size = as_left ? account.terms.partner_share : 1;
    if (account.terms.person != person || !pays(account) || size == 0) continue;
    const Column& pension = account.contract->pension();
    const Column& unit = conditions_.unit_value(account.number, step_, moment);
    if (const BridgePension* bridge = bridge_of(account, step_)) {
      const Column& share = bridge->share();
      for (std::size_t p = 0; p < total.size(); ++p)
        total[p] += size * (1 - share[p]) * pension[p] * unit[p];
    } else {
      for (std::size_t p = 0; p < total.size(); ++p) total[p] += size * pension[p] * unit[p];
    }
  }
}

void Pensions::add_pots(int person, Who who, Moment moment, Column& total) const {
  add_lifelong(person, false, moment, total);
  if (schedule_.is_survivor(who)) add_lifelong(1 - person, true, moment, total);
  const std::optional<BridgePension>& bridge = bridges_[person];
  if (!bridge) return;
  for (const BridgePension::Source& source : bridge->sources()) {
    const Column temporary = bridge->temporary(source, step_, moment);
    for (std::size_t p = 0; p < temporary.size(); ++p)
      total[p] += bridge->share()[p] * temporary[p];
  }
}

Column Pensions::from_pots(Who who, Moment moment) const {
  Column total(paths_needed());
  for (const int person : people_in(who)) add_pots(person, who, moment, total);
  return total;
}

Column Pensions::variable_pension(int person) const {
  Column total;
  for (const Account& account : accounts_) {
    if (account.terms.person != person || !pays(account) || !account.terms.payout.is_variable())
      continue;
    total.resize(conditions_.paths());
    simd::add_multiple(total, 1, account.contract->pension());
  }
  return total;
}

Income Pensions::income(Who who, Moment moment) const {
  Income income{who};
  int member = 0;
  for (const int person : people_in(who)) {
    Amounts earned = period().people[person].rights;
    earned.add(period().people[person].state_pension[living_of(who)], 1);
    if (schedule_.is_survivor(who)) earned.add(period().people[1 - person].left_to_partner);
    Column& pension = income.pensions[member++];
    pension = earned.erodes() ? conditions_.money_value(step_, moment)
                              : Column(paths_needed(), earned.indexed);
    if (earned.erodes()) {
      for (double& value : pension) value = earned.at(value);
    }
    add_pots(person, who, moment, pension);
    const std::optional<BridgePension>& bridge = bridges_[person];
    if (!bridge || bridge->terms().lifelong.at(1) == 0) continue;
    const Column change = bridge->change_in_rights(step_, moment);
    for (std::size_t p = 0; p < change.size(); ++p) pension[p] += bridge->share()[p] * change[p];
  }
  income.net = period().tax[who].net(income.pensions);
  return income;
}

const Income& Pensions::income_at_start() {
  if (!income_at_start_) income_at_start_ = income(period().who(), Moment::kStart);
  return *income_at_start_;
}

Column Pensions::capital(int person) const {
  Column total(conditions_.paths());
  for (const Account& account : accounts_) {
    if (account.terms.person != person || !period().people[person].alive) continue;
    Column capital = account.contract->capital(step_);
    const BridgePension* bridge = bridge_of(account, step_);
    if (bridge != nullptr && period().from > bridge->terms().from) {
      for (std::size_t p = 0; p < capital.size(); ++p) capital[p] *= 1 - bridge->share()[p];
    }
    if (!capital.empty()) simd::add_multiple(total, 1, capital);
  }
  return total;
}

BridgeShortfall Pensions::bridge_shortfall(int person) const {
  const std::optional<BridgePension>& bridge = bridges_[person];
  return bridge ? bridge->shortfall() : BridgeShortfall{};
}

}  // namespace glidelab::planner
