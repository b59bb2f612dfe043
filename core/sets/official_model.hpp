#pragma once

#include <array>
#include <cstdint>

#include "base/progress.hpp"
#include "market/scenario_set.hpp"

/// Scenario sets from files.
namespace glidelab::sets {

/// The real-world model behind De Nederlandsche Bank's sets (Commissie Parameters 2022, Technical
/// Appendix). Its state x is the stock's variance v, the short rate r and expected inflation π:
///
///   dx = K (mean - x) dt + Σ e,     d ln S = (r + ηs - ½ σS'DσS) dt + σS'e,
///
/// and likewise the price index with π. Of the five shocks e, the first has variance D1 = v, and
/// the others Di = 1 + Γi v.
struct OfficialModel {
  static constexpr int kStates = 3;
  static constexpr int kShocks = 5;
  static constexpr int kParameters = 47;
  using Exposures = std::array<double, kShocks>;

  /// In the order of the workbook's sheet.
  explicit OfficialModel(const std::array<double, kParameters>& values);

  /// Whether the variance reverts and stays off zero, which Andersen's quadratic step needs.
  [[nodiscard]] bool is_sound() const;

  std::array<double, kStates> mean;
  /// reversion[i][j] is the pull of state j's gap on state i.
  std::array<std::array<double, kStates>, kStates> reversion;
  double variance_volatility;
  Exposures rate_exposures;
  Exposures expected_inflation_exposures;
  Exposures variance_shares;
  double stock_premium;
  double inflation_premium;
  Exposures stock_exposures;
  Exposures price_exposures;
  std::array<double, kStates> start;
};

/// Fills in the set's stock returns, euro-area inflation and states, by monthly steps. This gives
/// the published set's distribution, and not its paths.
void simulate(const OfficialModel& model, std::uint64_t seed, ScenarioSet& set,
              const Progress& progress);

}  // namespace glidelab::sets
