#include "calibration/estimators/affine_coordinates.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/size.hpp"
#include "calibration/estimators/regression.hpp"

namespace glidelab::calibration {
namespace {

/// Mean reversion per year: from a half-life of 140 years to one of three weeks. The risk-neutral
/// eigenvalues go lower, because long yields move almost in parallel.
constexpr double kSlowest = 0.005;
constexpr double kSlowestPriced = 0.001;
constexpr double kFastest = 12;

double speed_at(double coordinate, double slowest) {
  return slowest + (kFastest - slowest) * std::pow(std::sin(coordinate), 2);
}

double coordinate_of(double speed, double slowest) {
  return std::asin(
      std::sqrt((std::clamp(speed, 2 * slowest, kFastest / 2) - slowest) / (kFastest - slowest)));
}

/// The blocks of a point.
struct Parts {
  Vector priced_speeds;
  /// Their squares are the margins of the two inequalities.
  double forward_rate_margin = 0;
  double real_rate_margin = 0;
  /// The exact yields are mean_yields + yield_exposures X.
  Vector mean_yields;
  Matrix yield_exposures;
  /// K's lower triangle, with coordinates for speeds on its diagonal.
  Matrix reversion;
  Vector inflation_loadings;
  Vector price_exposures;
  Vector stock_exposures;
  double stock_premium = 0;

  bool has_means;

  Parts(int n, bool with_means)
      : priced_speeds(Vector::Zero(n)),
        mean_yields(Vector::Zero(n)),
        yield_exposures(Matrix::Zero(n, n)),
        reversion(Matrix::Zero(n, n)),
        inflation_loadings(Vector::Zero(n)),
        price_exposures(Vector::Zero(n + 2)),
        stock_exposures(Vector::Zero(n + 2)),
        has_means(with_means) {}

  Parts(int n, bool with_means, const Vector& point) : Parts(n, with_means) {
    const double* next = point.data();
    each([&](double& entry) { entry = *next++; });
  }

  Vector point() {
    std::vector<double> entries;
    each([&](double& entry) { entries.push_back(entry); });
    return Eigen::Map<Vector>(entries.data(), count_of(entries));
  }

