#include "household/inflation.hpp"

namespace glidelab {

std::vector<double> PersonalPrices::step_into(int year, const InflationDraws& draws) {
  const bool working = year < working_years_;
  const double drift = inflation_.purchasing_power(1).mean;
  std::vector<double> change(gap_.size());
  for (std::size_t p = 0; p < gap_.size(); ++p) {
    const double group = inflation_.group_volatility * draws.group[p];
    change[p] =
        drift - inflation_.overall_volatility * draws.overall[p] + (working ? -group : group) / 2;
    if (working) gap_[p] += group;
    if (year == working_years_) change[p] += gap_[p];
  }
  return change;
}

}  // namespace glidelab
