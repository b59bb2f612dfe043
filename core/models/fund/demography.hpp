#pragma once

#include <array>
#include <memory>
#include <span>
#include <vector>

#include "models/fund/inputs.hpp"

namespace glidelab::fund {

/// Room for the most cohorts that the fields allow, and for reading a few packs past the last.
using ByCohort = std::array<double, 112>;

/// What a unit of each cohort's mean rights is expected to pay in 0, 1, ... years.
struct PaymentTable {
  /// As `Demography::expected_payments`, but far quicker under a trend.
  void apply(std::span<const double> rights, std::span<double> payments) const;

  int working_years;
  /// By year, and then by the cohorts that are retired and may be alive in it.
  std::vector<double> entries;
};

/// The cohorts' sizes and their survival.
class Demography {
 public:
  /// Year 0: steady growth, at that year's mortality.
  explicit Demography(const PopulationInputs& inputs);

  /// Takes standard normal shocks to births and to the mortality index.
  void advance(double birth_shock, double mortality_shock);

  [[nodiscard]] const std::vector<double>& sizes() const { return sizes_; }
  /// The chance that each cohort had of surviving into this year. 1 for the entrants.
  [[nodiscard]] const std::vector<double>& survived() const { return survived_; }

  /// Expected payments in 0, 1, ... years, if each member of cohort j gets `rights[j]` a year from
  /// retirement on. It counts the improvement in mortality that is still to come.
  /// Cohorts past the end of `rights` have none.
  void expected_payments(std::span<const double> rights, int working_years,
                         std::span<double> payments) const;
  /// The same for any rights, which pays if many runs meet this population.
  [[nodiscard]] PaymentTable payment_table(int working_years) const;

  /// The chance that an entrant lives to an age, at this year's mortality.
  [[nodiscard]] double survival_to(int age) const;

  /// Remaining life expectancy at this year's mortality, averaged with the given cohort sizes.
  [[nodiscard]] double life_expectancy(std::span<const double> sizes) const;

 private:
  void set_rates();
  /// After the index has made this step.
  void move_rates(double step);
  void set_mortality();
  void payments_under_trend(std::span<const double> rights, int working_years,
                            std::span<double> payments) const;

  const PopulationInputs* inputs_;
  int year_ = 0;
  double index_;
  double birth_deviation_ = 0;
  std::vector<double> sizes_;
  std::vector<double> survived_;
  /// Per cohort: its death rate, and the terms of that rate's log.
  ByCohort rates_{};
  ByCohort levels_{};
  ByCohort loadings_{};
  double largest_loading_ = 0;
  /// Per cohort: the chance of dying before next year, and the share of entrants who would reach
  /// it.
  ByCohort deaths_{};
  ByCohort reaching_{};
  /// What 0, 1, ... years of trend multiply that chance by. All runs share them.
  std::shared_ptr<const std::vector<ByCohort>> improvements_;
};

}  // namespace glidelab::fund
