#include <Eigen/LU>
#include <numbers>

#include "calibration/estimators/affine_likelihood.hpp"
#include "calibration/estimators/yield_conventions.hpp"
#include "support/markets.hpp"
#include "support/samples.hpp"

namespace glidelab::test {
namespace {

using calibration::MarketHistory;
using calibration::YieldLoadings;

YieldLoadings yield_loadings(const ContinuousMarket& market,
                             const std::vector<double>& maturities) {
  YieldLoadings loadings{Vector(count_of(maturities)),
                         Matrix(count_of(maturities), market.factors())};
  for (int i = 0; i < count_of(maturities); ++i) {
    const BondLoading bond = nominal_bond(market, maturities[i]);
    loadings.constants[i] = -bond.a / maturities[i];
    loadings.slopes.row(i) = -to_vector(bond.b, market.factors()) / maturities[i];
  }
  return loadings;
}

/// Inside all restrictions, with the factors in the estimator's order.
ContinuousMarket true_market(int factors) {
  ContinuousMarket market{0.03,
                          Vector{{0.008, 0.006, 0.004}},
                          0.018,
                          Vector{{0.004, -0.002, 0.003}},
                          0.045,
                          Vector{{0.001, -0.002, 0.001, 0.008, 0}},
                          Vector{{-0.02, 0.01, -0.03, 0.01, 0.16}},
                          Matrix{{1.4, 0, 0}, {-0.2, 0.5, 0}, {0.1, -0.1, 0.12}},
                          Vector{{-0.2, -0.25, -0.2}},
                          Matrix{{0.1, 0.05, -0.02}, {0.1, -0.1, 0.03}, {-0.05, 0.05, -0.05}},
                          Vector::Zero(3)};
  const int n = factors;
  for (Vector* vector : {&market.short_rate_loadings, &market.inflation_loadings,
                         &market.risk_prices, &market.state}) {
    *vector = Vector(vector->tail(n));
  }
  for (Vector* vector : {&market.price_index_exposures, &market.stock_exposures})
    *vector = Vector(vector->tail(n + 2));
  for (Matrix* matrix : {&market.mean_reversion, &market.risk_price_loadings})
    *matrix = Matrix(matrix->bottomRightCorner(n, n));
  return market;
}

MarketHistory simulated_history(const ContinuousMarket& market, int quarters) {
  const int n = market.factors();
  MarketHistory history{
      0.25, {1, 10, 30, 3, 5}, n, Matrix(quarters + 1, 5), Vector(quarters), Vector(quarters)};
  const GaussianStep step = physical_step(market, 0.25);
  const Matrix shocks = covariance_root(step.covariance) * normal_matrix(n + 2, quarters + 1, 1);
  const YieldLoadings loadings = yield_loadings(market, history.maturities);
  Vector state = market.state;
  for (int t = 0; t <= quarters; ++t) {
    const Vector next = step.constant + step.slope * state + shocks.col(t);
    state = next.head(n);
    history.yields.row(t) = loadings.constants + loadings.slopes * state;
    if (t == 0) continue;
    history.inflation[t - 1] = next[n];
    history.stock_returns[t - 1] = next[n + 1];
  }
  history.yields.rightCols(5 - n) += 0.0005 * normal_matrix(quarters + 1, 5 - n, 2);
  return history;
}

double log_normal_density(const Vector& deviation, const Matrix& covariance) {
  return -(deviation.dot(covariance.inverse() * deviation) +
           std::log((2 * std::numbers::pi * covariance).determinant())) /
         2;
}

// The density of what is observed, date by date: there the Jacobian is part of the covariance.
TEST(AffineLikelihood, IsTheDensityOfTheObservedYieldsPricesAndStocks) {
  const ContinuousMarket market = true_market(3);
  constexpr int kQuarters = 40;
  const MarketHistory history = simulated_history(market, kQuarters);
  const YieldLoadings loadings = yield_loadings(market, history.maturities);
  const GaussianStep step = physical_step(market, 0.25);
  Matrix observe = Matrix::Identity(5, 5);
  observe.topLeftCorner(3, 3) = loadings.slopes.topRows(3);
  const Matrix deviations = history.yields.transpose().colwise() - loadings.constants;
  const Matrix states = loadings.slopes.topRows(3).inverse() * deviations.topRows(3);
  const Matrix errors = (deviations - loadings.slopes * states).bottomRightCorner(2, kQuarters);
  double expected = 0;
  for (int t = 0; t < kQuarters; ++t) {
    Vector seen(5);
    seen << deviations.col(t + 1).head(3), history.inflation[t], history.stock_returns[t];
    expected += log_normal_density(seen - observe * (step.constant + step.slope * states.col(t)),
                                   observe * step.covariance * observe.transpose()) +
                log_normal_density(errors.col(t), errors * errors.transpose() / kQuarters);
  }
  EXPECT_NEAR(calibration::AffineLikelihood(history)(market, loadings), expected, 1e-3);
}

class AffineRecovery : public testing::TestWithParam<int> {};

TEST_P(AffineRecovery, FindsTheTrueMarketIn400Years) {
  const ContinuousMarket truth = true_market(GetParam());
  const MarketHistory history = simulated_history(truth, 1600);
  Matrix values(1600, 7);
  values << 100 * history.yields.bottomRows(1600), index_of(history.inflation.array().expm1()),
      index_of(history.stock_returns.array().expm1());
  const Result result =
      calibrated({{"estimator", "market"},
                  {"factors", GetParam()},
                  {"yield_kind", "continuous"},
                  {"seasonal", "keep"},
                  {"starts", 3}},
                 {dated_file("1Y,10Y,30Y,3Y,5Y,CPI,Stock total return index", values, 3)});
  EXPECT_EQ(result["converged"], 1);
  EXPECT_FALSE(result.warns("restrictions_bind"));
  EXPECT_NEAR(result["yield_error"], 0.0005, 0.00003);
  expect_recovered(result, "short_rate_mean", truth.short_rate_mean, 0.005);
  expect_recovered(result, "inflation_mean", truth.inflation_mean, 0.005);
  expect_recovered(result, "stock_premium", truth.stock_premium, 0.01);
  expect_recovered(result, "short_rate_loadings", truth.short_rate_loadings, 0.002);
  expect_recovered(result, "inflation_loadings", truth.inflation_loadings, 0.002);
  expect_recovered(result, "price_index_exposures", truth.price_index_exposures, 0.001);
  expect_recovered(result, "stock_exposures", truth.stock_exposures, 0.01);
  expect_recovered(result, "mean_reversion", truth.mean_reversion, 0.2);
  expect_recovered(result, "risk_prices", truth.risk_prices, 0.1);
  expect_recovered(result, "risk_price_loadings", truth.risk_price_loadings, 0.2);
}

INSTANTIATE_TEST_SUITE_P(Factors, AffineRecovery, testing::Values(2, 3));

TEST(YieldConventions, AFlatParCurveIsAFlatZeroCurve) {
  using calibration::YieldKind;
  const std::vector<calibration::Quote> flat{{0.5, 0.06}, {1, 0.06}, {7, 0.06}, {30, 0.06}};
  for (const auto& quote : zero_curve(flat, YieldKind::kPar))
    EXPECT_NEAR(quote.yield, 2 * std::log(1.03), 1e-12);
  EXPECT_NEAR(zero_curve(flat, YieldKind::kSwap).back().yield, std::log(1.06), 1e-12);
}

TEST(YieldConventions, BootstrappedYieldsPriceTheBondAtPar) {
  const std::vector<calibration::Quote> swaps{{1, 0.02}, {2, 0.03}, {3, 0.05}};
  const auto zeros = zero_curve(swaps, calibration::YieldKind::kSwap);
  double price = std::exp(-3 * zeros[2].yield);
  for (const auto& zero : zeros) price += 0.05 * std::exp(-zero.maturity * zero.yield);
  EXPECT_NEAR(price, 1, 1e-12);
}

TEST(State, IsRecoveredFromItsOwnCurve) {
  const ContinuousMarket market = continuous_parameters("chen-2019");
  const Vector state{{0.4, -1.5, 0.8}};
  std::string curve = "Maturity;Yield\n";
  for (const double maturity : {0.25, 1.0, 2.0, 5.0, 10.0, 30.0}) {
    curve +=
        fmt::format("{};{:.10f}%\n", maturity,
                    -100 * nominal_bond(market, maturity).log_price(to_state(state)) / maturity);
  }
  const Result result =
      calibrated({{"estimator", "state"}, {"market", "chen-2019"}, {"yield_kind", "continuous"}},
                 {{"curve.csv", curve}});
  for (int i = 0; i < 3; ++i)
    EXPECT_NEAR(result.json.at("block").at("market").at("state").at(i), state[i], 1e-6);
}

}  // namespace
}  // namespace glidelab::test
