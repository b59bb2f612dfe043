#include "market/continuous_market.hpp"

namespace glidelab {
namespace {

enum class Measure { kPhysical, kRiskNeutral };

/// The step of (X, log Pi, log S, integral of r).
GaussianStep joint_step(const ContinuousMarket& market, Measure measure, double years) {
  const int n = market.factors();
  const int prices = n;
  const int stocks = n + 1;
  const int interest = n + 2;
  Vector drift = Vector::Zero(n + 3);
  Matrix feedback = Matrix::Zero(n + 3, n + 3);
  Matrix exposure = Matrix::Zero(n + 3, n + 2);

  feedback.topLeftCorner(n, n) = -market.mean_reversion;
  exposure.topLeftCorner(n, n).setIdentity();
  drift[prices] = market.inflation_mean - market.price_index_exposures.squaredNorm() / 2;
  feedback.row(prices).head(n) = market.inflation_loadings;
  exposure.row(prices) = market.price_index_exposures;
  drift[stocks] = market.short_rate_mean - market.stock_exposures.squaredNorm() / 2;
  feedback.row(stocks).head(n) = market.short_rate_loadings;
  exposure.row(stocks) = market.stock_exposures;
  drift[interest] = market.short_rate_mean;
  feedback.row(interest).head(n) = market.short_rate_loadings;

  if (measure == Measure::kPhysical) {
    drift[stocks] += market.stock_premium;
  } else {
    const Matrix priced = exposure.topLeftCorner(n + 1, n);
    drift.head(n + 1) -= priced * market.risk_prices;
    feedback.topLeftCorner(n + 1, n) -= priced * market.risk_price_loadings;
  }
  return discretise(drift, feedback, exposure, years);
}

}  // namespace

ContinuousMarket constant_market(double real_rate, double stock_premium, double stock_volatility) {
  ContinuousMarket market;
  market.short_rate_mean = real_rate;
  market.stock_premium = stock_premium;
  market.price_index_exposures = Vector::Zero(2);
  market.stock_exposures = Vector::Unit(2, 1) * stock_volatility;
  return market;
}

GaussianStep physical_step(const ContinuousMarket& market, double years) {
  const int size = market.factors() + 2;
  const GaussianStep joint = joint_step(market, Measure::kPhysical, years);
  return {joint.constant.head(size), joint.slope.topLeftCorner(size, size - 2),
          joint.covariance.topLeftCorner(size, size)};
}

BondLoading nominal_bond(const ContinuousMarket& market, double maturity) {
  const int n = market.factors();
  const GaussianStep step = joint_step(market, Measure::kRiskNeutral, maturity);
  return {-step.constant[n + 2] + step.covariance(n + 2, n + 2) / 2,
          to_state(-step.slope.row(n + 2).head(n))};
}

std::optional<double> ultimate_forward_rate(const ContinuousMarket& market) {
  if (market.factors() == 0) return market.short_rate_mean;
  const Matrix reversion = (market.mean_reversion + market.risk_price_loadings).transpose();
  if (eigenvalues(reversion).real().minCoeff() <= 1e-9) return std::nullopt;
  const Vector exposure = least_squares(reversion, market.short_rate_loadings);
  return market.short_rate_mean - exposure.dot(market.risk_prices + exposure / 2);
}

Market make_market(const ContinuousMarket& market) {
  const int n = market.factors();
  const GaussianStep joint = joint_step(market, Measure::kRiskNeutral, 1);
  return {n, to_state(market.state), Transition::from(physical_step(market, 1), n),
          Transition::from(joint, n), ultimate_forward_rate(market)};
}

}  // namespace glidelab
