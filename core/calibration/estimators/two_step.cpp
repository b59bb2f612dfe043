#include "calibration/estimators/two_step.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "base/diagnostics.hpp"
#include "base/size.hpp"
#include "calibration/estimators/regression.hpp"
#include "calibration/estimators/risk_prices.hpp"
#include "numerics/random.hpp"

namespace glidelab::calibration {
namespace {

/// The stock's shock is its deviation from the mean, whatever the parameters. So the likelihood's
/// maximum is a regression of the other variables on their lags and on that shock.
TwoStepEstimate estimate_dynamics(const Matrix& states) {
  const Eigen::Index n = states.cols();
  const Eigen::Index steps = states.rows() - 1;
  const auto count = static_cast<double>(steps);
  const Matrix deviations = centred(states);
  Matrix regressors = deviations.topRows(steps);
  regressors.rightCols(1) = deviations.bottomRightCorner(steps, 1);
  const LinearFit fit = regress(deviations.bottomLeftCorner(steps, n - 1), regressors);

  VarMarket market{states.colwise().mean(), Matrix::Zero(n, n), {},
                   Vector::Zero(n),         Matrix::Zero(n, n), states.bottomRows(1).transpose()};
  market.persistence.topLeftCorner(n - 1, n - 1) = fit.coefficients.topRows(n - 1).transpose();
  const Matrix shocks =
      deviations.bottomRows(steps) - deviations.topRows(steps) * market.persistence.transpose();
  const Matrix covariance = shocks.transpose() * shocks / count;
  market.shock_exposures = independent_root(covariance).triangularView<Eigen::Lower>();

  VarMarket errors{errors_of_means(market.persistence, covariance, states.rows()),
                   Matrix::Zero(n, n),
                   Matrix::Zero(n, n),
                   Vector::Zero(n),
                   Matrix::Zero(n, n),
                   Vector::Zero(n)};
  errors.persistence.topLeftCorner(n - 1, n - 1) = fit.std_errors.topRows(n - 1).transpose();
  for (Eigen::Index i = 0; i < n; ++i) {
    for (Eigen::Index j = 0; j <= i; ++j) {
      const auto row = market.shock_exposures.row(i);
      errors.shock_exposures(i, j) =
          std::sqrt((row.tail(n - j).squaredNorm() - row[j] * row[j] / 2) / count);
    }
  }
  const Vector variation = deviations.colwise().squaredNorm() / (count + 1);
  return {market, errors, (variation / count).cwiseSqrt(),
          1 - covariance.diagonal().cwiseQuotient(variation).array()};
}

/// States from the estimated VAR, and yields with the sample's errors. These last for years and
/// go together across maturities, so whole blocks of them change sign at random.
VarHistory resampled(const VarHistory& history, const VarMarket& market, const Matrix& errors,
                     std::uint64_t seed, int number) {
  constexpr Eigen::Index kBlockYears = 5;
  const Eigen::Index years = history.states.rows();
  const int n = market.factors();
  Matrix draws(n + 1, years);
  draw_normals(seed, number, std::span(draws.data(), draws.size()));
  VarHistory copy = history;
  for (Eigen::Index t = 1; t < years; ++t) {
    copy.states.row(t) = market.mean +
                         market.persistence * (copy.states.row(t - 1).transpose() - market.mean) +
                         market.shock_exposures * draws.col(t).head(n);
  }
  Matrix yields = model_yields(market, copy);
  for (Eigen::Index t = 0; t < years; ++t) {
    yields.row(t) += errors.row(t) * (draws(n, t - t % kBlockYears) < 0 ? -1 : 1);
  }
  for (int i = 0; i < count_of(copy.panel); ++i) copy.panel[i].values = yields.col(i);
  return copy;
}

}  // namespace

TwoStepEstimate estimate_two_step(const VarHistory& history, std::uint64_t seed,
                                  const Progress& progress) {
  TwoStepEstimate estimate = estimate_dynamics(history.states);
  const VarMarket& market = estimate.market = with_best_risk_prices(estimate.market, history, seed);
  const int n = market.factors();
  Matrix errors = -model_yields(market, history);
  estimate.yield_errors.resize(errors.cols());
  for (int i = 0; i < errors.cols(); ++i) {
    errors.col(i) += history.panel[i].values;
    const auto known = errors.col(i).array().isFinite();
    estimate.yield_errors[i] = std::sqrt(known.select(errors.col(i).array().square(), 0).sum() /
                                         static_cast<double>(known.count()));
  }
  estimate.largest_eigenvalue = priced_radius(market);
  if (n == 4) {
    const Vector model = model_yields(market, {history.states, {{{BondKind::kNominal, 10}, {}}}});
    estimate.restriction_error =
        (model - history.states.col(0) - history.states.col(1)).cwiseAbs().maxCoeff();
  }

  constexpr int kResamples = 100;
  VarMarket& squares = estimate.std_errors;
  for (int number = 0; number < kResamples; ++number) {
    progress(1.0 * number / kResamples);
    const VarHistory copy = resampled(history, market, errors, seed, number);
    const VarMarket other =
        with_risk_prices_near(estimate_dynamics(copy.states).market, copy, market);
    squares.risk_prices += (other.risk_prices - market.risk_prices).cwiseAbs2() / kResamples;
    squares.risk_price_loadings +=
        (other.risk_price_loadings - market.risk_price_loadings).cwiseAbs2() / kResamples;
  }
  squares.risk_prices = squares.risk_prices.cwiseSqrt();
  squares.risk_price_loadings = squares.risk_price_loadings.cwiseSqrt();
  return estimate;
}

}  // namespace glidelab::calibration
