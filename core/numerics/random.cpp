#include "numerics/random.hpp"

#include <cmath>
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

void draw_normals(std::uint64_t seed, std::uint64_t stream, std::span<double> draws) {
  pcg32 generator(scramble(scramble(seed + 1) + stream), scramble(stream + 1));
  const auto uniform = [&] { return (generator() + 0.5) / 2147483648.0 - 1; };
  // Marsaglia's polar method: two normals from a point in the unit disc.
  for (std::size_t i = 0; i < draws.size();) {
    const double x = uniform();
    const double y = uniform();
    const double square = x * x + y * y;
    if (square >= 1) continue;
    const double factor = std::sqrt(-2 * simd::log(square) / square);
    draws[i++] = x * factor;
    if (i < draws.size()) draws[i++] = y * factor;
  }
}

}  // namespace glidelab
