#include "solver/state_regression.hpp"

#include <algorithm>

#include "numerics/statistics.hpp"

namespace glidelab {

StateRegression::StateRegression(const StateBasis& basis, std::span<const StateVector> states)
    : terms_(basis.linear_terms()),
      features_(basis.features(states)),
      inverse_gram_(left_inverse(gram(count_of(states)))) {}

Matrix StateRegression::gram(int paths) const {
  std::array<StateCoefficients, kMaxFactors + 1> sums{};
  for (int p = 0; p < paths; ++p) {
    const double* terms = features_.of(p);
    for (int i = 0; i < terms_; ++i) {
      for (int j = 0; j <= i; ++j) sums[i][j] += terms[i] * terms[j];
    }
  }
  Matrix result(terms_, terms_);
  for (int i = 0; i < terms_; ++i) {
    for (int j = 0; j <= i; ++j) result(i, j) = result(j, i) = sums[i][j];
  }
  return result;
}

StateCoefficients StateRegression::moments(std::span<const double> outcomes) const {
  StateCoefficients sums{};
  for (int p = 0; p < count_of(outcomes); ++p) {
    for (int k = 0; k < terms_; ++k) sums[k] += outcomes[p] * features_.of(p)[k];
  }
  return sums;
}

StateCoefficients StateRegression::from_moments(const StateCoefficients& moments) const {
  StateCoefficients coefficients{};
  for (int i = 0; i < terms_; ++i) {
    for (int j = 0; j < terms_; ++j) coefficients[i] += inverse_gram_(i, j) * moments[j];
  }
  return coefficients;
}

StateCoefficients StateRegression::fit(std::span<const double> outcomes) const {
  return from_moments(moments(outcomes));
}

StateCoefficients StateRegression::log_of_mean(std::span<const double> log_outcomes) const {
  // Newton steps from the fit of the logs, which is already close. One wild path must neither
  // overflow nor throw a step, so its ratio and each change are capped.
  constexpr int kSteps = 3;
  StateCoefficients coefficients = fit(log_outcomes);
  std::vector<double> ratios(log_outcomes.size());
  for (int step = 0;; ++step) {
    for (int p = 0; p < count_of(ratios); ++p) {
      ratios[p] = std::min(log_outcomes[p] - predict(coefficients, features_.of(p), terms_), 100.0);
    }
    simd::exp_all(ratios);
    const double mean = mean_of(ratios);
    coefficients[0] += simd::log(mean);
    if (step == kSteps) return coefficients;
    for (double& ratio : ratios) ratio = ratio / mean - 1;
    const StateCoefficients change = fit(ratios);
    for (int k = 0; k < terms_; ++k) coefficients[k] += std::clamp(change[k], -0.5, 0.5);
  }
}

}  // namespace glidelab
