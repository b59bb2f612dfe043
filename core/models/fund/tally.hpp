#pragma once

#include <span>
#include <vector>

#include "base/progress.hpp"
#include "models/fund/simulation.hpp"
#include "numerics/statistics.hpp"

namespace glidelab::fund {

/// What is measured in every year of a fund. Assets and liabilities are over the wage bill.
enum Measure {
  kFundingRatio,
  kAssets,
  kLiabilities,
  kBelowLower,
  kBelowMiddle,
  kBelowUpper,
  kPriceIndexation,
  kProductivityIndexation,
  kContributionRate,
  kIndexation,
  kDetrendedContribution,
  kFirstPillarRate,
  /// The next contribution is above the usual one, and rights are not cut.
  kContributionRaised,
  /// One per stance from here, 1 in the years that end in it.
  kFirstStance,
  kMeasures = kFirstStance + kStances
};

/// Sums over runs, in one flat list. Tallies of different runs add up entry by entry, so runs can
/// be split over workers in any way, and memory does not grow with their number.
class Tally {
 public:
  explicit Tally(const Inputs& inputs);

  void add_runs(const Simulator& simulator, int first, int count, const Progress& progress);
  [[nodiscard]] std::vector<double>& sums() { return sums_; }
  [[nodiscard]] int runs() const { return static_cast<int>(sums_[0]); }
  [[nodiscard]] bool starved() const { return sums_[1] > 0; }

  // Fund 0 follows the policy and fund 1 the benchmark.

  /// Over all years and runs.
  [[nodiscard]] Estimate mean(int fund, int measure) const;
  [[nodiscard]] double spread(int fund, int measure) const;
  /// Over the runs, in each year from 1 on.
  [[nodiscard]] std::vector<Estimate> by_year(int fund, int measure) const;
  [[nodiscard]] std::vector<double> variation_by_year(int fund, int measure) const;
  /// The median over years of the coefficient of variation across runs, of the first three
  /// measures.
  [[nodiscard]] Estimate median_variation(int fund, int measure) const;
  /// From a histogram whose bins are 1.4% wide.
  [[nodiscard]] std::vector<Fan> funding_ratio_fans(int fund) const;
  /// From the same: half the interquartile range over the median, by year and its median over
  /// years.
  [[nodiscard]] std::vector<double> quartile_spread_by_year(int fund) const;
  [[nodiscard]] Estimate median_quartile_spread(int fund) const;
  [[nodiscard]] double asset_liability_correlation(int fund) const;
  [[nodiscard]] double funding_ratio_autocorrelation(int fund) const;

  /// The policy against the benchmark, for an entry of `LifetimeUtility::values`.
  [[nodiscard]] Estimate welfare_effect(int entry) const;

 private:
  struct Run;
  void add_year(int fund, const Moment& moment, Run& run);
  void add_welfare(const std::vector<Fund>& funds);

  [[nodiscard]] double funding_ratio_quantile(int fund, int year, double level) const;
  [[nodiscard]] std::size_t fund_start(int fund) const;
  [[nodiscard]] std::size_t year_start(int fund, int year) const;
  [[nodiscard]] double yearly_total(int fund, std::size_t offset) const;

  const Inputs& inputs_;
  int funds_;
  std::vector<double> sums_;
};

}  // namespace glidelab::fund
