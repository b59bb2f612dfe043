#include "market/anchors.hpp"

#include <fmt/format.h>

#include <cmath>

#include "base/diagnostics.hpp"
#include "base/size.hpp"

namespace glidelab {
namespace {

constexpr double kAnchorMaturity = 10;

double long_run_log_yield(const ContinuousMarket& market) {
  return -nominal_bond(market, kAnchorMaturity).a / kAnchorMaturity;
}

double log_inflation(const ContinuousMarket& market) {
  return market.inflation_mean - market.price_index_exposures.squaredNorm() / 2;
}

double log_stock_return(const ContinuousMarket& market) {
  return market.short_rate_mean + market.stock_premium - market.stock_exposures.squaredNorm() / 2;
}

/// The yield is linear in the prices of risk, so one step along their own direction meets it.
void set_long_run_yield(ContinuousMarket& market, double yield) {
  const double before = long_run_log_yield(market);
  ContinuousMarket moved = market;
  const Vector direction =
      market.risk_prices.isZero() ? market.short_rate_loadings : market.risk_prices;
  moved.risk_prices += direction;
  const double response = long_run_log_yield(moved) - before;
  const double gap = std::log1p(yield) - before;
  if (std::abs(gap) < 1e-12) return;
  if (std::abs(response) < 1e-12) {
    throw InputError("impossible_market", "market.long_run_yield",
                     fmt::format("{} cannot be met: without interest-rate risk the 10-year yield "
                                 "must be {:.6f}",
                                 yield, std::expm1(before)));
  }
  market.risk_prices += direction * (gap / response);
}

}  // namespace

Anchors anchors_of(const ContinuousMarket& market) {
  return {std::expm1(log_inflation(market)), std::expm1(market.short_rate_mean),
          std::expm1(long_run_log_yield(market)), std::expm1(log_stock_return(market)),
          market.stock_exposures.norm()};
}

ContinuousMarket anchored(ContinuousMarket market, const Anchors& anchors) {
  if (anchors.inflation) {
    const double shift = std::log1p(*anchors.inflation) - log_inflation(market);
    market.inflation_mean += shift;
    market.short_rate_mean += shift;
  }
  if (anchors.long_run_short_rate) {
    market.short_rate_mean = std::log1p(*anchors.long_run_short_rate);
  }
  if (anchors.long_run_yield) set_long_run_yield(market, *anchors.long_run_yield);
  if (anchors.stock_volatility) {
    Vector& exposures = market.stock_exposures;
    if (exposures.isZero()) exposures[exposures.size() - 1] = 1;
    exposures *= *anchors.stock_volatility / exposures.norm();
  }
  if (anchors.stock_return) {
    market.stock_premium += std::log1p(*anchors.stock_return) - log_stock_return(market);
  }
  return market;
}

CurveFit state_from_curve(const Market& market, std::span<const CurvePoint> curve,
                          std::span<const BondLoading> loadings) {
  const int n = market.factors();
  const StateDistribution long_run = stationary_distribution(market);
  const Matrix spread = covariance_root(long_run.covariance);
  Matrix slopes(count_of(curve), n);
  Vector gaps(count_of(curve));
  for (int i = 0; i < count_of(curve); ++i) {
    slopes.row(i) = -to_vector(loadings[i].b, n) / curve[i].maturity;
    gaps[i] = std::log1p(curve[i].yield) +
              loadings[i].log_price(to_state(long_run.mean)) / curve[i].maturity;
  }
  const Matrix state_per_yield = spread * left_inverse(slopes * spread);
  return {to_state(long_run.mean + state_per_yield * gaps), state_per_yield};
}

}  // namespace glidelab
