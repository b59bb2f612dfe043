#pragma once

#include "numerics/linear_algebra.hpp"

namespace glidelab::calibration {

/// Ordinary least squares of several outcomes on the same regressors.
struct LinearFit {
  /// A row per regressor and a column per outcome.
  Matrix coefficients;
  Matrix std_errors;
  Matrix residuals;
  /// Of the residuals, corrected for the degrees of freedom.
  Matrix covariance;
  /// Per outcome, against its mean.
  Vector r_squared;
  /// The inverse of the regressors' cross products.
  Matrix inverse_moments;
  int degrees_of_freedom = 0;

  [[nodiscard]] double volatility(int outcome) const;
  [[nodiscard]] double volatility_error(int outcome) const;
};

/// Both have a row per observation, and more rows than there are regressors. Throws InputError if
/// the regressors depend on each other.
LinearFit regress(const Matrix& outcomes, const Matrix& regressors);

/// The lower triangular root of a covariance. Throws InputError if the variables depend on each
/// other.
Matrix independent_root(const Matrix& covariance);

/// With a first column of ones.
Matrix with_constant(const Matrix& regressors);

/// Less each column's mean.
Matrix centred(const Matrix& observations);

/// Each observation less the mean of its season, plus the overall mean: the residual of a
/// regression on seasonal dummies (Chen, Beetsma and van Wijnbergen, 2019, footnote 2).
Vector seasonally_adjusted(const Vector& values, int seasons);

/// A VAR(1) in deviations from the sample means, as equations 14 to 19 of Beetsma and Bucciol
/// (2010) are: x' - mean = persistence (x - mean) + effects (driver - its mean) + shock.
struct Autoregression {
  Vector means;
  /// From the long-run variance, so they allow for persistence.
  Vector mean_errors;
  /// Its regressors are the lagged variables, and then the lagged drivers.
  LinearFit fit;

  [[nodiscard]] Matrix persistence() const {
    return fit.coefficients.topRows(means.size()).transpose();
  }
};

Autoregression estimate_autoregression(const Matrix& variables, const Matrix& drivers);

/// The standard errors of the sample means of a stationary VAR(1).
Vector errors_of_means(const Matrix& persistence, const Matrix& shock_covariance,
                       Eigen::Index observations);

}  // namespace glidelab::calibration
