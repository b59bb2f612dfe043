#pragma once

#include <span>
#include <vector>

#include "solver/portfolio_step.hpp"

namespace glidelab {

/// The spending stage of one year, in one market state at a time.
class SpendingStep {
 public:
  SpendingStep(const Problem& problem, int year, const WeightShares& shares, const LogGrid& wealth,
               const LogGrid& savings, std::vector<Arrival> arrivals);

  /// `investments` are the outcomes at the points of `savings` on each layer, and are empty in the
  /// last year. `later` holds their welfare, and its slope per cell.
  void start_from(const StateVector& state, std::span<const Investment> investments,
                  std::span<const simd::Pack> later);

  /// What the person would take out of cash if they could borrow.
  [[nodiscard]] const PiecewiseLinear& spending() const { return spending_; }

  /// Welfare at a point of the wealth grid, before the year's own shocks.
  [[nodiscard]] LogValue on_arrival(int point) const {
    const LogValues& pack = welfare_[point / simd::kLanes];
    return {pack.level[point % simd::kLanes], pack.slope[point % simd::kLanes]};
  }

 private:
  void solve_euler_equation(std::span<const Investment> investments);
  void value_finally(const StateVector& state);
  void spend();
  void value_consumption();
  void value_savings(std::span<const simd::Pack> later);
  void value_bequest();
  void take_expectations();

  const Year& year_;
  std::vector<Arrival> arrivals_;
  PowerUtility utility_;
  double share_;
  double bequest_share_;
  const LogGrid& savings_;
  PiecewiseLinear spending_;
  /// Later welfare in the own state that an arrival leads to.
  std::vector<simd::Pack> blended_;

  /// These run over the arrivals, and within each over the packs of wealth points. Each stage is a
  /// loop of its own, which keeps independent work in flight.
  int packs_;
  std::vector<simd::Pack> cash_;
  /// The same at every state; empty without a bequest.
  std::vector<LogValues> bequests_;
  std::vector<simd::Pack> spent_;
  std::vector<simd::Pack> propensity_;
  /// The terms of the certainty equivalent, each with a weight and all packs.
  std::vector<double> weights_;
  std::vector<LogValues> terms_;
  std::vector<LogValues> welfare_;
};

}  // namespace glidelab
