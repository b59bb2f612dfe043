#pragma once

#include <optional>
#include <vector>

#include "models/fund/economy.hpp"
#include "models/fund/payroll.hpp"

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

/// What is the same for a fund in every run, in a year without demographic shocks.
struct Foreseen {
  Payroll payroll;
  /// The payments that this year's new rights bring, per unit of the wage level.
  std::vector<double> new_payments;
  /// Absent where the year's survival was just as last year expected. Earlier rights' payments then
  /// only move up a year.
  std::optional<PaymentTable> all_payments;
};

/// What the world hands to a fund in a year.
struct Surroundings {
  const Demography& demography;
  const Economy& economy;
  std::span<const double> discount_factors;
  double longevity_surprise = 0;
  const Foreseen* foreseen = nullptr;
};

/// Both pillars: everyone's rights and income, and the fund's balance sheet. That sheet is linear
/// in the rights, so it needs only each cohort's mean.
class Accounts {
 public:
  /// Year 0, after a past without shocks in which rights followed prices.
  Accounts(const Inputs& inputs, const Demography& demography, const Economy& economy);

  /// From here on, `rights` and `net_incomes` are empty, which saves half the work.
  void forget_members();

  /// Equations 1 to 13 for the year that the world has just entered.
  void close_year(const Policy& policy, const Instruments& instruments, const Payroll& payroll,
                  const Surroundings& world);

  [[nodiscard]] const Books& books() const { return books_; }
  /// Expected benefits from the rights earned so far, in 0, 1, ... years.
  [[nodiscard]] const std::vector<double>& payments() const { return payments_; }
  /// The same from the rights that were earned this year, before any adjustment.
  void new_payments(const Surroundings& world, std::span<double> payments) const;
  /// By cohort, then income group.
  [[nodiscard]] const std::vector<double>& rights() const { return rights_; }
  [[nodiscard]] const std::vector<double>& net_incomes() const { return net_incomes_; }
  [[nodiscard]] double wage(int cohort, int group) const;

 private:
  void pay(const Instruments& instruments, double indexation, const Payroll& payroll,
           const Demography& demography);
  void pay_members(const Instruments& instruments, double indexation, const Payroll& payroll);
  void value_liabilities(int working_years, const Surroundings& world);
  void move_up_payments(double indexation, double adjustment, const Surroundings& world);

  const Inputs* inputs_;
  int groups_;
  double wage_level_ = 1;
  std::vector<double> mean_rights_;
  /// What the mean member of each working cohort earned in new rights this year.
  std::vector<double> accruals_;
  std::vector<double> payments_;
  /// By cohort, then income group. Wages are per unit of the wage level.
  std::vector<double> wages_;
  std::vector<double> rights_;
  std::vector<double> net_incomes_;
  Books books_;
};

}  // namespace glidelab::fund
