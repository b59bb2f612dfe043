#include "solver/regression_policy.hpp"

#include <algorithm>
#include <cmath>

#include "market/paths.hpp"
#include "solver/surface.hpp"

namespace glidelab {
namespace {

/// By elimination, over the risky assets.
bool is_positive_definite(WeightMatrix matrix, int assets) {
  for (int i = 1; i < assets; ++i) {
    if (!(matrix[i][i] > 0)) return false;
    for (int j = i + 1; j < assets; ++j) {
      const double factor = matrix[j][i] / matrix[i][i];
      for (int k = i + 1; k < assets; ++k) matrix[j][k] -= factor * matrix[i][k];
    }
  }
  return true;
}

}  // namespace

bool FirstOrderConditions::solve(int assets, const double* terms, int count,
                                 Weights& weights) const {
  SimplexProgramme programme;
  // The true slopes are symmetric, so the two estimates of each are averaged.
  const auto set_hessian = [&](int used_terms, double ridge) {
    for (int i = 1; i < assets; ++i) {
      for (int j = 1; j <= i; ++j) {
        programme.hessian[i][j] = programme.hessian[j][i] =
            -(predict(coefficients[i][j], terms, used_terms) +
              predict(coefficients[j][i], terms, used_terms)) /
            2;
      }
      programme.hessian[i][i] += ridge;
    }
    return is_positive_definite(programme.hessian, assets);
  };
  // A ridge is what is added to the diagonal to make the model concave. It starts far below any
  // variance, and grows tenfold to far above any.
  constexpr int kMostRidges = 40;
  double ridge = 1e-9;
  const bool concave = set_hessian(count, ridge);
  for (int i = 0; !concave && i < kMostRidges && !set_hessian(1, ridge); ++i) ridge *= 10;

  for (int i = 1; i < assets; ++i) {
    programme.linear[i] = predict(coefficients[i][0], terms, count);
    for (int j = 1; j < assets; ++j) programme.linear[i] += programme.hessian[i][j] / assets;
  }
  with_asset_count(assets, [&](auto size) { maximise_on_simplex<size()>(programme, weights); });
  // Conditions of wildly different sizes can lose the budget to rounding.
  const double total = dot(weights, Weights{1, 1, 1, 1, 1});
  if (!(std::abs(total - 1) < 1e-6)) weights = {1};
  return concave;
}

double RegressionYear::consumption(double cash, const double* state_terms) const {
  const auto at = [&](int j) { return simd::exp(predict(log_consumption[j], state_terms, terms)); };
  int low = 0;
  int high = savings.size() - 1;
  double below = at(low);
  double above = at(high);
  if (cash <= savings[0] + below) return cash * below / (savings[0] + below);
  while (high - low > 1) {
    const int middle = (low + high) / 2;
    const double chosen = at(middle);
    const bool is_above = savings[middle] + chosen > cash;
    (is_above ? high : low) = middle;
    (is_above ? above : below) = chosen;
  }
  const double spacing = savings[high] - savings[low];
  const double rise = std::max(above - below, 0.0);
  const double chosen = below + rise / (spacing + rise) * (cash - savings[low] - below);
  // Where the grid starts above zero, something must be left to live on.
  return std::min(chosen, cash - std::min(savings[0], 1e-3 * cash));
}

std::vector<double> RegressionPolicy::consume(int year, std::span<const double> cash,
                                              const Features& features) const {
  std::vector<double> consumption(cash.size());
  for (int p = 0; p < count_of(cash); ++p) {
    consumption[p] = years_[year].consumption(cash[p], features.of(market_of(p)));
  }
  return consumption;
}

void RegressionPolicy::allocate(int year, std::span<const double> savings, const Features& features,
                                std::span<Weights> weights) const {
  const RegressionYear& rule = years_[year];
  const std::vector<double> indices = indices_on(rule.savings, savings);
  for (int p = 0; p < count_of(savings); ++p) {
    if (plan_) {
      weights[p] = plan_(year, savings[p]);
      continue;
    }
    const LogGrid::Place place = rule.savings.place(indices[p]);
    const double* terms = features.of(market_of(p));
    rule.conditions[place.cell].solve(assets_, terms, rule.terms, weights[p]);
    Weights upper = weights[p];
    rule.conditions[place.cell + 1].solve(assets_, terms, rule.terms, upper);
    for (int i = 0; i < assets_; ++i) weights[p][i] += place.fraction * (upper[i] - weights[p][i]);
  }
}

}  // namespace glidelab
