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

  /// In years of all members' contributions: the capital of those who work, and the yearly pensions.
  double working_capital = 0;
  double pensions = 0;
  /// The share of that capital which retires in a year, and the price of the pension that it buys.
  double retiring = 0;
  double first_price = 0;
  /// Means by capital.
  double working_exposure = 0;
  double retired_exposure = 0;
  double retired_protection = 0;
  /// The retired members' capital over their pensions, and the share of those that ends in a year.
  double annuity_factor = 0;
  double deaths = 0;
  /// By year from now: what is left to pay of today's pensions.
  std::vector<double> run_off;

  bool operator==(const Population&) const = default;
};

}  // namespace glidelab::planner
