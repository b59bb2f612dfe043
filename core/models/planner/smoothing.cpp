#include "models/planner/smoothing.hpp"

#include <algorithm>

#include "base/size.hpp"
#include "numerics/simd.hpp"
#include "numerics/statistics.hpp"

namespace glidelab::planner {

void Smoothing::advance(Column& payment, const Column& change, double planned,
                        const Column& paid_over_remaining, double step_years) {
  // Even after a crash, a step's payment leaves this much of what later ones were due.
  constexpr double kLeastKept = 0.5;
  Column factors(payment.size());
  Advance advance{Column(keeps_history_ ? payment.size() : 0)};
  for (std::size_t p = 0; p < payment.size(); ++p) {
    const double overpaid = affordable_[p] > 0 ? payment[p] / affordable_[p] - 1 : 0;
    const double kept = std::max(1 - overpaid * paid_over_remaining[p], kLeastKept);
    affordable_[p] *= change[p] * kept;
    factors[p] = change[p] * kept / planned;
    if (keeps_history_ && kept > kLeastKept)
      advance.kept_slope[p] = -(1 + overpaid) * paid_over_remaining[p] / kept;
  }
  simd::log_all(factors);
  shocks_.push_back({std::move(factors)});

  // No shock is spread past the years that the capital is expected to last.
  const double years = std::min<double>(years_, step_years / mean_of(paid_over_remaining));
  Column pending(payment.size());
  for (Shock& shock : shocks_) {
    shock.passed += step_years;
    advance.pending.push_back(std::max(1 - shock.passed / years, 0.0));
    simd::add_multiple(pending, -advance.pending.back(), shock.log_size);
  }
  if (keeps_history_) history_.push_back(std::move(advance));
  while (!shocks_.empty() && shocks_.front().passed >= years) shocks_.pop_front();
  simd::exp_all(pending);
  for (std::size_t p = 0; p < payment.size(); ++p) payment[p] = affordable_[p] * pending[p];
}

std::vector<Column> Smoothing::carry_back(const std::vector<Column>& d_log_payments) const {
  // The log of a payment is the sum of all shocks so far, less what is pending of them.
  const std::size_t paths = affordable_.size();
  std::vector<Column> d_shocks(history_.size(), Column(paths));
  Column d_all_later(paths);
  for (int i = count_of(history_) - 1; i >= 0; --i) {
    Column d_pending = d_log_payments[i];
    for (std::size_t p = 0; p < paths && i + 1 < count_of(history_); ++p)
      d_pending[p] += d_shocks[i + 1][p] * history_[i + 1].kept_slope[p];
    const std::vector<double>& pending = history_[i].pending;
    for (int age = 0; age < count_of(pending); ++age)
      simd::add_multiple(d_shocks[i - age], -pending[pending.size() - 1 - age], d_pending);
    simd::add_multiple(d_all_later, 1, d_log_payments[i]);
    simd::add_multiple(d_shocks[i], 1, d_all_later);
  }
  return d_shocks;
}

}  // namespace glidelab::planner
