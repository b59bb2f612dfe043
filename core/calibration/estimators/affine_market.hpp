#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/progress.hpp"
#include "calibration/estimators/affine_likelihood.hpp"

namespace glidelab::calibration {

struct AffineOptions {
  /// The likelihood has several peaks. Eight starts mostly find the highest more than once.
  int starts = 8;
  std::uint64_t seed = 1;
  /// The likelihood hardly knows the long-run means of series as persistent as yields, and can buy
  /// a better fit of the curve with absurd ones. The sample's means are consistent, and cannot.
  bool sample_means = true;
};

struct AffineEstimate {
  /// Its state fits the last date's whole curve.
  ContinuousMarket market;
  /// Entry by entry, from the Hessian, with the restrictions that bind held fixed.
  ContinuousMarket std_errors;
  double log_likelihood = 0;
  bool converged = false;
  struct Start {
    double log_likelihood;
    bool converged;
  };
  std::vector<Start> starts;
  std::vector<std::string> binding_restrictions;
  /// The root mean squared error per maturity; zero for the exact ones.
  Vector yield_errors;
};

/// Maximum likelihood under the restrictions of `AffineCoordinates`. Throws InputError if no start
/// gives a likelihood.
AffineEstimate estimate_affine_market(const MarketHistory& history, const AffineOptions& options,
                                      const Progress& progress);

}  // namespace glidelab::calibration
