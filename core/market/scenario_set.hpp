#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "base/diagnostics.hpp"
#include "market/market.hpp"

namespace glidelab {

/// Market paths from outside, a year at a time. In year t, a nominal bond of maturity n has the log
/// price intercept(t, n) + loading(n)'x, where x is the scenario's state. There is no real curve.
struct ScenarioSet {
  /// The file, and how it was taken.
  std::string name;
  std::string kind;
  int scenarios = 0;
  int years = 0;
  /// A history has one row of years. Each starting year then is a scenario.
  bool is_history = false;
  /// In logs, by `index`. Floats halve the memory, and no set is known to more digits.
  std::vector<float> stock_returns;
  std::vector<float> inflation;
  /// Per factor, by `index`, with one more year for the end of the last.
  std::vector<std::vector<float>> states;
  /// By year, which a history does not tell apart, and by maturity from 0 to kMaxMaturity.
  std::vector<std::vector<double>> intercepts;
  std::vector<StateVector> loadings;
  /// From reading it.
  Warnings warnings;

  [[nodiscard]] std::size_t index(int year, int scenario) const {
    return is_history ? year + scenario : static_cast<std::size_t>(year) * scenarios + scenario;
  }
  [[nodiscard]] double intercept(int year, int maturity) const {
    return intercepts[is_history ? 0 : year][maturity];
  }
  [[nodiscard]] double log_price(int year, int scenario, int maturity) const;
  /// The scenarios that last so many years.
  [[nodiscard]] int lasting(int horizon) const {
    return is_history ? years - horizon + 1 : scenarios;
  }
};

/// The same set as bytes, for another instance of this same program.
std::string pack(const ScenarioSet& set);
/// Throws InputError for other bytes.
ScenarioSet unpack(std::string_view bytes);

}  // namespace glidelab
