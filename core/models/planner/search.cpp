#include "models/planner/search.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/box_search.hpp"
#include "numerics/statistics.hpp"

namespace glidelab::planner {
namespace {

/// The objective is in percent, which makes the first step of length one a sensible one.
constexpr double kPercent = 100;
constexpr int kMostEvaluations = 60;

/// Every `spacing` years back from the last pension's start, and two more while a variable annuity
/// still counts for much.
std::vector<int> knot_ages(const Schedule& schedule, int person, int spacing) {
  const Life& life = schedule.lives[person];
  const int start = std::max({life.start, life.stop, 0});
  const int last_invested = schedule.last_invested_age(person);
  const int last_saving =
      std::min(life.plan_age_in(schedule.steps[schedule.step_of(start - 1)].from), last_invested);
  if (last_invested < 0) return {};
  const int today = life.whole_age_in(0);
  std::vector<int> ages{today};
  for (int age = last_saving; age > today + spacing / 2 || (age == last_saving && age > today);
       age -= spacing)
    ages.insert(ages.begin() + 1, age);
  for (const int years : {9, 20}) {
    const int age = std::max(last_saving, today) + years;
    if (age <= last_invested) ages.push_back(age);
  }
  return ages;
}

/// A knot has two coordinates: the share of stocks, and the bond's share of the rest.
class Knots {
 public:
  Knots(const Schedule& schedule, int spacing) : schedule_(schedule), own_(own_plans(schedule)) {
    for (int person = 0; person < schedule.people(); ++person) {
      for (const int age : knot_ages(schedule, person, spacing)) knots_.push_back({person, age});
    }
  }

  [[nodiscard]] int count() const { return count_of(knots_); }

  [[nodiscard]] Vector own_point() const {
    Vector point(2 * count());
    for (Eigen::Index k = 0; k < count(); ++k) {
      const Mix mix = own_[knots_[k].person].at(knots_[k].age);
      point[2 * k] = mix.stocks;
      point[2 * k + 1] = mix.stocks < 1 ? std::min(mix.bonds / (1 - mix.stocks), 1.0) : 1;
    }
    return point;
  }

  [[nodiscard]] Plans plans_at(const Vector& point) const {
    Plans plans = own_;
    for (const Knot& knot : knots_) plans[knot.person] = {.rule = GlidePath::Rule::kTable};
    for (Eigen::Index k = 0; k < count(); ++k) {
      const double stocks = std::min(point[2 * k], 1.0);
      plans[knots_[k].person].rows.push_back(
          {knots_[k].age, {stocks, (1 - stocks) * std::min(point[2 * k + 1], 1.0)}});
    }
    return plans;
  }

  /// How much a knot counts in a step's mix.
  [[nodiscard]] double weight(int k, int step) const {
    const Knot& knot = knots_[k];
    const int age = schedule_.lives[knot.person].plan_age_in(schedule_.steps[step].from);
    const int other = age < knot.age ? k - 1 : k + 1;
    if (other < 0 || other == count() || knots_[other].person != knot.person) return 1;
    return std::max(1 - static_cast<double>(age - knot.age) / (knots_[other].age - knot.age), 0.0);
  }

  [[nodiscard]] Vector gradient(const Vector& point, const Valuation& valued) const {
    Vector result = Vector::Zero(point.size());
    for (int k = 0; k < count(); ++k) {
      const Eigen::Index at = 2L * k;
      for (int step = 0; step < count_of(schedule_.steps); ++step) {
        const MixGradient& in_step = valued.gradient[knots_[k].person][step];
        result[at] += weight(k, step) * (in_step.stocks - point[at + 1] * in_step.bonds);
        result[at + 1] += weight(k, step) * (1 - point[at]) * in_step.bonds;
      }
    }
    return result;
  }

  /// The root of a rough curvature in each coordinate: risk aversion × exposure² × variance.
  [[nodiscard]] Vector scales(const Valuation& valued, double stock_variance,
                              double bond_variance) const {
    // Marginal tax, and the years that are already past, make welfare bend even at a small
    // exposure.
    constexpr double kLeastBend = 0.1;
    // The bond's share of the rest moves about half of the pot.
    constexpr double kRestSquared = 0.3;
    Vector result(2 * count());
    for (int k = 0; k < count(); ++k) {
      double curvature = 0;
      for (int step = 0; step < count_of(schedule_.steps); ++step) {
        const double exposure = std::abs(valued.gradient[knots_[k].person][step].growth);
        curvature += weight(k, step) * schedule_.steps[step].years() * exposure *
                     (schedule_.household.risk_aversion * exposure + kLeastBend);
      }
      result[2L * k] = std::sqrt(kPercent * curvature * stock_variance + 1e-6);
      result[2L * k + 1] = std::sqrt(kPercent * curvature * kRestSquared * bond_variance + 1e-6);
    }
    return result;
  }

 private:
  struct Knot {
    int person;
    int age;
  };

  const Schedule& schedule_;
  Plans own_;
  std::vector<Knot> knots_;
};

}  // namespace

Found best_plans(Conditions& conditions, const Yardstick& yardstick, const SearchOptions& options,
                 const Progress& progress) {
  const Schedule& schedule = conditions.schedule();
  const Knots knots(schedule, options.knot_years);
  if (knots.count() == 0) return {own_plans(schedule)};
  const Vector start = knots.own_point();
  Valuation valued = value(conditions, knots.plans_at(start), yardstick, true);
  const Market& market = schedule.household.market;
  const Vector scales = knots.scales(valued, market.physical().stock_return.variance(),
                                     market.log_return(schedule.household.bond).variance());

  int evaluations = 0;
  const auto loss = [&](const Vector& scaled, Vector& gradient) {
    const Vector point = scaled.cwiseQuotient(scales);
    if (evaluations > 0) valued = value(conditions, knots.plans_at(point), yardstick, true);
    progress(1 - std::pow(0.85, ++evaluations));
    gradient = -kPercent * knots.gradient(point, valued).cwiseQuotient(scales);
    return -kPercent * std::log(valued.welfare.cec().value / yardstick.reference);
  };
  const BoxMinimum found = minimise_in_box(loss, start.cwiseProduct(scales), scales,
                                           kPercent * options.tolerance, kMostEvaluations);
  return {knots.plans_at(found.point.cwiseQuotient(scales)), found.converged};
}

}  // namespace glidelab::planner
