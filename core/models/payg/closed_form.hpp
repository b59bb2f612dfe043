#pragma once

#include <optional>

#include "models/payg/inputs.hpp"

namespace glidelab::payg {

/// How total wealth is consumed: each moment the share rate / (damping (1 - exp(-rate * years
/// left))).
struct ConsumptionRule {
  double rate = 0;
  /// 1 in Merton's rule. Equation 19 prints 2 risk_aversion - 1.
  double damping = 1;

  [[nodiscard]] double share(double years_left) const;
  /// The log of what is left of a unit of wealth that earns nothing, after following the rule from
  /// `from` years left to `to`.
  [[nodiscard]] double log_remainder(double from, double to) const;
};

/// The paper's formulas. `year` counts from today.
class ClosedForm {
 public:
  /// Throws InputError if the economy allows arbitrage or the wage cannot be replicated.
  explicit ClosedForm(const Inputs& inputs);

  [[nodiscard]] const Inputs& inputs() const { return inputs_; }
  /// Equations 21 to 23: shares of total wealth.
  [[nodiscard]] const Holdings& shares() const { return shares_; }
  /// Proposition 2: the portfolio that replicates the wage.
  [[nodiscard]] const Holdings& wage_portfolio() const { return wage_portfolio_; }
  /// The portfolio that replicates a scheme's net wealth.
  [[nodiscard]] Holdings scheme_portfolio(Scheme scheme) const;
  /// Proposition 1.
  [[nodiscard]] double wage_discount_rate() const { return wage_discount_rate_; }

  /// Of a portfolio's real return.
  [[nodiscard]] double expected_return(const Holdings& portfolio) const;
  [[nodiscard]] double variance(const Holdings& portfolio) const;

  [[nodiscard]] double human_wealth(double year, double wage) const;
  /// Future benefits less future taxes: equations 36, 47 and 50.
  [[nodiscard]] double net_pension_wealth(Scheme scheme, double year, double wage,
                                          double support_ratio) const;
  [[nodiscard]] double total_wealth(Scheme scheme, double support_ratio) const;

  /// Where today's net pension wealth is zero: equations 37 and 51, and the approximation 38, which
  /// has no value past its asymptote.
  [[nodiscard]] double break_even_ratio(Scheme scheme) const;
  [[nodiscard]] std::optional<double> approximate_break_even_ratio(Scheme scheme) const;

  [[nodiscard]] ConsumptionRule merton_rule() const;
  /// Equations 19 and 20 as printed. Needs a risk aversion above one half.
  [[nodiscard]] ConsumptionRule printed_rule() const;

  /// Certainty-equivalent consumption per unit of total wealth.
  [[nodiscard]] double cec_per_wealth(const ConsumptionRule& rule) const;

 private:
  [[nodiscard]] double discount_rate(Scheme scheme) const;

  Inputs inputs_;
  Holdings shares_;
  Holdings wage_portfolio_;
  double wage_discount_rate_;
};

}  // namespace glidelab::payg
