#include "calibration/estimators/risk_prices.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

#include "base/size.hpp"
#include "calibration/estimators/minimise.hpp"
#include "calibration/estimators/regression.hpp"
#include "numerics/random.hpp"

namespace glidelab::calibration {
namespace {

constexpr int kSpreadMaturity = 10;
constexpr double kLargestRadius = 0.999;

/// The yield of each bond as (constant, slopes), by row. `make_market` gives the same, but prices a
/// century of bonds each time.
Matrix yield_coefficients(const VarMarket& market, const std::vector<Bond>& bonds) {
  const int n = market.factors();
  const Matrix& sigma = market.shock_exposures;
  const Vector constant =
      market.mean - market.persistence * market.mean - sigma * market.risk_prices;
  const Matrix slope = market.persistence - sigma * market.risk_price_loadings;
  Matrix coefficients(count_of(bonds), n + 1);
  for (const BondKind kind : {BondKind::kNominal, BondKind::kIndexLinked}) {
    int longest = 0;
    for (const Bond& bond : bonds)
      longest = std::max(longest, bond.kind == kind ? bond.maturity : 0);
    double a = 0;
    Vector b = Vector::Zero(n);
    Vector payoff(n);
    for (int maturity = 1; maturity <= longest; ++maturity) {
      payoff = b;
      if (kind == BondKind::kIndexLinked) payoff[n - 2] += 1;
      a += payoff.dot(constant) + sigma.transpose().lazyProduct(payoff).squaredNorm() / 2;
      b = slope.transpose().lazyProduct(payoff);
      b[0] -= 1;
      for (int i = 0; i < count_of(bonds); ++i) {
        if (bonds[i].kind == kind && bonds[i].maturity == maturity)
          coefficients.row(i) << -a / maturity, -b.transpose() / maturity;
      }
    }
  }
  return coefficients;
}

std::vector<Bond> bonds_of(const VarHistory& history) {
  std::vector<Bond> bonds;
  bonds.reserve(history.panel.size());
  for (const VarHistory::Yields& yields : history.panel) bonds.push_back(yields.bond);
  return bonds;
}

/// Equation 40 as a sum of squares, with penalties for its restrictions.
class YieldFit {
 public:
  YieldFit(const VarMarket& dynamics, const VarHistory& history)
      : dynamics_(dynamics), bonds_(bonds_of(history)), n_(dynamics.factors()) {
    const bool has_real = std::any_of(bonds_.begin(), bonds_.end(), [](const Bond& bond) {
      return bond.kind == BondKind::kIndexLinked;
    });
    priced_shocks_ = has_real ? n_ - 1 : n_ - 2;
    const Matrix regressors = with_constant(history.states);
    for (const VarHistory::Yields& yields : history.panel) {
      Matrix moments = Matrix::Zero(n_ + 1, n_ + 1);
      Vector products = Vector::Zero(n_ + 1);
      for (Eigen::Index t = 0; t < regressors.rows(); ++t) {
        if (std::isnan(yields.values[t])) continue;
        moments.noalias() += regressors.row(t).transpose().lazyProduct(regressors.row(t));
        products += regressors.row(t) * yields.values[t];
      }
      const double count = moments(0, 0);
      const Matrix root = covariance_root(moments / count);
      terms_.push_back({root.transpose(), left_inverse(root) * products / count});
    }
    spreads_ = Vector::Ones(n_ + 1);
    spreads_.tail(n_) = centred(history.states).colwise().norm() / std::sqrt(history.states.rows());
    bonds_.push_back({BondKind::kNominal, kSpreadMaturity});
  }

  [[nodiscard]] int size() const { return priced_shocks_ * (n_ == 4 ? n_ + 1 : 1); }

  /// A point has the prices of risk at the mean state, and their response to a usual deviation.
  [[nodiscard]] VarMarket market_at(const Vector& point) const {
    VarMarket market = dynamics_;
    const Eigen::Map<const Matrix> prices(point.data(), priced_shocks_, size() / priced_shocks_);
    for (int j = 1; j < prices.cols(); ++j)
      market.risk_price_loadings.col(j - 1).head(priced_shocks_) = prices.col(j) / spreads_[j];
    market.risk_prices.head(priced_shocks_) = prices.col(0);
    market.risk_prices -= market.risk_price_loadings * market.mean;
    // Equation 39.
    const Vector stock = market.shock_exposures.row(n_ - 1);
    market.risk_prices[n_ - 1] =
        (market.mean[n_ - 1] + stock.squaredNorm() / 2 - stock.dot(market.risk_prices)) /
        stock[n_ - 1];
    const Matrix loadings = stock.transpose() * market.risk_price_loadings;
    market.risk_price_loadings.row(n_ - 1) -= loadings / stock[n_ - 1];
    return market;
  }

