#include "models/fund/projection.hpp"

#include <utility>

#include "numerics/simd.hpp"

namespace glidelab::fund {

Projection::Projection(const Policy& policy, const Accounts& accounts,
                       std::span<const double> new_payments, Economy economy, int years)
    : years_(years), payments_(accounts.payments()), new_payments_(new_payments) {
  double wage_level = 1;
  for (int s = 0; s < years; ++s) {
    economy.advance();
    wage_level *= 1 + economy[kWageGrowth];
    steps_[s] = {economy[kInflation], wage_level, 1 + economy.planned_return(policy), 0};
  }
  ByCohort discounts;
  economy.discount_factors(std::span(discounts).first(payments_.size()));
  const auto value_after = [&](std::span<const double> payments, int passed) {
    return passed < count_of(payments) ? simd::dot(payments.subspan(passed), discounts) : 0;
  };
  old_value_ = value_after(payments_, years);
  double growth = 1;
  for (int s = years - 1; s >= 0; --s) {
    Step& step = steps_[s];
    step.new_value = value_after(new_payments_, years - 1 - s);
    contributions_ += growth * accounts.books().contribution_base * step.wage_level;
    const double gross_return = std::exchange(step.growth, growth);
    growth *= gross_return;
  }
  assets_ = growth * accounts.books().assets;
}

double Projection::surplus(const Instruments& instruments, double target) const {
  double assets = assets_ + instruments.contribution_rate * contributions_;
  double indexed = 1 + instruments.adjustment;
  // Each year's new rights, divided by the indexation up to then.
  std::array<double, kLongestRecovery> earned;
  double value = old_value_;
  for (int s = 0; s < years_; ++s) {
    const Step& step = steps_[s];
    indexed *= 1 + instruments.price_indexation * step.inflation;
    earned[s] = step.wage_level * (s == 0 ? 1 + instruments.adjustment : 1) / indexed;
    value += earned[s] * step.new_value;
    double benefits = s + 1 < count_of(payments_) ? payments_[s + 1] : 0;
    for (int k = std::max(s + 1 - count_of(new_payments_), 0); k < s; ++k)
      benefits += earned[k] * new_payments_[s - k];
    assets -= step.growth * indexed * benefits;
  }
  return assets - target * indexed * value;
}

}  // namespace glidelab::fund
