#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "base/size.hpp"
#include "numerics/simd.hpp"

namespace glidelab {

/// A function's value and first two derivatives at a point.
template <class Number>
struct Jet {
  Number value;
  Number slope;
  Number curvature;
};

/// The cubic through two values with given slopes, at `t` between 0 and 1.
template <class Number>
Jet<Number> hermite(Number t, Number value0, Number slope0, Number value1, Number slope1) {
  const Number rise = value1 - value0;
  const Number cubic = slope0 + slope1 - 2.0 * rise;
  const Number square = rise - slope0 - cubic;
  const Number bend = square + 3.0 * t * cubic;
  return {value0 + t * (slope0 + t * (square + t * cubic)), slope0 + t * (square + bend),
          2.0 * bend};
}

/// Amounts that are evenly spaced in log(amount + offset), and so dense near zero.
class LogGrid {
 public:
  /// A position among the points: `fraction` of the way through a cell, plus `beyond` cells past
  /// either end of the grid.
  struct Place {
    int cell;
    double fraction;
    double beyond;
  };

  LogGrid() = default;
  LogGrid(double low, double high, double offset, int size)
      : offset_(offset),
        start_(std::log(low + offset)),
        density_((size - 1) / (std::log(high + offset) - start_)),
        size_(size),
        points_(size, low) {
    for (int i = 1; i < size; ++i) points_[i] = simd::exp(start_ + i / density_) - offset;
  }

  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] double offset() const { return offset_; }
  /// Cells per unit of log(amount + offset).
  [[nodiscard]] double density() const { return density_; }

  [[nodiscard]] double operator[](int i) const { return points_[i]; }

  /// An amount's position as a real index.
  template <class Number>
  [[nodiscard]] Number index(Number amount) const {
    return (simd::log(amount + offset_) - start_) * density_;
  }

  [[nodiscard]] Place place(double index) const {
    const double inside = index > 0 ? std::min(index, size_ - 1.0) : 0;
    const int cell = std::min(static_cast<int>(inside), size_ - 2);
    return {cell, inside - cell, index - inside};
  }

 private:
  double offset_ = 0;
  double start_ = 0;
  double density_ = 1;
  int size_ = 0;
  std::vector<double> points_;
};

/// Straight lines through at least two points with rising x, continued beyond both ends.
struct PiecewiseLinear {
  std::vector<double> x;
  std::vector<double> y;

  static PiecewiseLinear proportional(double slope) { return {{0, 1}, {0, slope}}; }

  [[nodiscard]] Jet<double> operator()(double at) const {
    const auto right = std::upper_bound(x.begin() + 1, x.end() - 1, at) - x.begin();
    const double slope = (y[right] - y[right - 1]) / (x[right] - x[right - 1]);
    return {y[right - 1] + slope * (at - x[right - 1]), slope, 0};
  }
};

}  // namespace glidelab