  /// The point whose risk-neutral dynamics are nearest to those of a market.
  [[nodiscard]] Vector point_near(const VarMarket& near) const {
    const Matrix to_shocks = inverse(dynamics_.shock_exposures);
    const Matrix slope = near.persistence - near.shock_exposures * near.risk_price_loadings;
    const Vector constant =
        near.mean - near.persistence * near.mean - near.shock_exposures * near.risk_prices;
    Matrix prices(n_, n_ + 1);
    prices << to_shocks * (dynamics_.mean - constant - slope * dynamics_.mean),
        to_shocks * (dynamics_.persistence - slope);
    const Matrix scaled = prices * spreads_.asDiagonal();
    return scaled.topLeftCorner(priced_shocks_, size() / priced_shocks_).reshaped();
  }

  [[nodiscard]] Vector residuals(const Vector& point, double penalty) const {
    const VarMarket market = market_at(point);
    const Matrix coefficients = yield_coefficients(market, bonds_);
    // Padded, because the solver needs as many residuals as parameters.
    Vector result = Vector::Zero((count_of(bonds_) + 1) * (n_ + 1) + size());
    Eigen::Index at = 0;
    for (int i = 0; i < count_of(terms_); ++i, at += n_ + 1) {
      const Term& term = terms_[i];
      result.segment(at, term.target.size()) =
          term.weights.lazyProduct(coefficients.row(i).transpose()) - term.target;
    }
    if (n_ == 4) {
      const Vector gap = coefficients.bottomRows(1).transpose() - Vector{{0.0, 1.0, 1.0, 0.0, 0.0}};
      result.segment(at, n_ + 1) = penalty * gap.cwiseProduct(spreads_);
      result[at + n_ + 1] = penalty * 0.01 * std::max(priced_radius(market) - kLargestRadius, 0.0);
    }
    return result;
  }

  /// The penalty rises in steps, so that the search can slide along the restrictions.
  [[nodiscard]] Vector solve(Vector point, std::initializer_list<double> penalties) const {
    for (const double penalty : penalties) {
      point =
          minimise_squares([&](const Vector& trial) { return residuals(trial, penalty); }, point);
    }
    return point;
  }

 private:
  /// A maturity's mean squared error is |weights * coefficients - target|^2, and a constant.
  struct Term {
    Matrix weights;
    Vector target;
  };

  const VarMarket& dynamics_;
  std::vector<Bond> bonds_;
  int n_;
  int priced_shocks_ = 0;
  std::vector<Term> terms_;
  /// One, and the standard deviation of each factor.
  Vector spreads_;
};

}  // namespace

Matrix model_yields(const VarMarket& market, const VarHistory& history) {
  return with_constant(history.states) * yield_coefficients(market, bonds_of(history)).transpose();
}

double priced_radius(const VarMarket& market) {
  return eigenvalues(market.persistence - market.shock_exposures * market.risk_price_loadings)
      .cwiseAbs()
      .maxCoeff();
}

VarMarket with_best_risk_prices(const VarMarket& dynamics, const VarHistory& history,
                                std::uint64_t seed) {
  constexpr int kStarts = 8;
  constexpr double kLastPenalty = 1e4;
  const YieldFit fit(dynamics, history);
  Vector best = Vector::Zero(fit.size());
  double least = std::numeric_limits<double>::infinity();
  for (int number = 0; number < kStarts; ++number) {
    Vector start = Vector::Zero(fit.size());
    if (number > 0) draw_normals(seed + 1, number, std::span(start.data(), fit.size()));
    const Vector point = fit.solve(0.1 * start, {1, 10, 100, 1000, kLastPenalty});
    const double value = fit.residuals(point, kLastPenalty).squaredNorm();
    if (!(value < least)) continue;
    least = value;
    best = point;
  }
  return fit.market_at(best);
}

VarMarket with_risk_prices_near(const VarMarket& dynamics, const VarHistory& history,
                                const VarMarket& near) {
  const YieldFit fit(dynamics, history);
  return fit.market_at(fit.solve(fit.point_near(near), {10}));
}

}  // namespace glidelab::calibration
