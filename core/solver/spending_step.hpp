#pragma once

#include <span>

#include "solver/portfolio_step.hpp"

namespace glidelab {

/// The spending stage of one year, in one market state.
class SpendingStep {
 public:
  /// `investments` are the outcomes at the points of `savings`, and are empty in the last year.
  /// `share` is this year's share of the remaining weight.
  SpendingStep(const Problem& problem, int year, double share, const StateVector& state,
               const LogGrid& savings, std::span<const Investment> investments);

  /// What the person would take out of cash if they could borrow.
  [[nodiscard]] const PiecewiseLinear& spending() const { return spending_; }

  /// Welfare before the year's own shocks.
  [[nodiscard]] LogValue on_arrival(double wealth) const;

 private:
  void solve_euler_equation();
  [[nodiscard]] LogValue of_savings(double savings) const;
  [[nodiscard]] LogValue of_cash(double cash, double outside_consumption) const;

  const Year& year_;
  PowerUtility utility_;
  double share_;
  const LogGrid& savings_;
  std::span<const Investment> investments_;
  PiecewiseLinear spending_;
  ValueCurve final_value_;
};

}  // namespace glidelab
