#pragma once

#include <vector>

#include "models/fund/demography.hpp"
#include "models/fund/economy.hpp"

namespace glidelab::fund {

/// What the fund's board sets for a year.
struct Instruments {
  double price_indexation = 1;         ///< kappa
  double productivity_indexation = 0;  ///< iota
  double contribution_rate = 0;        ///< theta
  double adjustment = 0;               ///< m: a cut below zero, and its undoing above

  /// Equation 7, except that rights never follow falling real wages more than in full. Otherwise a
  /// rich fund would lower them, grow richer by it, and run away.
  [[nodiscard]] double indexation(const Economy& economy) const {
    const double real_growth = economy[kWageGrowth] - economy[kInflation];
    const double followed =
        real_growth < 0 ? std::min(productivity_indexation, 1.0) : productivity_indexation;
    return std::max(price_indexation * economy[kInflation] + followed * real_growth, -0.9);
  }
};

/// One year's totals.
struct Books {
  double wage_bill = 0;
  double first_pillar_rate = 0;
  double first_pillar_contributions = 0;
  double first_pillar_benefits = 0;
  /// The wages above the franchise.
  double contribution_base = 0;
  double contributions = 0;
  double benefits = 0;
  double portfolio_return = 0;
  double assets = 0;
  double liabilities = 0;

  [[nodiscard]] double funding_ratio() const { return assets / liabilities; }
};

/// Both pillars: everyone's rights and income, and the fund's balance sheet.
class Accounts {
 public:
  /// Year 0, after a past without shocks in which rights followed prices.
  Accounts(const Inputs& inputs, const Demography& demography, const Economy& economy);

  /// Equations 1 to 13 for the year that `demography` and `economy` have just entered.
  void close_year(const Policy& policy, const Instruments& instruments,
                  const Demography& demography, const Economy& economy, double longevity_surprise);

  [[nodiscard]] const Books& books() const { return books_; }
  /// Expected benefits from the rights earned so far, in 0, 1, ... years.
  [[nodiscard]] const std::vector<double>& payments() const { return payments_; }
  /// What a member of each cohort earned in new rights this year.
  [[nodiscard]] const std::vector<double>& accruals() const { return accruals_; }
  /// By cohort, then income group.
  [[nodiscard]] const std::vector<double>& rights() const { return rights_; }
  [[nodiscard]] const std::vector<double>& net_incomes() const { return net_incomes_; }
  [[nodiscard]] double wage(int cohort, int group) const;

 private:
  void age_rights(double indexation);
  void pay(const Policy& policy, const Instruments& instruments, const Demography& demography);
  void value_liabilities(const Policy& policy, const Demography& demography,
                         const Economy& economy);

  const Inputs* inputs_;
  int groups_;
  double wage_level_ = 1;
  std::vector<double> rights_;
  std::vector<double> net_incomes_;
  std::vector<double> accruals_;
  std::vector<double> payments_;
  Books books_;
};

}  // namespace glidelab::fund
