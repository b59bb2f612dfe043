#pragma once

#include "numerics/interpolation.hpp"

namespace glidelab {

/// What a pot buys per year. It first pays the bridge, a pension for the years until the state
/// pension starts, and the rest pays for life.
struct Purchase {
  double bridge = 0;
  double lifelong = 0;
};

/// The prices of those two annuities, in one year and market state.
struct AnnuityPrices {
  /// The bridge that is wanted, per year.
  double full_bridge = 0;
  double bridge = 0;  ///< zero once the state pension has started
  double lifelong = 1;

  [[nodiscard]] Purchase buy(double pot) const;
  /// What one more unit in the pot adds to it.
  [[nodiscard]] Purchase margin(double pot) const;
  /// This year's payment as a function of the pot.
  [[nodiscard]] PiecewiseLinear payout() const;

  /// The largest bridge for which lifelong >= ratio (lifelong + bridge - disregarded).
  [[nodiscard]] double largest_bridge(double pot, double ratio, double disregarded) const;
};

}  // namespace glidelab
