#include "models/fund/demography.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numerics/simd.hpp"

namespace glidelab::fund {

Demography::Demography(const PopulationInputs& inputs)
    : inputs_(&inputs),
      index_(inputs.mortality.last_index),
      sizes_(inputs.cohorts, 1),
      survived_(inputs.cohorts, 1) {
  const LeeCarter& table = inputs.mortality;
  auto improvements = std::make_shared<std::vector<ByCohort>>(inputs.cohorts);
  for (int j = 0; j < inputs.cohorts; ++j) {
    const int row =
        std::clamp(inputs.entry_age + j - table.first_age, 0, count_of(table.levels) - 1);
    levels_[j] = table.levels[row];
    loadings_[j] = table.loadings[row];
    largest_loading_ = std::max(largest_loading_, std::abs(loadings_[j]));
    for (int k = 0; k < inputs.cohorts; ++k)
      (*improvements)[k][j] = simd::exp(k * loadings_[j] * table.drift);
  }
  improvements_ = std::move(improvements);
  set_rates();
  set_mortality();
  for (int j = 1; j < inputs.cohorts; ++j)
    sizes_[j] = sizes_[j - 1] * (1 - deaths_[j - 1]) / (1 + inputs.birth_growth);
}

void Demography::set_rates() {
  for (int j = 0; j < inputs_->cohorts; j += simd::kLanes)
    simd::store(&rates_[j],
                simd::exp(simd::load(&levels_[j]) + simd::load(&loadings_[j]) * index_));
}

void Demography::move_rates(double step) {
  // Up to here, the six terms below are the exponential to 2e-15.
  constexpr double kSmallChange = 0.01;
  if (std::abs(step) * largest_loading_ > kSmallChange) return set_rates();
  for (int j = 0; j < inputs_->cohorts; j += simd::kLanes) {
    const simd::Pack x = simd::load(&loadings_[j]) * step;
    const simd::Pack square = x * x;
    const simd::Pack rest = (0.5 + x * (1.0 / 6)) + square * (1.0 / 24 + x * (1.0 / 120));
    simd::store(&rates_[j], simd::load(&rates_[j]) * ((1.0 + x) + square * rest));
  }
}

void Demography::set_mortality() {
  const int cohorts = inputs_->cohorts;
  // `LeeCarter::survival`, for two ages at once where its usual case holds.
  simd::Pack highest{};
  for (int j = 0; j < cohorts; j += simd::kLanes) {
    const simd::Pack rate = simd::load(&rates_[j]);
    simd::store(&deaths_[j], 2.0 * rate / (2.0 + rate));
    highest = simd::max(highest, rate);
  }
  if (simd::any(highest > 1)) {
    for (int j = 0; j < cohorts; ++j) {
      if (rates_[j] > 1)
        deaths_[j] = 1 - inputs_->mortality.survival(inputs_->entry_age + j, index_);
    }
  }
  // Survival is at least 3^-5 a year, so this stays above 1e-240.
  double reached = 1;
  for (int j = 0; j < cohorts; j += simd::kLanes) {
    const simd::Pack survival = 1.0 - simd::load(&deaths_[j]);
    simd::store(&reaching_[j], reached * simd::Pack{1, survival[0]});
    reached *= survival[0] * survival[1];
  }
  reaching_[cohorts] = 0;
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
  if (step == 0) return;
  move_rates(step);
  set_mortality();
}

void Demography::payments_under_trend(std::span<const double> rights, int working_years,
                                      std::span<double> payments) const {
  const int cohorts = inputs_->cohorts;
  // `claims[j]` stays with today's cohort j, which is j + k old in k years.
  ByCohort claims{};
  for (int j = 0; j < count_of(rights); ++j) claims[j] = sizes_[j] * rights[j];
  ByCohort retired{};
  std::fill(retired.begin() + working_years, retired.begin() + cohorts, 1);
  for (int k = 0; k < cohorts; ++k) {
    const ByCohort& improvement = (*improvements_)[std::min(k, inputs_->trend_years - year_)];
    const auto pay_and_age = [&](int j) {
      const simd::Pack claim = simd::load(&claims[j]);
      const simd::Pack deaths = simd::load(&deaths_[j + k]) * simd::load(&improvement[j + k]);
      simd::store(&claims[j], claim * (1.0 - simd::min(deaths, simd::splat(1))));
      return claim * simd::load(&retired[j + k]);
    };
    simd::Pack even{};
    simd::Pack odd{};
    for (int j = 0; j < std::min(cohorts - k, count_of(rights)); j += 2 * simd::kLanes) {
      even += pay_and_age(j);
      odd += pay_and_age(j + simd::kLanes);
    }
    payments[k] = simd::sum(even + odd);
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

PaymentTable Demography::payment_table(int working_years) const {
  const int cohorts = inputs_->cohorts;
  const int trend_left = std::max(inputs_->trend_years - year_, 0);
  std::vector<double> alive = sizes_;
  PaymentTable table{working_years};
  table.entries.reserve(sizes_.size() * (cohorts - working_years));
  for (int k = 0; k < cohorts; ++k) {
    table.entries.insert(table.entries.end(), alive.begin() + std::max(working_years - k, 0),
                         alive.end() - k);
    const ByCohort& improvement = (*improvements_)[std::min(k, trend_left)];
    for (int j = 0; j + k < cohorts; ++j)
      alive[j] *= 1 - std::min(deaths_[j + k] * improvement[j + k], 1.0);
  }
  return table;
}

void PaymentTable::apply(std::span<const double> rights, std::span<double> payments) const {
  std::span<const double> left = entries;
  for (int k = 0; k < count_of(payments); ++k) {
    const int first = std::max(working_years - k, 0);
    const std::span<const double> paid = rights.subspan(first, rights.size() - k - first);
    payments[k] = simd::dot(paid, left);
    left = left.subspan(paid.size());
  }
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
