#pragma once

#include <cmath>
#include <span>
#include <vector>

#include "numerics/path_blocks.hpp"

namespace glidelab {

/// The 95th percentile of the standard normal.
constexpr double kNormal95 = 1.6448536269514722;

inline double normal_cdf(double x) { return std::erfc(-x / std::sqrt(2.0)) / 2; }

/// A figure and its standard error, which is zero where nothing was sampled.
struct Estimate {
  double value = 0;
  double std_error = 0;

  void members(auto& visit) { visit(value, std_error); }
};

/// The mean and three percentiles of a sample.
struct Fan {
  double mean = 0;
  double p5 = 0;
  double p50 = 0;
  double p95 = 0;

  void members(auto& visit) { visit(mean, p5, p50, p95); }
};

void pool(Estimate& total, const Estimate& part, double share);
void pool(Fan& total, const Fan& part, double share);

double mean_of(std::span<const double> sample);

/// Sample standard deviation, with n - 1 in the denominator.
double standard_deviation(std::span<const double> sample);

/// Exact quantiles, interpolated between order statistics, in linear time.
std::vector<double> quantiles(std::span<const double> sample, std::span<const double> levels);

Fan fan_of(std::span<const double> sample);

/// Sums over independent batches of paths. Paths within a batch may depend on each other, as
/// antithetic ones do; the spread between batches gives the standard error.
class BatchSums {
 public:
  BatchSums() = default;
  /// Splits the sample into up to 256 runs of whole groups of `group_size` neighbours.
  BatchSums(std::span<const double> sample, int group_size);

  /// Adds `factor` times the sums of a sample of the same size.
  void add(const BatchSums& other, double factor);
  void scale(double factor);

  [[nodiscard]] Estimate mean() const;
  /// Without its error.
  [[nodiscard]] double mean_value() const;

  void members(auto& visit) { visit(sums_, counts_, paths_); }
  /// Each batch takes in the other's with its number.
  friend void pool(BatchSums& total, const BatchSums& part, double share);

 private:
  std::vector<double> sums_;
  std::vector<double> counts_;
  double paths_ = 0;
};

/// The ratio of two means over the same paths.
Estimate ratio_of(BatchSums numerator, const BatchSums& denominator);

/// A quantile with its standard error: that of the share of the sample below it, divided by the
/// density there.
Estimate quantile_estimate(std::span<const double> sample, double level, int group_size);

}  // namespace glidelab
