#pragma once

#include <span>
#include <vector>

namespace glidelab::calibration {

enum class YieldKind {
  kPar,         ///< of a bond with two coupons a year, as the US Treasury quotes them
  kSwap,        ///< of a bond or swap with one coupon a year
  kZero,        ///< zero-coupon, compounded yearly
  kContinuous,  ///< zero-coupon, compounded continuously
};

struct Quote {
  double maturity;
  double yield;
};

/// In a straight line between quotes, which rise in maturity, and level beyond them.
double yield_at(std::span<const Quote> curve, double maturity);

/// The continuously compounded zero-coupon yields at the same maturities. Coupon yields are
/// bootstrapped: each coupon date gets a par yield by `yield_at`, and the discount factor that
/// prices that bond at par. Up to the first coupon date a quote is simple interest. Gives NaN where
/// no positive discount factor does.
std::vector<Quote> zero_curve(std::span<const Quote> curve, YieldKind kind);

}  // namespace glidelab::calibration
