#pragma once

#include <array>
#include <span>
#include <vector>

#include "base/size.hpp"
#include "market/market.hpp"
#include "numerics/quadrature.hpp"
#include "numerics/simd_floats.hpp"
#include "solver/options.hpp"

namespace glidelab {

/// The polynomials' values at the states of all market paths.
struct Features {
  int terms = 1;
  std::vector<double> values;

  [[nodiscard]] const double* of(int market_path) const {
    return &values[static_cast<std::size_t>(market_path) * terms];
  }
};

/// Orthonormal polynomials in one year's whitened market state (its factors made uncorrelated, with
/// unit variance), and the states at which a function must be known to project it on them. Terms
/// are ordered by degree.
class StateBasis {
 public:
  /// The most that the field allows, and its terms in four factors.
  static constexpr int kMaxDegree = 4;
  static constexpr int kMaxTerms = 70;

  StateBasis(const Market& market, const StateDistribution& distribution, int degree,
             std::span<const AffineForm> assets);

  [[nodiscard]] int terms() const { return 1 + count_of(products_); }
  /// The constant and the linear terms.
  [[nodiscard]] int linear_terms() const { return 1 + count_of(whitening_); }

  [[nodiscard]] int nodes() const { return count_of(states_); }
  [[nodiscard]] const StateVector& state(int node) const { return states_[node]; }
  [[nodiscard]] double probability(int node) const { return probabilities_[node]; }
  /// What a unit value at the node adds to each coefficient.
  [[nodiscard]] std::span<const double> projection(int node) const {
    return {projections_.of(node), 1 + products_.size()};
  }

  /// A change of the state in whitened terms, and a state's place in those.
  [[nodiscard]] StateVector whitened(const StateVector& change) const;
  [[nodiscard]] StateVector place_of(StateVector state) const;

  /// The terms at a whitened place in each SIMD lane.
  template <class Real, class Pack>
  void terms_at(const std::array<Pack, kMaxFactors>& place, Pack* terms) const;
  /// Two states at a time, one in each SIMD lane.
  void evaluate(const StateVector& first, const StateVector& second, double* first_terms,
                double* second_terms) const;
  [[nodiscard]] Features features(std::span<const StateVector> states) const;

 private:
  struct Product {
    int term;
    int power;
  };

  int degree_;
  StateVector mean_;
  std::vector<StateVector> whitening_;
  /// The terms after the constant.
  std::vector<Product> products_;
  std::vector<StateVector> states_;
  std::vector<double> probabilities_;
  Features projections_;
};

template <class Real, class Pack>
void StateBasis::terms_at(const std::array<Pack, kMaxFactors>& place, Pack* terms) const {
  // A polynomial says nothing about states far outside those that it was fitted on. One path in
  // 150,000 lies beyond this in a factor.
  constexpr double kMostDeviations = 4.5;
  using Lanes = simd::Lanes<Real>;
  // Hermite polynomials over the root of their degree's factorial, for each dimension in turn.
  std::array<Pack, std::size_t{kMaxFactors} * kMaxDegree> powers;
  Pack* power = powers.data();
  for (std::size_t d = 0; d < whitening_.size(); ++d, power += kMaxDegree) {
    const Pack z = simd::clamp(place[d], -kMostDeviations, kMostDeviations);
    const Pack z2 = z * z;
    power[0] = z;
    power[1] = (z2 - 1.0F) * Lanes::splat(0.7071067811865475);
    if (degree_ > 2) {
      power[2] = z * (z2 - 3.0F) * Lanes::splat(0.4082482904638631);
      power[3] = (z2 * (z2 - 6.0F) + 3.0F) * Lanes::splat(0.2041241452319315);
    }
  }
  terms[0] = Lanes::splat(1);
  int k = 0;
  for (const Product& product : products_) terms[++k] = terms[product.term] * powers[product.power];
}

/// Where the solver looks at the market: states for each year, and shocks from each state.
struct Lattice {
  Lattice(const Market& market, std::span<const AffineForm> assets, int years,
          const SolverOptions& options);

  Transition transition;
  std::vector<StateBasis> bases;
  std::vector<ShockVector> shocks;
  std::vector<double> probabilities;
};

}  // namespace glidelab
