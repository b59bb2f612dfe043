#include "models/planner/search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numerics/projected_search.hpp"
#include "numerics/statistics.hpp"

namespace glidelab::planner {
namespace {

constexpr int kMostEvaluations = 40;
/// What sampling may leave unsure of a share of stocks: half of what two seeds may differ by.
constexpr double kSamplingTolerance = 0.05;
constexpr int kMostSamples = 48;
/// Partners' pots can stand in for each other, so noise would choose who holds the stocks. Each is
/// therefore pulled to the usual path, by 0.03% of the certainty equivalent at 30 points from it.
constexpr double kPull = 0.006;
/// With less curvature, the whole range of stocks moves welfare by under 0.1%.
constexpr double kFlatBend = 0.002;
/// All qualities take the same way this far, and so meet the same samples at the same point.
constexpr double kRoughTolerance = 0.03;

Closeness within(double points) {
  // That of a worker's whole path.
  constexpr double kUsualBend = 0.05;
  return {points, kUsualBend * points * points};
}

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

/// A point has each knot's share of stocks, and then each knot's share of the bond in the rest.
class Knots {
 public:
  Knots(const Schedule& schedule, int spacing) : schedule_(schedule), own_(own_plans(schedule)) {
    for (int person = 0; person < schedule.people(); ++person) {
      for (const int age : knot_ages(schedule, person, spacing)) knots_.push_back({person, age});
    }
  }

  [[nodiscard]] int count() const { return count_of(knots_); }

  /// 120% less the age in stocks, and most of the rest in the bond.
  [[nodiscard]] Vector usual() const {
    Vector point = Vector::Constant(2L * count(), 0.7);
    for (int k = 0; k < count(); ++k) point[k] = std::clamp(1.2 - knots_[k].age / 100.0, 0.0, 1.0);
    return point;
  }

  void project(Vector& point, const Vector& weights, Shape shape) const {
    for (int from = 0, to = 0; shape == Shape::kFalling && from < count(); from = to) {
      to = from + knots_of_person_at(from);
      make_falling({point.data() + from, point.data() + to},
                   {weights.data() + from, weights.data() + to});
    }
    point = point.cwiseMax(0).cwiseMin(1);
  }

  /// Each partner's is shared out over their shares of stocks. One investor needs none.
  [[nodiscard]] Vector pull() const {
    Vector weights = Vector::Zero(2L * count());
    const int first = knots_of_person_at(0);
    const int second = count() - first;
    if (second == 0) return weights;
    weights.head(first).setConstant(kPull / first);
    weights.segment(first, second).setConstant(kPull / second);
    return weights;
  }

  [[nodiscard]] Vector with_more_stocks(Vector point, double more) const {
    point.head(count()) = (point.head(count()).array() + more).max(0).min(1);
    return point;
  }

  [[nodiscard]] Plans plans_at(const Vector& point) const {
    Plans plans = own_;
    for (const Knot& knot : knots_) plans[knot.person] = {.rule = GlidePath::Rule::kTable};
    for (int k = 0; k < count(); ++k) {
      const double stocks = std::clamp(point[k], 0.0, 1.0);
      plans[knots_[k].person].rows.push_back(
          {knots_[k].age, {stocks, (1 - stocks) * std::clamp(point[count() + k], 0.0, 1.0)}});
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
      for (int step = 0; step < count_of(schedule_.steps); ++step) {
        const MixGradient& in_step = valued.gradient[knots_[k].person][step];
        result[k] += weight(k, step) * (in_step.stocks - point[count() + k] * in_step.bonds);
        result[count() + k] += weight(k, step) * (1 - point[k]) * in_step.bonds;
      }
    }
    return result;
  }

  /// A rough guess at how the loss bends. A step's risk adds to all that the household carries, by
  /// risk aversion × exposure² × variance.
  [[nodiscard]] Matrix curvature(const Valuation& valued) const {
    const Household& household = schedule_.household;
    // Without risk, any step would do.
    constexpr double kLeastVariance = 1e-4;
    const double stock_variance =
        household.market.physical().stock_return.variance() + kLeastVariance;
    // The bond's share of the rest moves about half of the pot.
    const double bond_variance =
        0.3 * household.market.log_return(household.bond).variance() + kLeastVariance;
    // Marginal tax, and the years that are already past, make welfare bend even at a small
    // exposure.
    constexpr double kLeastBend = 0.1;
    const auto exposure_in = [&](int k, int step) {
      return std::abs(valued.gradient[knots_[k].person][step].growth);
    };
    Matrix bend = 1e-12 * Matrix::Identity(count(), count());
    for (int step = 0; step < count_of(schedule_.steps); ++step) {
      Vector weights(count());
      for (int k = 0; k < count(); ++k) weights[k] = weight(k, step);
      for (int k = 0; k < count(); ++k) {
        const double years = weights[k] * schedule_.steps[step].years();
        bend(k, k) += years * exposure_in(k, step) * kLeastBend;
        for (int other = 0; years > 0 && other < count(); ++other)
          bend(k, other) += years * weights[other] * household.risk_aversion *
                            exposure_in(k, step) * exposure_in(other, step);
      }
    }
    Matrix result = Matrix::Zero(2L * count(), 2L * count());
    result.topLeftCorner(count(), count()) = stock_variance * bend;
    result.bottomRightCorner(count(), count()) = bond_variance * bend;
    return result;
  }

