#pragma once

#include <optional>
#include <span>

#include "market/continuous_market.hpp"

namespace glidelab {

/// Plain long-run figures that a user sets instead of parameters. Rates are compounded yearly.
struct Anchors {
  /// Median inflation. On its own it takes nominal rates along, so real returns stay as they are.
  std::optional<double> inflation;
  std::optional<double> long_run_short_rate;
  /// The 10-year yield at the mean state. Moves the constant prices of risk.
  std::optional<double> long_run_yield;
  /// The geometric, or median, return.
  std::optional<double> stock_return;
  /// Scales all of the stock's exposures, which keeps its correlations.
  std::optional<double> stock_volatility;
};

/// The figures that the parameters imply, all present.
Anchors anchors_of(const ContinuousMarket& market);

/// The market that meets the given anchors. Throws InputError where none does.
ContinuousMarket anchored(ContinuousMarket market, const Anchors& anchors);

/// A nominal zero-coupon yield, compounded yearly.
struct CurvePoint {
  double maturity;
  double yield;
};

struct CurveFit {
  StateVector state;
  /// Its derivatives in the log yields: a row per factor.
  Matrix state_per_yield;
};

/// The state whose yields fit the curve best, given the bond loading for each point. If several
/// do, as with one yield and two factors, it is the one most likely in the long run.
CurveFit state_from_curve(const Market& market, std::span<const CurvePoint> curve,
                          std::span<const BondLoading> loadings);

}  // namespace glidelab
