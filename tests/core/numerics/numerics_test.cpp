#include <algorithm>
#include <cmath>

#include "numerics/kinked_line.hpp"
#include "numerics/linear_algebra.hpp"
#include "numerics/projected_search.hpp"
#include "numerics/quadrature.hpp"
#include "numerics/random.hpp"
#include "numerics/search.hpp"
#include "numerics/simd.hpp"
#include "numerics/simd_floats.hpp"
#include "numerics/simplex_faces.hpp"
#include "numerics/statistics.hpp"
#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

TEST(Simd, ExpAndLogMatchTheStandardLibrary) {
  for (int i = -5000; i <= 5000; ++i) {
    const double x = i * 0.1371;
    EXPECT_NEAR(simd::exp(x) / std::exp(x), 1, 5e-13) << x;
    EXPECT_NEAR(simd::log(std::exp(x)), x, 7e-13) << x;
  }
  EXPECT_EQ(simd::exp(0.0), 1);
  EXPECT_EQ(simd::log(1.0), 0);
  EXPECT_TRUE(std::isfinite(simd::exp(1e6)));
}

TEST(Simd, SoDoThoseOfFloats) {
  for (int i = -5000; i <= 5000; ++i) {
    const simd::Quad x = simd::Lanes<float>::splat(i * 0.00971);
    const double exact = std::exp(static_cast<double>(x[0]));
    EXPECT_NEAR(simd::exp(x)[i & 3] / exact, 1, 3e-7 * (1 + std::abs(x[0]))) << x[0];
    EXPECT_NEAR(simd::log(simd::Lanes<float>::splat(exact))[i & 3], x[0],
                2e-7 * (1 + std::abs(x[0])));
  }
}