 private:
  struct Knot {
    int person;
    int age;
  };

  /// How many belong to the person whose first knot this is.
  [[nodiscard]] int knots_of_person_at(int first) const {
    int end = first;
    while (end < count() && knots_[end].person == knots_[first].person) ++end;
    return end - first;
  }

  const Schedule& schedule_;
  Plans own_;
  std::vector<Knot> knots_;
};

/// The change in stocks, in one direction, at which `loss` is `kNearlyAsGood`, or all of `room`.
/// The loss grows about as a power of the change, so each guess fits one through the last two.
/// The guess after a loss that is within the factor `reach` is taken on trust.
template <class Loss>
double edge_of_band(double room, double guess, double reach, Loss loss) {
  constexpr int kMostRounds = 8;
  double change = std::min(guess, room);
  double last_change = 0;
  double last_loss = 0;
  for (int round = 0; round < kMostRounds && change > 0; ++round) {
    const double lost = std::max(loss(change), 1e-9);
    if (lost < kNearlyAsGood && change == room) break;
    const double power =
        round == 0
            ? 1.7
            : std::clamp(std::log(lost / last_loss) / std::log(change / last_change), 0.5, 3.0);
    last_change = change;
    last_loss = lost;
    change = std::min(change * std::pow(kNearlyAsGood / lost, 1 / power), room);
    const double off = std::max(lost / kNearlyAsGood, kNearlyAsGood / lost);
    // A fitted power reaches further than the first, which is assumed.
    if (off < std::max(reach, round == 0 ? 1 : 1.3)) break;
  }
  return change;
}

}  // namespace

Found best_plans(Conditions& conditions, double target, const SearchOptions& options,
                 const Progress& progress) {
  const Schedule& schedule = conditions.schedule();
  const Knots knots(schedule, options.knot_years);
  const Plans own = own_plans(schedule);
  if (knots.count() == 0) return {own, true, own, own};

  const auto loss_of = [](const Valuation& valuation) {
    return -std::log(valuation.welfare.cec().value);
  };
  int evaluations = 0;
  const auto with_gradient = [&](Conditions& on, const Vector& point) {
    progress(1 - std::pow(0.8, evaluations++));
    return value(on, knots.plans_at(point), target, true);
  };
  const Vector usual = knots.usual();
  const Valuation at_usual = with_gradient(conditions, usual);
  const Matrix curvature = knots.curvature(at_usual);
  const double bend = curvature.topLeftCorner(knots.count(), knots.count()).sum();
  const auto sloped = [&](const Vector& point, const Valuation& valued) -> Sloped {
    return {point, loss_of(valued), -knots.gradient(point, valued)};
  };
  const ProjectedSearch search{
      [&](const Vector& point) { return sloped(point, with_gradient(conditions, point)); },
      [&](Vector& point, const Vector& weights) { knots.project(point, weights, options.shape); },
      curvature,
      knots.count(),
      within(std::max(options.tolerance, kRoughTolerance)),
      within(options.tolerance),
      kMostEvaluations,
      {usual, knots.pull()}};
  const Resampling resampling{[&](int sample, const Vector& point) {
                                const auto table = options.other_paths(sample);
                                Conditions other(schedule, *table);
                                return sloped(point, with_gradient(other, point)).gradient;
                              },
                              kSamplingTolerance, options.other_paths ? kMostSamples : 1};
  Sloped start = sloped(usual, at_usual);
  // At the floor of welfare the usual path shows no slope, and a bold one may still rise above it.
  if (bend < kFlatBend) {
    Sloped bold = search.objective(knots.with_more_stocks(usual, 1));
    if (bold.value + search.pull.at(bold.point) < start.value) start = std::move(bold);
  }
  ProjectedMinimum best = minimise_projected(search, std::move(start), resampling);
  // Rounding may leave a share a hair above the one before it.
  knots.project(best.point, curvature.diagonal(), options.shape);
  Found found{knots.plans_at(best.point), best.converged};
  if (options.band == nullptr) return found;

  const bool is_on_own_paths = options.band == &conditions;
  const auto loss_at = [&](const Vector& point) {
    return loss_of(value(*options.band, knots.plans_at(point), target)) +
           (is_on_own_paths ? best.tilt.dot(point) : 0);
  };
  const double least = is_on_own_paths ? best.value : loss_at(best.point);
  const auto stocks = best.point.head(knots.count());
  const double guess = std::sqrt(2 * kNearlyAsGood / bend);
  const auto shifted = [&](double sign, double room) {
    const auto moved = [&](double change) {
      return knots.with_more_stocks(best.point, sign * change);
    };
    return knots.plans_at(
        moved(edge_of_band(room, guess, is_on_own_paths ? 2.5 : 1.1, [&](double change) {
          return -std::expm1(least - loss_at(moved(change)));
        })));
  };
  found.low = shifted(-1, stocks.maxCoeff());
  found.high = shifted(1, 1 - stocks.minCoeff());
  return found;
}

}  // namespace glidelab::planner
