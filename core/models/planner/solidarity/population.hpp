#pragma once

#include <vector>

#include "household/mortality.hpp"
#include "models/planner/solidarity/terms.hpp"

namespace glidelab::planner {

/// What a fund's reserve depends on, of a membership that neither grows nor ages. All join at 25,
/// pay in the same each year, and retire at 68. They earn 2% a year above prices.
struct Population {
  static constexpr int kEntryAge = 25;
  static constexpr int kRetirementAge = 68;
  static constexpr double kReturn = 0.02;

  Population(const LeeCarter& life_table, int year, const SolidarityTerms& terms);

  /// A year's pensions and contributions, over the assets.
  double pensions = 0;
  double contributions = 0;
  /// Means by capital: of all members, and of those who have retired.
  double exposure = 0;
  double retired_exposure = 0;
  double retired_protection = 0;
  /// The retired members' capital over their pensions, and the newest cohort's share of those.
  double annuity_factor = 0;
  double newcomers = 0;
  /// By year from now: what is left to pay of today's pensions.
  std::vector<double> run_off;

  bool operator==(const Population&) const = default;
};

}  // namespace glidelab::planner
