#pragma once

#include <span>
#include <vector>

#include "models/fund/inputs.hpp"

namespace glidelab::fund {

/// The shocks that one year takes: the VAR's four and the yield curve's.
constexpr int kEconomyShocks = kVariables + 1;

/// Prices, wages, returns and the yield curve.
class Economy {
 public:
  /// At its means.
  Economy(const EconomyInputs& inputs, Shocks shocks);

  /// With a single kind of shock, the other variables stay at their means. Without draws, this is
  /// the shock-free projection.
  void advance(std::span<const double> draws = {}, std::span<const double> spread_draws = {});
  /// How many `spread_draws` a year takes.
  [[nodiscard]] int spread_shocks() const;

  [[nodiscard]] double operator[](Variable variable) const {
    return inputs_->means[variable] + deviation_[variable];
  }
  [[nodiscard]] double yield(int maturity) const;
  /// Equation 13's, for maturities 0 to `count - 1`.
  [[nodiscard]] std::vector<double> discount_factors(int count) const;

  /// Equation 10, over the year just ended. `longevity_surprise` is the population's remaining
  /// life expectancy less what was expected, in years.
  [[nodiscard]] double portfolio_return(const Policy& policy, double longevity_surprise) const;

 private:
  [[nodiscard]] double spread(int maturity) const;

  const EconomyInputs* inputs_;
  Eigen::Matrix4d exposures_ = Eigen::Matrix4d::Zero();
  Eigen::Vector4d moving_;
  Eigen::Vector4d deviation_ = Eigen::Vector4d::Zero();
  bool curve_moves_;
  double curve_factor_ = 0;
  /// Under a yield equation, the deviations of its spreads.
  Vector spreads_;
  /// Of the ten-year bond, bought a year ago and sold now; and the same without shocks.
  double bond_return_ = 0;
  double usual_bond_return_ = 0;
};

}  // namespace glidelab::fund
