#include "calibration/estimators/affine_market.hpp"

#include <cmath>
#include <cstdint>
#include <limits>

#include "base/diagnostics.hpp"
#include "base/size.hpp"
#include "calibration/estimators/affine_coordinates.hpp"
#include "calibration/estimators/minimise.hpp"
#include "calibration/estimators/regression.hpp"
#include "numerics/random.hpp"

namespace glidelab::calibration {
namespace {

/// The same entries of two markets.
template <class Visit>
void each_parameter(ContinuousMarket& target, const ContinuousMarket& source, Visit visit) {
  using Market = ContinuousMarket;
  for (const auto member :
       {&Market::short_rate_mean, &Market::inflation_mean, &Market::stock_premium}) {
    visit(target.*member, source.*member);
  }
  const auto entries = [&](auto member) {
    for (Eigen::Index i = 0; i < (target.*member).size(); ++i)
      visit((target.*member).data()[i], (source.*member).data()[i]);
  };
  for (const auto member :
       {&Market::short_rate_loadings, &Market::inflation_loadings, &Market::price_index_exposures,
        &Market::stock_exposures, &Market::risk_prices, &Market::state}) {
    entries(member);
  }
  for (const auto member : {&Market::mean_reversion, &Market::risk_price_loadings}) entries(member);
}

/// Eigenvalues around those of a level, a slope and a curvature, with the best of a few margins.
Vector draw_start(const AffineCoordinates& coordinates, const Objective& objective, int factors,
                  std::uint64_t seed, int number) {
  Vector draws = Vector::Zero(factors);
  if (number > 0) draw_normals(seed, number, std::span(draws.data(), factors));
  const Vector usual = factors == 2 ? Vector{{0.5, 0.04}} : Vector{{1.2, 0.3, 0.04}};
  const Vector eigenvalues = usual.cwiseProduct(draws.array().exp().matrix());
  Vector best = coordinates.start(eigenvalues, 0.001);
  for (const double margin : {0.005, 0.015, 0.04}) {
    const Vector other = coordinates.start(eigenvalues, margin);
    if (objective(other) < objective(best)) best = other;
  }
  return best;
}

/// Steps of one standard error in the state's mean over a sample. Over T years its covariance is
/// K⁻¹ K⁻¹' / T, and no more than that of the state itself.
Matrix errors_of_mean_state(const ContinuousMarket& market, double years) {
  const Matrix steps = inverse(market.mean_reversion) / std::sqrt(years);
  const double most = stationary_distribution(make_market(market)).covariance.trace();
  return steps * std::min(std::sqrt(most) / steps.norm(), 1.0);
}

/// The market with the same prices whose state tends to `mean` instead of zero, written again in
/// a state that tends to zero.
ContinuousMarket recentred(ContinuousMarket market, const Vector& mean) {
  market.short_rate_mean += market.short_rate_loadings.dot(mean);
  market.inflation_mean += market.inflation_loadings.dot(mean);
  market.risk_prices += (market.mean_reversion + market.risk_price_loadings) * mean;
  market.state -= mean;
  return market;
}

}  // namespace

AffineEstimate estimate_affine_market(const MarketHistory& history, const AffineOptions& options,
                                      const Progress& progress) {
  const int n = history.factors;
  Matrix all(history.inflation.size(), n + 2);
  all << history.yields.bottomLeftCorner(all.rows(), n), history.inflation, history.stock_returns;
  // Refuses series that depend on each other exactly, in levels or in their shocks.
  independent_root(estimate_autoregression(all, {}).fit.covariance);

  const AffineLikelihood likelihood(history);
  AffineCoordinates coordinates(history, options.sample_means);
  const Objective objective = [&](const Vector& point) {
    const AffineCoordinates::Candidate candidate = coordinates.at(point);
    return -likelihood(candidate.market, candidate.loadings);
  };
  constexpr int kRoundsPerStart = 10;
  constexpr int kFinalRounds = 20;
  AffineEstimate estimate;
  Minimum best{.value = std::numeric_limits<double>::infinity()};
  int best_start = 0;
  for (int number = 0; number < options.starts; ++number) {
    progress(1.0 * number / options.starts);
    Minimum found = minimise(objective, draw_start(coordinates, objective, n, options.seed, number),
                             coordinates.scales().asDiagonal(), kRoundsPerStart);
    estimate.starts.push_back({-found.value, found.converged});
    // Of two ends on one peak, the one that converged is kept.
    if (found.value - (found.converged ? 0.01 : 0) < best.value - (best.converged ? 0.01 : 0)) {
      best = std::move(found);
      best_start = number;
    }
  }
  if (!std::isfinite(best.value)) {
    throw InputError("degenerate_data", "",
                     "No market gives these data a likelihood. Check the units of the columns.");
  }
  if (!best.converged) best = minimise(objective, best.point, best.steps, kFinalRounds);
  estimate.starts[best_start] = {-best.value, best.converged};

  const auto market_at = [&](const Vector& point) {
    AffineCoordinates::Candidate candidate = coordinates.at(point);
    candidate.market.state =
        least_squares(candidate.loadings.slopes,
                      history.yields.bottomRows(1).transpose() - candidate.loadings.constants);
    return normalised(candidate.market);
  };
  estimate.market = estimate.std_errors = market_at(best.point);
  each_parameter(estimate.std_errors, estimate.market, [](double& error, double) { error = 0; });
  constexpr double kStep = 1e-5;
  const auto add_error = [&](ContinuousMarket change) {
    each_parameter(change, estimate.market,
                   [](double& moved, double value) { moved = (moved - value) / kStep; });
    each_parameter(estimate.std_errors, change,
                   [](double& error, double slope) { error = std::hypot(error, slope); });
  };
  for (const auto& step : best.steps.colwise()) add_error(market_at(best.point + kStep * step));
  if (options.sample_means) {
    const double years = history.step * static_cast<double>(history.inflation.size());
    const ContinuousMarket& market = estimate.market;
    const Matrix steps = errors_of_mean_state(market, years);
    for (const auto& step : steps.colwise()) add_error(recentred(market, kStep * step));
    estimate.std_errors.inflation_mean =
        std::hypot(market.price_index_exposures.norm() / std::sqrt(years),
                   (market.inflation_loadings.transpose() * steps).norm());
  }
  estimate.log_likelihood = -best.value;
  estimate.converged = best.converged;
  estimate.binding_restrictions = coordinates.binding_restrictions(best.point);
  estimate.yield_errors = Vector::Zero(count_of(history.maturities));
  estimate.yield_errors.tail(count_of(history.maturities) - n) =
      likelihood.error_moments(coordinates.at(best.point).loadings)
          .diagonal()
          .cwiseMax(0)
          .cwiseSqrt();
  return estimate;
}

}  // namespace glidelab::calibration
