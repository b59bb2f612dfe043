#include "solver/spending_step.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace glidelab {

using simd::Pack;

SpendingStep::SpendingStep(const Problem& problem, int year, const WeightShares& shares,
                           const LogGrid& wealth, const LogGrid& savings,
                           std::vector<Arrival> arrivals)
    : year_(problem.years[year]),
      arrivals_(std::move(arrivals)),
      utility_(problem.risk_aversion),
      share_(shares.consumption),
      bequest_share_(shares.bequest),
      savings_(savings),
      packs_(simd::padded(wealth.size()) / simd::kLanes),
      welfare_(packs_) {
  for (const Arrival& arrival : arrivals_) {
    for (int i = 0; i < wealth.size(); i += simd::kLanes) {
      const Pack amount{wealth[i], wealth[std::min(i + 1, wealth.size() - 1)]};
      cash_.push_back(arrival.wealth_factor * amount + arrival.income);
      if (bequest_share_ == 0) continue;
      bequests_.push_back(
          {simd::log(arrival.wealth_factor / problem.bequest * amount) + arrival.log_scale,
           1.0 / amount});
    }
  }
  spent_ = propensity_ = cash_;
  terms_.resize(2 * cash_.size() + bequests_.size());
}

void SpendingStep::start_from(const StateVector& state, std::span<const Investment> investments,
                              std::span<const Pack> later) {
  weights_.clear();
  if (year_.final_value) {
    value_finally(state);
    return take_expectations();
  }
  if (year_.payout) {
    spending_ = year_.payout(state);
  } else if (investments.empty()) {
    spending_ = PiecewiseLinear::proportional(1);
  } else {
    solve_euler_equation(investments);
  }
  spend();
  if (share_ > 0) value_consumption();
  if (!investments.empty() && share_ < 1) value_savings(later);
  if (bequest_share_ > 0) value_bequest();
  take_expectations();
}

/// The endogenous grid: the consumption that goes with each amount saved, and so the cash.
void SpendingStep::solve_euler_equation(std::span<const Investment> investments) {
  const int points = savings_.size();
  const int first = savings_[0] > 0 ? 1 : 0;
  spending_.x.assign(first + points, 0);
  spending_.y.assign(first + points, 0);
  const std::span<double> consumption = std::span(spending_.y).subspan(first);
  for (int j = 0; j < points; ++j) consumption[j] = investments[j].value.slope;
  simd::log_all(consumption);
  const double patience = simd::log((1 - share_) / share_);
  for (int j = 0; j < points; ++j)
    consumption[j] += patience + utility_.power() * investments[j].value.level;
  simd::transform(consumption, [factor = -1 / utility_.risk_aversion()](Pack log_marginal) {
    return simd::exp(factor * log_marginal);
  });
  double least = 0;
  for (int j = 0; j < points; ++j) {
    // Bounded, so that savings do not vanish in the sum when the future hardly counts.
    const double most = 1e8 * (savings_[j] + savings_.offset());
    consumption[j] = least = std::max(least, std::min(consumption[j], most));
    spending_.x[first + j] = savings_[j] + least;
  }
}

void SpendingStep::value_finally(const StateVector& state) {
  ValueCurve curve;
  OwnState own{};
  int k = 0;
  for (const Arrival& arrival : arrivals_) {
    if (!curve || arrival.own != own) curve = year_.final_value(state, own = arrival.own);
    weights_.push_back(arrival.probability);
    for (const int end = k + packs_; k < end; ++k) {
      const LogValues value = curve(cash_[k]);
      terms_[k] = {value.level + arrival.log_scale, value.slope * arrival.wealth_factor};
    }
  }
}

void SpendingStep::spend() {
  const bool cannot_borrow = !year_.payout;
  int segment = 0;
  for (std::size_t k = 0; k < cash_.size(); ++k) {
    const Pack cash = cash_[k];
    const Jet<Pack> spent = spending_.at_both(segment, cash);
    const auto takes_all = spent.value >= cash;
    spent_[k] = cannot_borrow ? simd::select(takes_all, cash, spent.value) : spent.value;
    propensity_[k] =
        cannot_borrow ? simd::select(takes_all, simd::splat(1), spent.slope) : spent.slope;
  }
}

void SpendingStep::value_consumption() {
  LogValues* term = terms_.data();
  int k = 0;
  for (const Arrival& arrival : arrivals_) {
    weights_.push_back(arrival.probability * share_);
    for (const int end = k + packs_; k < end; ++k) {
      const Pack consumption = spent_[k] + arrival.outside_consumption;
      *term++ = {simd::log(consumption) + arrival.log_scale,
                 arrival.wealth_factor * propensity_[k] / consumption};
    }
  }
}

void SpendingStep::value_savings(std::span<const Pack> later) {
  LogValues* term = &terms_[weights_.size() * packs_];
  int k = 0;
  for (const Arrival& arrival : arrivals_) {
    weights_.push_back(arrival.probability * (1 - share_));
    const Pack* curve = later.data();
    if (year_.own.layers() > 1) {
      blended_.resize(savings_.size());
      blend_rows(year_.own.smooth(arrival.own), later.data(), blended_.size(), blended_);
      curve = blended_.data();
    }
    for (const int end = k + packs_; k < end; ++k) {
      const Pack saved = cash_[k] - spent_[k];
      const LogGrid::Places places = savings_.places(savings_.index(saved));
      const Jet<Pack> jet = hermite(places.fraction, curve + places.first, curve + places.second);
      const Pack cells_per_money =
          savings_.density() / simd::max(saved + savings_.offset(), simd::splat(1e-300));
      *term++ = {jet.value + jet.slope * places.beyond + arrival.log_scale,
                 jet.slope * cells_per_money * (1.0 - propensity_[k]) * arrival.wealth_factor};
    }
  }
}

void SpendingStep::value_bequest() {
  std::copy(bequests_.begin(), bequests_.end(), &terms_[weights_.size() * packs_]);
  for (double& weight : weights_) weight *= 1 - bequest_share_;
  for (const Arrival& arrival : arrivals_) weights_.push_back(arrival.probability * bequest_share_);
}

void SpendingStep::take_expectations() {
  for (int k = 0; k < packs_; ++k)
    welfare_[k] = utility_.certainty_equivalents(weights_, &terms_[k], packs_);
}

}  // namespace glidelab
