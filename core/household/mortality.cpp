#include "household/mortality.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/simd.hpp"

namespace glidelab {

double LeeCarter::survival(int age, double index) const {
  const int row = std::clamp(age - first_age, 0, count_of(levels) - 1);
  const double rate = std::exp(levels[row] + loadings[row] * index);
  // Deaths fall in the middle of the year on average, as in the life tables. That holds up to a
  // rate of one; past it, the hazard is scaled so that survival stays above zero.
  return rate <= 1 ? (2 - rate) / (2 + rate) : std::pow(3, -std::min(rate, 5.0));
}

std::vector<double> survival_curve(const LeeCarter& mortality, int from_age, int final_age,
                                   int year, bool improves) {
  std::vector<double> alive{1};
  for (int age = from_age; age < final_age; ++age) {
    const double index =
        improves ? mortality.projected_index(year + age - from_age) : mortality.last_index;
    alive.push_back(alive.back() * mortality.survival(age, index));
  }
  return alive;
}

Annuity::Annuity(const Market& market, BondKind kind, std::span<const double> probabilities)
    : amounts_(simd::padded(count_of(probabilities))), factors_(market.factors()) {
  loadings_.fill(amounts_);
  for (int k = 0; k < count_of(probabilities); ++k) {
    const BondLoading& bond = market.loading({kind, k});
    amounts_[k] = probabilities[k] * std::exp(bond.a);
    for (int i = 0; i < factors_; ++i) loadings_[i][k] = bond.b[i];
  }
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

}  // namespace glidelab
