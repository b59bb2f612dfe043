#include "calibration/estimators/affine_likelihood.hpp"

#include <Eigen/Cholesky>
#include <cmath>
#include <limits>
#include <numbers>

#include "base/size.hpp"
#include "calibration/estimators/regression.hpp"

namespace glidelab::calibration {
namespace {

/// No yield is known better than to a hundredth of a basis point. This keeps the likelihood finite
/// for data without errors.
constexpr double kLeastErrorVariance = 1e-12;

/// The mean log density of normal residuals with these mean products.
double mean_log_density(const Matrix& covariance, const Matrix& moments) {
  const Eigen::LLT<Matrix> root(covariance);
  if (root.info() != Eigen::Success) return -std::numeric_limits<double>::infinity();
  return -std::log(root.matrixLLT().diagonal().prod()) -
         (root.solve(moments).trace() +
          static_cast<double>(covariance.rows()) * std::log(2 * std::numbers::pi)) /
             2;
}

/// The mean products of `map` z - `offset`.
Matrix moments_of(const Matrix& map, const Vector& offset, const Vector& means,
                  const Matrix& covariance) {
  const Vector mean = map * means - offset;
  return map * covariance * map.transpose() + mean * mean.transpose();
}

}  // namespace

AffineLikelihood::AffineLikelihood(const MarketHistory& history)
    : step_(history.step),
      factors_(history.factors),
      transitions_(static_cast<double>(history.inflation.size())) {
  const Eigen::Index count = history.inflation.size();
  const Matrix yields = history.yields.bottomRows(count);
  Matrix transitions(count, 2 * factors_ + 2);
  transitions << history.yields.topLeftCorner(count, factors_), yields.leftCols(factors_),
      history.inflation, history.stock_returns;
  const auto covariance_of = [&](const Matrix& data) -> Matrix {
    const Matrix deviations = centred(data);
    return deviations.transpose() * deviations / transitions_;
  };
  transition_means_ = transitions.colwise().mean();
  transition_covariance_ = covariance_of(transitions);
  yield_means_ = yields.colwise().mean();
  yield_covariance_ = covariance_of(yields);
}

Matrix AffineLikelihood::error_moments(const YieldLoadings& loadings) const {
  const int n = factors_;
  const Eigen::Index others = yield_means_.size() - n;
  const Matrix implied = loadings.slopes.bottomRows(others) * inverse(loadings.slopes.topRows(n));
  Matrix map(others, n + others);
  map << -implied, Matrix::Identity(others, others);
  return moments_of(map, map * loadings.constants, yield_means_, yield_covariance_);
}

double AffineLikelihood::operator()(const ContinuousMarket& market,
                                    const YieldLoadings& loadings) const {
  const int n = factors_;
  const Matrix to_state = inverse(loadings.slopes.topRows(n));
  const GaussianStep step = physical_step(market, step_);
  Matrix map = Matrix::Zero(n + 2, 2 * n + 2);
  map.leftCols(n) = -step.slope * to_state;
  map.block(0, n, n, n) = to_state;
  map.bottomRightCorner(2, 2).setIdentity();
  const Vector constants = loadings.constants.head(n);
  const Vector offset = step.constant + (map.leftCols(n) + map.middleCols(n, n)) * constants;

  Matrix errors = error_moments(loadings);
  errors.diagonal().array() += kLeastErrorVariance;
  const double mean = mean_log_density(step.covariance, moments_of(map, offset, transition_means_,
                                                                   transition_covariance_)) +
                      std::log(std::abs(determinant(to_state))) + mean_log_density(errors, errors);
  return std::isfinite(mean) ? transitions_ * mean : -std::numeric_limits<double>::infinity();
}

}  // namespace glidelab::calibration
