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
                         contract_for(conditions, number, keeps_history),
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
  drawn_ = {};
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
    account.contract->advance(
        step_, plans_[person].at(schedule_.lives[person].plan_age_in(period().from)));
  }
}

int Pensions::paths_needed() const {
  const auto varies = [](const Amounts& amounts) { return amounts.nominal > 0; };
  bool differs = std::any_of(accounts_.begin(), accounts_.end(),
                             [&](const Account& account) { return pays(account); });
  for (int person = 0; person < schedule_.people(); ++person) {
    differs = differs || bridges_[person] || varies(period().people[person].rights) ||
              varies(schedule_.entitlements[person].left_to_partner);
  }
  return differs ? conditions_.paths() : simd::kLanes;
}

const Pensions::Drawn& Pensions::drawn(int person, Moment moment) {
  std::optional<Drawn>& known = drawn_[person][static_cast<int>(moment)];
  if (known) return *known;
  const int paths = paths_needed();
  Drawn& drawn = known.emplace(Drawn{Column(paths)});
  for (const Account& account : accounts_) {
    if (account.terms.person != person || !pays(account)) continue;
    const Column& pension = account.contract->pension();
    const Column& unit = conditions_.unit_value(account.number, step_, moment);
    if (const BridgePension* bridge = bridge_of(account, step_)) {
      const Column& share = bridge->share();
      for (int p = 0; p < paths; ++p) drawn.lifelong[p] += (1 - share[p]) * pension[p] * unit[p];
    } else {
      for (int p = 0; p < paths; ++p) drawn.lifelong[p] += pension[p] * unit[p];
    }
  }
  const std::optional<BridgePension>& bridge = bridges_[person];
  if (!bridge) return drawn;
  const Column& share = bridge->share();
  if (bridge->terms().lifelong.at(1) > 0)
    drawn.change_in_rights = bridge->change_in_rights(step_, moment);
  for (int p = 0; p < count_of(drawn.change_in_rights); ++p) drawn.change_in_rights[p] *= share[p];
  for (const BridgePension::Source& source : bridge->sources()) {
    const Column temporary = bridge->temporary(source, step_, moment);
    if (!temporary.empty()) drawn.temporary.resize(paths);
    for (int p = 0; p < count_of(temporary); ++p) drawn.temporary[p] += share[p] * temporary[p];
  }
  return drawn;
}

Column Pensions::from_pots(int person, Who who, Moment moment) {
  const Drawn& own = drawn(person, moment);
  Column total = own.lifelong;
  simd::add_multiple(total, 1, own.temporary);
  if (schedule_.is_survivor(who))
    simd::add_multiple(total, schedule_.lives[1 - person].partner_pension,
                       drawn(1 - person, moment).lifelong);
  return total;
}

Column Pensions::from_pots(Who who, Moment moment) {
  Column total(paths_needed());
  for (const int person : people_in(who))
    simd::add_multiple(total, 1, from_pots(person, who, moment));
  return total;
}

Income Pensions::income(Who who, Moment moment) {
  Income income{who};
  int member = 0;
  for (const int person : people_in(who)) {
    Amounts certain =
        schedule_.is_survivor(who) ? schedule_.entitlements[1 - person].left_to_partner : Amounts{};
    certain.add(period().people[person].state_pension[living_of(who)], true);
    certain.add(period().people[person].rights);
    Column& pension = income.pensions[member++] = from_pots(person, who, moment);
    for (double& amount : pension) amount += certain.indexed;
    if (certain.nominal > 0)
      simd::add_multiple(pension, certain.nominal, conditions_.money_value(step_, moment));
    simd::add_multiple(pension, 1, drawn(person, moment).change_in_rights);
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
