#include "pension/annuity.hpp"

#include <algorithm>
#include <cmath>

#include "base/month.hpp"
#include "numerics/simd.hpp"

namespace glidelab {

Annuity::Annuity(std::span<const BondLoading> curve, int factors, std::span<const double> payments)
    : amounts_(simd::padded(count_of(payments))), factors_(factors) {
  loadings_.fill(amounts_);
  for (int k = 0; k < count_of(payments); ++k) {
    const BondLoading& bond = curve[k];
    amounts_[k] = payments[k] * std::exp(bond.a);
    for (int i = 0; i < factors_; ++i) loadings_[i][k] = bond.b[i];
  }
}

Annuity Annuity::monthly(std::span<const BondLoading> curve, int factors,
                         std::span<const double> rates, int deferred) {
  std::vector<double> payments((deferred + count_of(rates) + kMonths - 1) / kMonths + 1);
  for (int m = 0; m < count_of(rates); ++m) {
    const int year = (deferred + m) / kMonths;
    const double later = in_years((deferred + m) % kMonths + 0.5);
    const double payment = in_years(rates[m]);
    payments[year] += (1 - later) * payment;
    payments[year + 1] += later * payment;
  }
  return {curve, factors, payments};
}

double Annuity::price(const StateVector& state) const {
  simd::Pack sum{};
  for (std::size_t k = 0; k < amounts_.size(); k += simd::kLanes) {
    simd::Pack exponent{};
    for (int i = 0; i < factors_; ++i) exponent += simd::load(&loadings_[i][k]) * state[i];
    sum += simd::load(&amounts_[k]) * simd::exp(exponent);
  }
  return simd::sum(sum);
}

Column Annuity::prices(const States& states) const {
  Column result(states.paths, price(states.mean));
  for (int p = 0; states.vary && p < states.paths; ++p) result[p] = price(states.on_path(p));
  return result;
}

// The log price is the cumulant function of the loadings, weighted by each payment's value.
Column Annuity::approximate_log_prices(const States& states) const {
  double total = 0;
  StateVector first{};
  std::array<StateVector, kMaxFactors> second{};
  for (std::size_t k = 0; k < amounts_.size(); ++k) {
    StateVector loading{};
    for (int i = 0; i < factors_; ++i) loading[i] = loadings_[i][k];
    const double value = amounts_[k] * simd::exp(dot(loading, states.mean));
    total += value;
    for (int i = 0; i < factors_; ++i) {
      first[i] += value * loading[i];
      for (int j = 0; j <= i; ++j) second[i][j] += value * loading[i] * loading[j];
    }
  }
  Column logs(states.paths, simd::log(total));
  if (factors_ == 0) return logs;
  // Factors that the market lacks have no weight, so any column stands in for them.
  std::array<const double*, kMaxFactors> columns{};
  const StateVector mean = states.mean;
  StateVector slopes{};
  std::array<StateVector, kMaxFactors> bends{};
  for (int i = 0; i < kMaxFactors; ++i) {
    columns[i] = (*states.factors)[std::min(i, factors_ - 1)].data();
    slopes[i] = first[i] / total;
    for (int j = 0; j <= i; ++j)
      bends[i][j] = (second[i][j] - slopes[i] * first[j]) / (i == j ? 2 * total : total);
  }
  static_assert(kMaxFactors == 4);
  const auto away = [&](int factor, int path) { return columns[factor][path] - mean[factor]; };
  for (int p = 0; p < states.paths; ++p) {
    const double a = away(0, p);
    const double b = away(1, p);
    logs[p] +=
        a * (slopes[0] + bends[0][0] * a) + b * (slopes[1] + bends[1][0] * a + bends[1][1] * b);
  }
  // Most markets have no more, and the other two would triple the work.
  if (factors_ <= 2) return logs;
  for (int p = 0; p < states.paths; ++p) {
    const StateVector x{away(0, p), away(1, p), away(2, p), away(3, p)};
    logs[p] += x[2] * (slopes[2] + dot(bends[2], x)) + x[3] * (slopes[3] + dot(bends[3], x));
  }
  return logs;
}

}  // namespace glidelab
