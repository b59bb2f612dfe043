#include "models/planner/schedule.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>

#include "base/diagnostics.hpp"

namespace glidelab::planner {
namespace {

/// The months after today in which a table changes while the person works.
std::vector<int> changes_of(const AgeTable& table, const Life& life) {
  std::vector<int> months;
  for (const AgeTable::Row& row : table.rows()) {
    const int month = kMonths * row.age - life.age_today;
    if (month < life.stop && row.value != table.at(row.age - 1)) months.push_back(month);
  }
  return months;
}

}  // namespace

std::span<const int> people_in(Who who) {
  static constexpr std::array kPeople{0, 1};
  return std::span(kPeople).subspan(who == kSecond ? 1 : 0, who == kBoth ? 2 : 1);
}

Schedule::Schedule(const Household& household)
    : household(household), savings(household.savings.value_or(Savings{})) {
  for (int person = 0; person < count_of(household.people); ++person)
    entitlements.emplace_back(household, lives.emplace_back(household, person), person);
  for (const Life& life : lives) work.emplace_back(household.rules, life);
  spending_from_ = first_month_of_spending();
  cut_into_steps();
  for (int s = 0; s < count_of(steps); ++s) fill(steps[s], s > 0 ? &steps[s - 1] : nullptr);
  for (const Entitlements& own : entitlements) {
    std::copy_if(own.accounts.begin(), own.accounts.end(), std::back_inserter(accounts),
                 [&](const AccountTerms& account) { return is_funded(account); });
  }
}

int Schedule::month_of(Month date, const std::string& path) const {
  const int month = date - household.today;
  if (month >= 0 && month < end()) return month;
  throw InputError(
      "inconsistent", path,
      fmt::format(R"("{}" is not allowed; it must be from today, "{}", to "{}".)", date.text(),
                  household.today.text(), (household.today + (end() - 1)).text()));
}

int Schedule::first_month_of_spending() const {
  if (const std::optional<Month> given = household.spending_from)
    return *given - household.today <= 0 ? 0 : month_of(*given, "household.spending_from");
  std::optional<int> first;
  for (const Life& life : lives) {
    if (life.has_usual_work()) first = std::min(first.value_or(life.wage_ends), life.wage_ends);
  }
  return std::max(first.value_or(0), 0);
}

void Schedule::fill(Step& step, const Step* before) const {
  for (int person = 0; person < people(); ++person)
    step.people.push_back(
        earner(person, step.from, before != nullptr ? &before->people[person] : nullptr));
  for (const Who who : {kBoth, kFirst, kSecond}) {
    std::vector<std::shared_ptr<const NetIncome>> members;
    for (const int person : people_in(who)) {
      if (person < people() && step.people[person].alive)
        members.push_back(step.people[person].net[living_of(who)]);
    }
    if (members.size() == people_in(who).size())
      step.tax[who] = {household.rules,
                       std::move(members),
                       {savings.stocks, household.benefits, household.rent}};
  }
  step.spends = step.from >= spending_from_;
  const Month month = household.today + step.from;
  for (const Cost& cost : household.costs)
    step.costs.add(cost.runs_in(month) ? cost.amount : 0, cost.indexed ? 1 : 0);
  step.own_prices = std::exp(household.own_inflation * in_years((step.from + step.to) / 2.0));
  step.costs.indexed *= step.own_prices;
  // Until spending starts, the household finds such payments as it does today.
  for (const Earner& earner : step.people)
    step.costs.indexed += step.spends ? earner.paid_in_from_savings : 0;
  for (const OneOff& one_off : savings.one_offs)
    step.one_off += one_off.date == month ? one_off.amount : 0;
}

void Schedule::cut_into_steps() {
  const int end = this->end();
  std::map<int, std::string> cuts;
  for (int month = 0; month < end; month += kMonths) cuts[month];
  for (int person = 0; person < people(); ++person) {
    const Life& life = lives[person];
    const auto cut = [&](int month, const char* event = nullptr) {
      if (month <= 0 || month > life.end || month == end) return;
      std::string& events = cuts[month];
      const std::string name = event == nullptr ? "" : fmt::format("{}_{}", event, person + 1);
      if (events.find(name) == std::string::npos) events += (events.empty() ? "" : " ") + name;
    };
    const auto begin = [&](int month, const char* event) {
      cut(month, event);
      if (month < life.end) all_retired_ = std::max(all_retired_, month);
    };
    begin(life.stop, "work_ends");
    begin(life.start, "pension_starts");
    std::vector<int> conversions;
    for (const AccountTerms& account : entitlements[person].accounts) {
      if (!account.conversion) continue;
      cut(conversions.emplace_back(account.conversion->month));
      if (account.conversion->right.from >= account.conversion->month ||
          account.start > account.conversion->month)
        begin(account.start, "pension_starts");
    }
    for (const Right& right : entitlements[person].rights) {
      begin(right.from, "pension_starts");
      if (std::find(conversions.begin(), conversions.end(), right.until) == conversions.end())
        cut(right.until, "pension_ends");
    }
    if (life.state_pension[kAlone] > 0) begin(life.state_pension_from, "state_pension_starts");
    cut(life.state_pension_from);
    if (const std::optional<Age> after = household.rules.limits.relief_ends_after;
        after && life.state_pension_from + after->months < life.stop)
      cut(life.state_pension_from + after->months);
    for (const int month : changes_of(life.member.work_share, life)) cut(month, "work_changes");
    for (const int month : changes_of(life.contribution_rate, life)) cut(month);
    cut(life.end, "life_ends");
  }
  cuts[spending_from_];
  for (int i = 0; i < count_of(savings.one_offs); ++i)
    cuts[month_of(savings.one_offs[i].date, fmt::format("savings.one_offs[{}].date", i))];
  for (const Cost& cost : household.costs) {
    for (const std::optional<Month>& date : {cost.from, cost.until}) {
      const int month = date ? *date - household.today : 0;
      if (month > 0 && month < end) cuts[month];
    }
  }
  for (const auto& [month, events] : cuts) {
    if (!steps.empty()) steps.back().to = month;
    steps.push_back({month, end, {}, events});
  }
}

Earner Schedule::earner(int person, int month, const Earner* before) const {
  const Life& life = lives[person];
  Earner earner{month < life.end};
  for (const Right& left : entitlements[person].left_to_partner)
    earner.left_to_partner.add(month < left.until ? left.amount : 0, left.indexation);
  if (!earner.alive) return earner;
  auto [taxpayer, to_scheme, own_payment] = work[person].in(month);
  earner.wage = taxpayer.wage_after_contributions();
  earner.to_scheme = to_scheme;
  earner.own_payment = own_payment;
  earner.paid_in_from_savings = own_payment - taxpayer.private_contribution;
  if (taxpayer.has_state_pension_age) earner.state_pension = life.state_pension;
  for (const Right& right : entitlements[person].rights) {
    if (month >= right.from && month < right.until)
      earner.rights.add(right.amount, right.indexation);
  }
  for (const Living living : {kTogether, kAlone}) {
    taxpayer.alone = living == kAlone;
    if (household.rules.tax_free_cash.share > 0)
      taxpayer.fully_taxed =
          earner.state_pension[living] + earner.rights.at(1) + life.member.pension_now;
    const bool is_as_before = before != nullptr && before->net[living]->taxpayer() == taxpayer;
    earner.net[living] =
        is_as_before ? before->net[living] : std::make_shared<NetIncome>(household.rules, taxpayer);
  }
  return earner;
}

int Schedule::step_of(int month) const {
  const auto ends_after = [&](const Step& step) { return step.to > month; };
  return static_cast<int>(std::find_if(steps.begin(), steps.end(), ends_after) - steps.begin());
}

int Schedule::phase_end(int step) const {
  int next = step + 1;
  while (next < count_of(steps) && !steps[next].starts_phase()) ++next;
  return next;
}

double Schedule::inflow(const AccountTerms& account, const Step& step) const {
  if (step.from >= account.start) return 0;
  const bool is_shared = step.from < lives[account.person].start;
  const Earner& earner = step.people[account.person];
  return (is_shared ? account.share : 1) * ((account.takes_scheme ? earner.to_scheme : 0) +
                                            (account.takes_own_payment ? earner.own_payment : 0));
}

bool Schedule::is_funded(const AccountTerms& account) const {
  return account.in_payment > 0 || account.conversion || account.amount > 0 ||
         std::any_of(steps.begin(), steps.end(),
                     [&](const Step& step) { return inflow(account, step) > 0; });
}

int Schedule::end_of(const AccountTerms& account) const {
  return account.partner_share > 0 ? end() : lives[account.person].end;
}

bool Schedule::is_invested(const AccountTerms& account, const Step& step) const {
  return step.from < account.start || (account.payout.is_variable() && step.to < end_of(account));
}

int Schedule::last_invested_age(int person) const {
  int age = -1;
  for (const AccountTerms& account : accounts) {
    if (account.person != person || !account.follows_plan()) continue;
    for (const Step& step : steps) {
      if (step.people[person].alive && is_invested(account, step))
        age = std::max(age, lives[person].plan_age_in(step.from));
    }
  }
  return age;
}

}  // namespace glidelab::planner
