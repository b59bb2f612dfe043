#pragma once

#include <array>
#include <cmath>

namespace glidelab {

/// A wage with an age profile and yearly shocks (Cocco, Gomes and Maenhout, 2005): exp(g + kappa),
/// scaled so that this year's is `amount`.
struct Wage {
  double amount = 1;
  /// g = a t + b t^2 / 10 + c t^3 / 100, with t in years since age 25.
  std::array<double, 3> age_profile{};
  /// Standard deviation of kappa, which lasts one year and has mean zero.
  double transitory_volatility = 0;

  [[nodiscard]] double growth(int from_age, int to_age) const {
    const auto g = [&](double t) {
      return t * (age_profile[0] + t * (age_profile[1] / 10 + t * age_profile[2] / 100));
    };
    return std::exp(g(to_age - 25) - g(from_age - 25));
  }

  bool operator==(const Wage&) const = default;
};

}  // namespace glidelab
