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
      deaths_(simd::padded(inputs.cohorts)) {
  const LeeCarter& table = inputs.mortality;
  for (int j = 0; j < inputs.cohorts; ++j) {
    const int row =
        std::clamp(inputs.entry_age + j - table.first_age, 0, count_of(table.levels) - 1);
    levels_[j] = table.levels[row];
    loadings_[j] = table.loadings[row];
  }
  set_mortality();
  for (int j = 0; j < inputs.cohorts; ++j) {
    improvements_.push_back(
        std::exp(inputs.mortality.loading(inputs.entry_age + j) * inputs.mortality.drift));
    if (j > 0) sizes_[j] = sizes_[j - 1] * (1 - deaths_[j - 1]) / (1 + inputs.birth_growth);
  }
}

void Demography::set_mortality() {
  // `LeeCarter::survival`, for two ages at once where its usual case holds.
  for (int j = 0; j < inputs_->cohorts; j += simd::kLanes) {
    const simd::Pack rate = simd::exp(simd::load(&levels_[j]) + simd::load(&loadings_[j]) * index_);
    simd::store(&deaths_[j], 2.0 * rate / (2.0 + rate));
    if (!simd::any(rate > 1)) continue;
    for (const int each : {j, j + 1})
      deaths_[each] = 1 - inputs_->mortality.survival(inputs_->entry_age + each, index_);
  }
  // Survival is at least 3^-5 a year, so this stays above 1e-240.
  reaching_[0] = 1;
  for (int j = 1; j < inputs_->cohorts; ++j) reaching_[j] = reaching_[j - 1] * (1 - deaths_[j - 1]);
}

double Demography::survival_to(int age) const {
  const int cohort = age - inputs_->entry_age;
  return cohort < inputs_->cohorts ? reaching_[std::max(cohort, 0)] : 0;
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
  const double step =
      trend * inputs_->mortality.drift + inputs_->mortality.volatility * mortality_shock;
  index_ += step;
  if (step != 0) set_mortality();
}

void Demography::payments_under_trend(std::span<const double> rights, int working_years,
                                      std::span<double> payments) const {
  const int cohorts = inputs_->cohorts;
  // `claims[j]` stays with today's cohort j, which is j + k old in k years.
  ByCohort claims{};
  ByCohort deaths{};
  ByCohort improvements{};
  for (int j = 0; j < count_of(rights); ++j) claims[j] = sizes_[j] * rights[j];
  std::copy(deaths_.begin(), deaths_.end(), deaths.begin());
  std::copy(improvements_.begin(), improvements_.end(), improvements.begin());
  for (int k = 0; k < cohorts; ++k) {
    const int alive = std::min(cohorts - k, count_of(rights));
    const int first_retired = std::min(std::max(working_years - k, 0), alive);
    payments[k] = simd::sum(std::span(claims).subspan(first_retired, alive - first_retired));
    for (int j = 0; j < alive; j += simd::kLanes)
      simd::store(&claims[j], simd::load(&claims[j]) * (1.0 - simd::load(&deaths[j + k])));
    if (year_ + k >= inputs_->trend_years) continue;
    for (int j = k; j < cohorts; j += simd::kLanes) {
      simd::store(&deaths[j],
                  simd::min(simd::load(&deaths[j]) * simd::load(&improvements[j]), simd::splat(1)));
    }
  }
}

/// Without a trend, cohort j lives k more years with the chance reaching[j + k] / reaching[j].
void Demography::expected_payments(std::span<const double> rights, int working_years,
                                   std::span<double> payments) const {
  if (year_ < inputs_->trend_years) return payments_under_trend(rights, working_years, payments);
  // Eight years at a time, in sums that stay in registers.
  constexpr int kBlock = 4 * simd::kLanes;
  ByCohort claims;
  for (int j = 0; j < count_of(rights); ++j) claims[j] = sizes_[j] * rights[j] / reaching_[j];
  ByCohort retired = reaching_;
  std::fill_n(retired.begin(), working_years, 0);
  ByCohort sums;
  for (int k = 0; k < inputs_->cohorts; k += kBlock) {
    simd::Pack first{};
    simd::Pack second{};
    simd::Pack third{};
    simd::Pack fourth{};
    const int alive = std::min(inputs_->cohorts - k, count_of(rights));
    for (int j = std::max(working_years - k - kBlock + 1, 0); j < alive; ++j) {
      const double* later = &retired[j + k];
      first += claims[j] * simd::load(later);
      second += claims[j] * simd::load(later + 2);
      third += claims[j] * simd::load(later + 4);
      fourth += claims[j] * simd::load(later + 6);
    }
    simd::store(&sums[k], first);
    simd::store(&sums[k + 2], second);
    simd::store(&sums[k + 4], third);
    simd::store(&sums[k + 6], fourth);
  }
  std::copy_n(sums.begin(), payments.size(), payments.begin());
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
