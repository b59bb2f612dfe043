#pragma once

#include <cstdint>
#include <vector>

#include "base/progress.hpp"
#include "market/var_market.hpp"

namespace glidelab::calibration {

/// Yearly observations for section 3.3 of Meeuwis (2013).
struct VarHistory {
  /// A row per year: the one-year yield, with four factors the ten-year spread, then inflation and
  /// the excess stock return.
  Matrix states;
  /// Continuously compounded, by year, with NaN where there is none.
  struct Yields {
    Bond bond;
    Vector values;
  };
  std::vector<Yields> panel;
};

struct TwoStepEstimate {
  /// Its state is the last year's.
  VarMarket market;
  /// Entry by entry. Those of the prices of risk come from a bootstrap of both steps.
  VarMarket std_errors;
  /// Equation 99, which treats the years as independent.
  Vector independent_mean_errors;
  Vector r_squared;
  /// The root mean squared error of each of the panel's yields.
  Vector yield_errors;
  /// How far the model's ten-year yield can be from the state's, in the sample.
  double restriction_error = 0;
  /// Of the risk-neutral persistence.
  double largest_eigenvalue = 0;
};

/// First the VAR by maximum likelihood, with its means at the sample means and no predictability to
/// or from stocks. Then the prices of risk by equation 40: constant with three factors; with four,
/// such that the ten-year yield is the state's and long yields do not explode. Stocks are priced by
/// equation 39. Only real yields tell the price of inflation's own shock, so without them it is
/// zero.
TwoStepEstimate estimate_two_step(const VarHistory& history, std::uint64_t seed,
                                  const Progress& progress);

}  // namespace glidelab::calibration
