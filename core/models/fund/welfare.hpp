#pragma once

#include <vector>

#include "household/preferences.hpp"
#include "models/fund/accounts.hpp"

namespace glidelab::fund {

/// Everyone's discounted utility in one run (section 2.4). People consume their net income.
///
/// Tracked cohort 0 is the oldest alive in year 1. Later numbers are younger, and then unborn.
class LifetimeUtility {
 public:
  explicit LifetimeUtility(const Inputs& inputs);

  /// `price_level` is 1 in year 0.
  void add_year(int year, const Accounts& accounts, const Demography& demography,
                double price_level);

  /// By tracked cohort, then income group.
  [[nodiscard]] const std::vector<double>& values() const { return values_; }
  /// Whether contributions ever took nearly a whole wage. Such a year counts as `kLeastIncome`.
  [[nodiscard]] bool starved() const { return starved_; }

 private:
  /// As a share of the lowest starting wage.
  static constexpr double kLeastIncome = 0.001;

  const Inputs* inputs_;
  PowerUtility utility_;
  /// Discount times survival, by cohort.
  std::vector<double> weights_;
  std::vector<double> values_;
  std::vector<double> utilities_;
  bool starved_ = false;
};

}  // namespace glidelab::fund
