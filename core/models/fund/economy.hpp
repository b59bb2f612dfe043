#pragma once

#include <array>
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
  /// Equation 13's, for maturities from 0 on.
  void discount_factors(std::span<double> factors) const;

  /// Equation 10, over the year just ended. `longevity_surprise` is the population's remaining
  /// life expectancy less what was expected, in years.
  [[nodiscard]] double portfolio_return(const Policy& policy, double longevity_surprise) const;
  /// The same as a restoration plan counts it. Indexed debt is not credited there with what shocks
  /// add to the nominal bond's mean, because the nominal bond is not either.
  [[nodiscard]] double planned_return(const Policy& policy) const;

 private:
  struct BondReturns {
    /// Over the year just ended.
    double realised = 0;
    double without_shocks = 0;
    /// In the long run. A bond's price is convex in its yield, so shocks raise it.
    double mean = 0;
  };

  [[nodiscard]] double spread(int maturity) const;
  [[nodiscard]] double mean_ten_year_return() const;
  [[nodiscard]] double return_with(const Policy& policy, double indexed_mean,
                                   double longevity_surprise) const;

  const EconomyInputs* inputs_;
  Eigen::Matrix4d exposures_ = Eigen::Matrix4d::Zero();
  Eigen::Vector4d moving_;
  Eigen::Vector4d deviation_ = Eigen::Vector4d::Zero();
  bool curve_moves_;
  double curve_factor_ = 0;
  /// Under a yield equation, the deviations of its spreads.
  Vector spreads_;
  /// In the order of `NominalBond`.
  std::array<BondReturns, 2> bonds_;
};

}  // namespace glidelab::fund
