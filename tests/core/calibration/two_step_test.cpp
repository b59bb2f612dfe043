#include <numeric>

#include "support/markets.hpp"
#include "support/samples.hpp"

namespace glidelab::test {
namespace {

const std::vector<Bond> kPanel{{BondKind::kNominal, 1},     {BondKind::kNominal, 10},
                               {BondKind::kNominal, 2},     {BondKind::kNominal, 5},
                               {BondKind::kNominal, 20},    {BondKind::kIndexLinked, 2},
                               {BondKind::kIndexLinked, 10}};

/// Long and real yields start late, so the panel is unbalanced.
Result two_step_on(const VarMarket& truth, int years) {
  const int n = truth.factors();
  const Market market = make_market(truth);
  const Matrix shocks = truth.shock_exposures * normal_matrix(n, years, 3);
  Matrix values = 0.0005 * normal_matrix(years, 9, 4);
  values.leftCols(n - 2).setZero();
  Vector state = truth.mean;
  for (int t = 0; t < years; ++t) {
    const double short_rate = state[0];
    state = truth.mean + truth.persistence * (state - truth.mean) + shocks.col(t);
    for (int k = 0; k < 7; ++k) values(t, k) += market.yield(kPanel[k], to_state(state));
    values(t, 7) = state[n - 2];
    values(t, 8) = state[n - 1] + short_rate;
  }
  values.block(0, 4, years / 3, 3).setConstant(std::nan(""));
  return calibrated(
      {{"estimator", "var-market"},
       {"factors", n},
       {"yield_kind", "continuous"},
       {"yields_unit", "fraction"},
       {"prices_unit", "log"},
       {"stocks_unit", "log"}},
      {dated_file("1Y,10Y,2Y,5Y,20Y,Real 2Y,Real 10Y,Inflation,Stock total return", values)});
}

void expect_dynamics(const Result& result, const VarMarket& truth) {
  expect_recovered(result, "mean", truth.mean, 0.02);
  expect_recovered(result, "persistence", truth.persistence, 0.15);
  expect_recovered(result, "shock_exposures", truth.shock_exposures, 0.02);
  EXPECT_FALSE(result.warns("not_converged"));
}

TEST(TwoStep, RecoversConstantPricesOfRisk) {
  VarMarket truth = var_parameters("meeuwis-3");
  // Equation 39, exactly; the table is rounded.
  const Vector stock = truth.shock_exposures.row(2);
  truth.risk_prices[2] +=
      (truth.mean[2] + stock.squaredNorm() / 2 - stock.dot(truth.risk_prices)) / stock[2];
  const Result result = two_step_on(truth, 400);
  expect_dynamics(result, truth);
  expect_recovered(result, "risk_prices", truth.risk_prices, 0.3);
  EXPECT_EQ(result.cell("fit", 20, "observations"), 267);
}

// The truth is itself an estimate, because that meets the restriction on the ten-year yield
// exactly.
TEST(TwoStep, RecoversVaryingPricesOfRisk) {
  const VarMarket truth = var_parameters_in(
      two_step_on(var_parameters("meeuwis-4"), 100).json.at("block").at("market"));
  const Market market = make_market(truth);
  const StateVector state{0.02, 0.03, -0.01, 0.2};
  EXPECT_NEAR(market.yield({BondKind::kNominal, 10}, state), state[0] + state[1], 1e-7);
  const Result result = two_step_on(truth, 400);
  expect_dynamics(result, truth);
  expect_recovered(result, "risk_prices", truth.risk_prices, 0.5);
  expect_recovered(result, "risk_price_loadings", truth.risk_price_loadings, 12);
}

}  // namespace
}  // namespace glidelab::test
