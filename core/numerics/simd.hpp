#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <span>

#include "base/size.hpp"

/// Two doubles at a time, in one source for SSE2, NEON and WebAssembly SIMD128. `exp` and `log`
/// use only basic arithmetic, so every platform gets the same bits.
namespace glidelab::simd {

constexpr int kLanes = 2;
using Pack = double __attribute__((vector_size(16)));
using Bits = std::uint64_t __attribute__((vector_size(16)));

/// Adding this rounds a double to a whole number, which then stands in the low bits.
constexpr double kRounder = 6755399441055744.0;  // 1.5 * 2^52

constexpr int padded(int count) { return (count + kLanes - 1) / kLanes * kLanes; }

inline Pack splat(double x) { return Pack{x, x}; }
inline double sum(Pack x) { return x[0] + x[1]; }
#ifdef __wasm_simd128__
// With a constant bound the compiler would choose f64x2.min, whose care for NaN is eight times
// slower.
inline Pack min(Pack a, Pack b) { return __builtin_wasm_pmin_f64x2(a, b); }
inline Pack max(Pack a, Pack b) { return __builtin_wasm_pmax_f64x2(a, b); }
#elif defined(__SSE2__)
// The same results as below, where GCC would compare and blend.
inline Pack min(Pack a, Pack b) { return __builtin_ia32_minpd(b, a); }
inline Pack max(Pack a, Pack b) { return __builtin_ia32_maxpd(b, a); }
#else
inline Pack min(Pack a, Pack b) { return b < a ? b : a; }
inline Pack max(Pack a, Pack b) { return a < b ? b : a; }
#endif
inline Pack sqrt(Pack x) { return Pack{std::sqrt(x[0]), std::sqrt(x[1])}; }
inline Pack clamp(Pack x, double low, double high) { return min(max(x, splat(low)), splat(high)); }
inline Bits bits_of(Pack x) { return __builtin_bit_cast(Bits, x); }
inline Pack pack_of(Bits x) { return __builtin_bit_cast(Pack, x); }

/// The outcome of comparing packs.
using Mask = decltype(Pack{} < Pack{});
inline Pack select(Mask mask, Pack yes, Pack no) { return mask ? yes : no; }
inline bool any(Mask mask) { return (mask[0] | mask[1]) != 0; }

/// The first lanes of both packs, and their second lanes.
inline std::array<Pack, kLanes> transposed(Pack a, Pack b) {
  return {__builtin_shufflevector(a, b, 0, 2), __builtin_shufflevector(a, b, 1, 3)};
}

inline Pack load(const double* from) {
  Pack x;
  std::memcpy(&x, from, sizeof x);
  return x;
}
inline void store(double* to, Pack x) { std::memcpy(to, &x, sizeof x); }
inline Pack load(const float* from) { return Pack{from[0], from[1]}; }
inline void store(float* to, Pack x) {
  to[0] = static_cast<float>(x[0]);
  to[1] = static_cast<float>(x[1]);
}

/// e^x to a relative error of 3e-13. Saturates beyond |x| = 700 instead of overflowing.
inline Pack exp(Pack x) {
  x = clamp(x, -700, 700);
  const Pack shifted = x * 1.4426950408889634 + kRounder;
  const Pack r = x - (shifted - kRounder) * 0.6931471805599453;
  const Pack r2 = r * r;
  const Pack r4 = r2 * r2;
  const Pack low = (1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120));
  const Pack middle = (1.0 / 720 + r * (1.0 / 5040)) + r2 * (1.0 / 40320 + r * (1.0 / 362880));
  const Pack series = 1.0 + (r + r2 * (low + r4 * (middle + r4 * (1.0 / 3628800))));
  return pack_of(bits_of(series) + (bits_of(shifted) << 52));
}

/// Natural logarithm of a positive number, to an absolute error of 5e-13. Zero gives about -709.
inline Pack log(Pack x) {
  constexpr std::uint64_t kRootHalf = 0x3FE6A09E667F3BCD;
  constexpr std::uint64_t kOne = 0x3FF0000000000000;
  constexpr std::uint64_t kTwoTo52 = 0x4330000000000000;
  // x = 2^exponent * m, with m between sqrt(1/2) and sqrt(2).
  const Bits biased = (bits_of(x) + (kOne - kRootHalf)) >> 52;
  const Pack m = pack_of(bits_of(x) - (biased << 52) + kOne);
  const Pack exponent = pack_of(biased | kTwoTo52) - (4503599627370496.0 + 1023);
  const Pack s = (m - 1.0) / (m + 1.0);
  const Pack s2 = s * s;
  const Pack s4 = s2 * s2;
  const Pack tail = (2.0 / 3 + s2 * (2.0 / 5)) +
                    s4 * ((2.0 / 7 + s2 * (2.0 / 9)) + s4 * (2.0 / 11 + s2 * (2.0 / 13)));
  return exponent * 0.6931471805599453 + s * (2.0 + s2 * tail);
}

inline double exp(double x) { return exp(splat(x))[0]; }
inline double log(double x) { return log(splat(x))[0]; }

/// Replaces every value by `function` of it.
template <class Function>
void transform(std::span<double> values, Function function) {
  const int size = count_of(values);
  int i = 0;
  for (; i + kLanes <= size; i += kLanes) store(&values[i], function(load(&values[i])));
  if (i < size) values[i] = function(splat(values[i]))[0];
}

/// Adds `term`(i) for each index. Four running sums do not wait for each other.
template <class Term>
double sum_of(int count, Term term) {
  Pack even{};
  Pack odd{};
  int i = 0;
  for (; i + 4 <= count; i += 4) {
    even += Pack{term(i), term(i + 1)};
    odd += Pack{term(i + 2), term(i + 3)};
  }
  double total = sum(even + odd);
  for (; i < count; ++i) total += term(i);
  return total;
}

inline double sum(std::span<const double> values) {
  return sum_of(count_of(values), [&](int i) { return values[i]; });
}

/// Over the length of the first.
inline double dot(std::span<const double> first, std::span<const double> second) {
  // The order of `sum_of`, with loads that compilers would not join by themselves.
  const int count = count_of(first);
  Pack even{};
  Pack odd{};
  int i = 0;
  for (; i + 4 <= count; i += 4) {
    even += load(&first[i]) * load(&second[i]);
    odd += load(&first[i + 2]) * load(&second[i + 2]);
  }
  double total = sum(even + odd);
  for (; i < count; ++i) total += first[i] * second[i];
  return total;
}

/// sums += factor * values.
inline void add_multiple(std::span<double> sums, double factor, std::span<const double> values) {
  if (factor == 0) return;
  for (std::size_t i = 0; i < values.size(); ++i) sums[i] += factor * values[i];
}

inline void exp_all(std::span<double> values) {
  transform(values, [](Pack x) { return exp(x); });
}
inline void log_all(std::span<double> values) {
  transform(values, [](Pack x) { return log(x); });
}

}  // namespace glidelab::simd
