#pragma once

#include <cmath>
#include <span>
#include <vector>

#include "numerics/simd.hpp"

namespace glidelab {

/// A piecewise linear function from zero on, kept as f(0) + Σ change of slope × max(x - kink, 0).
class KinkedLine {
 public:
  KinkedLine() = default;
  /// Through values at points that rise from zero. The last piece goes on for ever.
  KinkedLine(std::span<const double> points, std::span<const double> values);

  [[nodiscard]] double of(double x) const { return of(simd::splat(x))[0]; }
  [[nodiscard]] simd::Pack of(simd::Pack x) const {
    simd::Pack value = simd::splat(at_zero_);
    for (const Kink& kink : kinks_) value += kink.change * simd::max(x - kink.at, simd::Pack{});
    return value;
  }
  /// f(x + more) - f(x), for `more` of zero or above.
  [[nodiscard]] simd::Pack rise(simd::Pack x, simd::Pack more) const {
    simd::Pack value{};
    for (const Kink& kink : kinks_)
      value += kink.change * simd::min(simd::max(x + more - kink.at, simd::Pack{}), more);
    return value;
  }
  [[nodiscard]] double slope(double x) const;

  /// These look up each argument's piece, which for many of them is quicker than adding all kinks.
  /// Their number is even. At a kink, the slope is that on its left.
  void add_to(std::span<double> totals, std::span<const double> arguments) const;
  [[nodiscard]] std::vector<double> slopes(std::span<const double> arguments) const;

 private:
  struct Kink {
    double at;
    double change;
  };
  struct Piece {
    /// Of its line, drawn on to there.
    double at_zero;
    double slope;
    double until;
  };

  /// Calls `visit(index, values, slopes)` for each pack of them.
  template <class Visit>
  void look_up(std::span<const double> arguments, Visit visit) const;

  double at_zero_ = 0;
  std::vector<Kink> kinks_;
  std::vector<Piece> pieces_{{0, 0, HUGE_VAL}};
};

}  // namespace glidelab
