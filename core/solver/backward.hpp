#pragma once

#include <vector>

#include "base/progress.hpp"
#include "solver/options.hpp"
#include "solver/policy.hpp"
#include "solver/portfolio_rule.hpp"
#include "solver/problem.hpp"
#include "solver/surface.hpp"

namespace glidelab {

struct YearSolution {
  /// Welfare by wealth on arrival, before the year's own shocks, on each of last year's layers.
  std::vector<Surface> values;
  /// Consumption by cash, continued below the point at which the person stops saving.
  Surface consumption;
  /// On each layer of `own`. Under a plan, the programme around the plan's weights.
  std::vector<PortfolioRule> portfolios;
  OwnGrid own;
  /// Welfare by wealth of someone who starts in this year. Only for a year with a `start`.
  Surface starting_value;

  /// For a person without an own state.
  [[nodiscard]] const Surface& value() const { return values.front(); }
};

class Solution final : public Policy {
 public:
  Solution(std::vector<YearSolution> years, Plan plan, bool converged)
      : years_(std::move(years)), plan_(std::move(plan)), converged_(converged) {}

  [[nodiscard]] const YearSolution& year(int year) const { return years_[year]; }
  /// If so, its weights need no features.
  [[nodiscard]] bool follows_plan() const { return static_cast<bool>(plan_); }
  /// Log certainty-equivalent consumption from today on.
  [[nodiscard]] double log_cec() const;
  /// Whether Newton's method found the best weights at every point.
  [[nodiscard]] bool converged() const { return converged_; }

  /// Welfare on arrival in a later year, and its slope in wealth.
  [[nodiscard]] LogValue value(int year, double wealth, const OwnState& own,
                               const double* terms) const;
  /// The same level at two points at once.
  [[nodiscard]] simd::Pack levels(int year, simd::Pack wealth, const std::array<OwnState, 2>& own,
                                  const std::array<const double*, 2>& terms) const;
  [[nodiscard]] SimplexProgramme programme(int year, double savings, const OwnState& own,
                                           const double* terms) const;

  [[nodiscard]] std::vector<double> consume(int year, std::span<const double> cash,
                                            const Features& features) const override;
  void allocate(int year, std::span<const double> savings, const Features& features,
                std::span<Weights> weights) const override;
  /// The same for people who each have an own state.
  void allocate(int year, std::span<const double> savings, std::span<const OwnState> own,
                const Features& features, std::span<Weights> weights) const;

 private:
  std::vector<YearSolution> years_;
  Plan plan_;
  bool converged_;
};

/// Backward induction on endogenous grids, with expectations by quadrature. It finds whatever the
/// problem leaves to the person, and values the rest as given.
Solution solve(const Problem& problem, const Lattice& lattice, const SolverOptions& options,
               const Progress& progress = {});

}  // namespace glidelab
