#include "numerics/box_search.hpp"

#include <cassert>
// LBFGS++ uses `assert`, which Eigen 5 no longer includes for it.
#include <LBFGSB.h>

#include <cmath>
#include <exception>
#include <limits>
#include <stdexcept>

namespace glidelab {

BoxMinimum minimise_in_box(const std::function<double(const Vector&, Vector&)>& objective,
                           const Vector& start, const Vector& upper, double tolerance,
                           int most_evaluations) {
  struct Finished {};
  // What the objective throws must not pass for a failed line search.
  struct Interrupted {
    std::exception_ptr cause;
  };
  // One step can gain little by chance.
  constexpr int kIdleEvaluations = 3;
  const Vector lower = Vector::Zero(start.size());
  BoxMinimum best{start};
  double least = std::numeric_limits<double>::infinity();
  int evaluations = 0;
  int idle = 0;
  auto evaluate = [&](const Vector& point, Vector& gradient) {
    if (!point.allFinite()) throw Finished{};
    const Vector inside = point.cwiseMax(lower).cwiseMin(upper);
    double value = 0;
    try {
      value = objective(inside, gradient);
    } catch (...) {
      throw Interrupted{std::current_exception()};
    }
    idle = std::abs(value - least) < tolerance ? idle + 1 : 0;
    if (value < least) {
      least = value;
      best.point = inside;
      const Vector step = (inside - gradient).cwiseMax(lower).cwiseMin(upper) - inside;
      best.converged = step.squaredNorm() / 2 < tolerance / 4;
    }
    best.converged = best.converged || idle >= kIdleEvaluations;
    if (best.converged || ++evaluations >= most_evaluations || !gradient.allFinite())
      throw Finished{};
    return value;
  };
  LBFGSpp::LBFGSBParam<double> options;
  options.epsilon = options.epsilon_rel = 0;
  options.past = 0;
  options.m = 12;
  // A line search that fails starts again from the best point, without its old curvature.
  for (;;) {
    try {
      Vector point = best.point;
      double value = 0;
      LBFGSpp::LBFGSBSolver<double>(options).minimize(evaluate, point, value, lower, upper);
    } catch (const Finished&) {
      return best;
    } catch (const Interrupted& interrupted) {
      std::rethrow_exception(interrupted.cause);
    } catch (const std::runtime_error&) {
      continue;
    } catch (const std::logic_error&) {
      continue;
    }
  }
}

}  // namespace glidelab
