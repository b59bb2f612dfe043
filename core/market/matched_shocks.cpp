#include "market/matched_shocks.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/size.hpp"
#include "numerics/random.hpp"
#include "numerics/simd.hpp"

namespace glidelab {
namespace {

struct Matched {
  std::uint64_t seed = 0;
  int groups = 0;
  std::vector<std::vector<double>> shocks;

  /// By Gram-Schmidt. Only so many vectors can be orthogonal, so the oldest are let go.
  void add_next() {
    std::vector<double> next(groups);
    draw_normals(seed, shocks.size(), next);
    for (int i = std::max(count_of(shocks) - 3 * groups / 4, 0); i < count_of(shocks); ++i)
      simd::add_multiple(next, -simd::dot(next, shocks[i]) / groups, shocks[i]);
    const double deviation = std::sqrt(simd::dot(next, next) / groups);
    for (double& shock : next) shock /= deviation;
    shocks.push_back(std::move(next));
  }
};

bool is_turned(std::uint64_t seed, int number, int reflection) {
  std::array<double, 1> coin{};
  draw_normals(seed, static_cast<std::uint64_t>(reflection) << 32 | static_cast<unsigned>(number),
               coin);
  return coin[0] < 0;
}

}  // namespace

std::vector<double> matched_shocks(std::uint64_t seed, int groups, int number, int reflection) {
  // Matching takes longer than all else in a path, and depends on no market.
  thread_local Matched kept;
  if (kept.seed != seed || kept.groups != groups) kept = {seed, groups};
  while (count_of(kept.shocks) <= number) kept.add_next();
  std::vector<double> shocks = kept.shocks[number];
  if (reflection > 0 && is_turned(seed, number, reflection)) {
    for (double& shock : shocks) shock = -shock;
  }
  return shocks;
}

}  // namespace glidelab
