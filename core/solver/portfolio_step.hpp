#pragma once

#include <memory>
#include <span>

#include "solver/expectations.hpp"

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

/// The investment stage of one year, from one state at a time.
class PortfolioStep {
 public:
  /// `next` is next year's welfare on each layer of this year's own states. Amounts are the points
  /// of its grid.
  PortfolioStep(const Problem& problem, const Lattice& lattice, int year,
                std::span<const Surface> next, bool may_use_floats);

  /// As those of `Expectations`.
  void start_from(const StateVector& state);
  void enter(int layer);

  /// Fills in the rest of an investment with given weights.
  void value(int point, Investment& investment);

  /// Newton's method from the investment's weights, each step a quadratic programme on the simplex.
  /// Returns whether it converged. If not, the investment is the best that it met.
  [[nodiscard]] bool optimise(int point, double tolerance, Investment& investment);

 private:
  struct Precision {
    /// Makes the programme strictly concave when assets are alike or nothing is saved. It is far
    /// below any variance that matters.
    double ridge;
    /// A fall in log welfare that rounding can explain; log utility has the largest.
    double rounding;
  };

  template <int Assets>
  UtilitySums<Assets> integrate(int point, const Weights& weights);
  template <int Assets>
  bool newton(int point, double tolerance, Investment& result);
  template <int Assets>
  void summarise(const UtilitySums<Assets>& sums, Investment& result) const;

  int assets_;
  const LogGrid& grid_;
  PowerUtility utility_;
  /// One of the two is there.
  std::unique_ptr<Expectations<double>> in_doubles_;
  std::unique_ptr<Expectations<float>> in_floats_;
  Precision precision_{1e-9, 1e-7};
};

}  // namespace glidelab
