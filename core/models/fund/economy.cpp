#include "models/fund/economy.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/simd.hpp"

namespace glidelab::fund {
namespace {

constexpr int kBondMaturity = 10;
/// The curve is flat beyond this.
constexpr int kLongestMaturity = 30;
/// A normal shock has no lower end, but a price does: no rate falls below this.
constexpr double kLeastRate = -0.9;

}  // namespace

Economy::Economy(const EconomyInputs& inputs, Shocks shocks)
    : inputs_(&inputs),
      moving_(Eigen::Vector4d::Constant(shocks == Shocks::kAll ? 1 : 0)),
      curve_moves_(shocks == Shocks::kAll) {
  if (shocks == Shocks::kPrice) moving_[kInflation] = 1;
  if (shocks == Shocks::kWage) moving_[kWageGrowth] = 1;
  const Matrix root = covariance_root(inputs.covariance);
  exposures_.leftCols(root.cols()) = root;
  if (inputs.yield_equation) spreads_ = Vector::Zero(inputs.yield_equation->mean_spreads.size());
  advance();
  usual_bond_return_ = bond_return_;
}

int Economy::spread_shocks() const {
  return inputs_->yield_equation ? static_cast<int>(inputs_->yield_equation->exposures.cols()) : 0;
}

void Economy::advance(std::span<const double> draws, std::span<const double> spread_draws) {
  const double bought = kBondMaturity * simd::log(1 + yield(kBondMaturity));
  Eigen::Vector4d next = inputs_->persistence * deviation_;
  curve_factor_ *= inputs_->spread_persistence;
  if (inputs_->yield_equation && curve_moves_) {
    const YieldEquation& equation = *inputs_->yield_equation;
    spreads_ = equation.persistence * spreads_ + equation.effects * deviation_;
    if (!spread_draws.empty())
      spreads_ +=
          equation.exposures * Eigen::Map<const Vector>(spread_draws.data(), spread_shocks());
  }
  if (!draws.empty()) {
    next += exposures_ * Eigen::Map<const Eigen::Vector4d>(draws.data());
    if (curve_moves_) curve_factor_ += draws[kVariables];
  }
  deviation_ =
      next.cwiseProduct(moving_).cwiseMax(Eigen::Vector4d::Constant(kLeastRate) - inputs_->means);
  bond_return_ =
      simd::exp(bought - (kBondMaturity - 1) * simd::log(1 + yield(kBondMaturity - 1))) - 1;
}

double Economy::yield(int maturity) const {
  const double short_rate = (*this)[kShortRate];
  return maturity <= 1 ? short_rate : std::max(short_rate + spread(maturity), kLeastRate);
}

double Economy::spread(int maturity) const {
  if (inputs_->yield_equation) {
    const YieldEquation& equation = *inputs_->yield_equation;
    int shorter = 1;
    double below = 0;
    for (int k = 0; k < count_of(equation.maturities); ++k) {
      const int longer = equation.maturities[k];
      const double above = equation.mean_spreads[k] + spreads_[k];
      if (maturity <= longer)
        return below + (above - below) * (maturity - shorter) / (longer - shorter);
      shorter = longer;
      below = above;
    }
    return below;
  }
  const double left = std::max(kLongestMaturity - maturity, 0);
  const double rise = 1 - left * left / ((kLongestMaturity - 1) * (kLongestMaturity - 1));
  const double later_rise = 1 - left * left / ((kLongestMaturity - 2) * (kLongestMaturity - 2));
  const double volatility =
      inputs_->short_spread_volatility +
      later_rise * (inputs_->long_spread_volatility - inputs_->short_spread_volatility);
  return rise * inputs_->long_spread + volatility * curve_factor_;
}

std::vector<double> Economy::discount_factors(int count) const {
  std::vector<double> factors(count);
  for (int k = 0; k < count; ++k)
    factors[k] = k <= kLongestMaturity ? 1 + yield(k) : factors[k - 1];
  simd::log_all(factors);
  for (int k = 0; k < count; ++k) factors[k] *= -k;
  simd::exp_all(factors);
  return factors;
}

double Economy::portfolio_return(const Policy& policy, double longevity_surprise) const {
  double debt = bond_return_;
  if (policy.debt == Debt::kPrice) debt = usual_bond_return_ + deviation_[kInflation];
  if (policy.debt == Debt::kWage) debt = usual_bond_return_ + deviation_[kWageGrowth];
  if (policy.debt == Debt::kLongevity) {
    debt = usual_bond_return_ + (1 + usual_bond_return_) *
                                    std::expm1(longevity_surprise * std::log1p(usual_bond_return_));
  }
  return (1 - policy.stock_share) * debt + policy.stock_share * (*this)[kStockReturn];
}

}  // namespace glidelab::fund
