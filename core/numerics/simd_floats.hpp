#pragma once

#include <array>
#include <cstdint>

#include "numerics/simd.hpp"

/// Four floats at a time, for work that needs only five digits. Like the doubles, they give the
/// same bits on every platform.
namespace glidelab::simd {

using Quad = float __attribute__((vector_size(16)));
using QuadBits = std::uint32_t __attribute__((vector_size(16)));

/// For code that serves both kinds of number.
template <class Real>
struct Lanes;

template <>
struct Lanes<double> {
  using Pack = simd::Pack;
  static constexpr int kCount = 2;
  static constexpr double kRounder = simd::kRounder;
  static Pack splat(double x) { return simd::splat(x); }
};

template <>
struct Lanes<float> {
  using Pack = Quad;
  static constexpr int kCount = 4;
  static constexpr float kRounder = 12582912.0F;  // 1.5 * 2^23
  static Quad splat(double x) {
    const auto rounded = static_cast<float>(x);
    return Quad{rounded, rounded, rounded, rounded};
  }
};

inline double sum(Quad x) { return (x[0] + x[1]) + (x[2] + x[3]); }
#ifdef __wasm_simd128__
inline Quad min(Quad a, Quad b) { return __builtin_wasm_pmin_f32x4(a, b); }
inline Quad max(Quad a, Quad b) { return __builtin_wasm_pmax_f32x4(a, b); }
#elif defined(__SSE2__)
inline Quad min(Quad a, Quad b) { return __builtin_ia32_minps(b, a); }
inline Quad max(Quad a, Quad b) { return __builtin_ia32_maxps(b, a); }
#else
inline Quad min(Quad a, Quad b) { return b < a ? b : a; }
inline Quad max(Quad a, Quad b) { return a < b ? b : a; }
#endif
inline Quad clamp(Quad x, double low, double high) {
  return min(max(x, Lanes<float>::splat(low)), Lanes<float>::splat(high));
}
inline QuadBits bits_of(Quad x) { return __builtin_bit_cast(QuadBits, x); }
inline Quad pack_of(QuadBits x) { return __builtin_bit_cast(Quad, x); }

/// The first lanes of all four, their second lanes, and so on.
inline std::array<Quad, 4> transposed(Quad a, Quad b, Quad c, Quad d) {
  const Quad low = __builtin_shufflevector(a, b, 0, 4, 1, 5);
  const Quad high = __builtin_shufflevector(a, b, 2, 6, 3, 7);
  const Quad other_low = __builtin_shufflevector(c, d, 0, 4, 1, 5);
  const Quad other_high = __builtin_shufflevector(c, d, 2, 6, 3, 7);
  return {__builtin_shufflevector(low, other_low, 0, 1, 4, 5),
          __builtin_shufflevector(low, other_low, 2, 3, 6, 7),
          __builtin_shufflevector(high, other_high, 0, 1, 4, 5),
          __builtin_shufflevector(high, other_high, 2, 3, 6, 7)};
}

/// e^x to a relative error of 3e-7 (1 + |x|). Saturates beyond |x| = 50.
inline Quad exp(Quad x) {
  x = clamp(x, -50, 50);
  const Quad shifted = x * 1.44269504F + Lanes<float>::kRounder;
  const Quad r = x - (shifted - Lanes<float>::kRounder) * 0.69314718F;
  const Quad r2 = r * r;
  const Quad tail =
      (0.5F + r * (1.0F / 6)) + r2 * ((1.0F / 24 + r * (1.0F / 120)) + r2 * (1.0F / 720));
  return pack_of(bits_of(1.0F + (r + r2 * tail)) + (bits_of(shifted) << 23));
}

/// Natural logarithm of a positive number, to an absolute error of 2e-7 (1 + |log x|).
inline Quad log(Quad x) {
  constexpr std::uint32_t kRootHalf = 0x3F3504F3;
  constexpr std::uint32_t kOne = 0x3F800000;
  constexpr std::uint32_t kTwoTo23 = 0x4B000000;
  const QuadBits biased = (bits_of(x) + (kOne - kRootHalf)) >> 23;
  const Quad m = pack_of(bits_of(x) - (biased << 23) + kOne);
  const Quad exponent = pack_of(biased | kTwoTo23) - (8388608.0F + 127);
  const Quad s = (m - 1.0F) / (m + 1.0F);
  const Quad s2 = s * s;
  return exponent * 0.69314718F + s * (2.0F + s2 * (2.0F / 3 + s2 * (2.0F / 5 + s2 * (2.0F / 7))));
}

}  // namespace glidelab::simd
