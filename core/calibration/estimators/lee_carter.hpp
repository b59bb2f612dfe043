#pragma once

#include "household/mortality.hpp"
#include "numerics/linear_algebra.hpp"
#include "numerics/statistics.hpp"

namespace glidelab::calibration {

struct LeeCarterFit {
  LeeCarter model;
  /// By year; it sums to zero.
  Vector index;
  /// The share of the variation over time that the one index explains.
  double explained = 0;
  /// By age, with standard errors that take the index as given.
  std::vector<Estimate> levels;
  std::vector<Estimate> loadings;
};

/// The first singular vectors of the centred log death rates, with a row per age and a column per
/// year. Needs at least three years. Cells that are not a number are left out.
LeeCarterFit estimate_lee_carter(const Matrix& log_rates, int first_age, int last_year);

}  // namespace glidelab::calibration
