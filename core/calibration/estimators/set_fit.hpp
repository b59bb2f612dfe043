#pragma once

#include <string>
#include <vector>

#include "market/continuous_market.hpp"
#include "market/scenario_set.hpp"
#include "numerics/statistics.hpp"

namespace glidelab::calibration {

struct SetFit {
  /// One figure after some years, in logs, in the set and in the market.
  struct Row {
    std::string figure;
    int years;
    Fan set;
    Fan fitted;
  };

  /// With two factors, at its long-run state.
  ContinuousMarket market;
  /// The set's, compounded yearly. The fit starts the market from it.
  double ten_year_yield = 0;
  std::vector<Row> rows;
};

constexpr int kSetFitYears = 40;

/// Fits by least squares the three weathers of what decides a pension, 3 to 40 years ahead: the
/// real annuity that 1 invested in a fixed mix will buy, the price level, and yields. It also fits
/// the yearly spread of real returns.
SetFit fit_to_set(const ScenarioSet& set, const std::vector<int>& scenarios,
                  const ContinuousMarket& start);

}  // namespace glidelab::calibration
