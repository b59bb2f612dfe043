#pragma once

#include <functional>

#include "numerics/linear_algebra.hpp"

namespace glidelab {

struct BoxMinimum {
  Vector point;
  /// Whether the projected gradient or the last gains fell below the tolerance.
  bool converged = false;
};

/// Minimises from zero to `upper` by L-BFGS-B. `objective` also fills in its gradient, and should
/// have curvatures near one. Gives the best point that was tried.
BoxMinimum minimise_in_box(const std::function<double(const Vector&, Vector&)>& objective,
                           const Vector& start, const Vector& upper, double tolerance,
                           int most_evaluations);

}  // namespace glidelab
