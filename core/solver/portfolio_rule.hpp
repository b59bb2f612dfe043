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
  /// `investments` holds the grid's points for each of the basis's nodes in turn.
  PortfolioRule(const LogGrid& savings, const StateBasis& basis, int assets,
                std::span<const Investment> investments);

  [[nodiscard]] const LogGrid& grid() const { return grid_; }

  /// The programme at a real grid index.
  [[nodiscard]] SimplexProgramme programme(double index, const double* terms) const;

  /// The best weights on every path. What `weights` holds on entry is the first guess.
  void allocate(std::span<const double> savings, const Features& features,
                std::span<Weights> weights) const;

 private:
  template <int Assets>
  void fill(double index, const double* terms, SimplexProgramme& programme) const;

  LogGrid grid_;
  int terms_ = 0;
  int assets_ = 0;
  /// Per grid point and term, for the assets after cash.
  std::vector<std::array<simd::Pack, (kMaxAssets - 1) / simd::kLanes>> linear_;
  std::vector<WeightMatrix> hessians_;
};

}  // namespace glidelab
