#include "numerics/projected_search.hpp"

#include <cmath>
#include <utility>
#include <vector>

#include "base/size.hpp"

namespace glidelab {
namespace {

/// Of a quadratic model around `point`, by accelerated projected gradients (Beck and Teboulle).
Vector minimum_of_model(const ProjectedSearch& search, const Vector& point, const Vector& gradient,
                        const Matrix& curvature) {
  constexpr int kRounds = 150;
  constexpr double kSettled = 1e-9;
  // Gershgorin's bound on the curvature, in coordinates that make its diagonal one.
  const Vector roots = curvature.diagonal().cwiseSqrt();
  const Vector weights = (curvature.cwiseAbs() * roots.cwiseInverse()).cwiseProduct(roots);
  Vector best = point;
  Vector ahead = point;
  Vector next(point.size());
  const Vector at_zero = gradient - curvature * point;
  for (int round = 0; round < kRounds; ++round) {
    next = ahead - (at_zero + curvature.lazyProduct(ahead)).cwiseQuotient(weights);
    search.project(next, weights);
    if ((next - ahead).cwiseAbs().maxCoeff() < kSettled) return next;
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

class Descent {
 public:
  Descent(const ProjectedSearch& search, Sloped start)
      : search_(search), at_(std::move(start)), curvature_(search.curvature) {}

  [[nodiscard]] const Sloped& at() const { return at_; }

  [[nodiscard]] Vector expected_minimum(const Vector& tilt) const {
    Matrix curvature = curvature_;
    curvature.diagonal() += search_.pull.weights;
    return minimum_of_model(search_, at_.point, gradient(tilt), curvature);
  }

  /// Goes on from where it has come.
  ProjectedMinimum minimise(const Vector& tilt, Closeness closeness) {
    const auto tilted = [&](const Sloped& at) { return at.value + tilt.dot(at.point); };
    double reach = 1;
    for (int evaluations = 1; evaluations < search_.most_evaluations; ++evaluations) {
      const Vector step = reach * (expected_minimum(tilt) - at_.point);
      const double slope = gradient(tilt).dot(step);
      if (!std::isfinite(slope)) break;
      const double move = step.head(search_.main_coordinates).cwiseAbs().maxCoeff();
      // Where the value is flat, any move is as good as none.
      if (-slope < closeness.gain * (move < closeness.step ? 1 : 1e-3))
        return {at_.point + step, true, tilt, tilted(at_)};
      Sloped next = search_.objective(at_.point + step);
      update(curvature_, step, next.gradient - at_.gradient);
      const bool gains =
          tilted(next) + search_.pull.at(next.point) <= tilted(at_) + search_.pull.at(at_.point);
      reach = gains ? 1 : reach / 2;
      if (gains) at_ = std::move(next);
    }
    return {at_.point, false, tilt, tilted(at_)};
  }

 private:
  [[nodiscard]] Vector gradient(const Vector& tilt) const {
    return at_.gradient + tilt + search_.pull.gradient(at_.point);
  }

  const ProjectedSearch& search_;
  Sloped at_;
  /// Of the objective alone.
  Matrix curvature_;
};

/// How far a coordinate of the minimum moves if the mean of these tilts is off by as much as it
/// well may be.
double sampling_error(const Descent& descent, const std::vector<Vector>& tilts, const Vector& mean,
                      int coordinates) {
  const auto samples = static_cast<double>(tilts.size());
  // Two standard errors, and more while few samples leave the standard error itself in doubt.
  const double reach = (2 + 6 / (samples - 1)) / std::sqrt(samples - 1);
  const Vector centre = descent.expected_minimum(mean);
  Vector squares = Vector::Zero(mean.size());
  for (const Vector& tilt : tilts)
    squares += (descent.expected_minimum(mean + reach * (tilt - mean)) - centre).cwiseAbs2();
  return std::sqrt(squares.head(coordinates).maxCoeff() / samples);
}

}  // namespace

ProjectedMinimum minimise_projected(const ProjectedSearch& search, Sloped start,
                                    const Resampling& resampling) {
  Vector total = Vector::Zero(start.point.size());
  std::vector<Vector> tilts{total};
  Descent descent(search, std::move(start));
  ProjectedMinimum minimum = descent.minimise(total, search.rough);
  for (int samples = kLeastSamples; samples <= resampling.most_samples; samples *= 4) {
    const Sloped& at = descent.at();
    for (int number = count_of(tilts); number < samples; ++number)
      total += tilts.emplace_back(resampling.gradient(number, at.point) - at.gradient);
    minimum = descent.minimise(total / samples, search.rough);
    if (4 * samples > resampling.most_samples ||
        sampling_error(descent, tilts, minimum.tilt, search.main_coordinates) <=
            resampling.tolerance)
      break;
  }
  return descent.minimise(minimum.tilt, search.last);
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
