#include "models/fund/projection.hpp"

#include <array>
#include <numeric>

#include "base/size.hpp"

namespace glidelab::fund {

Projection::Projection(const Policy& policy, const Accounts& accounts, const Demography& demography,
                       Economy economy, int years)
    : assets_(accounts.books().assets),
      contribution_base_(accounts.books().contribution_base),
      payments_(accounts.payments()),
      new_payments_(demography.expected_payments(accounts.accruals(), policy.working_years)) {
  double wage_level = 1;
  for (int s = 0; s < years; ++s) {
    economy.advance();
    wage_level *= 1 + economy[kWageGrowth];
    steps_.push_back({economy[kInflation], 1 + economy.portfolio_return(policy, 0), wage_level});
  }
  const std::vector<double> discounts = economy.discount_factors(count_of(payments_));
  const auto value_after = [&](const std::vector<double>& payments, int passed) {
    return passed < count_of(payments) ? std::inner_product(payments.begin() + passed,
                                                            payments.end(), discounts.begin(), 0.0)
                                       : 0;
  };
  old_value_ = value_after(payments_, years);
  for (int s = 0; s < years; ++s) new_values_.push_back(value_after(new_payments_, years - 1 - s));
}

double Projection::surplus(const Instruments& instruments, double target) const {
  double assets = assets_;
  double indexed = 1 + instruments.adjustment;
  // Each year's new rights, divided by the indexation up to then.
  std::array<double, kLongestRecovery> earned;
  double value = old_value_;
  for (int s = 0; s < count_of(steps_); ++s) {
    const Step& step = steps_[s];
    indexed *= 1 + instruments.price_indexation * step.inflation;
    earned[s] = step.wage_level * (s == 0 ? 1 + instruments.adjustment : 1) / indexed;
    value += earned[s] * new_values_[s];
    double benefits = s + 1 < count_of(payments_) ? payments_[s + 1] : 0;
    for (int k = std::max(s + 1 - count_of(new_payments_), 0); k < s; ++k)
      benefits += earned[k] * new_payments_[s - k];
    assets = assets * step.gross_return +
             instruments.contribution_rate * contribution_base_ * step.wage_level -
             indexed * benefits;
  }
  return assets - target * indexed * value;
}

}  // namespace glidelab::fund
