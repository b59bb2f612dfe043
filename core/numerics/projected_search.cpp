#include "numerics/projected_search.hpp"

#include <cmath>
#include <vector>

namespace glidelab {
namespace {

/// Of a quadratic model around `point`, by accelerated projected gradients (Beck and Teboulle).
Vector minimum_of_model(const ProjectedSearch& search, const Vector& point, const Vector& gradient,
                        const Matrix& curvature) {
  constexpr int kRounds = 150;
  // Gershgorin's bound on the curvature, in coordinates that make its diagonal one.
  const Vector roots = curvature.diagonal().cwiseSqrt();
  const Vector weights = (curvature.cwiseAbs() * roots.cwiseInverse()).cwiseProduct(roots);
  Vector best = point;
  Vector ahead = point;
  for (int round = 0; round < kRounds; ++round) {
    Vector next = ahead - (gradient + curvature * (ahead - point)).cwiseQuotient(weights);
    search.project(next, weights);
    ahead = next + (next - best) * (round / (round + 3.0));
    best = next;
  }
  return best;
}

void update(Matrix& curvature, const Vector& step, Vector change) {
  const Vector expected = curvature * step;
  const double along = step.dot(expected);
  // Powell's damping keeps it positive definite where the objective is not convex.
  if (const double found = step.dot(change); found < 0.2 * along) {
    const double share = 0.8 * along / (along - found);
    change = share * change + (1 - share) * expected;
  }
  curvature +=
      change * change.transpose() / step.dot(change) - expected * expected.transpose() / along;
}

}  // namespace

ProjectedMinimum minimise_projected(const ProjectedSearch& search, const Vector& start) {
  Vector point = start;
  Vector gradient(start.size());
  double value = search.objective(point, gradient);
  Matrix curvature = search.curvature();
  double reach = 1;
  for (int evaluations = 1; evaluations < search.most_evaluations; ++evaluations) {
    const Vector step = reach * (minimum_of_model(search, point, gradient, curvature) - point);
    const double slope = gradient.dot(step);
    if (!std::isfinite(slope)) break;
    if (step.cwiseAbs().maxCoeff() < search.step_tolerance || -slope < search.value_tolerance)
      return {point + step, true};
    Vector next_gradient(start.size());
    const double next = search.objective(point + step, next_gradient);
    update(curvature, step, next_gradient - gradient);
    if (next > value) {
      reach /= 2;
      continue;
    }
    reach = 1;
    point += step;
    value = next;
    gradient = next_gradient;
  }
  return {point, false};
}

void make_falling(std::span<double> values, std::span<const double> weights) {
  struct Pool {
    double mean;
    double weight;
    std::size_t end;
  };
  std::vector<Pool> pools;
  pools.reserve(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    Pool pool{values[i], weights[i], i + 1};
    for (; !pools.empty() && pools.back().mean < pool.mean; pools.pop_back()) {
      const Pool& last = pools.back();
      pool = {(last.mean * last.weight + pool.mean * pool.weight) / (last.weight + pool.weight),
              last.weight + pool.weight, pool.end};
    }
    pools.push_back(pool);
  }
  std::size_t i = 0;
  for (const Pool& pool : pools) {
    for (; i < pool.end; ++i) values[i] = pool.mean;
  }
}

}  // namespace glidelab
