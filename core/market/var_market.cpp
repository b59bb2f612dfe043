#include "market/var_market.hpp"

namespace glidelab {
namespace {

/// The year of x' = constant + slope x + Sigma e. It keeps Sigma's own shocks, so that exposures
/// can be read against the paper's.
Transition var_year(const Vector& constant, const Matrix& slope, const Matrix& sigma) {
  const int n = static_cast<int>(constant.size());
  Transition year;
  year.shocks = n;
  for (int i = 0; i < n; ++i) {
    year.next_state[i] = {constant[i], to_state(slope.row(i))};
    for (int j = 0; j < n; ++j) year.next_state[i].shock[j] = sigma(i, j);
  }
  year.interest.state[0] = 1;
  year.inflation = year.next_state[n - 2];
  year.stock_return = year.next_state[n - 1] + year.interest;
  return year;
}

}  // namespace

Market make_market(const VarMarket& market) {
  const int n = market.factors();
  const Matrix& sigma = market.shock_exposures;
  const Vector constant = market.mean - market.persistence * market.mean;
  // The pricing kernel shifts the mean of e to -l.
  const Vector priced_constant = constant - sigma * market.risk_prices;
  const Matrix priced_slope = market.persistence - sigma * market.risk_price_loadings;

  std::optional<double> ultimate_rate;
  if (eigenvalues(priced_slope).cwiseAbs().maxCoeff() < 1 - 1e-9) {
    const Vector loading =
        least_squares(Matrix::Identity(n, n) - priced_slope.transpose(), Vector::Unit(n, 0));
    ultimate_rate = loading.dot(priced_constant) - (sigma.transpose() * loading).squaredNorm() / 2;
  }
  return {n, to_state(market.state), var_year(constant, market.persistence, sigma),
          var_year(priced_constant, priced_slope, sigma), ultimate_rate};
}

}  // namespace glidelab
