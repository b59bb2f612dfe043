#pragma once

#include <functional>
#include <span>

#include "numerics/linear_algebra.hpp"

namespace glidelab {

struct ProjectedMinimum {
  Vector point;
  bool converged = false;
};

struct ProjectedSearch {
  /// Gives the value at a point, and fills in the gradient.
  std::function<double(const Vector&, Vector&)> objective;
  /// Moves a point to the nearest one of a convex set, with each coordinate's square weighted.
  std::function<void(Vector&, const Vector& weights)> project;
  /// A guess at the second derivatives, positive definite. It is asked for after the first value.
  std::function<Matrix()> curvature;
  /// It ends once no coordinate would move by more than this, or the value would fall by less than
  /// that.
  double step_tolerance = 0;
  double value_tolerance = 0;
  int most_evaluations = 0;
};

/// Sequential quadratic programming with damped BFGS updates (Nocedal and Wright, chapter 18), for
/// few coordinates and a costly objective. The last step is taken on trust.
ProjectedMinimum minimise_projected(const ProjectedSearch& search, const Vector& start);

/// The weighted projection on sequences that never rise, by pooling adjacent violators.
void make_falling(std::span<double> values, std::span<const double> weights);

}  // namespace glidelab
