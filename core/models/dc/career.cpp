#include "models/dc/career.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/statistics.hpp"

#include "base/size.hpp"

namespace glidelab::dc {
namespace {

/// E[max(wage - threshold, 0)] for a lognormal wage (Black's formula), and its derivative in the
/// log of the mean.
Career::Price excess_over(double threshold, double mean, double log_variance) {
  if (std::isinf(threshold) || mean == 0) return {};
  if (log_variance == 0 || threshold == 0) {
    return mean > threshold ? Career::Price{mean - threshold, mean} : Career::Price{};
  }
  const double spread = std::sqrt(log_variance);
  const double d = std::log(mean / threshold) / spread + spread / 2;
  const double exposure = mean * normal_cdf(d);
  return {std::max(exposure - threshold * normal_cdf(d - spread), 0.0), exposure};
}

}  // namespace

Career::Career(const Inputs& inputs)
    : base_(inputs.scheme.base),
      systematic_(inputs.income.stock_exposure * inputs.market.physical().stock_return.surprise()),
      idiosyncratic_variance_(
          std::max(std::pow(inputs.income.volatility, 2) - systematic_.variance(), 0.0)) {
  const Income& income = inputs.income;
  const Market& market = inputs.market;
  const int years = inputs.person.working_years();

  // The wage's growth in terms of the risk-neutral shocks. Pricing it by recursion brings in the
  // covariance of the wage shock with inflation and interest, which equations 46 and 47 drop.
  const AffineForm& stock = market.physical().stock_return;
  const double exposure = stock.variance() > 0 ? income.stock_exposure : 0;
  const AffineForm growth =
      market.risk_neutral().inflation + AffineForm{idiosyncratic_variance_ / 2} +
      exposure * (market.risk_neutral().stock_return - (stock - stock.surprise()));
  const std::vector<BondLoading> wage_claims = market.price_growing_payment(growth, years);

  double wage = income.wage;
  for (int t = 0; t < years; ++t) {
    const int age = inputs.person.age + t;
    if (t > 0) wage *= std::exp(income.real_growth.at(age));
    median_wages_.push_back(wage);
    rates_.push_back(inputs.scheme.contribution_rate.at(age) * income.work_share.at(age));
    state_pensions_.push_back(age >= income.state_pension_age ? income.state_pension : 0);
    const double log_bond =
        market.loading({BondKind::kIndexLinked, t}).log_price(market.initial_state());
    const Price forward = average_contribution(
        t, wage * std::exp(wage_claims[t].log_price(market.initial_state()) - log_bond));
    prices_.push_back({forward.value * std::exp(log_bond), forward.exposure * std::exp(log_bond)});
  }
}

Career::Price Career::average_contribution(int year, double mean_wage) const {
  const Price above_franchise = excess_over(base_.franchise, mean_wage, year * variance());
  const Price above_cap = excess_over(base_.wage_cap, mean_wage, year * variance());
  const double base = above_franchise.value - above_cap.value;
  // The far tail of a wage under the franchise would only strain the grid.
  if (base <= 1e-12 * std::min(mean_wage, base_.wage_cap)) return {};
  return {rates_[year] * base, rates_[year] * (above_franchise.exposure - above_cap.exposure)};
}

double Career::expected_contribution(int year) const {
  return average_contribution(year, median_wages_[year] * std::exp(year * variance() / 2)).value;
}

double Career::human_capital() const {
  double sum = 0;
  for (int t = 1; t < count_of(prices_); ++t) sum += prices_[t].value;
  return sum;
}

std::vector<double> Career::future_contributions(const Market& market) const {
  std::vector<double> values(prices_.size() + 1);
  double sum = 0;
  for (int t = count_of(prices_) - 1; t >= 0; --t) {
    sum += prices_[t].value;
    values[t] =
        sum /
        std::exp(market.loading({BondKind::kIndexLinked, t}).log_price(market.initial_state()));
  }
  return values;
}

}  // namespace glidelab::dc
