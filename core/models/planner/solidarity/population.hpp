#pragma once

#include <vector>

#include "household/mortality.hpp"
#include "models/planner/solidarity/terms.hpp"

namespace glidelab::planner {

/// A fund's members today. Each year as many join at 25, all pay in the same, and they retire
/// at 68. So far they have earned 2% a year above prices. Amounts are in years of all their
/// contributions.
struct Population {
  static constexpr int kEntryAge = 25;
  static constexpr int kRetirementAge = 68;
  /// Hardly anyone is older.
  static constexpr int kYearsRetired = 40;

  Population(const LeeCarter& life_table, int year, const SolidarityTerms& terms);

  /// Of those who work, and of the cohort that has just retired.
  double working_capital = 0;
  double retiring_capital = 0;
  /// Means by capital.
  double working_exposure = 0;
  double retired_exposure = 0;
  double retired_protection = 0;
  /// The share of a cohort that is alive, by years since it retired. It ends at zero.
  std::vector<double> alive;

  bool operator==(const Population&) const = default;
};

}  // namespace glidelab::planner
