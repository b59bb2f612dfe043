#include "models/planner/smoothing.hpp"

#include <algorithm>

#include "numerics/simd.hpp"
#include "numerics/statistics.hpp"

namespace glidelab::planner {

void Smoothing::advance(Column& payment, const Column& change, double planned,
                        const Column& paid_over_remaining, double step_years) {
  // Even after a crash, a step's payment leaves this much of what later ones were due.
  constexpr double kLeastKept = 0.5;
  Column factors(payment.size());
  for (std::size_t p = 0; p < payment.size(); ++p) {
    const double overpaid = affordable_[p] > 0 ? payment[p] / affordable_[p] - 1 : 0;
    const double kept = std::max(1 - overpaid * paid_over_remaining[p], kLeastKept);
    affordable_[p] *= change[p] * kept;
    factors[p] = change[p] * kept / planned;
  }
  simd::log_all(factors);
  shocks_.push_back({std::move(factors)});

  // No shock is spread past the years that the capital is expected to last.
  const double years = std::min<double>(years_, step_years / mean_of(paid_over_remaining));
  Column pending(payment.size());
  for (Shock& shock : shocks_) {
    shock.passed += step_years;
    simd::add_multiple(pending, -std::max(1 - shock.passed / years, 0.0), shock.log_size);
  }
  while (!shocks_.empty() && shocks_.front().passed >= years) shocks_.pop_front();
  simd::exp_all(pending);
  for (std::size_t p = 0; p < payment.size(); ++p) payment[p] = affordable_[p] * pending[p];
}

}  // namespace glidelab::planner
