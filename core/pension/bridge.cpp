#include "pension/bridge.hpp"

namespace glidelab {

Purchase AnnuityPrices::buy(double pot) const {
  const double cost = bridge * full_bridge;
  if (pot < cost) return {pot / bridge, 0};
  return {bridge > 0 ? full_bridge : 0, (pot - cost) / lifelong};
}

Purchase AnnuityPrices::margin(double pot) const {
  return pot < bridge * full_bridge ? Purchase{1 / bridge, 0} : Purchase{0, 1 / lifelong};
}

PiecewiseLinear AnnuityPrices::payout() const {
  const double cost = bridge * full_bridge;
  if (cost == 0) return PiecewiseLinear::proportional(1 / lifelong);
  return {{0, cost, 2 * cost}, {0, full_bridge, full_bridge + cost / lifelong}};
}

double AnnuityPrices::largest_bridge(double pot, double ratio, double disregarded) const {
  return (ratio * disregarded + (1 - ratio) * pot / lifelong) /
         (ratio + (1 - ratio) * bridge / lifelong);
}

}  // namespace glidelab
