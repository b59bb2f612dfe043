#include "models/fund/demography.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/simd.hpp"

namespace glidelab::fund {

Demography::Demography(const PopulationInputs& inputs)
    : inputs_(&inputs),
      index_(inputs.mortality.last_index),
      sizes_(inputs.cohorts, 1),
      survived_(inputs.cohorts, 1),
      deaths_(inputs.cohorts) {
  set_mortality();
  for (int j = 0; j < inputs.cohorts; ++j) {
    improvements_.push_back(
        std::exp(inputs.mortality.loading(inputs.entry_age + j) * inputs.mortality.drift));
    if (j > 0) sizes_[j] = sizes_[j - 1] * (1 - deaths_[j - 1]) / (1 + inputs.birth_growth);
  }
}

void Demography::set_mortality() {
  for (int j = 0; j < inputs_->cohorts; ++j)
    deaths_[j] = 1 - inputs_->mortality.survival(inputs_->entry_age + j, index_);
}

void Demography::advance(double birth_shock, double mortality_shock) {
  const double trend = ++year_ <= inputs_->trend_years ? 1 : 0;
  for (int j = inputs_->cohorts - 1; j > 0; --j) {
    survived_[j] = 1 - deaths_[j - 1];
    sizes_[j] = sizes_[j - 1] * survived_[j];
  }
  birth_deviation_ =
      inputs_->birth_persistence * birth_deviation_ + inputs_->birth_volatility * birth_shock;
  sizes_[0] *= std::max(1 + trend * inputs_->birth_growth + birth_deviation_, 0.1);
  index_ += trend * inputs_->mortality.drift + inputs_->mortality.volatility * mortality_shock;
  set_mortality();
}

std::vector<double> Demography::expected_payments(std::span<const double> rights,
                                                  int working_years) const {
  const int cohorts = inputs_->cohorts;
  // `claims[j]` stays with today's cohort j, which is j + k old in k years.
  std::vector<double> claims(cohorts);
  for (int j = 0; j < cohorts; ++j) claims[j] = sizes_[j] * rights[j];
  std::vector<double> deaths = deaths_;
  std::vector<double> payments(cohorts);
  for (int k = 0; k < cohorts; ++k) {
    const int alive = cohorts - k;
    const int first_retired = std::max(working_years - k, 0);
    payments[k] = simd::sum(std::span(claims).subspan(first_retired, alive - first_retired));
    for (int j = 0; j < alive; ++j) claims[j] *= 1 - deaths[j + k];
    if (year_ + k >= inputs_->trend_years) continue;
    for (int j = k; j < cohorts; ++j) deaths[j] = std::min(deaths[j] * improvements_[j], 1.0);
  }
  return payments;
}

double Demography::life_expectancy(std::span<const double> sizes) const {
  double remaining = 0;
  double sum = 0;
  for (int j = inputs_->cohorts - 1; j >= 0; --j) {
    remaining = 0.5 + (j + 1 < inputs_->cohorts ? (1 - deaths_[j]) * (remaining + 0.5) : 0);
    sum += sizes[j] * remaining;
  }
  return sum / simd::sum(sizes);
}

}  // namespace glidelab::fund
