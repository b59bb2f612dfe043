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

inline int count_blocks(int paths) { return (paths + kBlockPaths - 1) / kBlockPaths; }

/// One of some equal blocks of whole groups of four.
inline PathBlock path_block(int paths, std::uint64_t seed, int number,
                            const Progress& progress = {}) {
  const int count = count_blocks(paths);
  const auto start = [&](int of) { return of == count ? paths : paths / 4 * of / count * 4; };
  return {start(number + 1) - start(number), seed + (static_cast<std::uint64_t>(number) << 44),
          progress.step(number, count)};
}

/// Calls `simulate` for each block, and pools the results.
template <class Simulate>
auto simulate_in_blocks(int paths, std::uint64_t seed, const Progress& progress,
                        Simulate simulate) {
  const PathBlock first = path_block(paths, seed, 0, progress);
  auto total = simulate(first);
  for (int number = 1, done = first.paths; number < count_blocks(paths); ++number) {
    const PathBlock block = path_block(paths, seed, number, progress);
    done += block.paths;
    pool(total, simulate(block), 1.0 * block.paths / done);
  }
  return total;
}

}  // namespace glidelab
