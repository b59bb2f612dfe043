#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace glidelab {

enum class Quality { kPreview, kQuick, kFull };
enum class Method { kQuadrature, kRegression };

struct SolverOptions {
  Method method = Method::kQuadrature;
  /// Points on each year's savings grid.
  int savings_points = 10;
  /// Degree of the polynomials in the market state. Above two they take a product rule of states.
  int state_degree = 2;
  /// Gauss-Hermite nodes for a shock as large as the wage's.
  int shock_nodes = 5;
  /// Newton stops once a step gains less than this in log certainty equivalent. That last step is
  /// still taken, by the quadratic model, so the error left is of a higher order.
  double newton_tolerance = 2e-4;
  /// The grids are refined while the certainty equivalent's relative error is above this.
  double tolerance = 1e-3;
  /// Multiplies the points of every grid. The solver varies it to measure and lower its error.
  double fineness = 1;
  /// If above zero, the Gauss-Hermite nodes along the stock's shock. The usual rule has no node
  /// beyond about two standard deviations, which is too few where crashes decide welfare.
  int crash_nodes = 0;
  /// Whether grids start at zero even far above a person's other means. A bold plan's welfare can
  /// rest on crashes that take nearly all of a large pot.
  bool grids_from_zero = false;
  int paths = 1024;
  std::uint64_t seed = 1;
  /// A preview is solved once, with no rival to measure its error and no second try.
  bool is_preview = false;
  /// Whether expectations may be taken in floats, which is twice as fast and good to about 1e-5.
  bool single_precision = false;

  bool operator==(const SolverOptions&) const = default;
  void members(auto& visit) {
    visit(method, savings_points, state_degree, shock_nodes, newton_tolerance, tolerance, fineness,
          crash_nodes, grids_from_zero, paths, seed, is_preview, single_precision);
  }

  /// With fewer than four, no cell lies between the two at the ends.
  [[nodiscard]] int grid_points() const {
    return std::max(static_cast<int>(std::lround(savings_points * fineness)), 4);
  }

  /// Nodes for a log shock with this variance. It gives log marginal utility the variance `effect`.
  /// Two nodes then miss its mean by effect² / 12, and three by effect³ / 120: under 1e-6 and 1e-4
  /// within these limits. The shock also moves wealth itself, so risk aversion counts as at
  /// least 2.
  [[nodiscard]] int nodes_for(double variance, double risk_aversion) const {
    const double effect = variance * std::max(risk_aversion * risk_aversion, 4.0);
    if (effect < 2e-3 && shock_nodes <= 5) return 2;
    return effect < 0.2 ? 3 : shock_nodes;
  }

  /// `preview` is sized for a slider, `quick` for many people, and `full` for a published figure.
  /// The sweep in docs/solver.md measures what these sizes achieve.
  static SolverOptions of(Quality quality, Method method = Method::kQuadrature) {
    SolverOptions options{method};
    if (quality == Quality::kPreview) {
      options.savings_points = 8;
      options.paths = 128;
      options.is_preview = true;
      options.single_precision = true;
    }
    if (quality == Quality::kFull) {
      options.savings_points = 32;
      options.state_degree = 3;
      options.shock_nodes = 9;
      options.newton_tolerance = 1e-5;
      options.tolerance = 5e-4;
      options.paths = 16384;
    }
    if (method == Method::kRegression) {
      // At `full`, the papers' settings.
      options.savings_points = quality == Quality::kFull ? 40 : 16;
      options.paths = quality == Quality::kFull ? 10000 : 1000;
      options.state_degree = 2;
    }
    return options;
  }
};

}  // namespace glidelab
