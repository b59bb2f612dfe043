#include "solver/spending_step.hpp"

#include <algorithm>
#include <cmath>

namespace glidelab {

SpendingStep::SpendingStep(const Problem& problem, int year, double share, const StateVector& state,
                           const LogGrid& savings, std::span<const Investment> investments)
    : year_(problem.years[year]),
      utility_(problem.risk_aversion),
      share_(share),
      savings_(savings),
      investments_(investments) {
  if (year_.final_value) {
    final_value_ = year_.final_value(state);
  } else if (year_.payout) {
    spending_ = year_.payout(state);
  } else if (investments.empty()) {
    spending_ = PiecewiseLinear::proportional(1);
  } else {
    solve_euler_equation();
  }
}

/// The endogenous grid: the consumption that goes with each amount saved, and so the cash.
void SpendingStep::solve_euler_equation() {
  spending_.x.reserve(investments_.size() + 1);
  spending_.y.reserve(investments_.size() + 1);
  if (savings_[0] > 0) spending_ = {{0}, {0}};
  const double patience = simd::log((1 - share_) / share_);
  double least = 0;
  for (int j = 0; j < savings_.size(); ++j) {
    const LogValue& later = investments_[j].value;
    const double log_marginal = patience + utility_.power() * later.level + simd::log(later.slope);
    // Bounded, so that savings do not vanish in the sum when the future hardly counts.
    const double most = 1e8 * (savings_[j] + savings_.offset());
    least = std::max(least, std::min(simd::exp(-log_marginal / utility_.risk_aversion()), most));
    spending_.x.push_back(savings_[j] + least);
    spending_.y.push_back(least);
  }
}

LogValue SpendingStep::of_savings(double savings) const {
  const LogGrid::Place place = savings_.place(savings_.index(savings));
  const auto slope_per_cell = [&](int j) {
    return investments_[j].value.slope * (savings_[j] + savings_.offset()) / savings_.density();
  };
  const Jet<double> jet =
      hermite(place.fraction, investments_[place.cell].value.level, slope_per_cell(place.cell),
              investments_[place.cell + 1].value.level, slope_per_cell(place.cell + 1));
  return {jet.value + jet.slope * place.beyond,
          jet.slope * savings_.density() / std::max(savings + savings_.offset(), 1e-300)};
}

LogValue SpendingStep::of_cash(double cash, double outside_consumption) const {
  if (final_value_) return final_value_(cash);
  Jet<double> spent = spending_(cash);
  if (!year_.payout && spent.value >= cash) spent = {cash, 1, 0};
  CertaintyEquivalent welfare(utility_);
  if (share_ > 0) {
    const double consumption = spent.value + outside_consumption;
    welfare.add(share_, {simd::log(consumption), spent.slope / consumption});
  }
  if (!investments_.empty()) {
    const LogValue later = of_savings(cash - spent.value);
    welfare.add(1 - share_, {later.level, later.slope * (1 - spent.slope)});
  }
  return welfare.value();
}

LogValue SpendingStep::on_arrival(double wealth) const {
  CertaintyEquivalent welfare(utility_);
  for (const Arrival& arrival : year_.arrivals) {
    const LogValue outcome =
        of_cash(arrival.wealth_factor * wealth + arrival.income, arrival.outside_consumption);
    welfare.add(arrival.probability,
                {outcome.level + arrival.log_scale, outcome.slope * arrival.wealth_factor});
  }
  return welfare.value();
}

}  // namespace glidelab
