#include "calibration/estimators/yield_conventions.hpp"

#include <algorithm>
#include <cmath>

namespace glidelab::calibration {

double yield_at(std::span<const Quote> curve, double maturity) {
  const auto above = std::find_if(curve.begin(), curve.end(),
                                  [&](const Quote& quote) { return quote.maturity >= maturity; });
  if (above == curve.end()) return curve.back().yield;
  if (above == curve.begin() || above->maturity == maturity) return above->yield;
  const Quote& below = *(above - 1);
  return std::lerp(below.yield, above->yield,
                   (maturity - below.maturity) / (above->maturity - below.maturity));
}

std::vector<Quote> zero_curve(std::span<const Quote> curve, YieldKind kind) {
  std::vector<Quote> zeros(curve.begin(), curve.end());
  if (kind == YieldKind::kContinuous || curve.empty()) return zeros;
  if (kind == YieldKind::kZero) {
    for (Quote& quote : zeros) quote.yield = std::log1p(quote.yield);
    return zeros;
  }
  const double period = kind == YieldKind::kPar ? 0.5 : 1;
  std::vector<Quote> at_coupons;
  double annuity = 0;
  for (int count = 1; (count - 1) * period < curve.back().maturity; ++count) {
    const double maturity = count * period;
    const double coupon = period * yield_at(curve, maturity);
    const double discount = (1 - coupon * annuity) / (1 + coupon);
    annuity += discount;
    at_coupons.push_back({maturity, -std::log(discount) / maturity});
  }
  for (Quote& quote : zeros) {
    quote.yield = quote.maturity <= period
                      ? std::log1p(quote.yield * quote.maturity) / quote.maturity
                      : yield_at(at_coupons, quote.maturity);
  }
  return zeros;
}

}  // namespace glidelab::calibration
