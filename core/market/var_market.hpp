#pragma once

#include "market/market.hpp"

namespace glidelab {

/// The discrete market of Meeuwis (2013), section 3.1.2:
///
///   x' = mu + Gamma (x - mu) + Sigma e,     -log M = y + l'l / 2 + l'e,     l = L0 + L1 x.
///
/// The first factor is the one-year yield y. The last two are the past year's log inflation and
/// its log stock return in excess of y.
struct VarMarket {
  Vector mean;                 ///< mu
  Matrix persistence;          ///< Gamma
  Matrix shock_exposures;      ///< Sigma
  Vector risk_prices;          ///< L0
  Matrix risk_price_loadings;  ///< L1
  Vector state;                ///< x today

  [[nodiscard]] int factors() const { return static_cast<int>(mean.size()); }
};

Market make_market(const VarMarket& market);

}  // namespace glidelab
