#pragma once

#include <cstdint>

namespace glidelab {

enum class Quality { kQuick, kFull };
enum class Method { kQuadrature, kRegression };

struct SolverOptions {
  Method method = Method::kQuadrature;
  /// Points on each year's savings grid.
  int savings_points = 16;
  /// Degree of the polynomials in the market state. Above two they take a product rule of states.
  int state_degree = 2;
  /// Gauss-Hermite nodes for a shock as large as the wage's. Small shocks take three.
  int shock_nodes = 5;
  /// Newton stops once a step gains less than this in log certainty equivalent. That last step is
  /// still taken, by the quadratic model, so the error left is of a higher order.
  double newton_tolerance = 2e-4;
  int paths = 2048;
  std::uint64_t seed = 1;

  /// `quick` is sized for a slider, `full` for a published figure.
  static SolverOptions of(Quality quality) {
    SolverOptions options;
    if (quality == Quality::kFull) {
      options.savings_points = 40;
      options.state_degree = 3;
      options.shock_nodes = 9;
      options.newton_tolerance = 1e-5;
      options.paths = 16384;
    }
    return options;
  }
};

}  // namespace glidelab
