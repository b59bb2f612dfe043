#include "calibration/estimators/minimise.hpp"

#include <cassert>
// LBFGS++ uses `assert`, which Eigen 5 no longer includes for it.
#include <LBFGS.h>

#include <Eigen/Eigenvalues>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <unsupported/Eigen/NonLinearOptimization>

namespace glidelab::calibration {
namespace {

constexpr double kUndefined = std::numeric_limits<double>::infinity();

/// Rescales `best.steps` by the Hessian, and says whether the point is a minimum.
bool whiten(const Objective& objective, Minimum& best) {
  constexpr double kStep = 3e-3;
  // Below this curvature a direction counts as flat, which keeps its steps within bounds.
  constexpr double kFlat = 1e-2;
  const Eigen::Index n = best.point.size();
  const Matrix steps = kStep * best.steps;
  Vector up(n);
  Vector down(n);
  Matrix hessian(n, n);
  for (Eigen::Index i = 0; i < n; ++i) {
    up[i] = objective(best.point + steps.col(i)) - best.value;
    down[i] = objective(best.point - steps.col(i)) - best.value;
    hessian(i, i) = up[i] + down[i];
    for (Eigen::Index j = 0; j < i; ++j) {
      hessian(i, j) = hessian(j, i) =
          objective(best.point + steps.col(i) + steps.col(j)) - best.value - up[i] - up[j];
    }
  }
  if (!hessian.allFinite()) {
    best.steps /= 10;
    return false;
  }
  const Eigen::SelfAdjointEigenSolver<Matrix> solver(hessian / (kStep * kStep));
  const Vector curvatures = solver.eigenvalues().cwiseAbs().cwiseMax(kFlat);
  const Matrix rescaling =
      solver.eigenvectors() * curvatures.cwiseSqrt().cwiseInverse().asDiagonal();
  best.steps = best.steps * rescaling;
  const double gain = (rescaling.transpose() * (up - down) / (2 * kStep)).squaredNorm() / 2;
  // The Hessian is accurate only if it was taken in coordinates that were about white already.
  return gain < 1e-4 && solver.eigenvalues()[0] > 0.2 && solver.eigenvalues()[n - 1] < 5;
}

void descend(const Objective& objective, Minimum& best) {
  constexpr double kStep = 1e-4;
  const Vector origin = best.point;
  const Matrix steps = kStep * best.steps;
  const auto evaluate = [&](const Vector& white, Vector& gradient) {
    const Vector point = origin + best.steps * white;
    const double value = objective(point);
    if (std::isnan(value)) return kUndefined;
    // The line search does not look at the gradient of a point that is worse.
    if (!(value <= best.value + 1e-9)) return value;
    best.point = point;
    best.value = value;
    for (Eigen::Index i = 0; i < point.size(); ++i) {
      // One-sided, less the curvature of one that white coordinates have.
      gradient[i] = (objective(point + steps.col(i)) - value) / kStep - kStep / 2;
    }
    if (!gradient.allFinite()) throw std::runtime_error("at the edge of the domain");
    return value;
  };
  LBFGSpp::LBFGSParam<double> settings;
  settings.m = 30;
  settings.epsilon = 3e-3;
  settings.epsilon_rel = 0;
  settings.max_iterations = 40;
  settings.linesearch = LBFGSpp::LBFGS_LINESEARCH_BACKTRACKING_WOLFE;
  LBFGSpp::LBFGSSolver<double, LBFGSpp::LineSearchBracketing> solver(settings);
  Vector white = Vector::Zero(origin.size());
  double value = 0;
  try {
    solver.minimize(evaluate, white, value);
  } catch (const std::runtime_error&) {
    // A line search has failed. The next round goes on from the best point, with a new Hessian.
  } catch (const std::logic_error&) {
    // Likewise for a direction that does not descend.
  }
}

/// The interface that Eigen's solver asks for.
struct Squares {
  const std::function<Vector(const Vector&)>& residuals;
  Eigen::Index count;

  [[nodiscard]] Eigen::Index values() const { return count; }
  int operator()(const Vector& point, Vector& result) const {
    result = residuals(point);
    if (!result.allFinite()) result.setConstant(1e100);
    return 0;
  }
  int df(const Vector& point, Matrix& jacobian) const {
    for (Eigen::Index i = 0; i < point.size(); ++i) {
      const Vector step = Vector::Unit(point.size(), i) * 1e-6 * (1 + std::abs(point[i]));
      jacobian.col(i) = (residuals(point + step) - residuals(point - step)) / (2 * step[i]);
    }
    return jacobian.allFinite() ? 0 : -1;
  }
};

}  // namespace

Minimum minimise(const Objective& objective, const Vector& start, const Matrix& steps,
                 int most_rounds) {
  Minimum best{start, objective(start), false, steps};
  if (!std::isfinite(best.value)) return {start, kUndefined, false, steps};
  for (int round = 0; round < most_rounds; ++round) {
    best.converged = whiten(objective, best);
    if (best.converged) break;
    descend(objective, best);
  }
  return best;
}

Vector minimise_squares(const std::function<Vector(const Vector&)>& residuals, Vector start) {
  Squares squares{residuals, residuals(start).size()};
  Eigen::LevenbergMarquardt<Squares> solver(squares);
  solver.parameters.maxfev = 300;
  solver.parameters.factor = 1;
  solver.minimize(start);
  return start;
}

}  // namespace glidelab::calibration
