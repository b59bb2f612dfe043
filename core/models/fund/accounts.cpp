#include "models/fund/accounts.hpp"

#include <algorithm>
#include <numeric>

#include "numerics/simd.hpp"

namespace glidelab::fund {

Accounts::Accounts(const Inputs& inputs, const Demography& demography, const Economy& economy)
    : inputs_(&inputs),
      groups_(count_of(inputs.population.efficiency)),
      rights_(static_cast<std::size_t>(inputs.population.cohorts) * groups_),
      net_incomes_(rights_.size()),
      accruals_(inputs.population.cohorts) {
  // The past is counted in today's wages, against which price indexation falls behind.
  for (int year = 0; year < inputs.population.cohorts; ++year) {
    age_rights((1 + economy[kInflation]) / (1 + economy[kWageGrowth]));
    pay(inputs.benchmark, {.contribution_rate = inputs.benchmark.contribution_rate}, demography);
  }
  value_liabilities(inputs.benchmark, demography, economy);
  books_.assets = inputs.initial_funding_ratio * books_.liabilities;
}

double Accounts::wage(int cohort, int group) const {
  return inputs_->population.efficiency[group] * inputs_->population.seniority[cohort] *
         wage_level_;
}

void Accounts::age_rights(double indexation) {
  for (int i = count_of(rights_) - 1; i >= groups_; --i)
    rights_[i] = indexation * rights_[i - groups_];
  std::fill_n(rights_.begin(), groups_, 0);
}

void Accounts::pay(const Policy& policy, const Instruments& instruments,
                   const Demography& demography) {
  const std::vector<double>& sizes = demography.sizes();
  const std::span<const double> workers = std::span(sizes).first(policy.working_years);
  const double mean_efficiency = simd::sum(inputs_->population.efficiency) / groups_;
  books_.wage_bill = mean_efficiency * wage_level_ *
                     std::inner_product(workers.begin(), workers.end(),
                                        inputs_->population.seniority.begin(), 0.0);
  const double average_wage = books_.wage_bill / simd::sum(workers);
  const FirstPillar& first = inputs_->first_pillar;
  const double floor = first.floor * average_wage;
  const double ceiling = first.ceiling * average_wage;
  const auto first_base = [&](double earned) {
    return std::min(std::max(earned, floor), ceiling) - floor;
  };

  double total_first_base = 0;
  for (int j = 0; j < policy.working_years; ++j) {
    double cohort_base = 0;
    for (int i = 0; i < groups_; ++i) cohort_base += first_base(wage(j, i));
    total_first_base += sizes[j] * cohort_base / groups_;
  }
  books_.first_pillar_benefits =
      first.benefit * average_wage * simd::sum(std::span(sizes).subspan(policy.working_years));
  books_.first_pillar_rate = books_.first_pillar_benefits / total_first_base;

  books_.first_pillar_contributions = books_.contribution_base = books_.benefits = 0;
  for (int j = 0; j < count_of(sizes); ++j) {
    double* rights = &rights_[static_cast<std::size_t>(j) * groups_];
    double* incomes = &net_incomes_[static_cast<std::size_t>(j) * groups_];
    double base = 0;
    double taxes = 0;
    double benefits = 0;
    for (int i = 0; i < groups_ && j < policy.working_years; ++i) {
      const double earned = wage(j, i);
      const double pensionable = std::max(earned - inputs_->franchise * average_wage, 0.0);
      const double tax = books_.first_pillar_rate * first_base(earned);
      rights[i] += (1 + instruments.adjustment) * inputs_->accrual_rate * pensionable;
      incomes[i] = earned - tax - instruments.contribution_rate * pensionable;
      base += pensionable;
      taxes += tax;
    }
    for (int i = 0; i < groups_ && j >= policy.working_years; ++i) {
      incomes[i] = first.benefit * average_wage + rights[i];
      benefits += rights[i];
    }
    const double members = sizes[j] / groups_;
    accruals_[j] = inputs_->accrual_rate * base / groups_;
    books_.contribution_base += members * base;
    books_.first_pillar_contributions += members * taxes;
    books_.benefits += members * benefits;
  }
  books_.contributions = instruments.contribution_rate * books_.contribution_base;
}

/// Liabilities are linear in the rights, so the income groups are added up first.
void Accounts::value_liabilities(const Policy& policy, const Demography& demography,
                                 const Economy& economy) {
  std::vector<double> mean_rights(accruals_.size());
  for (std::size_t j = 0; j < mean_rights.size(); ++j) {
    mean_rights[j] = simd::sum(std::span(rights_).subspan(j * groups_, groups_)) / groups_;
  }
  payments_ = demography.expected_payments(mean_rights, policy.working_years);
  const std::vector<double> discounts = economy.discount_factors(count_of(payments_));
  books_.liabilities =
      std::inner_product(payments_.begin(), payments_.end(), discounts.begin(), 0.0);
}

void Accounts::close_year(const Policy& policy, const Instruments& instruments,
                          const Demography& demography, const Economy& economy,
                          double longevity_surprise) {
  wage_level_ *= 1 + economy[kWageGrowth];
  age_rights((1 + instruments.adjustment) * (1 + instruments.indexation(economy)));
  pay(policy, instruments, demography);
  books_.portfolio_return = economy.portfolio_return(policy, longevity_surprise);
  books_.assets =
      books_.contributions - books_.benefits + (1 + books_.portfolio_return) * books_.assets;
  value_liabilities(policy, demography, economy);
}

}  // namespace glidelab::fund
