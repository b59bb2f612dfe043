#pragma once

#include <array>
#include <type_traits>

namespace glidelab {

/// Cash, stocks and up to three bonds.
constexpr int kMaxAssets = 5;

/// Portfolio weights that are at least zero and sum to one.
using Weights = std::array<double, kMaxAssets>;
using WeightMatrix = std::array<Weights, kMaxAssets>;

/// Maximise linear'x - x' hessian x / 2 over weights x. The Hessian is positive definite along the
/// simplex.
struct SimplexProgramme {
  Weights linear{};
  WeightMatrix hessian{};

  void add(double weight, const SimplexProgramme& other) {
    for (int i = 0; i < kMaxAssets; ++i) {
      linear[i] += weight * other.linear[i];
      for (int j = 0; j < kMaxAssets; ++j) hessian[i][j] += weight * other.hessian[i][j];
    }
  }
};

/// Calls `function` with the number of assets as a compile-time constant, so that loops unroll.
template <class Function>
void with_asset_count(int assets, Function function) {
  switch (assets) {
    case 2:
      return function(std::integral_constant<int, 2>{});
    case 3:
      return function(std::integral_constant<int, 3>{});
    case 4:
      return function(std::integral_constant<int, 4>{});
    default:
      return function(std::integral_constant<int, kMaxAssets>{});
  }
}

namespace simplex_detail {

/// The Newton step among the held assets `held[0..Count]`, with the first taking up the balance.
template <int Count>
void face_step(const WeightMatrix& h, const Weights& gradient,
               const std::array<int, kMaxAssets>& held, Weights& step) {
  const int pivot = held[0];
  std::array<std::array<double, Count>, Count> a;
  std::array<double, Count> b;
  for (int i = 0; i < Count; ++i) {
    const int row = held[i + 1];
    b[i] = gradient[row] - gradient[pivot];
    for (int j = 0; j < Count; ++j) {
      a[i][j] = h[row][held[j + 1]] - h[row][pivot] - h[pivot][held[j + 1]] + h[pivot][pivot];
    }
  }
  for (int i = 0; i < Count; ++i) {
    a[i][i] = 1 / a[i][i];
    for (int j = i + 1; j < Count; ++j) {
      const double factor = a[j][i] * a[i][i];
      b[j] -= factor * b[i];
      for (int k = i + 1; k < Count; ++k) a[j][k] -= factor * a[i][k];
    }
  }
  for (int i = Count - 1; i >= 0; --i) {
    for (int j = i + 1; j < Count; ++j) b[i] -= a[i][j] * b[j];
    b[i] *= a[i][i];
    step[held[i + 1]] = b[i];
    step[pivot] -= b[i];
  }
}

template <int Assets>
Weights newton_step(const WeightMatrix& hessian, const Weights& gradient, unsigned held_mask) {
  std::array<int, kMaxAssets> held{};
  int count = 0;
  for (int i = 0; i < Assets; ++i) {
    held[count] = i;
    count += static_cast<int>(held_mask >> i & 1U);
  }
  Weights step{};
  if (count == 2) face_step<1>(hessian, gradient, held, step);
  if (Assets >= 3 && count == 3) face_step<2>(hessian, gradient, held, step);
  if (Assets >= 4 && count == 4) face_step<3>(hessian, gradient, held, step);
  if (Assets >= 5 && count == 5) face_step<4>(hessian, gradient, held, step);
  return step;
}

}  // namespace simplex_detail

/// Solves the programme by the primal active-set method, from the feasible weights in `x`.
template <int Assets>
void maximise_on_simplex(const Weights& linear, const WeightMatrix& hessian, Weights& x) {
  unsigned held = 0;
  Weights gradient = linear;
  for (int i = 0; i < Assets; ++i) {
    held |= static_cast<unsigned>(x[i] > 0) << i;
    for (int j = 0; j < Assets; ++j) gradient[i] -= hessian[i][j] * x[j];
  }
  // Every round gains, so the limit only guards against cycling by rounding.
  for (int round = 0; round < 6 * Assets; ++round) {
    const Weights step = simplex_detail::newton_step<Assets>(hessian, gradient, held);
    double length = 1;
    int blocked = -1;
    for (int i = 0; i < Assets; ++i) {
      if (x[i] + length * step[i] < 0) {
        length = -x[i] / step[i];
        blocked = i;
      }
    }
    double level = 0;  // the common gradient of the held assets
    for (int i = 0; i < Assets; ++i) {
      const double moved = x[i] + length * step[i];
      x[i] = moved > 0 ? moved : 0;
      for (int j = 0; j < Assets; ++j) gradient[i] -= hessian[i][j] * length * step[j];
      level += x[i] * gradient[i];
    }
    if (blocked >= 0) {
      x[blocked] = 0;
      held &= ~(1U << blocked);
      continue;
    }
    int best = -1;
    level += 1e-13;
    for (int i = 0; i < Assets; ++i) {
      if ((held >> i & 1U) == 0 && gradient[i] > level) {
        level = gradient[i];
        best = i;
      }
    }
    if (best < 0) break;
    held |= 1U << best;
  }
  if ((held & (held - 1)) == 0) {
    for (int i = 0; i < Assets; ++i) x[i] = held >> i & 1U;  // a corner is exactly 0 and 1
  }
}

template <int Assets>
void maximise_on_simplex(const SimplexProgramme& programme, Weights& x) {
  maximise_on_simplex<Assets>(programme.linear, programme.hessian, x);
}

}  // namespace glidelab
