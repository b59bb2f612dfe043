#pragma once

#include <vector>

#include "models/lifecycle/inputs.hpp"

namespace glidelab::lifecycle {

/// How much each solved year counts, before discounting.
struct Survival {
  explicit Survival(const Inputs& inputs);

  /// The chance of being alive.
  std::vector<double> alive;
  /// The chance of having died in the year before, times the bequest motive.
  std::vector<double> bequeathed;
  /// Both together, as a share of their discounted sum from this year on.
  std::vector<double> remaining_shares;

  [[nodiscard]] double bequest_share(int year) const {
    return bequeathed[year] / (alive[year] + bequeathed[year]);
  }
};

}  // namespace glidelab::lifecycle
