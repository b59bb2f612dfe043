#pragma once

#include <vector>

#include "solver/policy.hpp"
#include "solver/problem.hpp"

namespace glidelab {

/// Coefficients on the constant and the whitened state.
using StateCoefficients = std::array<double, kMaxFactors + 1>;

inline double predict(const StateCoefficients& coefficients, const double* terms, int count) {
  double sum = coefficients[0];
  for (int k = 1; k < count; ++k) sum += coefficients[k] * terms[k];
  return sum;
}

/// Equation 65 of Chen, Beetsma and van Wijnbergen (2019): each risky asset's expected marginal
/// utility of excess return, linear in the state and in the weights.
struct FirstOrderConditions {
  /// [i][0] is asset i's condition at equal weights, and [i][j] its slope in weight j.
  std::array<std::array<StateCoefficients, kMaxAssets>, kMaxAssets> coefficients{};

  /// The weights that meet the Kuhn-Tucker conditions, from a feasible guess. Returns false if the
  /// fitted slopes are not those of a concave problem; those of the mean state are then used.
  bool solve(int assets, const double* terms, int count, Weights& weights) const;
};

struct RegressionYear {
  LogGrid savings;
  int terms = 1;
  /// Both per savings point.
  std::vector<FirstOrderConditions> conditions;
  std::vector<StateCoefficients> log_consumption;

  /// Linear interpolation on the endogenous grid of one state.
  [[nodiscard]] double consumption(double cash, const double* state_terms) const;
};

class RegressionPolicy final : public Policy {
 public:
  RegressionPolicy(std::vector<RegressionYear> years, int assets, Plan plan, double concave_share)
      : years_(std::move(years)),
        assets_(assets),
        plan_(std::move(plan)),
        concave_share_(concave_share) {}

  /// The share of training states in which the fitted conditions were concave.
  [[nodiscard]] double concave_share() const { return concave_share_; }

  [[nodiscard]] std::vector<double> consume(int year, std::span<const double> cash,
                                            const Features& features) const override;
  void allocate(int year, std::span<const double> savings, const Features& features,
                std::span<Weights> weights) const override;

 private:
  std::vector<RegressionYear> years_;
  int assets_;
  Plan plan_;
  double concave_share_;
};

}  // namespace glidelab
