#include "models/planner/questions.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/search.hpp"

namespace glidelab::planner {
namespace {

/// Where the law sets no window, retirement is tried up to this age, and shown from that one.
constexpr int kLatestTried = 75;
constexpr int kEarliestShown = 55;

Household with_target(Household household, double target) {
  household.target = target;
  return household;
}

/// The least number above `low` for which a rising condition holds. It does at `high`.
template <class Condition>
int first_that(int low, int high, Condition holds) {
  while (high - low > 1) {
    const int middle = low + (high - low) / 2;
    (holds(middle) ? high : low) = middle;
  }
  return high;
}

/// Net income today from work and from pensions that no pot bears on.
double certain_net_now(const Household& household, int person) {
  const Schedule schedule(household);
  const Step& today = schedule.steps.front();
  const Earner& earner = today.people[person];
  return earner.net[today.living()]->of(earner.state_pension[today.living()] + earner.rights.at(1));
}

}  // namespace

Questions::Questions(const Schedule& schedule, const PathTable& table, double target)
    : schedule_(schedule),
      table_(table),
      household_(with_target(schedule.household, target)),
      as_given_(project(household_, table)) {}

Household Questions::stopping_in(int person, int month) const {
  Household variant = household_;
  variant.people[person].retirement_age = schedule_.lives[person].age_in(month);
  return variant;
}

Household Questions::paying_more(int person, double per_year) const {
  Household variant = household_;
  variant.people[person].scheme.fixed_contribution += per_year;
  return variant;
}

bool Questions::may_stop(int person, int month) const {
  const Life& life = schedule_.lives[person];
  if (life.stop < 0 || month < 0 || month >= life.end) return false;
  return life.member.pension_age ||
         (life.member.pension_now == 0 && may_start(household_, life, month));
}

std::vector<int> Questions::possible_stops() const {
  const Life& life = schedule_.lives.front();
  const Age latest = household_.rules.limits.latest_start(life.state_pension_age)
                         .value_or(Age{kMonths * kLatestTried});
  std::vector<int> months;
  for (int month = 0; month <= std::max(latest.months - life.age_today, life.stop); ++month) {
    if (may_stop(0, month)) months.push_back(month);
  }
  return months;
}

std::optional<Age> Questions::earliest_retirement() const {
  const Life& life = schedule_.lives.front();
  const std::vector<int> months = possible_stops();
  if (months.empty())
    return as_given_.meets_target() ? std::optional(life.age_in(std::max(life.stop, 0)))
                                    : std::nullopt;
  const auto meets = [&](int i) {
    return project(stopping_in(0, months[i]), table_).meets_target();
  };
  int known = count_of(months) - 1;
  if (as_given_.meets_target()) {
    known = static_cast<int>(std::lower_bound(months.begin(), months.end(), life.stop) -
                             months.begin());
  } else if (!meets(known)) {
    return std::nullopt;
  }
  return life.age_in(months[first_that(-1, known, meets)]);
}

std::vector<Questions::Retirement> Questions::retirement_ages() const {
  const Life& life = schedule_.lives.front();
  std::vector<Retirement> rows;
  for (const int month : possible_stops()) {
    const Age age = life.age_in(month);
    const bool is_birthday =
        age.months % kMonths == 0 &&
        age.months >= std::min(kMonths * kEarliestShown, life.age_in(life.stop).months);
    if (month == life.stop) {
      rows.push_back({age, as_given_});
    } else if (is_birthday || month == life.state_pension_from) {
      rows.push_back({age, project(stopping_in(0, month), table_)});
    }
  }
  return rows;
}

std::optional<Questions::Contribution> Questions::extra_contribution() const {
  if (as_given_.meets_target()) return Contribution{0, 0};
  const int person = schedule_.lives.front().stop > 0 ? 0 : schedule_.people() - 1;
  const double wage = schedule_.steps.front().people[person].wage;
  if (schedule_.lives[person].stop <= 0) return std::nullopt;
  const auto variant = [&](int per_month) {
    return project(paying_more(person, 1.0 * kMonths * per_month), table_);
  };
  const auto meets = [&](int per_month) { return variant(per_month).meets_target(); };
  const int most = static_cast<int>(std::min(in_years(wage > 0 ? wage : as_given_.target), 1e9));
  if (!meets(most)) return std::nullopt;
  const int needed = first_that(0, most, meets);
  const double cost = wage > 0 ? in_years(as_given_.net_now - variant(needed).net_now) : needed;
  return Contribution{1.0 * needed, std::round(cost)};
}

std::vector<Questions::Lever> Questions::levers() const {
  std::vector<Lever> levers;
  for (int person = 0; person < schedule_.people(); ++person) {
    const Life& life = schedule_.lives[person];
    const auto add = [&](const char* name, const Household& variant, int extra_months = 0) {
      levers.push_back({name, person, extra_months, project(variant, table_)});
    };
    const bool earns = life.member.wage > 0;
    for (const auto& [name, months] :
         {std::pair{"work_year_longer", kMonths}, {"stop_year_earlier", -kMonths}}) {
      if (earns && may_stop(person, life.stop + months))
        add(name, stopping_in(person, life.stop + months), months);
    }
    if (earns && life.stop > 0) add("pay_100_more", paying_more(person, kMonths * kExtraPerMonth));
    const double fixed = life.member.scheme.fixed_contribution;
    if (fixed > 0 && life.stop > 0) add("no_fixed_contribution", paying_more(person, -fixed));
    const std::vector<AccountTerms>& accounts = schedule_.entitlements[person].accounts;
    if (life.fee > 0 && accounts.back().start > 0 && schedule_.is_funded(accounts.back())) {
      Household cheaper = household_;
      cheaper.people[person].scheme.fee = life.fee / 2;
      add("half_fee", cheaper);
    }
  }
  return levers;
}

std::vector<Questions::Place> Questions::places_to_save() const {
  constexpr double kNet = kMonths * kExtraPerMonth;
  // No marginal rate comes near this.
  constexpr double kMostRelief = 10;
  if (schedule_.lives.front().stop <= 0) return {};
  const double before = certain_net_now(household_, 0);
  const auto overspent = [&](double gross) {
    return before - certain_net_now(paying_more(0, gross), 0) - kNet;
  };
  const double gross =
      find_root(overspent, {0, -kNet}, kNet, kMostRelief * kNet, 1e-6).value_or(kNet);

  std::vector<Place> places;
  const auto add = [&](const char* name, double paid_in, Household variant, double deposit) {
    Savings savings = variant.savings.value_or(Savings{});
    savings.deposit += deposit;
    variant.savings = savings;
    places.push_back(
        {name, paid_in,
         project(variant, table_, Detail::kSavings).savings.value_or(SavingsOutcome{})});
  };
  add("as_given", 0, household_, 0);
  add("pot", gross, paying_more(0, gross), 0);
  add("savings", kNet, household_, kNet);
  return places;
}

}  // namespace glidelab::planner
