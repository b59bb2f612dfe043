#include "calibration/estimators/regression.hpp"

#include <cmath>

#include "base/diagnostics.hpp"

namespace glidelab::calibration {

double LinearFit::volatility(int outcome) const { return std::sqrt(covariance(outcome, outcome)); }

double LinearFit::volatility_error(int outcome) const {
  return volatility(outcome) / std::sqrt(2.0 * degrees_of_freedom);
}

Matrix independent_root(const Matrix& covariance) {
  Matrix root = covariance_root(covariance);
  if (root.cols() == covariance.cols() && root.allFinite()) return root;
  throw InputError("degenerate_data", "",
                   "The data cannot tell the parameters apart: a series is constant, or follows "
                   "exactly from the others. Check that no column is used twice.");
}

LinearFit regress(const Matrix& outcomes, const Matrix& regressors) {
  independent_root(regressors.transpose() * regressors);
  LinearFit fit;
  fit.coefficients = least_squares(regressors, outcomes);
  fit.residuals = outcomes - regressors * fit.coefficients;
  fit.degrees_of_freedom = static_cast<int>(regressors.rows() - regressors.cols());
  fit.covariance = fit.residuals.transpose() * fit.residuals / fit.degrees_of_freedom;
  fit.inverse_moments = inverse(regressors.transpose() * regressors);
  fit.std_errors =
      (fit.inverse_moments.diagonal() * fit.covariance.diagonal().transpose()).cwiseSqrt();
  const Matrix variation = centred(outcomes).colwise().squaredNorm().cwiseMax(1e-300);
  fit.r_squared =
      1 - fit.residuals.colwise().squaredNorm().cwiseQuotient(variation).array().transpose();
  return fit;
}

Matrix with_constant(const Matrix& regressors) {
  Matrix wider = Matrix::Ones(regressors.rows(), regressors.cols() + 1);
  wider.rightCols(regressors.cols()) = regressors;
  return wider;
}

Matrix centred(const Matrix& observations) {
  return observations.rowwise() - observations.colwise().mean();
}

Vector seasonally_adjusted(const Vector& values, int seasons) {
  Vector sums = Vector::Zero(seasons);
  Vector counts = Vector::Zero(seasons);
  for (Eigen::Index t = 0; t < values.size(); ++t) {
    sums[t % seasons] += values[t];
    counts[t % seasons] += 1;
  }
  Vector adjusted = values.array() + values.mean();
  for (Eigen::Index t = 0; t < values.size(); ++t)
    adjusted[t] -= sums[t % seasons] / counts[t % seasons];
  return adjusted;
}

Vector errors_of_means(const Matrix& persistence, const Matrix& shock_covariance,
                       Eigen::Index observations) {
  const Matrix total =
      left_inverse(Matrix::Identity(persistence.rows(), persistence.rows()) - persistence);
  const Matrix long_run = total * shock_covariance * total.transpose();
  return (long_run.diagonal().cwiseMax(0) / static_cast<double>(observations)).cwiseSqrt();
}

Autoregression estimate_autoregression(const Matrix& variables, const Matrix& drivers) {
  const Eigen::Index steps = variables.rows() - 1;
  const Matrix deviations = centred(variables);
  Matrix lags(steps, variables.cols() + drivers.cols());
  lags.leftCols(variables.cols()) = deviations.topRows(steps);
  if (drivers.cols() > 0) lags.rightCols(drivers.cols()) = centred(drivers).topRows(steps);
  Autoregression result{
      variables.colwise().mean(), {}, regress(deviations.bottomRows(steps), lags)};
  if (drivers.cols() == 0) {
    result.mean_errors =
        errors_of_means(result.persistence(), result.fit.covariance, variables.rows());
  } else {
    // The drivers' own persistence passes into the means.
    Matrix both(variables.rows(), lags.cols());
    both << variables, drivers;
    result.mean_errors = estimate_autoregression(both, {}).mean_errors.head(variables.cols());
  }
  return result;
}

}  // namespace glidelab::calibration
