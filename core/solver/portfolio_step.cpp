#include "solver/portfolio_step.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace glidelab {
namespace {

/// Settles ties in favour of cash. It is far below any premium that matters.
constexpr double kTiePenalty = 1e-11;
/// Nearer to log utility, floats would lose the differences between outcomes.
constexpr double kLeastPowerForFloats = 0.2;

/// From a neighbour's weights Newton takes one or two steps. Beside a steep edge it is far slower:
/// each step on a power of wealth closes only 1 / risk aversion of the gap.
constexpr int kMostSteps = 100;
/// A search that is still going after this many may be cycling, so its steps are halved.
constexpr int kUndampedSteps = 30;
/// If no longer step gains, the weights lie on a kink, and are the best to within this.
constexpr double kLeastStep = 1e-3;

}  // namespace

PortfolioStep::PortfolioStep(const Problem& problem, const Lattice& lattice, int year,
                             std::span<const Surface> next, bool may_use_floats)
    : assets_(count_of(problem.assets)),
      grid_(next.front().grid()),
      utility_(problem.risk_aversion) {
  if (may_use_floats && next.size() == 1 && std::abs(utility_.power()) >= kLeastPowerForFloats) {
    in_floats_ = std::make_unique<Expectations<float>>(problem, lattice, year, next);
    precision_ = {1e-7, 1e-5};
  } else {
    in_doubles_ = std::make_unique<Expectations<double>>(problem, lattice, year, next);
  }
}

void PortfolioStep::start_from(const StateVector& state) {
  in_floats_ ? in_floats_->start_from(state) : in_doubles_->start_from(state);
}

void PortfolioStep::enter(int layer) {
  in_floats_ ? in_floats_->enter(layer) : in_doubles_->enter(layer);
}

template <int Assets>
UtilitySums<Assets> PortfolioStep::integrate(int point, const Weights& weights) {
  return in_floats_ ? in_floats_->integrate<Assets>(point, weights)
                    : in_doubles_->integrate<Assets>(point, weights);
}

template <int Assets>
void PortfolioStep::summarise(const UtilitySums<Assets>& sums, Investment& result) const {
  result.value = {sums.reference + utility_.log_ratio(sums.utility), sums.marginal / sums.utility};
  const double unit = 1 / sums.marginal;
  for (int i = 1; i < Assets; ++i) {
    result.gradient[i] =
        sums.gradient[i] * unit - kTiePenalty - precision_.ridge * result.weights[i];
    for (int j = 1; j < Assets; ++j)
      result.hessian[i][j] = sums.hessian[i][j] * unit + (i == j ? precision_.ridge : 0);
  }
}

template <int Assets>
bool PortfolioStep::newton(int point, double tolerance, Investment& result) {
  Weights best = result.weights;
  double best_level = -std::numeric_limits<double>::infinity();
  const auto settle = [&](bool converged) {
    result.weights = best;
    summarise(integrate<Assets>(point, best), result);
    return converged;
  };
  for (int round = 1; round <= kMostSteps; ++round) {
    const Weights weights = result.weights;
    const UtilitySums<Assets> sums = integrate<Assets>(point, weights);
    summarise(sums, result);
    if (result.value.level < best_level - precision_.rounding) {
      // The step passed a bend that the quadratic model did not know of, so go back halfway.
      double length = 0;
      for (int i = 0; i < Assets; ++i) {
        length = std::max(length, std::abs(weights[i] - best[i]));
        result.weights[i] = (weights[i] + best[i]) / 2;
      }
      if (length < kLeastStep) return settle(true);
      continue;
    }
    best = weights;
    best_level = result.value.level;
    Weights linear = result.gradient;
    for (int i = 1; i < Assets; ++i) {
      for (int j = 1; j < Assets; ++j) linear[i] += result.hessian[i][j] * weights[j];
    }
    maximise_on_simplex<Assets>(linear, result.hessian, result.weights);

    double gain = 0;  // in certainty-equivalent return
    double marginal_gain = 0;
    for (int i = 1; i < Assets; ++i) {
      const double step = result.weights[i] - weights[i];
      const double before = result.gradient[i];
      for (int j = 1; j < Assets; ++j) {
        result.gradient[i] -= result.hessian[i][j] * (result.weights[j] - weights[j]);
      }
      gain += step * (before + result.gradient[i]) / 2;
      marginal_gain += step * (sums.gradient[i] - sums.cross[i]);
    }
    const double level_gain = gain * grid_[point] * result.value.slope;
    // Where welfare hardly depends on savings, rounding can keep the weights from settling.
    if (round > kUndampedSteps && level_gain <= tolerance) return settle(true);
    if (gain <= tolerance) {
      result.value.level += level_gain;
      result.value.slope *=
          simd::exp(marginal_gain / sums.marginal - utility_.power() * level_gain);
      return true;
    }
    // A kink in next year's welfare can make full steps cycle.
    for (int i = 0; i < Assets && round > kUndampedSteps; ++i)
      result.weights[i] = (weights[i] + result.weights[i]) / 2;
  }
  return settle(false);
}

void PortfolioStep::value(int point, Investment& investment) {
  with_asset_count(assets_, [&](auto assets) {
    summarise(integrate<assets()>(point, investment.weights), investment);
  });
}

bool PortfolioStep::optimise(int point, double tolerance, Investment& investment) {
  bool converged = false;
  with_asset_count(
      assets_, [&](auto assets) { converged = newton<assets()>(point, tolerance, investment); });
  return converged;
}

}  // namespace glidelab