  template <class Visit>
  void each(Visit visit) {
    const Eigen::Index n = mean_yields.size();
    for (Vector* vector : {&priced_speeds, &mean_yields, &inflation_loadings, &stock_exposures}) {
      if (vector == &mean_yields && !has_means) continue;
      for (double& entry : *vector) visit(entry);
    }
    visit(forward_rate_margin);
    if (has_means) visit(real_rate_margin);
    visit(stock_premium);
    for (Eigen::Index i = 0; i <= n; ++i) visit(price_exposures[i]);
    for (Eigen::Index i = 0; i < n; ++i) {
      for (Eigen::Index j = 0; j < n; ++j) visit(yield_exposures(i, j));
      for (Eigen::Index j = 0; j <= i; ++j) visit(reversion(i, j));
    }
  }
};

Vector speeds_at(const Vector& coordinates, double slowest) {
  return coordinates.unaryExpr([&](double coordinate) { return speed_at(coordinate, slowest); });
}

/// The market in terms of the factors `turn` X, where `turn` is orthogonal.
void turn_factors(ContinuousMarket& market, const Matrix& turn) {
  const int n = market.factors();
  for (Vector* vector :
       {&market.short_rate_loadings, &market.inflation_loadings, &market.price_index_exposures,
        &market.stock_exposures, &market.risk_prices, &market.state}) {
    vector->head(n) = turn * vector->head(n);
  }
  for (Matrix* matrix : {&market.mean_reversion, &market.risk_price_loadings})
    *matrix = turn * *matrix * turn.transpose();
  market.mean_reversion.triangularView<Eigen::StrictlyUpper>().setZero();
}

}  // namespace

// The curve is written in factors Z with r = Z1 and the risk-neutral drifts Z(i+1) - l(i) Z(i), and
// k - l(n) Z(n) for the last. Unlike a diagonal form, this chain holds for equal eigenvalues too.
const AffineCoordinates::Curve& AffineCoordinates::curve_for(const Vector& eigenvalues) {
  Curve& curve = last_curve_;
  if (curve.eigenvalues.size() > 0 && curve.eigenvalues == eigenvalues) return curve;
  const int n = history_.factors;
  const int count = count_of(history_.maturities);
  curve = {eigenvalues, eigenvalues.asDiagonal(), Matrix(count, n), Vector(count), {}};
  curve.reversion.diagonal(1).setConstant(-1);
  // (exposures, 1) grows with the maturity by this linear flow.
  Matrix flow = Matrix::Zero(n + 1, n + 1);
  flow.topLeftCorner(n, n) = -curve.reversion.transpose();
  flow(0, n) = 1;
  for (int i = 0; i < count; ++i) {
    const double maturity = history_.maturities[i];
    const GaussianStep life =
        discretise(Vector::Zero(n + 1), flow, Vector::Unit(n + 1, n), maturity);
    curve.slopes.row(i) = life.slope.col(n).head(n) / maturity;
    curve.drift_effects[i] = life.covariance(n - 1, n) / maturity;
    curve.convexities.emplace_back(life.covariance.topLeftCorner(n, n) / (2 * maturity));
  }
  return curve;
}

AffineCoordinates::Candidate AffineCoordinates::at(const Vector& point) {
  const int n = history_.factors;
  Parts parts(n, !sample_means_, point);
  if (sample_means_) parts.mean_yields = history_.yields.leftCols(n).colwise().mean();
  const Curve& curve = curve_for(speeds_at(parts.priced_speeds, kSlowestPriced));
  const Matrix to_chain = inverse(curve.slopes.topRows(n));
  // Z = mean + exposures X.
  const Matrix exposures = to_chain * parts.yield_exposures;
  const Matrix covariance = exposures * exposures.transpose();
  Vector constants(curve.drift_effects.size());
  for (int i = 0; i < count_of(constants); ++i)
    constants[i] = -curve.convexities[i].cwiseProduct(covariance).sum();

  // The drift k sets the ultimate forward rate, k / (l1 ... ln) less its convexity, but also moves
  // the mean short rate that bounds it. Newton steps solve for it.
  const Vector longest = inverse(curve.reversion).row(0);
  const double premium =
      longest.dot(covariance * longest) / 2 + std::pow(parts.forward_rate_margin, 2);
  const Vector mean_without_drift = to_chain * (parts.mean_yields - constants.head(n));
  const Vector mean_per_drift = -to_chain * curve.drift_effects.head(n);
  double drift = 0;
  for (int round = 0; round < 5; ++round) {
    const double rate = mean_without_drift[0] + drift * mean_per_drift[0];
    drift -= (drift * longest[n - 1] - premium - std::log1p(rate)) /
             (longest[n - 1] - mean_per_drift[0] / (1 + rate));
  }
  const Vector mean = mean_without_drift + drift * mean_per_drift;

  Matrix reversion = parts.reversion;
  reversion.diagonal() = speeds_at(parts.reversion.diagonal(), kSlowest);
  const Matrix to_state = inverse(exposures);
  const double inflation = sample_means_ ? history_.inflation.mean() / history_.step +
                                               parts.price_exposures.squaredNorm() / 2
                                         : mean[0] - std::pow(parts.real_rate_margin, 2);
  return {
      {mean[0], exposures.row(0), inflation, parts.inflation_loadings, parts.stock_premium,
       parts.price_exposures, parts.stock_exposures, reversion,
       to_state * (curve.reversion * mean - drift * Vector::Unit(n, n - 1)),
       to_state * curve.reversion * exposures - reversion, Vector::Zero(n)},
      {constants + drift * curve.drift_effects + curve.slopes * mean, curve.slopes * exposures}};
}

Vector AffineCoordinates::start(const Vector& eigenvalues, double forward_rate_margin) const {
  const int n = history_.factors;
  const double step = history_.step;
  const Matrix exact = history_.yields.leftCols(n);
  const Autoregression yields = estimate_autoregression(exact, {});
  const Matrix root = covariance_root(yields.fit.covariance / step);
  const Matrix persistence = left_inverse(root) * yields.persistence() * root;
  // The turn that brings the mean reversion nearest to a lower triangle.
  const Matrix reversion = (Matrix::Identity(n, n) - persistence) / step;
  const Matrix turn = schur_vectors(reversion.transpose());

  Parts parts(n, !sample_means_);
  parts.priced_speeds =
      eigenvalues.unaryExpr([](double speed) { return coordinate_of(speed, kSlowestPriced); });
  parts.forward_rate_margin = std::sqrt(forward_rate_margin);
  parts.mean_yields = yields.means;
  parts.yield_exposures = root * turn;
  parts.reversion = turn.transpose() * reversion * turn;
  for (int i = 0; i < n; ++i)
    parts.reversion(i, i) = coordinate_of(parts.reversion(i, i), kSlowest);

  const Eigen::Index count = history_.inflation.size();
  const Matrix to_state = inverse(parts.yield_exposures).transpose();
  Matrix regressors(count, 2 * n);
  regressors << centred(exact).topRows(count) * to_state * step, yields.fit.residuals * to_state;
  Matrix outcomes(count, 2);
  outcomes << history_.inflation, history_.stock_returns;
  const LinearFit fit = regress(outcomes, with_constant(regressors));
  parts.inflation_loadings = fit.coefficients.col(0).segment(1, n);
  parts.price_exposures.head(n) = fit.coefficients.col(0).tail(n);
  parts.price_exposures[n] = fit.volatility(0) / std::sqrt(step);
  parts.stock_exposures.head(n) = fit.coefficients.col(1).tail(n);
  parts.stock_exposures[n + 1] = fit.volatility(1) / std::sqrt(step);
  parts.real_rate_margin =
      std::sqrt(std::max(yields.means[0] - history_.inflation.mean() / step, 0.001));
  parts.stock_premium = history_.stock_returns.mean() / step - yields.means[0] +
                        parts.stock_exposures.squaredNorm() / 2;
  return parts.point();
}

Vector AffineCoordinates::scales() const {
  Parts parts(history_.factors, !sample_means_);
  parts.each([](double& entry) { entry = 0.01; });
  parts.reversion.setConstant(0.3);
  parts.yield_exposures.setConstant(0.002);
  parts.stock_exposures.setConstant(0.1);
  parts.stock_premium = parts.real_rate_margin = 0.1;
  return parts.point() / std::sqrt(history_.inflation.size());
}

std::vector<std::string> AffineCoordinates::binding_restrictions(const Vector& point) const {
  const Parts parts(history_.factors, !sample_means_, point);
  std::vector<std::string> binding;
  constexpr double kNoMargin = 1e-5;
  if (!sample_means_ && std::pow(parts.real_rate_margin, 2) < kNoMargin)
    binding.emplace_back("the long-run real rate is zero");
  if (std::pow(parts.forward_rate_margin, 2) < kNoMargin) {
    binding.emplace_back("the ultimate forward rate equals the mean short rate");
  }
  const auto check = [&](Vector speeds, double slowest, const char* matrix) {
    std::sort(speeds.begin(), speeds.end());
    if (speeds[0] < 1.01 * slowest)
      binding.push_back(fmt::format("{} has its least eigenvalue, {}", matrix, slowest));
    if (speeds.maxCoeff() > 0.999 * kFastest)
      binding.push_back(fmt::format("{} has its greatest eigenvalue, {}", matrix, kFastest));
    if (std::adjacent_find(speeds.begin(), speeds.end(),
                           [](double a, double b) { return b < 1.01 * a; }) != speeds.end()) {
      binding.push_back(
          fmt::format("{} has two equal eigenvalues, on the edge of complex ones", matrix));
    }
  };
  check(speeds_at(parts.reversion.diagonal(), kSlowest), kSlowest, "K");
  check(speeds_at(parts.priced_speeds, kSlowestPriced), kSlowestPriced, "K + Λ1");
  return binding;
}

ContinuousMarket normalised(ContinuousMarket market) {
  const int n = market.factors();
  const Matrix& reversion = market.mean_reversion;
  for (int pass = 1; pass < n; ++pass) {
    for (int i = 0; i + 1 < n; ++i) {
      const double gap = reversion(i + 1, i + 1) - reversion(i, i);
      if (gap <= 0) continue;
      // The left eigenvector of the faster factor comes first.
      const double below = reversion(i + 1, i);
      const double length = std::hypot(below, gap);
      Matrix turn = Matrix::Identity(n, n);
      turn.block(i, i, 2, 2) << below / length, gap / length, -gap / length, below / length;
      turn_factors(market, turn);
    }
  }
  turn_factors(market,
               market.short_rate_loadings.unaryExpr([](double x) { return x < 0 ? -1.0 : 1.0; })
                   .asDiagonal());
  if (market.price_index_exposures[n] < 0) {
    market.price_index_exposures[n] *= -1;
    market.stock_exposures[n] *= -1;
  }
  market.stock_exposures[n + 1] = std::abs(market.stock_exposures[n + 1]);
  return market;
}

}  // namespace glidelab::calibration
