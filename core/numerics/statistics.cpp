#include "numerics/statistics.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <numeric>

#include "base/size.hpp"
#include "numerics/simd.hpp"

namespace glidelab {
namespace {

struct Extent {
  double low;
  double high;
};

Extent extent_of(std::span<const double> sample) {
  simd::Pack low = simd::splat(sample.back());
  simd::Pack high = low;
  for (std::size_t i = 0; i + simd::kLanes <= sample.size(); i += simd::kLanes) {
    const simd::Pack x = simd::load(&sample[i]);
    low = simd::min(low, x);
    high = simd::max(high, x);
  }
  return {std::min(low[0], low[1]), std::max(high[0], high[1])};
}

/// The values at the given ranks. Counts the sample into bins, and orders only those bins that
/// hold a wanted rank.
std::vector<double> order_statistics(std::span<const double> sample, std::span<const int> ranks) {
  constexpr int kBins = 256;
  const auto [low, high] = extent_of(sample);
  std::vector<double> result(ranks.size(), low);
  if (!(high - low > 1e-300) || !std::isfinite(high - low)) return result;

  // The extremes have bins of their own, since corner solutions pile up there.
  const double density = (kBins - 3) / (high - low);
  std::vector<std::uint8_t> bins(sample.size());
  std::array<int, kBins + 1> below{};
  for (std::size_t i = 0; i < sample.size(); ++i) {
    const double x = sample[i];
    const auto bin = static_cast<std::uint8_t>(static_cast<int>((x - low) * density) +
                                               int{x > low} + int{x == high});
    bins[i] = bin;
    ++below[bin + 1];
  }
  std::partial_sum(below.begin(), below.end(), below.begin());

  std::vector<double> members;
  int collected = -1;
  for (std::size_t r = 0; r < ranks.size(); ++r) {
    const int bin =
        static_cast<int>(std::upper_bound(below.begin(), below.end(), ranks[r]) - below.begin()) -
        1;
    if (bin == 0) continue;
    if (bin == kBins - 1) {
      result[r] = high;
      continue;
    }
    if (bin != collected) {
      members.clear();
      const auto wanted = static_cast<std::uint8_t>(bin);
      for (auto at = std::find(bins.begin(), bins.end(), wanted); at != bins.end();
           at = std::find(at + 1, bins.end(), wanted)) {
        members.push_back(sample[at - bins.begin()]);
      }
      collected = bin;
    }
    const auto nth = members.begin() + (ranks[r] - below[bin]);
    std::nth_element(members.begin(), nth, members.end());
    result[r] = *nth;
  }
  return result;
}

}  // namespace

double mean_of(std::span<const double> sample) {
  // Summing deviations from the first value keeps the mean of equal values exact.
  const double first = sample.front();
  simd::Pack sum{};
  std::size_t i = 0;
  for (; i + simd::kLanes <= sample.size(); i += simd::kLanes)
    sum += simd::load(&sample[i]) - first;
  const double rest = i < sample.size() ? sample[i] - first : 0;
  return first + (simd::sum(sum) + rest) / count_of(sample);
}

double standard_deviation(std::span<const double> sample) {
  if (sample.size() < 2) return 0;
  const double mean = mean_of(sample);
  double squares = 0;
  for (const double x : sample) squares += (x - mean) * (x - mean);
  return std::sqrt(squares / (count_of(sample) - 1));
}

std::vector<double> quantiles(std::span<const double> sample, std::span<const double> levels) {
  const int last = count_of(sample) - 1;
  std::vector<int> ranks;
  for (const double level : levels) {
    ranks.push_back(static_cast<int>(level * last));
    ranks.push_back(std::min(ranks.back() + 1, last));
  }
  const std::vector<double> ordered = order_statistics(sample, ranks);
  std::vector<double> result;
  for (std::size_t i = 0; i < levels.size(); ++i) {
    const double fraction = levels[i] * last - ranks[2 * i];
    result.push_back(ordered[2 * i] + fraction * (ordered[2 * i + 1] - ordered[2 * i]));
  }
  return result;
}

Fan fan_of(std::span<const double> sample) {
  const std::vector<double> at = quantiles(sample, std::array{0.05, 0.5, 0.95});
  return {mean_of(sample), at[0], at[1], at[2]};
}

BatchSums::BatchSums(std::span<const double> sample, int group_size) {
  const int groups = count_of(sample) / group_size;
  const int batches = std::min(groups, 256);
  sums_.resize(batches);
  counts_.resize(batches);
  int from = 0;
  for (int batch = 0; batch < batches; ++batch) {
    const int to = (batch + 1) * groups / batches * group_size;
    sums_[batch] = std::accumulate(sample.begin() + from, sample.begin() + to, 0.0);
    counts_[batch] = to - from;
    from = to;
  }
}

void BatchSums::add(const BatchSums& other, double factor) {
  if (sums_.empty()) {
    sums_.resize(other.sums_.size());
    counts_ = other.counts_;
  }
  for (std::size_t i = 0; i < other.sums_.size(); ++i) sums_[i] += factor * other.sums_[i];
}

void BatchSums::scale(double factor) {
  for (double& sum : sums_) sum *= factor;
}

Estimate BatchSums::mean() const {
  const int batches = count_of(sums_);
  if (batches == 0) return {};
  const double paths = std::accumulate(counts_.begin(), counts_.end(), 0);
  const double mean = std::accumulate(sums_.begin(), sums_.end(), 0.0) / paths;
  double squares = 0;
  for (int i = 0; i < batches; ++i) squares += std::pow(sums_[i] - counts_[i] * mean, 2);
  return {mean, batches > 1 ? std::sqrt(squares * batches / (batches - 1)) / paths : 0};
}

Estimate ratio_of(BatchSums numerator, const BatchSums& denominator) {
  const double below = denominator.mean().value;
  const double ratio = numerator.mean().value / below;
  numerator.add(denominator, -ratio);
  return {ratio, numerator.mean().std_error / std::abs(below)};
}

Estimate quantile_estimate(std::span<const double> sample, double level, int group_size) {
  constexpr double kHalfWidth = 0.02;
  const std::vector<double> at =
      quantiles(sample, std::array{level - kHalfWidth, level, level + kHalfWidth});
  std::vector<double> is_below(sample.size());
  for (std::size_t i = 0; i < sample.size(); ++i) is_below[i] = sample[i] <= at[1] ? 1 : 0;
  // Antithetic paths put the median almost exactly in the middle; the gap between neighbouring
  // order statistics is then what remains.
  const double share_error =
      std::max(BatchSums(is_below, group_size).mean().std_error, 1.0 / count_of(sample));
  return {at[1], share_error * (at[2] - at[0]) / (2 * kHalfWidth)};
}

}  // namespace glidelab
