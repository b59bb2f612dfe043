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
  /// Welfare by wealth on arrival, before the year's own shocks.
  Surface value;
  /// Consumption by cash, continued below the point at which the person stops saving.
  Surface consumption;
  /// Under a plan, the programme around the plan's weights.
  PortfolioRule portfolio;
};

class Solution final : public Policy {
 public:
  Solution(std::vector<YearSolution> years, Plan plan)
      : years_(std::move(years)), plan_(std::move(plan)) {}

  [[nodiscard]] const YearSolution& year(int year) const { return years_[year]; }
  /// Log certainty-equivalent consumption from today on.
  [[nodiscard]] double log_cec() const;

  [[nodiscard]] std::vector<double> consume(int year, std::span<const double> cash,
                                            const Features& features) const override;
  void allocate(int year, std::span<const double> savings, const Features& features,
                std::span<Weights> weights) const override;

 private:
  std::vector<YearSolution> years_;
  Plan plan_;
};

/// Backward induction on endogenous grids, with expectations by quadrature. It finds whatever the
/// problem leaves to the person, and values the rest as given.
Solution solve(const Problem& problem, const Lattice& lattice, const SolverOptions& options,
               const Progress& progress = {});

}  // namespace glidelab
