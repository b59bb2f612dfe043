#pragma once

#include <array>
#include <span>
#include <vector>

#include "base/size.hpp"
#include "market/market.hpp"
#include "numerics/quadrature.hpp"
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
