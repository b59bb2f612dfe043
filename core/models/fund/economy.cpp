#include "models/fund/economy.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numerics/quadrature.hpp"
#include "numerics/simd.hpp"

namespace glidelab::fund {
namespace {

constexpr int kBondMaturity = 10;
/// The curve is flat beyond this.
constexpr int kLongestMaturity = 30;
/// A normal shock has no lower end, but a price does: no rate falls below this.
constexpr double kLeastRate = -0.9;

/// Equation 11: a ten-year bond that is sold after a year.
double ten_year_return(double bought_at, double sold_at) {
  const double ratio = (1 + bought_at) / (1 + sold_at);
  const double cube = ratio * ratio * ratio;
  return (1 + bought_at) * cube * cube * cube - 1;
}

/// How much of the longest spread a maturity has, on a parabola that starts at `first`.
constexpr double rise(int maturity, int first) {
  const double left = std::max(kLongestMaturity - maturity, 0);
  return 1 - left * left * (1.0 / ((kLongestMaturity - first) * (kLongestMaturity - first)));
}

/// Maturities from 0 to one past the longest, which fills the last pack.
using ByMaturity = std::array<double, kLongestMaturity + 2>;

constexpr ByMaturity rises_from(int first) {
  ByMaturity rises{};
  for (int maturity = 0; maturity < kLongestMaturity + 2; ++maturity)
    rises[maturity] = rise(maturity, first);
  return rises;
}

constexpr ByMaturity kMeanRises = rises_from(1);
constexpr ByMaturity kVolatilityRises = rises_from(2);

/// The spread under the one-factor curve, from a maturity's two rises.
template <class Number>
Number spread_at(const EconomyInputs& inputs, double factor, Number mean, Number volatility) {
  return mean * inputs.long_spread +
         (inputs.short_spread_volatility +
          volatility * (inputs.long_spread_volatility - inputs.short_spread_volatility)) *
             factor;
}

template <int Exponent>
simd::Pack raised(simd::Pack x) {
  if constexpr (Exponent == 0)
    return simd::splat(1);
  else if constexpr (Exponent == 1)
    return x;
  else if constexpr (Exponent % 2 == 1)
    return x * raised<Exponent - 1>(x);
  else
    return raised<Exponent / 2>(x * x);
}

/// Turns gross yields into discount factors. A few products take a third of the time of exp and
/// log.
template <int... Packs>
void discount(ByMaturity& curve, std::integer_sequence<int, Packs...> /*packs*/) {
  const auto one_pack = [&](auto maturity) {
    const simd::Pack yearly = 1.0 / simd::load(&curve[maturity()]);
    simd::store(&curve[maturity()], raised<maturity()>(yearly) * simd::Pack{1, yearly[1]});
  };
  (one_pack(std::integral_constant<int, simd::kLanes * Packs>()), ...);
}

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
  for (BondReturns& bond : bonds_) bond.mean = bond.without_shocks = bond.realised;
  bonds_.front().mean = mean_ten_year_return();
}

/// Yields are linear in the shocks, so their long-run covariance is a sum over impulse responses.
double Economy::mean_ten_year_return() const {
  // Small enough not to reach the least rate.
  constexpr double kImpulse = 1e-3;
  // The fields allow a persistence of 0.99, of whose variance 1e-9 is left by then.
  constexpr int kResponseYears = 1000;
  const Eigen::Vector2d usual(yield(kBondMaturity), yield(kBondMaturity - 1));
  Eigen::Matrix2d covariance = Eigen::Matrix2d::Zero();
  for (int shock = 0; shock < kEconomyShocks + spread_shocks(); ++shock) {
    std::vector<double> draws(kEconomyShocks + spread_shocks());
    draws[shock] = kImpulse;
    Economy shocked = *this;
    for (int year = 0; year < kResponseYears; ++year) {
      const double bought_at = shocked.yield(kBondMaturity);
      shocked.advance(draws, std::span(draws).subspan(kEconomyShocks));
      draws[shock] = 0;
      const Eigen::Vector2d response =
          (Eigen::Vector2d(bought_at, shocked.yield(kBondMaturity - 1)) - usual) / kImpulse;
      covariance += response * response.transpose();
    }
  }
  if (covariance(0, 0) == 0) return bonds_.front().without_shocks;
  const double slope = covariance(0, 1) / covariance(0, 0);
  const double left = std::max(covariance(1, 1) - slope * covariance(0, 1), 0.0);
  constexpr int kNodes = 5;
  double mean = 0;
  for (const Node& bought : normal_nodes(0, covariance(0, 0), kNodes)) {
    for (const Node& sold : normal_nodes(usual[1] + slope * bought.point, left, kNodes)) {
      mean += bought.weight * sold.weight *
              ten_year_return(std::max(usual[0] + bought.point, kLeastRate),
                              std::max(sold.point, kLeastRate));
    }
  }
  return mean;
}

int Economy::spread_shocks() const {
  return inputs_->yield_equation ? static_cast<int>(inputs_->yield_equation->exposures.cols()) : 0;
}

void Economy::advance(std::span<const double> draws, std::span<const double> spread_draws) {
  const double bought_at = yield(kBondMaturity);
  bonds_.back().realised = yield(1);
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
  bonds_.front().realised = ten_year_return(bought_at, yield(kBondMaturity - 1));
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
  return spread_at(*inputs_, curve_factor_, rise(maturity, 1), rise(maturity, 2));
}

void Economy::discount_factors(std::span<double> factors) const {
  ByMaturity curve;
  const double short_rate = (*this)[kShortRate];
  if (inputs_->yield_equation) {
    for (int k = 2; k < count_of(curve); ++k) curve[k] = 1 + yield(std::min(k, kLongestMaturity));
  } else {
    for (int k = 2; k < count_of(curve); k += simd::kLanes) {
      const simd::Pack spreads = spread_at(*inputs_, curve_factor_, simd::load(&kMeanRises[k]),
                                           simd::load(&kVolatilityRises[k]));
      simd::store(&curve[k], 1.0 + simd::max(short_rate + spreads, simd::splat(kLeastRate)));
    }
  }
  curve[0] = curve[1] = 1 + short_rate;
  const double two_years = 1 / (curve.back() * curve.back());
  discount(curve, std::make_integer_sequence<int, kLongestMaturity / simd::kLanes + 1>());
  std::copy_n(curve.begin(), std::min(factors.size(), curve.size()), factors.begin());
  simd::Pack later = simd::load(&curve[kLongestMaturity]);
  int k = count_of(curve);
  for (; k + simd::kLanes <= count_of(factors); k += simd::kLanes)
    simd::store(&factors[k], later *= two_years);
  if (k < count_of(factors)) factors[k] = later[0] * two_years;
}

double Economy::return_with(const Policy& policy, double indexed_mean,
                            double longevity_surprise) const {
  double debt = bonds_[static_cast<int>(policy.nominal_bond)].realised;
  if (policy.debt == Debt::kPrice) debt = indexed_mean + deviation_[kInflation];
  if (policy.debt == Debt::kWage) debt = indexed_mean + deviation_[kWageGrowth];
  if (policy.debt == Debt::kLongevity) {
    debt = indexed_mean +
           (1 + indexed_mean) * std::expm1(longevity_surprise * std::log1p(indexed_mean));
  }
  return (1 - policy.stock_share) * debt + policy.stock_share * (*this)[kStockReturn];
}

double Economy::portfolio_return(const Policy& policy, double longevity_surprise) const {
  return return_with(policy, bonds_[static_cast<int>(policy.nominal_bond)].mean,
                     longevity_surprise);
}

double Economy::planned_return(const Policy& policy) const {
  return return_with(policy, bonds_[static_cast<int>(policy.nominal_bond)].without_shocks, 0);
}

}  // namespace glidelab::fund
