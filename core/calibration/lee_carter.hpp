#pragma once

#include "household/mortality.hpp"
#include "numerics/linear_algebra.hpp"

namespace glidelab {

struct LeeCarterFit {
  LeeCarter model;
  /// By year; it sums to zero.
  Vector index;
  /// The share of the variation over time that the one index explains.
  double explained = 0;
};

/// The first singular vectors of the centred log death rates, with a row per age and a column per
/// year. Needs at least three years.
LeeCarterFit estimate_lee_carter(const Matrix& log_rates, int first_age, int last_year);

}  // namespace glidelab
