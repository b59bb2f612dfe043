#pragma once

#include "models/fund/demography.hpp"

namespace glidelab::fund {

/// One year's wages and the first pillar (equations 1 to 4), per unit of the wage level z. The
/// fund's board has no say in them.
struct Payroll {
  Payroll(const Inputs& inputs, const Demography& demography, int working_cohorts);

  int working_years;
  double wage_bill = 0;
  double average_wage = 0;
  /// The first pillar taxes the wage between these two, and the second the wage above the third.
  double floor = 0;
  double ceiling = 0;
  double franchise = 0;
  double first_pillar_base = 0;
  double first_pillar_benefits = 0;
  double first_pillar_rate = 0;
  /// The wage above the franchise: of the mean member of each working cohort, and of everyone.
  ByCohort pensionable;
  double contribution_base = 0;
};

}  // namespace glidelab::fund