TEST(KinkedLine, LooksUpWhatItsKinksAddUpTo) {
  // With a jump, kinks that share a cell, and a last one far beyond the others.
  const std::vector<double> points{0, 19'999.99, 20'000, 20'003, 20'040, 75'000, 2e6, 3e6};
  const KinkedLine line(
      points, std::vector<double>{500, 17'000, 16'000, 16'002, 16'030, 48'000, 1e6, 1.4e6});
  std::vector<double> arguments{-5, 1e9};
  for (const double point : points) {
    for (const double offset : {-900.0, -0.004, 0.004, 900.0}) arguments.push_back(point + offset);
  }
  for (int i = 0; i < 5000; ++i) arguments.push_back(i * 431.3 + 1);
  std::vector<double> totals(arguments.size(), 7);
  line.add_to(totals, arguments);
  const std::vector<double> slopes = line.slopes(arguments);
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    EXPECT_NEAR(totals[i] - 7, line.of(arguments[i]), 1e-10 * (1e3 + std::abs(arguments[i])))
        << arguments[i];
    EXPECT_NEAR(slopes[i], line.slope(arguments[i]), 1e-9) << arguments[i];
  }
}

TEST(ProjectedSearch, AddsSamplesUntilTheirNoiseNoLongerMovesTheMinimum) {
  // Sample n's objective is (x - its own centre)² / 2, and the centres lie around a half.
  for (const auto& [noise, samples_needed] : {std::pair{0.001, 3}, {0.03, 12}, {0.4, 48}}) {
    std::vector<double> centres;
    const auto gradient = [&, size = noise](int sample, const Vector& point) -> Vector {
      centres.resize(std::max(count_of(centres), sample + 1));
      centres[sample] = 0.5 + (sample % 2 == 0 ? size : -size);
      return point.array() - centres[sample];
    };
    const ProjectedSearch search{
        [&](const Vector& point) -> Sloped {
          return {point, gradient(0, point).squaredNorm() / 2, gradient(0, point)};
        },
        [](Vector& point, const Vector&) { point = point.cwiseMax(0).cwiseMin(1); },
        Matrix::Identity(1, 1),
        1,
        {1e-6, 1e-12},
        {1e-6, 1e-12},
        40,
        {Vector::Zero(1), Vector::Zero(1)}};
    const ProjectedMinimum minimum =
        minimise_projected(search, search.objective(Vector::Zero(1)), {gradient, 0.05, 48});
    EXPECT_EQ(count_of(centres), samples_needed);
    EXPECT_NEAR(minimum.point[0], mean_of(centres), 1e-6);
  }
}

TEST(Quadrature, GaussHermiteGivesNormalMoments) {
  for (int count = 1; count <= 20; ++count) {
    double moment = 1;  // (degree - 1)!!
    for (int degree = 0; degree < 2 * count; moment *= degree + 1, degree += 2) {
      double sum = 0;
      for (const Node& node : gauss_hermite(count))
        sum += node.weight * std::pow(node.point, degree);
      EXPECT_NEAR(sum / moment, 1, 1e-11) << count << " nodes, degree " << degree;
    }
  }
}

RC_GTEST_PROP(Quadrature, SparseRuleIsExactToDegreeFourInAnyDirection, ()) {
  const int dimensions = draw_whole(1, 6);
  Vector direction(dimensions);
  for (double& x : direction) x = draw(-1, 1);
  std::array<double, 5> moments{};
  for (const CubatureNode& node : sparse_rule(dimensions)) {
    const double z = direction.dot(Eigen::Map<const Vector>(node.point.data(), dimensions));
    for (int k = 0; k <= 4; ++k) moments[k] += node.weight * std::pow(z, k);
  }
  const double variance = direction.squaredNorm();
  const std::array<double, 5> expected{1, 0, variance, 0, 3 * variance * variance};
  for (int k = 0; k <= 4; ++k) RC_ASSERT(std::abs(moments[k] - expected[k]) < 1e-11);
}

RC_GTEST_PROP(SimplexProgramme, SolutionMeetsTheKuhnTuckerConditions, ()) {
  Matrix root(kMaxAssets, kMaxAssets);
  for (double& x : root.reshaped()) x = draw(-1, 1);
  const Matrix hessian = root * root.transpose() + 1e-6 * Matrix::Identity(kMaxAssets, kMaxAssets);
  SimplexProgramme programme;
  for (int i = 0; i < kMaxAssets; ++i) {
    programme.linear[i] = draw(-1, 1);
    for (int j = 0; j < kMaxAssets; ++j) programme.hessian[i][j] = hessian(i, j);
  }
  Weights x{};
  x[draw_whole(0, kMaxAssets - 1)] = 1;
  maximise_on_simplex<kMaxAssets>(programme, x);

  const Vector weights = Eigen::Map<const Vector>(x.data(), kMaxAssets);
  const Vector gradient =
      Eigen::Map<const Vector>(programme.linear.data(), kMaxAssets) - hessian * weights;
  RC_ASSERT(weights.minCoeff() >= 0);
  RC_ASSERT(std::abs(weights.sum() - 1) < 1e-12);
  RC_ASSERT(gradient.maxCoeff() - gradient.dot(weights) < 1e-9);

  // The search over all faces finds the same point. Its other lane has a corner of its own.
  using Faces = SimplexFaces<kMaxAssets>;
  Faces::Row linear{};
  std::array<Faces::Row, kMaxAssets> rows{};
  for (int i = 0; i < kMaxAssets; ++i) {
    linear[i] = simd::Pack{programme.linear[i], i == 2 ? 100.0 : 0.0};
    for (int j = 0; j < kMaxAssets; ++j) rows[i][j] = simd::splat(hessian(i, j));
  }
  const Faces::Row best = Faces::maximise(linear, rows);
  for (int i = 0; i < kMaxAssets; ++i) {
    RC_ASSERT(std::abs(best[i][0] - x[i]) < 1e-9);
    RC_ASSERT(best[i][1] == (i == 2 ? 1 : 0));
  }
}

TEST(PathBlocks, PoolToTheFiguresOfOneNormalSample) {
  constexpr int kPaths = 20 * kBlockPaths + 4;
  int drawn = 0;
  const auto pooled = [&](auto figure) {
    return simulate_in_blocks(kPaths, 1, {}, [&](const PathBlock& block) {
      std::vector<double> sample(block.paths);
      draw_normals(block.seed, 0, sample);
      drawn += block.paths;
      return figure(sample);
    });
  };
  const Estimate mean = pooled([](const auto& sample) { return BatchSums(sample, 4); }).mean();
  EXPECT_EQ(drawn, kPaths);
  EXPECT_NEAR(mean.value, 0, 3 * mean.std_error);
  EXPECT_NEAR(mean.std_error * std::sqrt(kPaths), 1, 0.15);
  const Estimate low =
      pooled([](const auto& sample) { return quantile_estimate(sample, 0.05, 4); });
  EXPECT_NEAR(low.value, -1.644854, 3 * low.std_error);
  // sqrt(0.05 * 0.95) over the density there.
  EXPECT_NEAR(low.std_error * std::sqrt(kPaths), 2.113, 0.15);
  EXPECT_NEAR(pooled([](const auto& sample) { return fan_of(sample); }).p5, low.value, 1e-12);
}

RC_GTEST_PROP(Statistics, QuantilesMatchSorting, ()) {
  std::vector<double> sample(draw_whole(1, 700));
  for (double& x : sample) x = std::clamp(draw(-1, 3), 0.0, 2.0);  // with ties at both ends
  const double level = draw(0, 1);
  const double found = quantiles(sample, std::array{level})[0];
  std::sort(sample.begin(), sample.end());
  const double rank = level * (count_of(sample) - 1);
  const double below = sample[static_cast<int>(rank)];
  const double above = sample[static_cast<int>(std::ceil(rank))];
  RC_ASSERT(std::abs(found - below - (rank - std::floor(rank)) * (above - below)) < 1e-12);
}

TEST(Random, DrawsAreStandardNormalAndStreamsIndependent) {
  constexpr int kCount = 400000;
  std::vector<double> first(kCount);
  std::vector<double> second(kCount);
  draw_normals(1, 0, first);
  draw_normals(1, 1, second);
  const double four_errors = 4 / std::sqrt(kCount);
  EXPECT_NEAR(mean_of(first), 0, four_errors);
  EXPECT_NEAR(standard_deviation(first), 1, four_errors);
  EXPECT_NEAR(fan_of(first).p95, 1.644854, 2.2 * four_errors);
  for (int i = 0; i < kCount; ++i) second[i] *= first[i];
  EXPECT_NEAR(mean_of(second), 0, four_errors);
  EXPECT_NEAR(BatchSums(first, 4).mean().std_error * std::sqrt(kCount), 1, 0.2);
}

TEST(Discretise, MatchesTheOrnsteinUhlenbeckProcessEvenWhenFast) {
  for (const double speed : {1e-9, 0.3, 45.0}) {
    const GaussianStep step = discretise(Vector::Constant(1, 2), Matrix::Constant(1, 1, -speed),
                                         Matrix::Constant(1, 1, 0.5), 7);
    EXPECT_NEAR(step.slope(0, 0), std::exp(-7 * speed), 1e-12);
    EXPECT_NEAR(step.constant[0], -2 * std::expm1(-7 * speed) / speed, 1e-11);
    EXPECT_NEAR(step.covariance(0, 0), -0.25 * std::expm1(-14 * speed) / (2 * speed), 1e-11);
  }
}

TEST(Search, FindsRootsAndPeaks) {
  const auto cubic = [](double x) { return x * x * x - 2; };
  EXPECT_NEAR(find_root(cubic, {0, -2}, 0.1, 5, 1e-12).value_or(0), std::cbrt(2), 1e-10);
  EXPECT_FALSE(find_root(cubic, {0, -2}, 0.1, 1, 1e-12).has_value());
  EXPECT_NEAR(find_maximum([](double x) { return x * std::exp(-x); }, 0, 9, 1e-6).x, 1, 1e-5);
}

}  // namespace
}  // namespace glidelab::test
