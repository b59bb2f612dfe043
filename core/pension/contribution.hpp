#pragma once

#include <algorithm>
#include <limits>

namespace glidelab {

/// The part of a full-time wage that earns contributions: up to the cap, less the franchise.
struct ContributionBase {
  double franchise = 0;
  double wage_cap = std::numeric_limits<double>::infinity();

  [[nodiscard]] double of(double wage) const {
    return std::max(std::min(wage, wage_cap) - franchise, 0.0);
  }

  bool operator==(const ContributionBase&) const = default;
};

}  // namespace glidelab
