#include <cmath>

#include "market/anchors.hpp"
#include "market/outlook.hpp"
#include "market/paths.hpp"
#include "models/dc/career.hpp"
#include "numerics/quadrature.hpp"
#include "numerics/random.hpp"
#include "numerics/statistics.hpp"
#include "support/markets.hpp"
#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

constexpr BondKind kNominal = BondKind::kNominal;
constexpr BondKind kReal = BondKind::kIndexLinked;

TEST(Market, YieldsMeetAnIndependentCalculationToItsPrintedDigits) {
  struct Row {
    const char* preset;
    BondKind kind;
    std::array<double, 4> percent;
  };
  for (const Row& row : {Row{"chen-2019", kNominal, {-0.0195, 0.4648, 0.7815, 1.3569}},
                         Row{"chen-2019", kReal, {1.8970, 2.4847, 2.9065, 4.2052}},
                         Row{"knw-2019", kNominal, {2.3450, 2.9998, 3.4667, 3.8963}},
                         Row{"nl-2022", kNominal, {1.5667, 1.7842, 1.9803, 2.3789}},
                         Row{"nl-2022", kReal, {-0.4486, -0.2874, -0.1396, 0.1767}}}) {
    const Market market = preset_market(row.preset);
    int column = 0;
    for (const int maturity : {1, 5, 10, 30}) {
      EXPECT_NEAR(100 * market.yield({row.kind, maturity}, market.initial_state()),
                  row.percent[column++], 0.00005)
          << row.preset << ", " << maturity << " years";
    }
  }
}

TEST(Market, YearlyRecursionEqualsTheContinuousPrice) {
  const ContinuousMarket parameters = continuous_parameters("chen-2019");
  const Market market = make_market(parameters);
  for (const int maturity : {1, 17, 60}) {
    EXPECT_NEAR(market.loading({kNominal, maturity}).log_price(market.initial_state()),
                nominal_bond(parameters, maturity).log_price(market.initial_state()), 1e-9);
  }
}

TEST(Market, UltimateForwardRateIsTheLimitOrAbsent) {
  const ContinuousMarket knw = continuous_parameters("knw-2019");
  EXPECT_NEAR(ultimate_forward_rate(knw).value_or(1),
              nominal_bond(knw, 2000).a - nominal_bond(knw, 2001).a, 1e-8);
  const Market var = preset_market("meeuwis-3");
  EXPECT_NEAR(var.ultimate_forward_rate().value_or(1),
              var.loading({kNominal, 101}).a - var.loading({kNominal, 102}).a, 1e-6);

  const Result chen("lifecycle", {kQuick});
  EXPECT_TRUE(chen.warns("no_ultimate_forward_rate"));
  EXPECT_FALSE(chen.json.at("summary").contains("ultimate_forward_rate"));
}

/// Euler steps of equations 1 to 3 and 11, which share no code with the exact transition.
TEST(Market, ContinuousBondPricesMatchSimulationWithThePricingKernel) {
  constexpr int kPaths = 20000;
  constexpr int kYears = 5;
  constexpr int kSteps = 50 * kYears;
  const double dt = static_cast<double>(kYears) / kSteps;
  ContinuousMarket m = continuous_parameters("knw-2019");
  m.risk_prices /= 4;  // a kernel with a thinner tail, so that the test can tell prices apart
  m.risk_price_loadings /= 4;
  m.short_rate_loadings *= 4;
  Matrix state = m.state.replicate(1, kPaths);
  Vector log_kernel = Vector::Zero(kPaths);
  Vector log_index = Vector::Zero(kPaths);
  Matrix shocks(4, kPaths);
  for (int step = 0; step < kSteps; ++step) {
    draw_normals(7, step, std::span(shocks.data(), shocks.size()));
    shocks *= std::sqrt(dt);
    const Matrix prices = (m.risk_price_loadings * state).colwise() + m.risk_prices;
    for (int p = 0; p < kPaths; ++p) {
      log_kernel[p] -= (m.short_rate_mean + m.short_rate_loadings.dot(state.col(p)) +
                        prices.col(p).squaredNorm() / 2) *
                           dt +
                       prices.col(p).dot(shocks.col(p).head(2));
      log_index[p] += (m.inflation_mean + m.inflation_loadings.dot(state.col(p)) -
                       m.price_index_exposures.squaredNorm() / 2) *
                          dt +
                      m.price_index_exposures.dot(shocks.col(p));
    }
    state += shocks.topRows(2) - m.mean_reversion * state * dt;
  }
  const Market market = make_market(m);
  for (const BondKind kind : {kNominal, kReal}) {
    const Vector payoff = (log_kernel + (kind == kReal ? 1 : 0) * log_index).array().exp();
    const Estimate price = BatchSums(std::span(payoff.data(), kPaths), 1).mean();
    EXPECT_NEAR(price.value, std::exp(market.loading({kind, kYears}).a), 3 * price.std_error);
    EXPECT_LT(price.std_error, 0.015);
  }
}

