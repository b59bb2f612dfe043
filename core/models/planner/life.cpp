#include "models/planner/life.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "base/diagnostics.hpp"
#include "base/size.hpp"

namespace glidelab::planner {
namespace {

constexpr int kYoungestAge = 18;

[[noreturn]] void refuse(const char* code, const std::string& path, const std::string& given,
                         const std::string& allowed, std::vector<std::string> nearest = {}) {
  throw InputError(code, path, fmt::format("{} is not allowed; it must be {}.", given, allowed),
                   std::move(nearest));
}

void check_dates(const Household& household, const Life& life) {
  const Member& member = life.member;
  if (life.age_today < kMonths * kYoungestAge || life.end <= 0) {
    refuse(
        "impossible_birth", life.path + ".born", fmt::format("\"{}\"", member.born.text()),
        fmt::format("from \"{}\" to \"{}\", for an age from {} to household.final_age, {}, today",
                    (household.today + (1 - kMonths * (household.final_age + 1))).text(),
                    (household.today + -kMonths * kYoungestAge).text(), kYoungestAge,
                    household.final_age));
  }
  for (const auto& [name, month] :
       {std::pair{".retirement_age", life.stop}, {".pension_age", life.start}}) {
    if (month < life.end) continue;
    refuse(
        "inconsistent", life.path + name, life.age_in(month).text(),
        fmt::format("below {}, the birthday after household.final_age", household.final_age + 1));
  }
  if (member.pension_now > 0 && life.start > 0) {
    refuse("inconsistent", life.path + ".pension_now", fmt::format("{}", member.pension_now),
           fmt::format("0, since this person's pensions start only at {}",
                       life.age_in(life.start).text()));
  }
}

void check_start(const Household& household, const Life& life) {
  const LegalLimits& limits = household.rules.limits;
  const int month = std::max(life.start, 0);
  const Age earliest = limits.earliest_start(life.state_pension_age, household.today + month);
  // A start in the past stands, unless a pot is still to be paid out at an age that is too young.
  const bool too_young = life.member.pot > 0 && life.age_today < earliest.months;
  if (life.start < 0 ? !too_young : may_start(household, life, month)) return;
  const std::optional<Age> latest = limits.latest_start(life.state_pension_age);
  const bool is_own = life.member.pension_age.has_value();
  refuse("outside_legal_window", life.path + (is_own ? ".pension_age" : ".retirement_age"),
         life.age_in(life.start).text(),
         fmt::format("{}, the ages at which these rules let a pension start{}",
                     latest ? fmt::format("from {} to {}", earliest.text(), latest->text())
                            : fmt::format("{} or more", earliest.text()),
                     is_own ? "" : ". To stop work at another age, give pension_age too"),
         {latest && life.age_in(month).months > latest->months ? latest->text() : earliest.text()});
}

void check_scheme(const Household& household, const Life& life) {
  const LegalLimits& limits = household.rules.limits;
  const Scheme& scheme = life.member.scheme;
  const auto limit = [&](const char* name, double given, double most) {
    if (given <= most) return;
    refuse("above_legal_limit", fmt::format("{}.scheme.{}", life.path, name),
           fmt::format("{}", given), fmt::format("at most {:.6g} under these rules", most));
  };
  for (const AgeTable::Row& row : life.contribution_rate.rows())
    limit("contribution_rate", row.value, limits.contribution_rate.value_or(1));
  if (scheme.wage_cap && limits.wage_cap) limit("wage_cap", *scheme.wage_cap, *limits.wage_cap);
  if (limits.smoothing_years)
    limit("smoothing_years", scheme.smoothing_years, *limits.smoothing_years);
  if (limits.decrease_share) {
    const Market& market = household.market;
    const double risk_free =
        std::expm1(market.yield({BondKind::kNominal, 10}, market.initial_state()));
    limit("fixed_decrease", scheme.fixed_decrease,
          *limits.decrease_share * std::max(limits.stock_return - risk_free, 0.0));
  }
  if (life.base.wage_cap < life.base.franchise) {
    refuse("inconsistent", life.path + ".scheme.franchise", fmt::format("{}", life.base.franchise),
           fmt::format("at most the wage cap, {}", life.base.wage_cap));
  }
}

std::array<double, 2> state_pension_of(const Household& household, const Life& life) {
  const StatePensionRules& rules = household.rules.state_pension;
  if (const std::optional<double> given = life.member.state_pension) {
    const bool rises = count_of(household.people) == 2 && rules.together > 0;
    return {*given, rises ? *given * rules.alone / rules.together : *given};
  }
  const double share = rules.share(life.state_pension_age, life.member.years_abroad);
  return {share * rules.together, share * rules.alone};
}

std::vector<double> survival_by_month(const Household& household, const Life& life) {
  if (household.mortality == Longevity::kNone) return std::vector<double>(life.end, 1);
  const int first = life.whole_age_in(0);
  const std::vector<double> by_age = survival_curve(
      household.life_table, first - household.years_younger, kOldestAge - household.years_younger,
      life.member.born.year() + first, household.mortality == Longevity::kCohort);
  std::vector<double> alive(kMonths * kOldestAge - life.age_today);
  for (int m = 0; m < count_of(alive); ++m) {
    const int year = life.whole_age_in(m) - first;
    const double along = in_years((life.age_today + m) % kMonths + 0.5);
    alive[m] = by_age[year] + along * (by_age[year + 1] - by_age[year]);
  }
  return alive;
}

int end_of_wage(const Life& life) {
  int month = life.stop;
  while (life.age_in(month).months > 0 &&
         life.member.work_share.at(life.whole_age_in(month - 1)) == 0)
    --month;
  return month;
}

double usual_work_share_of(const Life& life) {
  const AgeTable& shares = life.member.work_share;
  const int age = life.whole_age_in(std::min(life.wage_ends - 1, 0));
  if (shares.at(age) > 0)
    return std::max(shares.at(age), std::min(shares.at(age - 1), shares.at(age + 1)));
  // A break of any length: the lesser of the shares on either side of it.
  double usual = 0;
  for (const int direction : {-1, 1}) {
    int other = age;
    while (other > 0 && other < kOldestAge && shares.at(other) == 0) other += direction;
    if (shares.at(other) > 0)
      usual = usual > 0 ? std::min(usual, shares.at(other)) : shares.at(other);
  }
  return usual;
}

/// Today's contribution for each year since then: lower wages and the return on them are taken to
/// cancel.
double estimated_pot(const Life& life, Age since) {
  const Member& member = life.member;
  const int age = life.whole_age_in(0);
  return in_years(std::max(life.age_today + std::min(life.stop, 0) - since.months, 0)) *
         life.contribution_rate.at(age) * life.usual_work_share * life.base.of(member.wage);
}

}  // namespace

Life::Life(const Household& household, int person)
    : member(household.people[person]),
      path(fmt::format("people[{}]", person)),
      age_today(household.today - member.born),
      state_pension_age(
          member.state_pension_age.value_or(household.rules.state_pension.age(member.born))),
      state_pension_from(state_pension_age.months - age_today),
      stop(member.retirement_age.value_or(state_pension_age).months - age_today),
      start(member.pension_age ? member.pension_age->months - age_today : stop),
      end(kMonths * (household.final_age + 1) - age_today),
      wage_ends(end_of_wage(*this)),
      usual_work_share(usual_work_share_of(*this)),
      own_share(member.scheme.own_share.value_or(household.rules.usual.own_share)),
      fee(member.scheme.fee.value_or(household.rules.usual.fee)),
      partner_pension(count_of(household.people) == 2 ? member.scheme.partner_pension.value_or(
                                                            household.rules.usual.partner_pension)
                                                      : 0),
      plan(member.plan.given() ? member.plan : GlidePath{.rule = GlidePath::Rule::kAgeRule}) {
  const UsualScheme& usual = household.rules.usual;
  contribution_rate = member.scheme.contribution_rate.value_or(
      AgeTable(member.wage < usual.least_wage ? 0 : usual.contribution_rate));
  base.franchise = member.scheme.franchise.value_or(usual.franchise);
  base.wage_cap = member.scheme.wage_cap.value_or(usual.wage_cap.value_or(base.wage_cap));
  // Savings can carry someone to the first month in which the law lets their pensions start.
  if (!member.pension_age && member.pension_now == 0 && household.savings &&
      !household.savings->is_empty()) {
    const int allowed = first_allowed_start(household, *this, std::max(stop, 0));
    if (allowed > std::max(stop, 0) && allowed < end) start = allowed;
  }
  check_dates(household, *this);
  check_start(household, *this);
  check_scheme(household, *this);
  state_pension = state_pension_of(household, *this);
  pot =
      member.pot + (member.contributed_since ? estimated_pot(*this, *member.contributed_since) : 0);
  alive = survival_by_month(household, *this);
}

Taxpayer usual_worker(const Life& life, Living living) {
  const double to_scheme = life.contribution_rate.at(life.whole_age_in(0)) * life.usual_work_share *
                           life.base.of(life.member.wage);
  return {life.member.born,
          life.state_pension_from <= 0 && life.wage_ends > life.state_pension_from,
          living == kAlone, life.usual_work_share * life.member.wage, life.own_share * to_scheme};
}

int first_allowed_start(const Household& household, const Life& life, int month) {
  while (month < life.end && !may_start(household, life, month)) ++month;
  return month;
}

bool may_start(const Household& household, const Life& life, int month) {
  const LegalLimits& limits = household.rules.limits;
  const Age age = life.age_in(month);
  return age.months >=
             limits.earliest_start(life.state_pension_age, household.today + month).months &&
         age.months <= limits.latest_start(life.state_pension_age).value_or(age).months;
}

}  // namespace glidelab::planner
