#pragma once

#include <array>
#include <span>

#include "models/fund/accounts.hpp"

namespace glidelab::fund {

/// The fund some years ahead if no shock occurs, under one setting of the instruments throughout.
/// The economy returns toward its means, and the workforce keeps today's size and ages.
class Projection {
 public:
  /// `new_payments` are the expected benefits from one year's new rights.
  Projection(const Policy& policy, const Accounts& accounts, std::span<const double> new_payments,
             Economy economy, int years);

  /// Assets less `target` times liabilities at the end. An adjustment applies in the first year.
  [[nodiscard]] double surplus(const Instruments& instruments, double target) const;

 private:
  struct Step {
    double inflation;
    /// Against today's.
    double wage_level;
    /// What a unit of assets in this year has grown to by the end.
    double growth;
    /// The value at the end of this year's new rights.
    double new_value;
  };

  int years_;
  std::span<const double> payments_;
  std::span<const double> new_payments_;
  /// At the end: today's assets, contributions at a rate of one, and what is left of today's
  /// rights.
  double assets_ = 0;
  double contributions_ = 0;
  double old_value_ = 0;
  std::array<Step, kLongestRecovery> steps_;
};

}  // namespace glidelab::fund
