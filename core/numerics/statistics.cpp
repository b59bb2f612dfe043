#include "numerics/statistics.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <string>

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

constexpr int kBins = 256;

/// Each value's bin. The extremes have bins of their own, since corner solutions pile up there.
std::string bins_of(std::span<const double> sample, const Extent& extent) {
  using simd::Pack;
  const double density = (kBins - 3) / (extent.high - extent.low);
  std::string bins(simd::padded(count_of(sample)), 0);
  const auto place = [&, to = bins.data()](std::size_t i, Pack x) {
    const Pack steps = simd::select(x > extent.low, simd::splat(1), Pack{}) +
                       simd::select(x == extent.high, simd::splat(1), Pack{});
    const simd::Bits bin = simd::bits_of((x - extent.low) * density + simd::kRounder + steps);
    to[i] = static_cast<char>(bin[0]);
    to[i + 1] = static_cast<char>(bin[1]);
  };
  std::size_t i = 0;
  for (; i + simd::kLanes <= sample.size(); i += simd::kLanes) place(i, simd::load(&sample[i]));
  if (i < sample.size()) place(i, simd::splat(sample[i]));
  bins.resize(sample.size());
  return bins;
}

/// For each bin, the number of values in earlier ones.
std::array<int, kBins + 1> count_below(const std::string& bins) {
  // A run of equal values would make each count wait for the last, so four tallies take turns.
  std::array<std::array<int, 4>, kBins> tallies{};
  for (std::size_t i = 0; i < bins.size(); ++i)
    ++tallies[static_cast<std::uint8_t>(bins[i])][i % 4];
  std::array<int, kBins + 1> below{};
  for (int bin = 0; bin < kBins; ++bin) {
    const std::array<int, 4>& tally = tallies[bin];
    below[bin + 1] = below[bin] + ((tally[0] + tally[1]) + (tally[2] + tally[3]));
  }
  return below;
}

/// The values at the given ranks. Counts the sample into bins, and orders only those bins that
/// hold a wanted rank.
std::vector<double> order_statistics(std::span<const double> sample, std::span<const int> ranks) {
  const Extent extent = extent_of(sample);
  std::vector<double> result(ranks.size(), extent.low);
  const double width = extent.high - extent.low;
  if (!(width > 1e-300) || !std::isfinite(width)) return result;
  const std::string bins = bins_of(sample, extent);
  const std::array<int, kBins + 1> below = count_below(bins);

  std::vector<double> members;
  members.reserve(64);
  int collected = -1;
  for (std::size_t r = 0; r < ranks.size(); ++r) {
    const int bin =
        static_cast<int>(std::upper_bound(below.begin(), below.end(), ranks[r]) - below.begin()) -
        1;
    if (bin == 0) continue;
    if (bin == kBins - 1) {
      result[r] = extent.high;
      continue;
    }
    if (bin != collected) {
      members.clear();
      const char wanted = static_cast<char>(bin);
      for (auto at = bins.find(wanted); at != std::string::npos; at = bins.find(wanted, at + 1))
        members.push_back(sample[at]);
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
  return first + simd::sum_of(count_of(sample), [&](int i) { return sample[i] - first; }) /
                     count_of(sample);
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
  constexpr int kBatches = 256;
  const int groups = count_of(sample) / group_size;
  sums_.resize(std::min(groups, kBatches));
  counts_.resize(sums_.size());
  int from = 0;
  for (int batch = 0; batch < count_of(sums_); ++batch) {
    const int to = (batch + 1) * std::max(groups, kBatches) / kBatches * group_size;
    sums_[batch] = simd::sum(sample.subspan(from, to - from));
    counts_[batch] = to - from;
    from = to;
  }
  paths_ = from;
}

void BatchSums::add(const BatchSums& other, double factor) {
  if (sums_.empty()) {
    sums_.resize(other.sums_.size());
    counts_ = other.counts_;
    paths_ = other.paths_;
  }
  simd::add_multiple(sums_, factor, other.sums_);
}

void BatchSums::scale(double factor) {
  for (double& sum : sums_) sum *= factor;
}

double BatchSums::mean_value() const { return sums_.empty() ? 0 : simd::sum(sums_) / paths_; }

Estimate BatchSums::mean() const {
  const int batches = count_of(sums_);
  const double mean = mean_value();
  const double squares = simd::sum_of(batches, [&](int i) {
    const double deviation = sums_[i] - counts_[i] * mean;
    return deviation * deviation;
  });
  return {mean, batches > 1 ? std::sqrt(squares * batches / (batches - 1)) / paths_ : 0};
}

void pool(BatchSums& total, const BatchSums& part, double /*share*/) {
  simd::add_multiple(total.sums_, 1, part.sums_);
  simd::add_multiple(total.counts_, 1, part.counts_);
  total.paths_ += part.paths_;
}

void pool(Estimate& total, const Estimate& part, double share) {
  pool(total.value, part.value, share);
  total.std_error = std::hypot((1 - share) * total.std_error, share * part.std_error);
}

void pool(Fan& total, const Fan& part, double share) {
  for (const auto figure : {&Fan::mean, &Fan::p5, &Fan::p50, &Fan::p95})
    pool(total.*figure, part.*figure, share);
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
