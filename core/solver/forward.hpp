#pragma once

#include <span>
#include <vector>

#include "market/paths.hpp"
#include "numerics/statistics.hpp"
#include "solver/problem.hpp"
#include "solver/surface.hpp"

namespace glidelab {

/// What all variants of a scenario share in one simulated year.
class MarketYear {
 public:
  MarketYear(const MarketPaths& paths, const StateBasis& basis, std::span<const AffineForm> assets);
  /// Without features, for those who only invest.
  MarketYear(const MarketPaths& paths, std::span<const AffineForm> assets);

  [[nodiscard]] const Features& features() const { return features_; }

  /// Multiplies each person's amount by the gross real return of their portfolio.
  void grow(std::span<double> amounts, std::span<const Weights> weights) const;

 private:
  Features features_;
  /// Per asset, by market path.
  std::vector<std::vector<double>> returns_;
};

/// Multiplies each amount by the exponential of its entry in `log_factors`.
void scale_by_exp(std::span<double> amounts, std::vector<double> log_factors);

/// The solver counts amounts in a unit that follows a lasting change in the wage, by the wage's
/// `share` of all income to come. Gives that unit per path, or nothing if it is 1 throughout.
std::vector<double> units_of_account(std::span<const double> wage_levels, double share);

std::vector<double> in_units(std::vector<double> amounts, std::span<const double> units);

/// A surface's log level in money, for amounts in money.
std::vector<double> levels_in_units(const Surface& surface, const std::vector<double>& amounts,
                                    std::span<const double> units, const Features& features);

/// The portfolio's make-up by year.
struct PortfolioFans {
  std::vector<Fan> cash;
  std::vector<Fan> stocks;
  /// All bonds together, and each on its own.
  std::vector<Fan> bonds;
  std::vector<std::vector<Fan>> each_bond;
  /// Stocks count as zero years and cash as one.
  std::vector<Fan> duration;

  void record(std::span<const Weights> weights, std::span<const Bond> menu);

  /// Over all years and paths.
  [[nodiscard]] Estimate mean_duration() const;

  void members(auto& visit) { visit(cash, stocks, bonds, each_bond, duration, summed_duration_); }
  friend void pool(PortfolioFans& total, const PortfolioFans& part, double share);

 private:
  BatchSums summed_duration_;
};

}  // namespace glidelab
