#include <cmath>

#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

const Settings kCocco{"preset=cocco-2005"};

// Without a bequest, HARK 0.17 and an independent solver agree on these. With one, they are the
// latter's.
TEST(LifecycleStandard, MeetsTheIndependentValuesAtBothQualities) {
  struct Row {
    int age;
    double wealth;
    double bequest;
    double consumption;
    double stocks;
  };
  for (const Row& row :
       {Row{25, 1, 0, 0.9576, 1}, Row{40, 5, 0, 0.7745, 0.542}, Row{55, 9, 0, 0.9619, 0.381},
        Row{64, 12, 0, 1.3190, 0.392}, Row{25, 1, 3, 0.8300, 0.256}, Row{40, 5, 3, 0.7636, 0.542},
        Row{55, 9, 3, 0.9357, 0.378}, Row{64, 12, 3, 1.2592, 0.375}}) {
    for (const char* quality : {"quick", "full"}) {
      const Result result(
          "lifecycle",
          kCocco + Settings{set("person.age", row.age), set("person.wealth", row.wealth),
                            set("person.bequest", row.bequest), set("solver.quality", quality)});
      EXPECT_NEAR(result["consumption_now"] / row.consumption, 1, 0.003)
          << row.age << quality << row.bequest;
      EXPECT_NEAR(result["stock_share_now"], row.stocks, 0.01) << row.age << quality << row.bequest;
      EXPECT_FALSE(result.warns("solver_check"));
      EXPECT_LT(result.error("simulated_cec"), 0.02 * result["cec"]);
    }
  }
}

TEST(LifecycleStandard, InTheLastYearABequestTakesItsShare) {
  // With no interest or impatience, c = W / b, so the two split the cash as 1 to b.
  const Result result("lifecycle",
                      kCocco + Settings{kQuick, "person.age=99", "person.wealth=7.32",
                                        "person.bequest=3", "person.time_preference=0",
                                        "market.real_rate=0", "market.stock_premium=0"});
  EXPECT_NEAR(result["consumption_now"], 2, 1e-6);
  EXPECT_NEAR(result["cec"], 2, 1e-6);
}

TEST(LifecycleStandard, MortalityMakesConsumptionFallAsTheEulerEquationSays) {
  const Settings retiree = kCocco + Settings{kQuick, "person.age=80", "person.wealth=10",
                                             "income.replacement_rate=0", "market.stock_premium=0"};
  const Result result("lifecycle", retiree);
  const double survives =
      Result("dc", {kQuick, "person.age=80", "person.mortality=period"}).at_age("survival", 81);
  EXPECT_NEAR(result.at_age("consumption", 81) / result["consumption_now"],
              std::pow(survives * std::exp(0.02 - 0.04), 0.1), 1e-6);
}

TEST(LifecycleStandard, ThePensionFollowsTheLastWage) {
  const Result result("lifecycle", kCocco + Settings{kQuick, "solver.paths=32768",
                                                     "income.transitory_volatility=0"});
  for (const char* level : {"p5", "p95"})
    EXPECT_NEAR(result.at_age("income", 80, level) / result.at_age("income", 64, level), 0.68,
                1e-9);
  EXPECT_NEAR(std::log(result.at_age("income", 64, "p95") / result.at_age("income", 64, "p50")),
              1.645 * 0.103 * std::sqrt(39), 0.03);
}

TEST(LifecycleStandard, ItPassesItsOwnCheckOnEveryMarket) {
  for (const char* market : {"nl-2026", "knw-2019", "chen-2019", "meeuwis-3"}) {
    for (const int bequest : {0, 3}) {
      const Result result(
          "lifecycle",
          kCocco + Settings{kQuick, set("market.preset", market), set("person.bequest", bequest),
                            R"(bonds=[{"kind":"nominal","maturity":10}])",
                            "plan.rule=100-minus-age"});
      EXPECT_FALSE(result.warns("solver_check")) << market << bequest;
      EXPECT_LT(result["plan_effect"], 0) << market << bequest;
    }
  }
}

TEST(LifecycleStandard, RegressionFindsTheSameBequest) {
  const Settings retiree = kCocco + Settings{kQuick, "person.age=85", "person.wealth=3",
                                             "person.bequest=3", "person.risk_aversion=3"};
  EXPECT_NEAR(Result("lifecycle", retiree + Settings{kRegression})["consumption_now"] /
                  Result("lifecycle", retiree)["consumption_now"],
              1, 0.01);
}

TEST(LifecycleStandard, ASolutionThatRunsOffGivesASoberFigureAndFailsItsCheck) {
  for (const char* quality : {"quick", "full"}) {
    const Result result("lifecycle", {set("solver.quality", quality), "person.risk_aversion=40",
                                      "solver.paths=64"});
    EXPECT_TRUE(result.warns("solver_check"));
    EXPECT_LT(result["cec"], 1);
  }
}

TEST(LifecycleStandard, ASecondStateIsNamed) {
  EXPECT_TRUE(Result("lifecycle", kCocco + Settings{kQuick, "income.state_pension=0.3"})
                  .warns("approximate_policy"));
  EXPECT_THAT(
      refusal("lifecycle", kCocco + Settings{"person.bequest=1", "scheme.contribution_rate=0.1"}),
      testing::StartsWith("inconsistent: person.bequest"));
}

}  // namespace
}  // namespace glidelab::test
