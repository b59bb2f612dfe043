#pragma once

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

  /// For an even number of arguments.
  void add_to(std::span<double> totals, std::span<const double> arguments) const;
  [[nodiscard]] std::vector<double> slopes(std::span<const double> arguments) const;

 private:
  struct Kink {
    double at;
    double change;
  };

  /// Adds `start`, and `term(x, at, change)` for each kink.
  template <class Term>
  void add_kinks(std::span<double> totals, std::span<const double> arguments, double start,
                 Term term) const;

  double at_zero_ = 0;
  std::vector<Kink> kinks_;
};

}  // namespace glidelab