/// A one-year claim is priced exactly by quadrature over the kernel of equation 18, and longer ones
/// follow by induction: P(n, x) = E[M growth P(n - 1, x')].
TEST(Market, VarPricesSatisfyThePricingKernelInAnyState) {
  const VarMarket m = var_parameters("meeuwis-4");
  const Market market = make_market(m);
  const Vector x = m.mean + Eigen::Vector4d(0.02, -0.01, 0.015, 0.2);
  const Vector prices = m.risk_prices + m.risk_price_loadings * x;
  for (const BondKind kind : {kNominal, kReal}) {
    for (const int maturity : {1, 10, 40}) {
      double price = 0;
      for (const CubatureNode& node : product_rule(4, 8)) {
        const Vector e = Eigen::Map<const Vector>(node.point.data(), 4);
        const Vector next = m.mean + m.persistence * (x - m.mean) + m.shock_exposures * e;
        price +=
            node.weight * std::exp(-x[0] - prices.squaredNorm() / 2 - prices.dot(e) +
                                   (kind == kReal ? next[2] : 0) +
                                   market.loading({kind, maturity - 1}).log_price(to_state(next)));
      }
      EXPECT_NEAR(std::log(price), market.loading({kind, maturity}).log_price(to_state(x)), 1e-9);
    }
  }
}

TEST(Market, HumanCapitalMatchesSimulationWithThePricingKernel) {
  constexpr int kPaths = 200000;
  constexpr int kYears = 6;
  constexpr double kExposure = 0.5;
  const VarMarket m = var_parameters("meeuwis-3");
  dc::Inputs inputs{.person = {.age = 25, .retirement_age = 26 + kYears}, .market = make_market(m)};
  inputs.income = {.real_growth = AgeTable(0.02), .volatility = 0.15, .stock_exposure = kExposure};
  inputs.scheme = {.contribution_rate = AgeTable(1), .base = {.franchise = 0.6, .wage_cap = 1.5}};
  const double own_risk =
      std::sqrt(0.15 * 0.15 - std::pow(kExposure * m.shock_exposures.row(2).norm(), 2));

  std::vector<double> values(kPaths);
  Matrix draws(4, kYears);
  for (int p = 0; p < kPaths; ++p) {
    draw_normals(3, p, std::span(draws.data(), draws.size()));
    Eigen::Vector3d x = m.state;
    double log_real_kernel = 0;
    double log_wage = 0;
    for (int t = 0; t < kYears; ++t) {
      const Eigen::Vector3d e = draws.col(t).head(3);
      const Eigen::Vector3d surprise = m.shock_exposures * e;
      log_real_kernel -= x[0] + m.risk_prices.squaredNorm() / 2 + m.risk_prices.dot(e);
      x = m.mean + m.persistence * (x - m.mean) + surprise;
      log_real_kernel += x[1];
      log_wage += 0.02 + kExposure * surprise[2] + own_risk * draws(3, t);
      values[p] +=
          std::exp(log_real_kernel) * std::max(std::min(std::exp(log_wage), 1.5) - 0.6, 0.0);
    }
  }
  const Estimate simulated = BatchSums(values, 1).mean();
  EXPECT_NEAR(dc::Career(inputs).human_capital(), simulated.value, 3 * simulated.std_error);
  EXPECT_LT(simulated.std_error, 0.002 * simulated.value);
}

TEST(Market, SimulatedStatesHaveTheExactMoments) {
  const Market market = preset_market("chen-2019");
  MarketPaths paths(market, 80000, 1);
  for (int t = 0; t < 10; ++t) paths.next_year();
  const AffineForm yield = yield_form(market, {kNominal, 10});
  const Fan exact = fans_ahead(yield, state_distributions(market, 11)).back();
  const Fan simulated = fan_of(paths.realise(yield));
  EXPECT_NEAR(simulated.mean, exact.mean, 1e-12);  // antithetic
  EXPECT_NEAR(simulated.p95, exact.p95, 0.03 * (exact.p95 - exact.mean));
}

