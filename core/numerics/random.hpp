#pragma once

#include <cstdint>
#include <span>

namespace glidelab {

/// Fills `draws` with standard normals that depend on the seed and the stream alone, and are the
/// same on every platform (`std::normal_distribution` is not).
void draw_normals(std::uint64_t seed, std::uint64_t stream, std::span<double> draws);

}  // namespace glidelab
