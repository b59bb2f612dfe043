#pragma once

#include <vector>

#include "market/continuous_market.hpp"

namespace glidelab::calibration {

/// Evenly spaced observations of a market.
struct MarketHistory {
  /// Years between two dates.
  double step = 0.25;
  /// The first `factors` of them are observed without error.
  std::vector<double> maturities;
  int factors = 3;
  /// Continuously compounded zero-coupon yields: a row per date, a column per maturity.
  Matrix yields;
  /// Log changes from each date to the next.
  Vector inflation;
  Vector stock_returns;
};

/// yields = constants + slopes X, by maturity.
struct YieldLoadings {
  Vector constants;
  Matrix slopes;
};

/// The likelihood of section 3.2 of Chen, Beetsma and van Wijnbergen (2019), given the first date.
/// The exact yields y reveal the state: y = a + W X. Each later date adds
///
///   log N(X, inflation, stock return | last X) - log |det W| + log N(errors of the other yields).
///
/// Equation 15 as printed leaves X out of the first term, and halves the second. The errors'
/// covariance takes its best value. All terms are quadratic in the data, so these enter through
/// their moments, and a long sample costs no more than a short one.
class AffineLikelihood {
 public:
  explicit AffineLikelihood(const MarketHistory& history);

  /// The log likelihood; minus infinity where the yields do not reveal the state.
  double operator()(const ContinuousMarket& market, const YieldLoadings& loadings) const;

  /// The mean products of the errors in the other yields.
  [[nodiscard]] Matrix error_moments(const YieldLoadings& loadings) const;

 private:
  double step_;
  int factors_;
  double transitions_;
  /// Of (last exact yields, exact yields, inflation, stock return), and of all yields.
  Vector transition_means_;
  Matrix transition_covariance_;
  Vector yield_means_;
  Matrix yield_covariance_;
};

}  // namespace glidelab::calibration
