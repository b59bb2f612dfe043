#include "models/fund/welfare.hpp"

#include <algorithm>
#include <cmath>

namespace glidelab::fund {

LifetimeUtility::LifetimeUtility(const Inputs& inputs)
    : inputs_(&inputs),
      utility_(inputs.risk_aversion),
      weights_(inputs.population.cohorts, 1),
      values_(inputs.tracked_cohorts() * inputs.population.efficiency.size()) {}

void LifetimeUtility::add_year(int year, const Accounts& accounts, const Demography& demography,
                               double price_level) {
  const int cohorts = inputs_->population.cohorts;
  const std::size_t groups = inputs_->population.efficiency.size();
  for (int j = cohorts - 1; j > 0 && year > 1; --j) {
    weights_[j] = weights_[j - 1] * inputs_->discount_factor * demography.survived()[j];
  }
  utilities_ = accounts.net_incomes();
  const double least = kLeastIncome * accounts.wage(0, 0);
  simd::Pack lowest = simd::splat(least);
  simd::transform(utilities_, [&](simd::Pack income) {
    lowest = simd::min(lowest, income);
    return simd::max(income, simd::splat(least)) / price_level;
  });
  starved_ = starved_ || simd::any(lowest < least);
  utility_.raise_all(utilities_);
  simd::transform(utilities_,
                  [](simd::Pack utility) { return simd::clamp(utility, 1e-140, 1e140); });
  for (int j = 0; j < cohorts; ++j) {
    const int tracked = cohorts - 2 + year - j;
    if (tracked >= inputs_->tracked_cohorts()) continue;
    for (std::size_t i = 0; i < groups; ++i)
      values_[tracked * groups + i] += weights_[j] * utilities_[j * groups + i];
  }
}

}  // namespace glidelab::fund
