#include "models/planner/life.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "base/diagnostics.hpp"
#include "base/size.hpp"
#include "models/planner/work.hpp"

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

/// Whether all that starts with the person's pensions was saved outside an employer's scheme.
bool has_only_third_pillar(const Household& household, const Life& life) {
  const std::vector<EarnedRight>& rights = life.member.rights;
  const std::vector<OtherPot>& pots = life.member.other_pots;
  return household.rules.limits.has_third_pillar && life.contract == ContractKind::kThirdPillar &&
         std::none_of(rights.begin(), rights.end(),
                      [](const EarnedRight& right) { return right.movable; }) &&
         std::all_of(pots.begin(), pots.end(), [](const OtherPot& pot) {
           return pot.contract == ContractKind::kThirdPillar;
         });
}

/// For a start in this month.
Age earliest_start(const Household& household, const Life& life, int month) {
  if (has_only_third_pillar(household, life)) return {};
  const Rules& rules = household.rules;
  const Month date = household.today + month;
  return rules.limits.earliest_start(
      rules.limits.early_by_calendar_year && !life.member.state_pension_age
          ? rules.state_pension.age_in_year(date.year())
          : life.state_pension_age,
      date);
}

void check_start(const Household& household, const Life& life) {
  const int month = std::max(life.start, 0);
  // A start in the past stands, unless a pot is still to be paid out at an age that is too young.
  const bool too_young = (life.member.pot > 0 || !life.member.other_pots.empty()) &&
                         life.age_today < earliest_start(household, life, 0).months;
  if (life.start < 0 ? !too_young : may_start(household, life, month)) return;
  const int allowed = first_allowed_start(household, life, 0);
  const Age earliest =
      allowed < life.end ? life.age_in(allowed) : earliest_start(household, life, month);
  const std::optional<Age> latest = latest_start(household, life);
  const bool is_own = life.member.pension_age.has_value();
  refuse("outside_legal_window", life.path + (is_own ? ".pension_age" : ".retirement_age"),
         life.age_in(life.start).text(),
         fmt::format("{}, the ages at which these rules let a pension start{}",
                     latest ? fmt::format("from {} to {}", earliest.text(), latest->text())
                            : fmt::format("{} or more", earliest.text()),
                     is_own ? "" : ". To stop work at another age, give pension_age too"),
         {latest && life.age_in(month).months > latest->months ? latest->text() : earliest.text()});
}

/// What the law takes stocks to earn above the risk-free rate.
double legal_premium(const Household& household) {
  const Market& market = household.market;
  const double risk_free =
      std::expm1(market.yield({BondKind::kNominal, 10}, market.initial_state()));
  return std::max(household.rules.limits.stock_return - risk_free, 0.0);
}

double fitting_decrease(const Household& household, const Life& life) {
  const double wanted = life.member.scheme.fixed_decrease;
  if (wanted == 0 || !household.rules.limits.decrease_share) return wanted;
  return std::min(wanted, life.plan.at(life.whole_age_in(std::max(life.start, 0))).stocks *
                              legal_premium(household));
}

void check_scheme(const Household& household, const Life& life) {
  const LegalLimits& limits = household.rules.limits;
  const Scheme& scheme = life.member.scheme;
  const auto limit = [&](const char* name, double given, double most) {
    if (given <= most) return;
    refuse("above_legal_limit", fmt::format("{}.scheme.{}", life.path, name),
           fmt::format("{}", given), fmt::format("at most {:.6g} under these rules", most),
           {fmt::format("{}", std::floor(most * 1e6) / 1e6)});
  };
  for (const AgeTable::Row& row : life.contribution_rate.rows())
    limit("contribution_rate", row.value, limits.contribution_rate.value_or(1));
  if (scheme.wage_cap && limits.wage_cap) limit("wage_cap", *scheme.wage_cap, *limits.wage_cap);
  if (limits.smoothing_years)
    limit("smoothing_years", scheme.smoothing_years, *limits.smoothing_years);
  if (limits.decrease_share)
    limit("fixed_decrease", scheme.fixed_decrease,
          *limits.decrease_share * legal_premium(household));
  if (life.has_membership()) {
    const SolidarityTerms& terms = scheme.solidarity;
    limit("solidarity.spreading_years", terms.spreading_years,
          limits.smoothing_years.value_or(terms.spreading_years));
    for (const AgeTable::Row& row : terms.excess_share.rows())
      limit("solidarity.excess_share", row.value, limits.exposure.value_or(row.value));
    limit("solidarity.reserve.cap", terms.reserve.cap, limits.reserve_cap.value_or(1));
    limit("solidarity.reserve.fill", terms.reserve.fill, limits.reserve_fill.value_or(1));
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
  if (rules.old_if_born_before && life.member.born - *rules.old_if_born_before < 0)
    return {rules.old_amount, rules.old_amount};
  const int insured_until =
      rules.earned_by_work ? std::min(life.stop, life.state_pension_from) : life.state_pension_from;
  const double share = rules.share(life.age_in(insured_until), life.member.years_abroad);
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
double estimated_pot(const Household& household, const Life& life, Age since) {
  return in_years(std::max(life.age_today + std::min(life.stop, 0) - since.months, 0)) *
         scheme_contribution(household.rules, life, 0, life.member.wage, life.usual_work_share);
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
      contract(member.scheme.contract.value_or(
          member.self_employed &&
                  !member.scheme.contribution_rate.value_or(AgeTable(0)).is_ever_positive()
              ? ContractKind::kThirdPillar
              : ContractKind::kIndividual)),
      fixed_decrease(member.scheme.fixed_decrease),
      own_share(member.scheme.own_share.value_or(household.rules.usual.own_share)),
      fee(member.scheme.fee.value_or(household.rules.usual.fee)),
      partner_pension(count_of(household.people) == 2 ? member.scheme.partner_pension.value_or(
                                                            household.rules.usual.partner_pension)
                                                      : 0),
      plan(member.plan.given() ? member.plan : GlidePath{.rule = GlidePath::Rule::kAgeRule}) {
  const UsualScheme& usual = household.rules.usual;
  contribution_rate = member.scheme.contribution_rate.value_or(AgeTable(
      member.self_employed || member.wage < usual.least_wage ? 0 : usual.contribution_rate));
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
  fixed_decrease = fitting_decrease(household, *this);
  state_pension = state_pension_of(household, *this);
  pot = member.pot +
        (member.contributed_since ? estimated_pot(household, *this, *member.contributed_since) : 0);
  alive = survival_by_month(household, *this);
}

bool Life::has_membership() const {
  return contract == ContractKind::kSolidarity ||
         std::any_of(member.rights.begin(), member.rights.end(),
                     [](const EarnedRight& right) { return right.conversion; }) ||
         std::any_of(member.other_pots.begin(), member.other_pots.end(),
                     [](const OtherPot& pot) { return pot.contract == ContractKind::kSolidarity; });
}

std::optional<Age> latest_start(const Household& household, const Life& life) {
  std::optional<Age> latest = household.rules.limits.latest_start(life.state_pension_age);
  // A third pillar has until the end of that calendar year.
  if (latest && has_only_third_pillar(household, life))
    latest->months += kMonths - 1 - (life.member.born + latest->months).number % kMonths;
  return latest;
}

int first_allowed_start(const Household& household, const Life& life, int month) {
  while (month < life.end && !may_start(household, life, month)) ++month;
  return month;
}

bool may_start(const Household& household, const Life& life, int month) {
  const Age age = life.age_in(month);
  return age.months >= earliest_start(household, life, month).months &&
         age.months <= latest_start(household, life).value_or(age).months;
}

}  // namespace glidelab::planner
