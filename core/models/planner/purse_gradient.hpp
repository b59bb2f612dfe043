#pragma once

#include <array>
#include <vector>

#include "models/planner/purse.hpp"

namespace glidelab::planner {

/// The chain rule through one step of a purse that enjoys its surplus. It differences the step
/// itself, so it follows whatever the rules do with income and wealth.
class PurseGradient {
 public:
  /// After `purse` has lived through `step`.
  PurseGradient(const Purse& purse, const SavingsStep& step);

  /// From welfare's derivatives in what is lived on and in the closing balance, to those in each
  /// member's pension. `d_balance` becomes that in the balance before the step. Empty means zero.
  [[nodiscard]] HouseholdTax::Pensions carry_back(const Column& d_lived_on,
                                                  Column& d_balance) const;

 private:
  /// How the step's two results move with one cause.
  struct Effect {
    Column on_living;
    Column on_balance;

    [[nodiscard]] Column on_welfare(const Column& d_lived_on, const Column& d_balance) const;
  };

  std::vector<Effect> of_pensions_;
  Effect of_balance_;
};

}  // namespace glidelab::planner
