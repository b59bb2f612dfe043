#pragma once

#include <span>
#include <vector>

#include "solver/portfolio_step.hpp"

namespace glidelab {

/// One year's best weights as a function of savings and the market state.
///
/// Weights have kinks where a constraint starts to bind, so no polynomial fits them. The rule holds
/// the portfolio programme instead: its mean Hessian, and a fit of the linear term that goes with
/// it (the gradient plus that Hessian times the weights). Each path solves the programme again.
class PortfolioRule {
 public:
  PortfolioRule() = default;
  /// `investments` holds the grid's points for each of the basis's nodes, `stride` apart.
  PortfolioRule(const LogGrid& savings, const StateBasis& basis, int assets,
                std::span<const Investment> investments, int stride);

  [[nodiscard]] const LogGrid& grid() const { return grid_; }
  [[nodiscard]] int assets() const { return assets_; }

  /// Adds `weight` times the programme at a real grid index.
  void add_programme(double weight, double index, const double* terms, SimplexProgramme& sum) const;

  /// The best weights on every path. What `weights` holds on entry is the first guess.
  void allocate(std::span<const double> savings, const Features& features,
                std::span<Weights> weights) const;

 private:
  /// The linear term, for the assets after cash.
  using Linear = std::array<simd::Pack, (kMaxAssets - 1) / simd::kLanes>;
  /// At both ends of a cell, in one state.
  using Ends = std::array<Linear, 2>;

  template <int Assets>
  void fit(const StateBasis& basis, std::span<const Investment> investments, int stride);
  template <int Assets>
  [[nodiscard]] Ends ends_of(int cell, const double* terms) const;
  template <int Assets>
  void solve_pair(const LogGrid::Places& places, const Ends& first, const Ends& second,
                  Weights& first_weights, Weights& second_weights) const;
  template <int Assets>
  void allocate_groups(std::span<const double> indices, const Features& features,
                       std::span<Weights> weights) const;

  LogGrid grid_;
  int terms_ = 0;
  int assets_ = 0;
  /// Per grid point and term.
  std::vector<Linear> linear_;
  std::vector<WeightMatrix> hessians_;
};

}  // namespace glidelab
