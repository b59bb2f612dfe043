#pragma once

#include <functional>

#include "numerics/linear_algebra.hpp"

namespace glidelab::calibration {

/// May give infinity where it is not defined.
using Objective = std::function<double(const Vector&)>;

struct Minimum {
  Vector point;
  double value = 0;
  /// Whether a Newton step would gain under 0.0001, and the curvature is nowhere negative.
  bool converged = false;
  /// Its columns are steps of one standard error if the objective is a negative log likelihood:
  /// times its transpose, it is the inverse of the Hessian.
  Matrix steps;
};

/// Minimises a negative log likelihood by L-BFGS with numerical derivatives. Its parameters are
/// strongly correlated, so each round first whitens them by the Hessian. `steps` is a first guess
/// at `Minimum::steps`.
Minimum minimise(const Objective& objective, const Vector& start, const Matrix& steps,
                 int most_rounds);

/// Minimises the sum of squared residuals by Levenberg-Marquardt. There must be at least as many
/// residuals as parameters.
Vector minimise_squares(const std::function<Vector(const Vector&)>& residuals, Vector start);

}  // namespace glidelab::calibration
