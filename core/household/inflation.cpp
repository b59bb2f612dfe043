#include "household/inflation.hpp"

#include "numerics/simd.hpp"

namespace glidelab {

InflationDraws::InflationDraws(const MarketPaths& paths, const UnhedgeableInflation& inflation) {
  const auto draw = [&](Stream stream, double volatility) {
    return volatility > 0 ? paths.flipped_shocks(stream) : std::vector<double>(paths.paths());
  };
  overall = draw(Stream::kOverallInflation, inflation.overall_volatility);
  group = draw(Stream::kGroupInflation, inflation.group_volatility);
}

std::vector<double> PersonalPrices::step_into(int year, const InflationDraws& draws) {
  const bool working = year < working_years_;
  std::vector<double> change(gap_.size(), inflation_.purchasing_power(1).mean);
  simd::add_multiple(change, -inflation_.overall_volatility, draws.overall);
  simd::add_multiple(change, inflation_.group_volatility / (working ? -2 : 2), draws.group);
  if (working) simd::add_multiple(gap_, inflation_.group_volatility, draws.group);
  if (year == working_years_) simd::add_multiple(change, 1, gap_);
  return change;
}

}  // namespace glidelab
