#pragma once

#include <array>
#include <bit>
#include <utility>

#include "numerics/simd.hpp"
#include "numerics/simplex_qp.hpp"

namespace glidelab {

/// Solves one `SimplexProgramme` in each SIMD lane. It tries every face of the simplex and keeps
/// the best. That takes more arithmetic than an active set, but no branch, and on simulated paths
/// the branches cost most.
template <int Assets>
class SimplexFaces {
 public:
  using Row = std::array<simd::Pack, Assets>;

  /// Only the Hessian's lower triangle is read.
  static Row maximise(const Row& linear, const std::array<Row, Assets>& hessian) {
    SimplexFaces search(linear, hessian);
    search.try_all(std::make_integer_sequence<unsigned, 1U << Assets>());
    return search.best_;
  }

 private:
  using Pack = simd::Pack;

  SimplexFaces(const Row& linear, const std::array<Row, Assets>& hessian)
      : linear_(linear), hessian_(hessian), best_value_(corner_value(0)) {
    best_[0] = simd::splat(1);
  }

  [[nodiscard]] Pack h(int i, int j) const { return i > j ? hessian_[i][j] : hessian_[j][i]; }
  [[nodiscard]] Pack corner_value(int i) const { return linear_[i] - 0.5 * h(i, i); }

  template <unsigned... Held>
  [[gnu::always_inline]] void try_all(std::integer_sequence<unsigned, Held...> /*faces*/) {
    (try_face<Held>(), ...);
  }

  /// The stationary point among the assets in the bit mask `Held`, as a step from the first one's
  /// corner. An edge's is clamped to its ends, which covers the corners.
  template <unsigned Held>
  [[gnu::always_inline]] void try_face() {
    constexpr int kOthers = std::popcount(Held) - 1;
    if constexpr (kOthers > 0) {
      constexpr int kPivot = std::countr_zero(Held);
      constexpr std::array<int, kOthers> kOther = others<Held>();
      std::array<std::array<Pack, kOthers>, kOthers> a;
      std::array<Pack, kOthers> slope;
#pragma GCC unroll 4
      for (int i = 0; i < kOthers; ++i) {
        const Pack gap = h(kOther[i], kPivot) - h(kPivot, kPivot);
        slope[i] = linear_[kOther[i]] - linear_[kPivot] - gap;
#pragma GCC unroll 4
        for (int j = i; j < kOthers; ++j)
          a[i][j] = h(kOther[i], kOther[j]) - h(kOther[j], kPivot) - gap;
      }
      Row x{};
      Pack gain{};
      Pack least{};
      if constexpr (kOthers == 1) {
        x[kOther[0]] = simd::clamp(slope[0] / a[0][0], 0, 1);
        x[kPivot] = 1.0 - x[kOther[0]];
        gain = x[kOther[0]] * (slope[0] - 0.5 * a[0][0] * x[kOther[0]]);
      } else {
        const std::array<Pack, kOthers> step = solve<kOthers>(a, slope);
        x[kPivot] = simd::splat(1);
#pragma GCC unroll 4
        for (int i = 0; i < kOthers; ++i) {
          x[kOther[i]] = step[i];
          x[kPivot] -= step[i];
          gain += 0.5 * step[i] * slope[i];
          least = simd::min(least, step[i]);
        }
        least = simd::min(least, x[kPivot]);
      }
      const Pack value = corner_value(kPivot) + gain;
      const auto is_better = (value > best_value_) & (least >= 0.0);
      best_value_ = simd::select(is_better, value, best_value_);
#pragma GCC unroll 5
      for (int i = 0; i < Assets; ++i) best_[i] = simd::select(is_better, x[i], best_[i]);
    }
  }

  template <unsigned Held>
  static constexpr std::array<int, std::popcount(Held) - 1> others() {
    std::array<int, std::popcount(Held) - 1> list{};
    unsigned rest = Held;
    for (int& asset : list) asset = std::countr_zero(rest &= rest - 1);
    return list;
  }

  /// By elimination, from the upper triangle of a symmetric matrix.
  template <int Size>
  [[gnu::always_inline]] static std::array<Pack, Size> solve(
      std::array<std::array<Pack, Size>, Size>& a, std::array<Pack, Size> b) {
#pragma GCC unroll 4
    for (int i = 0; i < Size; ++i) {
      a[i][i] = 1.0 / a[i][i];
#pragma GCC unroll 4
      for (int j = i + 1; j < Size; ++j) {
        const Pack factor = a[i][j] * a[i][i];
        b[j] -= factor * b[i];
#pragma GCC unroll 4
        for (int k = j; k < Size; ++k) a[j][k] -= factor * a[i][k];
      }
    }
#pragma GCC unroll 4
    for (int i = Size - 1; i >= 0; --i) {
#pragma GCC unroll 4
      for (int j = i + 1; j < Size; ++j) b[i] -= a[i][j] * b[j];
      b[i] *= a[i][i];
    }
    return b;
  }

  const Row& linear_;
  const std::array<Row, Assets>& hessian_;
  Pack best_value_;
  Row best_{};
};

}  // namespace glidelab
