#pragma once

#include <functional>
#include <span>

#include "numerics/linear_algebra.hpp"

namespace glidelab {

/// The objective at a point.
struct Sloped {
  Vector point;
  double value = 0;
  Vector gradient;
};

/// A charge of weight × distance² / 2 in each coordinate.
struct Pull {
  Vector towards;
  Vector weights;

  [[nodiscard]] double at(const Vector& point) const {
    return weights.dot((point - towards).cwiseAbs2()) / 2;
  }
  [[nodiscard]] Vector gradient(const Vector& point) const {
    return weights.cwiseProduct(point - towards);
  }
};

struct ProjectedMinimum {
  Vector point;
  bool converged = false;
  /// Over all samples, the objective gains `tilt`'s product with the point. `value` is their sum at
  /// the last point that was tried and kept.
  Vector tilt;
  double value = 0;
};

/// The fewest from which a spread can be judged. Too few then become four times as many.
constexpr int kLeastSamples = 3;

/// For an objective that is a sample's mean.
struct Resampling {
  /// The gradient at a point in another sample, by its number from 1 on.
  std::function<Vector(int, const Vector&)> gradient;
  /// Samples are added until their noise could move no main coordinate by more than this.
  double tolerance = 0;
  /// With the objective's own.
  int most_samples = 1;
};

/// A search ends once no main coordinate would move by more than `step`, and the value would fall
/// by less than `gain`.
struct Closeness {
  double step = 0;
  double gain = 0;
};

struct ProjectedSearch {
  std::function<Sloped(const Vector&)> objective;
  /// Moves a point to the nearest one of a convex set, with each coordinate's square weighted.
  std::function<void(Vector&, const Vector& weights)> project;
  /// A guess at the second derivatives, positive definite.
  Matrix curvature;
  /// So many come first. The others matter only through the value.
  int main_coordinates = 0;
  /// While samples are added, and after that.
  Closeness rough;
  Closeness last;
  int most_evaluations = 0;
  /// Settles what the objective leaves open.
  Pull pull;
};

/// Sequential quadratic programming with damped BFGS updates (Nocedal and Wright, chapter 18), for
/// few coordinates and a costly objective. The last step is taken on trust.
///
/// Other samples are each valued once, at the minimum so far. The objective is then tilted to have
/// their mean gradient there, and the search goes on.
ProjectedMinimum minimise_projected(const ProjectedSearch& search, Sloped start,
                                    const Resampling& resampling = {});

/// The weighted projection on sequences that never rise, by pooling adjacent violators.
void make_falling(std::span<double> values, std::span<const double> weights);

}  // namespace glidelab
