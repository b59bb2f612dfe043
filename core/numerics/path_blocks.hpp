#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "base/progress.hpp"

namespace glidelab {

/// Simulations take at most this many paths at a time, so their memory has a bound. A percentile is
/// then the mean of the blocks' own. Its bias, of order 1 / paths, is far below its sampling error.
constexpr int kBlockPaths = 16384;

/// Paths that are simulated together, independently of all others.
struct PathBlock {
  int paths;
  std::uint64_t seed;
  Progress progress;
};

/// `pool` merges one block's result into that of the blocks before it. `share` is its part of all
/// their paths.
inline void pool(double& total, double part, double share) { total += share * (part - total); }

template <class Result>
void pool(std::vector<Result>& totals, const std::vector<Result>& parts, double share) {
  for (std::size_t i = 0; i < parts.size(); ++i) pool(totals[i], parts[i], share);
}

/// Calls `simulate` for each of some equal blocks of whole groups of four, and pools the results.
template <class Simulate>
auto simulate_in_blocks(int paths, std::uint64_t seed, const Progress& progress,
                        Simulate simulate) {
  const int count = (paths + kBlockPaths - 1) / kBlockPaths;
  const auto start = [&](int number) {
    return number == count ? paths : paths / 4 * number / count * 4;
  };
  const auto block = [&](int number) {
    return PathBlock{start(number + 1) - start(number),
                     seed + (static_cast<std::uint64_t>(number) << 44),
                     progress.step(number, count)};
  };
  auto total = simulate(block(0));
  for (int number = 1; number < count; ++number) {
    pool(total, simulate(block(number)), 1.0 * block(number).paths / start(number + 1));
  }
  return total;
}

}  // namespace glidelab
