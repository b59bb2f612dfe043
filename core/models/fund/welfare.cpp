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
  const std::vector<double>& incomes = accounts.net_incomes();
  utilities_.resize(incomes.size());
  const double least = kLeastIncome * accounts.wage(0, 0);
  const double per_price = 1 / price_level;
  simd::Pack lowest = simd::splat(least);
  std::copy(incomes.begin(), incomes.end(), utilities_.begin());
  simd::transform(utilities_, [&](simd::Pack income) {
    lowest = simd::min(lowest, income);
    return simd::max(income, simd::splat(least)) * per_price;
  });
  starved_ = starved_ || simd::any(lowest < least);
  utility_.with_power([&](auto raised) { simd::transform(utilities_, raised); });
  // The bounds leave room to square a lifetime's sum.
  const auto bounded = [](simd::Pack utility) { return simd::clamp(utility, 1e-140, 1e140); };
  for (int j = std::max(cohorts - 1 + year - inputs_->tracked_cohorts(), 0); j < cohorts; ++j) {
    double* values = &values_[(cohorts - 2 + year - j) * groups];
    const double* utilities = &utilities_[j * groups];
    const double weight = weights_[j];
    std::size_t i = 0;
    for (; i + simd::kLanes <= groups; i += simd::kLanes)
      simd::store(&values[i], simd::load(&values[i]) + weight * bounded(simd::load(&utilities[i])));
    if (i < groups) values[i] += weight * bounded(simd::splat(utilities[i]))[0];
  }
}

}  // namespace glidelab::fund
