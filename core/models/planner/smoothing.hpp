#pragma once

#include <deque>

#include "market/path_table.hpp"

namespace glidelab::planner {

/// Spreads each shock to a variable annuity over some years, in equal steps. What is paid too much
/// meanwhile comes out of the capital, and is spread in its turn.
class Smoothing {
 public:
  Smoothing(int years, Column first_payment)
      : years_(years), affordable_(std::move(first_payment)) {}

  /// Moves `payment` to the next step. Without smoothing it would be multiplied by `change`, of
  /// which `planned` is no shock. `paid_over_remaining` is as in `Conditions`.
  void advance(Column& payment, const Column& change, double planned,
               const Column& paid_over_remaining, double step_years);

  /// The payment that the capital supports for life.
  [[nodiscard]] const Column& affordable() const { return affordable_; }

 private:
  struct Shock {
    Column log_size;
    /// The years of it that have been passed on.
    double passed = 0;
  };

  int years_;
  Column affordable_;
  std::deque<Shock> shocks_;
};

}  // namespace glidelab::planner
