#pragma once

#include <deque>
#include <vector>

#include "market/path_table.hpp"

namespace glidelab::planner {

/// Spreads each shock to a variable annuity over some years, in equal steps. What is paid too much
/// meanwhile comes out of the capital, and is spread in its turn.
class Smoothing {
 public:
  /// `carry_back` needs the history.
  Smoothing(int years, Column first_payment, bool keeps_history)
      : years_(years), affordable_(std::move(first_payment)), keeps_history_(keeps_history) {}

  /// Moves `payment` to the next step. Without smoothing it would be multiplied by `change`, of
  /// which `planned` is no shock. `paid_over_remaining` is as in `Conditions`.
  void advance(Column& payment, const Column& change, double planned,
               const Column& paid_over_remaining, double step_years);

  /// The payment that the capital supports for life.
  [[nodiscard]] const Column& affordable() const { return affordable_; }

  /// From derivatives in the log of the payment after each `advance`, to those in the log of each
  /// `change`.
  [[nodiscard]] std::vector<Column> carry_back(const std::vector<Column>& d_log_payments) const;

 private:
  struct Shock {
    Column log_size;
    /// The years of it that have been passed on.
    double passed = 0;
  };

  struct Advance {
    /// How the log of the capital that was kept moves with the log of the overpayment.
    Column kept_slope;
    /// The shares of the latest shocks that were still pending afterwards, the newest last.
    std::vector<double> pending;
  };

  int years_;
  Column affordable_;
  std::deque<Shock> shocks_;
  bool keeps_history_;
  std::vector<Advance> history_;
};

}  // namespace glidelab::planner