TEST(Market, MatchedDrawsHaveTheExactVarianceOnFewPaths) {
  const Market market = preset_market("chen-2019");
  const AffineForm yield = yield_form(market, {kNominal, 10});
  const Fan exact = fans_ahead(yield, state_distributions(market, 11)).back();
  for (const std::uint64_t seed : {1, 2, 3}) {
    MarketPaths paths(market, 1024, seed,
                      {.are_matched = true, .reflection = static_cast<int>(seed) - 1});
    for (int t = 0; t < 10; ++t) paths.next_year();
    const std::vector<double> yields = paths.realise(yield);
    double variance = 0;
    for (const double each : yields) variance += std::pow(each - exact.mean, 2) / count_of(yields);
    EXPECT_NEAR(kNormal95 * std::sqrt(variance), exact.p95 - exact.mean, 1e-10);
  }
}

TEST(Anchors, TurnTheSupervisorySetIntoNl2022) {
  ContinuousMarket start = continuous_parameters("knw-2019");
  start.risk_price_loadings.setZero();
  const ContinuousMarket market = anchored(start, {.inflation = 0.02,
                                                   .long_run_short_rate = std::expm1(0.015),
                                                   .long_run_yield = 0.02,
                                                   .stock_return = 0.052,
                                                   .stock_volatility = 0.2});
  EXPECT_NEAR(market.inflation_mean, 0.019818, 1e-6);
  EXPECT_NEAR(market.stock_premium, 0.055693, 1e-6);
  EXPECT_NEAR(market.risk_prices[0], 0.17779, 1e-5);
  EXPECT_NEAR(market.risk_prices[1], 0.03127, 1e-5);
}

TEST(Anchors, ACurveRecoversTheStateThatMadeIt) {
  const ContinuousMarket parameters = continuous_parameters("chen-2019");
  Json section = market_section("chen-2019");
  for (const double maturity : {0.25, 2.0, 10.0, 30.0}) {
    const double log_price = nominal_bond(parameters, maturity).log_price({1, -2, 0.5});
    section["curve"].push_back(
        {{"maturity", maturity}, {"yield", std::expm1(-log_price / maturity)}});
  }
  EXPECT_THAT(read_market(section).market.initial_state(),
              testing::Pointwise(testing::DoubleNear(1e-8), StateVector{1, -2, 0.5}));
}

TEST(Anchors, TodaysTenYearYieldIsMetInEveryMarket) {
  for (const char* preset : {"nl-2022", "chen-2019", "meeuwis-4"}) {
    Json section = market_section(preset);
    section["ten_year_yield"] = 0.031;
    const Market market = read_market(section).market;
    EXPECT_NEAR(market.yield({kNominal, 10}, market.initial_state()), std::log(1.031), 1e-9);
  }
}

TEST(Market, OneAndFourFactorsSolve) {
  for (const int n : {1, 4}) {
    Vector stock = Vector::Zero(n + 2);
    stock[n + 1] = 0.18;
    const Json market = {
        {"preset", "custom"},
        {"kind", "continuous"},
        {"stock_premium", 0.04},
        {"short_rate_mean", 0.02},
        {"short_rate_loadings", write_vector(Vector::Constant(n, 0.004))},
        {"inflation_mean", 0.015},
        {"inflation_loadings", write_vector(Vector::Constant(n, 0.001))},
        {"price_index_exposures", write_vector(Vector::Unit(n + 2, n) * 0.005)},
        {"stock_exposures", write_vector(stock)},
        {"mean_reversion", write_matrix(Vector::LinSpaced(n, 0.1, 0.7).asDiagonal())},
        {"risk_prices", write_vector(Vector::Constant(n, -0.1))},
        {"risk_price_loadings", write_matrix(Matrix::Zero(n, n))},
        {"state", write_vector(Vector::Zero(n))}};
    const Result result("lifecycle", {kQuick, set("market", market), "solver.paths=8192"});
    EXPECT_NEAR(result["cec"], result["simulated_cec"], 3 * result.error("simulated_cec")) << n;
  }
}

}  // namespace
}  // namespace glidelab::test
