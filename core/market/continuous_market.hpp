#pragma once

#include <optional>

#include "market/market.hpp"

namespace glidelab {

/// The affine market of Chen, Beetsma and van Wijnbergen (2019), section 2, with n factors:
///
///   dX = -K X dt + dZ[1..n]            r = d0r + d1r'X        pi = d0pi + d1pi'X
///   dS/S = (r + eta) dt + sS'dZ        dPi/Pi = pi dt + sPi'dZ
///
/// Z has n + 2 entries: the factors' shocks, one for the price index and one for stocks. The
/// factors' prices of risk are L0 + L1 X, and the price index's own shock is not priced.
struct ContinuousMarket {
  double short_rate_mean = 0;    ///< d0r
  Vector short_rate_loadings;    ///< d1r
  double inflation_mean = 0;     ///< d0pi
  Vector inflation_loadings;     ///< d1pi
  double stock_premium = 0;      ///< eta
  Vector price_index_exposures;  ///< sPi, whose last entry is zero
  Vector stock_exposures;        ///< sS
  Matrix mean_reversion;         ///< K
  Vector risk_prices;            ///< L0
  Matrix risk_price_loadings;    ///< L1
  Vector state;                  ///< X today

  [[nodiscard]] int factors() const { return static_cast<int>(short_rate_loadings.size()); }
};

/// No state and no inflation. The expected gross stock return is exp(real_rate + stock_premium).
ContinuousMarket constant_market(double real_rate, double stock_premium, double stock_volatility);

/// The exact step of (X, log Pi, log S) over `years`, with the two indices starting at zero.
GaussianStep physical_step(const ContinuousMarket& market, double years);

/// Pays one unit of money after `maturity` years, whole or not.
BondLoading nominal_bond(const ContinuousMarket& market, double maturity);

/// Equation 38. Exists only if every eigenvalue of K + L1 has a positive real part.
std::optional<double> ultimate_forward_rate(const ContinuousMarket& market);

Market make_market(const ContinuousMarket& market);

}  // namespace glidelab
