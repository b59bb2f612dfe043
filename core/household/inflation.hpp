#pragma once

#include <vector>

#include "market/paths.hpp"

namespace glidelab {

struct Normal {
  double mean = 0;
  double variance = 0;
};

/// Inflation that no asset pays (Chen, Beetsma and van Wijnbergen, 2019, equations 24 to 27).
///
/// The overall index departs from the hedgeable one with `overall_volatility`. The workers' and
/// the retirees' indices depart from each other with `group_volatility`, half of it each. At
/// retirement a person changes index, so the gap that has built up hits their savings once.
struct UnhedgeableInflation {
  double overall_volatility = 0;
  double group_volatility = 0;

  bool operator==(const UnhedgeableInflation&) const = default;

  [[nodiscard]] bool any() const { return overall_volatility > 0 || group_volatility > 0; }

  /// The log change in what one unit of the hedgeable index buys a person, over some years.
  [[nodiscard]] Normal purchasing_power(double years) const {
    const double variance =
        years * (overall_volatility * overall_volatility + group_volatility * group_volatility / 4);
    return {variance / 2, variance};
  }

  /// The same for the year that ends in `year`, with the gap if that is when the person retires.
  [[nodiscard]] Normal shock_into(int year, int working_years) const {
    Normal shock = purchasing_power(1);
    if (year == working_years) shock.variance += (year - 1) * group_volatility * group_volatility;
    return shock;
  }
};

/// One year's standard normal draws per person, shared by all variants of a scenario.
struct InflationDraws {
  std::vector<double> overall;
  std::vector<double> group;

  /// Those of a source without risk are zero.
  InflationDraws(const MarketPaths& paths, const UnhedgeableInflation& inflation);
};

/// Follows each simulated person's own price index against the hedgeable one.
class PersonalPrices {
 public:
  PersonalPrices(const UnhedgeableInflation& inflation, int working_years, int paths)
      : inflation_(inflation), working_years_(working_years), gap_(paths) {}

  /// The log change in purchasing power over the year that ends in `year`.
  std::vector<double> step_into(int year, const InflationDraws& draws);

  /// Log of the workers' index over the retirees', up to the last working year.
  [[nodiscard]] const std::vector<double>& gap() const { return gap_; }

 private:
  UnhedgeableInflation inflation_;
  int working_years_;
  std::vector<double> gap_;
};

}  // namespace glidelab
