#pragma once

#include <vector>

#include "market/market.hpp"
#include "numerics/statistics.hpp"

namespace glidelab {

/// The log of the expected gross return over that of cash.
AffineForm risk_premium(const Market& market, const AffineForm& log_return);

/// A bond's continuously compounded yield at the start of a year.
AffineForm yield_form(const Market& market, const Bond& bond);

/// The correlation of two forms' surprises, or zero if either has none.
double correlation(const AffineForm& a, const AffineForm& b);

/// The form's normal distribution in each of the coming years, as seen today. Nothing is sampled.
std::vector<Fan> fans_ahead(const AffineForm& form, const std::vector<StateDistribution>& states);

/// The normal distribution of a sum over the coming years, given the state at their start.
struct CumulativeGrowth {
  BondLoading loading;
  double variance = 0;

  [[nodiscard]] double mean(const StateVector& state) const { return loading.log_price(state); }
};

/// Log hedgeable inflation over 0 to `longest` years.
std::vector<CumulativeGrowth> cumulative_inflation(const Market& market, int longest);

}  // namespace glidelab
