#pragma once

#include "household/age_table.hpp"

namespace glidelab::planner {

/// As shares of the fund's assets.
struct ReserveTerms {
  double start = 0;
  double cap = 0;
  /// The share of a positive excess return that it takes.
  double fill = 0;
  /// The share of itself that it pays in a year.
  double most_paid = 0;

  bool operator==(const ReserveTerms&) const = default;
};

/// How a fund shares out its return, by age and in straight lines between rows.
struct SolidarityTerms {
  /// The exposure to the return of stocks above cash.
  AgeTable excess_share;
  /// The share of the interest rate risk in the price of the pension that is made good.
  AgeTable protection;
  int spreading_years = 1;
  ReserveTerms reserve;
};

/// A table's value in a straight line between its rows.
double share_at(const AgeTable& table, int age);

}  // namespace glidelab::planner
