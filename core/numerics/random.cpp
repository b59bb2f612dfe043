#include "numerics/random.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <pcg_random.hpp>

#include "numerics/simd.hpp"

namespace glidelab {
namespace {

/// Spreads neighbouring numbers over all bits: PCG streams with near states are correlated.
std::uint64_t scramble(std::uint64_t x) {
  x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
  x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
  return x ^ (x >> 31);
}

}  // namespace

// Marsaglia's polar method: two normals from a point in the unit disc. Points are gathered first
// and scaled after, so that no branch waits for a draw.
void draw_normals(std::uint64_t seed, std::uint64_t stream, std::span<double> draws) {
  using simd::Pack;
  pcg32 generator(scramble(scramble(seed + 1) + stream), scramble(stream + 1));
  constexpr std::size_t kPoints = 128;
  std::array<Pack, kPoints> points;
  while (!draws.empty()) {
    const std::size_t size = std::min(draws.size(), 2 * kPoints);
    const std::size_t wanted = (size + 3) / 4 * 2;
    for (std::size_t found = 0; found < wanted;) {
      // Twice the coordinates, in steps of 2^-31.
      const std::int64_t x = 2 * std::int64_t{generator()} - 0xFFFFFFFFLL;
      const std::int64_t y = 2 * std::int64_t{generator()} - 0xFFFFFFFFLL;
      const Pack point = Pack{static_cast<double>(x), static_cast<double>(y)} * 0x1p-32;
      points[found] = point;
      found += simd::sum(point * point) < 1 ? 1 : 0;
    }
    for (std::size_t i = 0; i < wanted; i += 2) {
      const auto [x, y] = simd::transposed(points[i], points[i + 1]);
      const Pack square = x * x + y * y;
      const Pack factor = simd::sqrt(-2.0 * simd::log(square) / square);
      points[i] *= factor[0];
      points[i + 1] *= factor[1];
    }
    std::memcpy(draws.data(), points.data(), size * sizeof(double));
    draws = draws.subspan(size);
  }
}

}  // namespace glidelab
