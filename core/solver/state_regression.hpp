#pragma once

#include <span>

#include "solver/regression_policy.hpp"

namespace glidelab {

/// Cross-sectional regressions on a constant and the state, over one year's training paths.
class StateRegression {
 public:
  StateRegression(const StateBasis& basis, std::span<const StateVector> states);

  [[nodiscard]] int terms() const { return terms_; }
  [[nodiscard]] const Features& features() const { return features_; }

  /// Least squares, given the sums of outcome times term.
  [[nodiscard]] StateCoefficients from_moments(const StateCoefficients& moments) const;
  [[nodiscard]] StateCoefficients fit(std::span<const double> outcomes) const;

  /// Fits log E[y | state], given log y. Least squares on the logs would fit E[log y], which leaves
  /// out risk; so from there, scoring steps make the relative errors in y orthogonal to the terms.
  [[nodiscard]] StateCoefficients log_of_mean(std::span<const double> log_outcomes) const;

 private:
  [[nodiscard]] Matrix gram(int paths) const;
  [[nodiscard]] StateCoefficients moments(std::span<const double> outcomes) const;

  int terms_;
  Features features_;
  Matrix inverse_gram_;
};

}  // namespace glidelab
