#pragma once

#include <vector>

#include "models/fund/accounts.hpp"

namespace glidelab::fund {

/// The fund some years ahead if no shock occurs, under one setting of the instruments throughout.
/// The economy returns toward its means, and the workforce keeps today's size and ages.
class Projection {
 public:
  Projection(const Policy& policy, const Accounts& accounts, const Demography& demography,
             Economy economy, int years);

  /// Assets less `target` times liabilities at the end. An adjustment applies in the first year.
  [[nodiscard]] double surplus(const Instruments& instruments, double target) const;

 private:
  struct Step {
    double inflation;
    double gross_return;
    /// Against today's.
    double wage_level;
  };

  double assets_;
  double contribution_base_;
  const std::vector<double>& payments_;
  /// Expected benefits from one year's new rights, and their value at the end by the year earned.
  std::vector<double> new_payments_;
  std::vector<double> new_values_;
  double old_value_ = 0;
  std::vector<Step> steps_;
};

}  // namespace glidelab::fund
