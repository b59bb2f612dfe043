#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "models/dc/inputs.hpp"

namespace glidelab::dc {

/// A wage is taken never to fall this many standard deviations: the odds are 1 in 10^15.
constexpr double kSureDeviations = 8;

/// The wage and the contributions of the working years.
class Career {
 public:
  explicit Career(const Inputs& inputs);

  /// The stock's surprise, as it enters the log wage.
  [[nodiscard]] const AffineForm& systematic_shock() const { return systematic_; }
  [[nodiscard]] double idiosyncratic_variance() const { return idiosyncratic_variance_; }
  [[nodiscard]] double variance() const { return systematic_.variance() + idiosyncratic_variance_; }

  /// When the wage is `level` times its median.
  [[nodiscard]] double contribution(int year, double level) const {
    return rates_[year] * base_.of(median_wages_[year] * level);
  }
  [[nodiscard]] double expected_contribution(int year) const;
  /// A state pension that is received while still working. Only retirement counts for welfare, so
  /// it goes into the pot.
  [[nodiscard]] double saved_state_pension(int year) const { return state_pensions_[year]; }
  /// All that goes into the pot.
  [[nodiscard]] double inflow(int year, double level) const {
    return contribution(year, level) + saved_state_pension(year);
  }
  [[nodiscard]] double sure_inflow(int year) const {
    return inflow(year, std::exp(-kSureDeviations * std::sqrt(variance() * year)));
  }
  /// The log of the franchise over the median wage.
  [[nodiscard]] double franchise_level(int year) const {
    return std::log(base_.franchise / median_wages_[year]);
  }

  /// Today's price of a year's contribution under the pricing kernel, with idiosyncratic risk
  /// unpriced (section 5.1), and that price's derivative in the log wage.
  struct Price {
    double value = 0;
    double exposure = 0;
  };
  [[nodiscard]] const std::vector<Price>& prices() const { return prices_; }

  /// The price of all contributions after this year's.
  [[nodiscard]] double human_capital() const;
  /// At the start of each year until retirement, that of the contributions still to come, carried
  /// forward on today's real curve.
  [[nodiscard]] std::vector<double> future_contributions(const Market& market) const;

 private:
  /// For a lognormal wage with this mean.
  [[nodiscard]] Price average_contribution(int year, double mean_wage) const;

  ContributionBase base_;
  AffineForm systematic_;
  double idiosyncratic_variance_;
  std::vector<double> median_wages_;
  std::vector<double> rates_;
  std::vector<double> state_pensions_;
  std::vector<Price> prices_;
};

}  // namespace glidelab::dc
