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
  const Number cubic = slope0 + slope1 - 2.0F * rise;
  const Number square = rise - slope0 - cubic;
  const Number bend = square + 3.0F * t * cubic;
  return {value0 + t * (slope0 + t * (square + t * cubic)), slope0 + t * (square + bend),
          2.0F * bend};
}

/// A cubic in each lane. `first` and `second` point at a cell's two ends, each a value and a slope.
inline Jet<simd::Pack> hermite(simd::Pack t, const simd::Pack* first, const simd::Pack* second) {
  const auto [value0, slope0] = simd::transposed(first[0], second[0]);
  const auto [value1, slope1] = simd::transposed(first[1], second[1]);
  return hermite(t, value0, slope0, value1, slope1);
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

  /// A `Place` in each lane.
  struct Places {
    int first;
    int second;
    simd::Pack fraction;
    simd::Pack beyond;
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

  [[nodiscard]] Places places(simd::Pack index) const {
    const double last = size_ - 1;
    // In this order, NaN ends in the first cell.
    const simd::Pack inside = simd::min(simd::max(simd::Pack{}, index), simd::splat(last));
    const simd::Pack cell = simd::min(inside - 0.5, simd::splat(last - 1)) + simd::kRounder;
    const simd::Bits bits = simd::bits_of(cell);
    return {static_cast<int>(bits[0]), static_cast<int>(bits[1]), inside - (cell - simd::kRounder),
            index - inside};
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

  /// At two points, searching from the `segment` in which the last one lay.
  [[nodiscard]] Jet<simd::Pack> at_both(int& segment, simd::Pack at) const {
    const auto find = [&](double point) {
      if (point < x[segment]) segment = 0;
      while (segment + 2 < count_of(x) && point >= x[segment + 1]) ++segment;
      return segment;
    };
    const int first = find(at[0]);
    const int second = find(at[1]);
    const auto [x0, x1] = simd::transposed(simd::load(&x[first]), simd::load(&x[second]));
    const auto [y0, y1] = simd::transposed(simd::load(&y[first]), simd::load(&y[second]));
    const simd::Pack slope = (y1 - y0) / (x1 - x0);
    return {y0 + slope * (at - x0), slope, simd::Pack{}};
  }
};

}  // namespace glidelab
