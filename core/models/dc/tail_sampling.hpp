#pragma once

#include "models/dc/account.hpp"
#include "solver/backward.hpp"

namespace glidelab::dc {

/// A member who has just invested.
struct Saver {
  StateVector state;
  double savings;
  Weights weights;
  double wage_level;
  double money_value;
};

/// Means for one year's standard normal shocks.
struct Shift {
  ShockVector market{};
  double wage = 0;
};

/// Importance sampling. Welfare can rest on paths that a million draws would not meet. Moving each
/// shock by the slope of log expected utility in it moves paths to where welfare is decided. The
/// weighted sample is unbiased whatever the shift, so a wrong solution cannot confirm itself.
Shift shift_towards_tail(const Account& account, const Lattice& lattice, const Solution& solution,
                         int year, const Saver& saver);

}  // namespace glidelab::dc
