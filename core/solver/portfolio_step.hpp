#pragma once

#include <array>
#include <span>
#include <vector>

#include "solver/problem.hpp"
#include "solver/state_basis.hpp"
#include "solver/surface.hpp"

namespace glidelab {

/// Investing an amount for one year.
struct Investment {
  Weights weights{1};
  /// Welfare from next year on, and its slope in the amount.
  LogValue value;
  /// The quadratic model of the certainty-equivalent return around `weights`. Cash's entries are 0.
  Weights gradient{};
  WeightMatrix hessian{};
};

/// The investment stage of one year: expectations over the market's shocks, from one state at a
/// time. This is the solver's hot loop, and it runs over the shock nodes in SIMD lanes.
class PortfolioStep {
 public:
  /// `next` is next year's welfare on each layer of this year's own states.
  PortfolioStep(const Problem& problem, const Lattice& lattice, int year,
                std::span<const Surface> next);

  /// Computes returns, and next year's welfare on its grid, at every shock node.
  void start_from(const StateVector& state);

  /// After `start_from`, chooses the own state that investments start in.
  void enter(int layer);

  /// Fills in the rest of an investment with given weights.
  void value(double savings, Investment& investment);

  /// Newton's method from the investment's weights, each step a quadratic programme on the simplex.
  /// Returns whether it converged. If not, the investment is the best that it met.
  [[nodiscard]] bool optimise(double savings, double tolerance, Investment& investment);

 private:
  template <int Assets>
  struct Sums;
  /// Where one pack of nodes falls on next year's grid, and the curve there.
  struct Lookup {
    simd::Pack index;
    LogGrid::Places places;
    Jet<simd::Pack> jet;
    simd::Pack per_wealth;
  };
  /// Next year's welfare at one pack of nodes.
  struct Outcome {
    simd::Pack portfolio_return;
    simd::Pack level;
    simd::Pack slope;
    simd::Pack concavity;
  };

  template <int Assets>
  void find_outcomes(double savings, const Weights& weights);
  template <int Assets>
  Sums<Assets> integrate(double savings, const Weights& weights);
  template <int Assets>
  bool newton(double savings, double tolerance, Investment& result);
  template <int Assets>
  void summarise(const Sums<Assets>& sums, Investment& result) const;

  const Problem& problem_;
  const Lattice& lattice_;
  const Year& year_;
  const StateBasis& next_basis_;
  std::span<const Surface> next_;
  const LogGrid& grid_;
  PowerUtility utility_;
  int packs_;

  /// Per pack of nodes. Returns are in next year's unit of account: cash's is gross, and the
  /// others' are in excess of it.
  std::vector<std::array<simd::Pack, kMaxAssets>> shock_returns_;
  std::vector<std::array<simd::Pack, kMaxAssets>> returns_;
  std::vector<simd::Pack> scale_surprises_;
  std::vector<simd::Pack> log_scales_;
  std::vector<simd::Pack> extra_incomes_;
  std::vector<Lookup> lookups_;
  std::vector<Outcome> outcomes_;
  /// Per node: what its shocks add to the next state.
  std::vector<StateVector> state_surprises_;
  /// Per node: what the year adds to the own state. Empty if the market does not move it.
  std::vector<OwnState> own_changes_;
  /// Per layer, node and grid point: next year's level and slope.
  std::vector<simd::Pack> layers_;
  /// The same in the own state that each node leads to, where that lies between layers.
  std::vector<simd::Pack> blended_;
  /// The one in use.
  const simd::Pack* table_ = nullptr;
  std::vector<double> terms_;
};

}  // namespace glidelab
