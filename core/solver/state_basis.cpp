#include "solver/state_basis.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "numerics/simd.hpp"

namespace glidelab {
namespace {

constexpr int kMaxDegree = 4;
/// A polynomial says nothing about states far outside those that it was fitted on.
constexpr double kMostDeviations = 4.5;

std::vector<std::array<int, kMaxFactors>> exponents_up_to(int degree, int dimensions) {
  using Exponents = std::array<int, kMaxFactors>;
  const auto total = [](const Exponents& e) { return std::accumulate(e.begin(), e.end(), 0); };
  std::vector<Exponents> all{{}};
  for (int d = 0; d < dimensions; ++d) {
    for (std::size_t i = 0; i < all.size(); ++i) {
      Exponents raised = all[i];
      ++raised[d];
      if (total(raised) <= degree) all.push_back(raised);
    }
  }
  std::stable_sort(all.begin(), all.end(),
                   [&](const Exponents& a, const Exponents& b) { return total(a) < total(b); });
  return all;
}

}  // namespace

StateBasis::StateBasis(const Market& market, const StateDistribution& distribution, int degree)
    : mean_(to_state(distribution.mean)) {
  Matrix covariance = distribution.covariance;
  for (int i = 0; i < market.factors(); ++i) {
    if (market.matters(i)) continue;
    covariance.row(i).setZero();
    covariance.col(i).setZero();
  }
  const Matrix root = covariance_root(covariance);
  const Matrix inverse = left_inverse(root);
  const int dimensions = static_cast<int>(root.cols());
  for (int d = 0; d < dimensions; ++d) whitening_.push_back(to_state(inverse.row(d)));
  exponents_ = exponents_up_to(degree, dimensions);

  // Either rule integrates products of two terms exactly, so projecting needs no linear solve.
  for (const CubatureNode& node :
       degree <= 2 ? sparse_rule(dimensions) : product_rule(dimensions, degree + 1)) {
    states_.push_back(to_state(distribution.mean +
                               root * Eigen::Map<const Vector>(node.point.data(), dimensions)));
    probabilities_.push_back(node.weight);
  }
  projections_ = features(states_);
  for (std::size_t i = 0; i < projections_.values.size(); ++i) {
    projections_.values[i] *= probabilities_[i / exponents_.size()];
  }
}

void StateBasis::evaluate(const StateVector& state, double* terms) const {
  StateVector deviation;
  for (int i = 0; i < kMaxFactors; ++i) deviation[i] = state[i] - mean_[i];
  std::array<std::array<double, kMaxDegree + 1>, kMaxFactors> powers{{{1}, {1}, {1}, {1}}};
  for (std::size_t d = 0; d < whitening_.size(); ++d) {
    const double z = std::clamp(dot(whitening_[d], deviation), -kMostDeviations, kMostDeviations);
    const double z2 = z * z;
    // Hermite polynomials over the root of their degree's factorial.
    powers[d] = {1, z, (z2 - 1) * 0.7071067811865475, z * (z2 - 3) * 0.4082482904638631,
                 (z2 * (z2 - 6) + 3) * 0.2041241452319315};
  }
  for (const auto& e : exponents_) {
    *terms++ = (powers[0][e[0]] * powers[1][e[1]]) * (powers[2][e[2]] * powers[3][e[3]]);
  }
}

Features StateBasis::features(std::span<const StateVector> states) const {
  Features result{terms(), std::vector<double>(states.size() * exponents_.size())};
  for (std::size_t i = 0; i < states.size(); ++i) {
    evaluate(states[i], &result.values[i * exponents_.size()]);
  }
  return result;
}

Lattice::Lattice(const Market& market, int years, const SolverOptions& options)
    : transition(market.physical()) {
  for (const StateDistribution& distribution : state_distributions(market, years)) {
    bases.emplace_back(market, distribution, options.state_degree);
  }
  const int dimensions = transition.shocks;
  // With few shocks each is large, and a product rule is cheap.
  const Cubature rule = dimensions <= 2 ? product_rule(dimensions, options.shock_nodes + 1)
                                        : sparse_rule(dimensions);
  for (const CubatureNode& node : rule) {
    shocks.emplace_back();
    std::copy(node.point.begin(), node.point.end(), shocks.back().begin());
    probabilities.push_back(node.weight);
  }
  shocks.resize(simd::padded(count_of(rule)), shocks.front());
  probabilities.resize(shocks.size(), 0);
}

}  // namespace glidelab
