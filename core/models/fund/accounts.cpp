#include "models/fund/accounts.hpp"

#include <algorithm>

#include "numerics/simd.hpp"

namespace glidelab::fund {
namespace {

/// Moves rights `step` places on, to the next cohort, and indexes them. Entrants have none.
void age(std::vector<double>& rights, int step, double indexation) {
  int i = count_of(rights);
  for (; i - simd::kLanes >= step; i -= simd::kLanes) {
    simd::store(&rights[i - simd::kLanes],
                indexation * simd::load(&rights[i - simd::kLanes - step]));
  }
  if (i > step) rights[step] = indexation * rights[0];
  std::fill_n(rights.begin(), step, 0);
}

}  // namespace

Accounts::Accounts(const Inputs& inputs, const Demography& demography, const Economy& economy)
    : inputs_(&inputs),
      groups_(count_of(inputs.population.efficiency)),
      mean_rights_(inputs.population.cohorts),
      payments_(mean_rights_.size()),
      rights_(mean_rights_.size() * groups_),
      net_incomes_(rights_.size()) {
  for (int member = 0; member < count_of(rights_); ++member)
    wages_.push_back(wage(member / groups_, member % groups_));
  const Payroll payroll(inputs, demography, inputs.benchmark.working_years);
  // The past is counted in today's wages, against which price indexation falls behind.
  for (int year = 0; year < inputs.population.cohorts; ++year) {
    pay({.contribution_rate = inputs.benchmark.contribution_rate},
        (1 + economy[kInflation]) / (1 + economy[kWageGrowth]), payroll, demography);
  }
  std::vector<double> discount_factors(payments_.size());
  economy.discount_factors(discount_factors);
  value_liabilities(payroll.working_years, {demography, economy, discount_factors});
  books_.assets = inputs.initial_funding_ratio * books_.liabilities;
}

void Accounts::forget_members() {
  rights_.clear();
  net_incomes_.clear();
}

double Accounts::wage(int cohort, int group) const {
  return inputs_->population.efficiency[group] * inputs_->population.seniority[cohort] *
         wage_level_;
}

void Accounts::pay_members(const Instruments& instruments, double indexation,
                           const Payroll& payroll) {
  age(rights_, groups_, indexation);
  const int workers = payroll.working_years * groups_;
  const double level = wage_level_;
  const double accrual = (1 + instruments.adjustment) * inputs_->accrual_rate * level;
  const double contribution_rate = instruments.contribution_rate;
  const double tax_rate = payroll.first_pillar_rate;
  const double floor = payroll.floor;
  const double ceiling = payroll.ceiling;
  const double franchise = payroll.franchise;
  // An odd last lane is the first retiree's, whose rights are put back.
  const double first_pension = rights_[workers];
  for (int i = 0; i < workers; i += simd::kLanes) {
    const simd::Pack earned = simd::load(&wages_[i]);
    const simd::Pack pensionable = simd::max(earned - franchise, simd::Pack{});
    const simd::Pack tax = tax_rate * (simd::clamp(earned, floor, ceiling) - floor);
    simd::store(&rights_[i], simd::load(&rights_[i]) + accrual * pensionable);
    simd::store(&net_incomes_[i], level * (earned - tax - contribution_rate * pensionable));
  }
  rights_[workers] = first_pension;
  const double benefit = inputs_->first_pillar.benefit * payroll.average_wage * level;
  std::copy(rights_.begin() + workers, rights_.end(), net_incomes_.begin() + workers);
  simd::transform(std::span(net_incomes_).subspan(workers),
                  [&](simd::Pack pension) { return pension + benefit; });
}

void Accounts::pay(const Instruments& instruments, double indexation, const Payroll& payroll,
                   const Demography& demography) {
  const int working = payroll.working_years;
  age(mean_rights_, 1, indexation);
  accruals_.resize(working);
  for (int j = 0; j < working; ++j) {
    accruals_[j] = inputs_->accrual_rate * wage_level_ * payroll.pensionable[j];
    mean_rights_[j] += (1 + instruments.adjustment) * accruals_[j];
  }
  if (!rights_.empty()) pay_members(instruments, indexation, payroll);
  books_.wage_bill = wage_level_ * payroll.wage_bill;
  books_.first_pillar_rate = payroll.first_pillar_rate;
  books_.first_pillar_contributions =
      wage_level_ * payroll.first_pillar_rate * payroll.first_pillar_base;
  books_.first_pillar_benefits = wage_level_ * payroll.first_pillar_benefits;
  books_.contribution_base = wage_level_ * payroll.contribution_base;
  books_.contributions = instruments.contribution_rate * books_.contribution_base;
  books_.benefits = simd::dot(std::span(demography.sizes()).subspan(working),
                              std::span(mean_rights_).subspan(working));
}

void Accounts::value_liabilities(int working_years, const Surroundings& world) {
  if (world.foreseen != nullptr && world.foreseen->all_payments)
    world.foreseen->all_payments->apply(mean_rights_, payments_);
  else
    world.demography.expected_payments(mean_rights_, working_years, payments_);
  books_.liabilities = simd::dot(payments_, world.discount_factors);
}

void Accounts::move_up_payments(double indexation, double adjustment, const Surroundings& world) {
  for (std::size_t k = 0; k + 1 < payments_.size(); ++k)
    payments_[k] = indexation * payments_[k + 1];
  payments_.back() = 0;
  simd::add_multiple(payments_, (1 + adjustment) * wage_level_, world.foreseen->new_payments);
  books_.liabilities = simd::dot(payments_, world.discount_factors);
}

void Accounts::new_payments(const Surroundings& world, std::span<double> payments) const {
  if (world.foreseen == nullptr)
    return world.demography.expected_payments(accruals_, count_of(accruals_), payments);
  std::transform(world.foreseen->new_payments.begin(), world.foreseen->new_payments.end(),
                 payments.begin(), [&](double payment) { return wage_level_ * payment; });
}

void Accounts::close_year(const Policy& policy, const Instruments& instruments,
                          const Payroll& payroll, const Surroundings& world) {
  const Economy& economy = world.economy;
  wage_level_ *= 1 + economy[kWageGrowth];
  const double indexation = (1 + instruments.adjustment) * (1 + instruments.indexation(economy));
  pay(instruments, indexation, payroll, world.demography);
  books_.portfolio_return = economy.portfolio_return(policy, world.longevity_surprise);
  books_.assets =
      books_.contributions - books_.benefits + (1 + books_.portfolio_return) * books_.assets;
  if (world.foreseen == nullptr || world.foreseen->all_payments)
    return value_liabilities(policy.working_years, world);
  move_up_payments(indexation, instruments.adjustment, world);
}

}  // namespace glidelab::fund
