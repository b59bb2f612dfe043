#include <cmath>

#include "numerics/statistics.hpp"
#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

/// The default's policy is simulated on the same fresh paths, so their noise largely cancels.
void expect_close_to_default(const std::string& model, const Settings& settings) {
  const Settings common = settings + Settings{kQuick, "solver.paths=4000"};
  const Result regression(model, common + Settings{kRegression});
  const Result quadrature(model, common);
  EXPECT_NEAR(regression["cec"] / quadrature["cec"], 1, 0.01);
  EXPECT_LT(regression["cec"], quadrature["cec"] + 3 * regression.error("cec"));
  EXPECT_NEAR(regression["cec"] / quadrature["simulated_cec"], 1, 0.005);
  EXPECT_GT(regression.error("cec"), 0);
  EXPECT_FALSE(regression.warns("regression_breakdown"));
}

TEST(Regression, LifecycleIsWithinAPercentOfTheDefault) {
  expect_close_to_default("lifecycle",
                          {kHedged, "market.preset=nl-2022", "person.time_preference=0.02"});
}

TEST(Regression, DcIsWithinAPercentOfTheDefault) {
  expect_close_to_default("dc", {});
  expect_close_to_default("dc", {"scheme.payout=variable_annuity", "person.age=60"});
}

TEST(Regression, ABreakdownIsReportedAsOne) {
  const Result result("lifecycle",
                      {kQuick, kHedged, kRegression, "solver.paths=16", "person.risk_aversion=10"});
  EXPECT_TRUE(result.warns("regression_breakdown"));
  EXPECT_LT(result["cec"], 0.95 * result["quadrature_cec"]);
}

void expect_honest_errors(const std::string& model, const Settings& settings,
                          const std::vector<std::string>& names) {
  constexpr int kSeeds = 50;
  std::vector<Result> results;
  for (int seed = 1; seed <= kSeeds; ++seed) {
    results.emplace_back(model, settings + Settings{kQuick, set("solver.seed", seed)});
  }
  for (const std::string& name : names) {
    std::vector<double> values;
    double squared_errors = 0;
    for (const Result& result : results) {
      values.push_back(result[name]);
      squared_errors += std::pow(result.error(name), 2);
    }
    const double ratio = std::sqrt(squared_errors / kSeeds) / standard_deviation(values);
    EXPECT_THAT(ratio, testing::AllOf(testing::Gt(1 / 1.5), testing::Lt(1.5))) << name;
  }
}

// The error of `cec` is that of its grids, and is tested against finer ones.

TEST(StandardErrors, MatchTheSpreadOverSeedsInLifecycle) {
  expect_honest_errors("lifecycle", {},
                       {"cec_retired", "inflation_effect", "inflation_effect_retired",
                        "simulated_cec", "mean_duration", "equivalent_contribution_rate"});
}

TEST(StandardErrors, MatchTheSpreadOverSeedsInDc) {
  expect_honest_errors("dc", {"income.volatility=0.05", "plan.rule=100-minus-age"},
                       {"simulated_cec", "pension_p5", "pension_p50", "pension_p95"});
}

TEST(StandardErrors, MatchTheSpreadOverSeedsUnderRegression) {
  expect_honest_errors("lifecycle",
                       {kRegression, "market.preset=nl-2022", "person.age=55", "person.wealth=6",
                        R"(bonds=[{"kind":"nominal","maturity":20}])"},
                       {"cec", "cec_retired", "inflation_effect"});
}

}  // namespace
}  // namespace glidelab::test
