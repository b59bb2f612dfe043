#include "models/planner/questions.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/search.hpp"

namespace glidelab::planner {
namespace {

/// Where the law sets no window, retirement is tried up to this age, and shown from that one.
constexpr int kLatestTried = 75;
constexpr int kEarliestShown = 55;

Household with_target(Household household, std::optional<double> target) {
  household.target = target;
  return household;
}

int first_who_works(const Schedule& schedule) {
  for (const bool needs_wage : {true, false}) {
    for (int person = 0; person < schedule.people(); ++person) {
      const Life& life = schedule.lives[person];
      if (needs_wage ? life.has_usual_work() && life.wage_ends > 0 : life.stop > 0) return person;
    }
  }
  return 0;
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

Questions::Questions(const Schedule& schedule, const PathTable& table, const PathTable* pilot,
                     std::optional<double> target, std::optional<int> person)
    : schedule_(schedule),
      table_(table),
      pilot_(pilot),
      person_(person.value_or(first_who_works(schedule))),
      household_(with_target(schedule.household, target)),
      as_given_(project(household_, table, Detail::kChance)) {}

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
  if (life.member.pension_age) return true;
  if (life.member.pension_now > 0) return false;
  return schedule_.savings.is_empty() ? may_start(household_, life, month)
                                      : first_allowed_start(household_, life, month) < life.end;
}

std::vector<int> Questions::possible_stops() const {
  const Life& life = schedule_.lives[person_];
  const Age latest = latest_start(household_, life).value_or(Age{kMonths * kLatestTried});
  std::vector<int> months;
  for (int month = 0; month <= std::max(latest.months - life.age_today, life.stop); ++month) {
    if (may_stop(person_, month)) months.push_back(month);
  }
  return months;
}

bool Questions::is_hopeless(const Household& variant) const {
  if (pilot_ == nullptr) return false;
  // So far below the confidence that sampling explains it less than once in ten thousand times.
  constexpr double kDeviations = 4;
  const double paths = pilot_->paths();
  Household lenient = variant;
  lenient.confidence -=
      kDeviations * (std::sqrt(variant.confidence * (1 - variant.confidence) / paths) + 1 / paths);
  return lenient.confidence > 0 && !meets_target(lenient, *pilot_);
}

std::optional<Age> Questions::earliest_retirement(const Progress& progress) const {
  const Life& life = schedule_.lives[person_];
  const std::vector<int> months = possible_stops();
  if (months.empty() && as_given_.meets_target) return life.age_in(std::max(life.stop, 0));
  for (int i = 0; i < count_of(months); ++i) {
    progress(1.0 * i / count_of(months));
    Household variant = stopping_in(person_, months[i]);
    // Pensions that start today raise a default target, and the advice must hold once it is
    // followed.
    if (months[i] == 0) variant.target = schedule_.household.target;
    if (!is_hopeless(variant) && meets_target(variant, table_)) return life.age_in(months[i]);
  }
  return std::nullopt;
}

std::vector<Questions::Retirement> Questions::retirement_ages() const {
  const Life& life = schedule_.lives[person_];
  std::vector<Retirement> rows;
  for (const int month : possible_stops()) {
    const Age age = life.age_in(month);
    const bool is_birthday =
        age.months % kMonths == 0 &&
        age.months >= std::min(kMonths * kEarliestShown, life.age_in(life.stop).months);
    if (month == life.stop) {
      rows.push_back({age, as_given_});
    } else if (is_birthday || month == life.state_pension_from) {
      rows.push_back({age, project(stopping_in(person_, month), table_, Detail::kChance)});
    }
  }
  return rows;
}

std::optional<Questions::Contribution> Questions::extra_contribution() const {
  if (as_given_.meets_target) return Contribution{0, 0};
  if (!as_given_.target || schedule_.lives[person_].stop <= 0) return std::nullopt;
  const auto variant = [&](int per_month) {
    return paying_more(person_, 1.0 * kMonths * per_month);
  };
  const auto meets = [&](int per_month) { return meets_target(variant(per_month), table_); };
  const auto level = [&](int per_month) {
    return project(variant(per_month), table_, Detail::kLevels)
        .verdict.level(household_.confidence);
  };
  const Life& life = schedule_.lives[person_];
  const double wage = life.usual_work_share * life.member.wage;
  const int most = static_cast<int>(std::min(in_years(wage > 0 ? wage : *as_given_.target), 1e9));

  // Where spending starts before the payments end, too large a payment leaves those years short. So
  // this rises from below, and if it passes no amount that will do, climbs to the best one.
  std::vector<int> tried{0};
  do {
    tried.push_back(std::min(std::max(2 * tried.back(), 25), most));
  } while (tried.back() < most && !meets(tried.back()));
  int failed = tried[tried.size() - 2];
  int enough = tried.back();
  if (enough == most && !meets(most)) {
    std::vector<double> levels(tried.size());
    std::transform(tried.begin(), tried.end(), levels.begin(), level);
    const int best =
        static_cast<int>(std::max_element(levels.begin(), levels.end()) - levels.begin());
    failed = tried[std::max(best - 1, 0)];
    enough = first_that(failed, tried[std::min(best + 1, count_of(tried) - 1)],
                        [&](int amount) { return level(amount + 1) <= level(amount); });
    if (!meets(enough)) return std::nullopt;
  }
  const int needed = first_that(failed, enough, meets);
  const double relieved =
      certain_net_now(household_, person_) - certain_net_now(variant(needed), person_);
  const double beyond_wage =
      Schedule(variant(needed)).steps.front().people[person_].paid_in_from_savings -
      schedule_.steps.front().people[person_].paid_in_from_savings;
  return Contribution{1.0 * needed, std::round(in_years(relieved + beyond_wage))};
}

std::vector<Questions::Lever> Questions::levers() const {
  std::vector<Lever> levers;
  for (int person = 0; person < schedule_.people(); ++person) {
    const Life& life = schedule_.lives[person];
    const auto add = [&](const char* name, const Household& variant, int extra_months = 0) {
      levers.push_back({name, person, extra_months, project(variant, table_, Detail::kWeathers)});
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
    const auto grows = [&](const AccountTerms& account) {
      return account.person == person && account.start > 0;
    };
    if (life.fee > 0 && std::any_of(schedule_.accounts.begin(), schedule_.accounts.end(), grows)) {
      Household cheaper = household_;
      cheaper.people[person].scheme.fee = life.fee / 2;
      for (OtherPot& pot : cheaper.people[person].other_pots)
        pot.fee = pot.fee.value_or(life.fee) / 2;
      add("half_fee", cheaper);
    }
  }
  return levers;
}

std::vector<Questions::Place> Questions::places_to_save() const {
  constexpr double kNet = kMonths * kExtraPerMonth;
  // No marginal rate comes near this.
  constexpr double kMostRelief = 10;
  if (schedule_.lives[person_].stop <= 0) return {};
  const double before = certain_net_now(household_, person_);
  const auto overspent = [&](double gross) {
    return before - certain_net_now(paying_more(person_, gross), person_) - kNet;
  };
  const double gross =
      find_root(overspent, {0, -kNet}, kNet, kMostRelief * kNet, 1e-6).value_or(kNet);

  std::vector<Place> places;
  const auto add = [&](const char* name, double paid_in, Household variant, double deposit) {
    Savings savings = variant.savings.value_or(Savings{});
    savings.deposit += deposit;
    variant.savings = savings;
    places.push_back({name, paid_in, project(variant, table_, Detail::kLevels).verdict});
  };
  add("as_given", 0, household_, 0);
  add("pot", gross, paying_more(person_, gross), 0);
  add("savings", kNet, household_, kNet);
  return places;
}

}  // namespace glidelab::planner
