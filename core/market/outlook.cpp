#include "market/outlook.hpp"

#include <algorithm>
#include <cmath>

namespace glidelab {

AffineForm risk_premium(const Market& market, const AffineForm& log_return) {
  const AffineForm excess = log_return - market.log_return({BondKind::kNominal, 1});
  return {excess.constant + excess.variance() / 2, excess.state};
}

AffineForm yield_form(const Market& market, const Bond& bond) {
  const BondLoading& loading = market.loading(bond);
  return -1.0 / bond.maturity * AffineForm{loading.a, loading.b};
}

double correlation(const AffineForm& a, const AffineForm& b) {
  const double scale = std::sqrt(a.variance() * b.variance());
  return scale > 0 ? dot(a.shock, b.shock) / scale : 0;
}

std::vector<Fan> fans_ahead(const AffineForm& form, const std::vector<StateDistribution>& states) {
  std::vector<Fan> fans;
  for (const StateDistribution& state : states) {
    const Vector slopes = to_vector(form.state, static_cast<int>(state.mean.size()));
    const double mean = form.constant + slopes.dot(state.mean);
    const double variance = std::max(slopes.dot(state.covariance * slopes), 0.0) + form.variance();
    const double reach = kNormal95 * std::sqrt(variance);
    fans.push_back({mean, mean - reach, mean, mean + reach});
  }
  return fans;
}

std::vector<CumulativeGrowth> cumulative_inflation(const Market& market, int longest) {
  const Transition& year = market.physical();
  std::vector<CumulativeGrowth> sums(longest + 1);
  for (int n = 1; n <= longest; ++n) {
    const AffineForm sum = year.inflation + year.at_year_end(sums[n - 1].loading);
    sums[n] = {{sum.constant, sum.state}, sums[n - 1].variance + sum.variance()};
  }
  return sums;
}

}  // namespace glidelab
