#include <cmath>

#include "numerics/statistics.hpp"
#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

Result generations(const Settings& settings) { return {"sharing", settings}; }

const std::string kNoAutarky = "analysis.autarky=false";
const std::string kGroupRisk = "inflation.group_volatility=0.006";

TEST(Sharing, AutarkyMeetsAnIndependentSolver) {
  struct Row {
    double risk_aversion, cec, effect;  // the effect in percent
  };
  for (const Row& row : {Row{3, 0.7014, -0.006}, Row{5, 0.6402, -0.051}, Row{10, 0.5786, -0.188}}) {
    const Result result =
        generations({set("person.risk_aversion", row.risk_aversion), "solver.paths=1024"});
    EXPECT_NEAR(result["cec"] / row.cec, 1, 0.0015);
    EXPECT_NEAR(100 * result["inflation_effect"], row.effect, 0.01);
    EXPECT_EQ(result.error("inflation_effect"), 0);
  }
  EXPECT_NEAR(generations({"person.retirement_age=65", "solver.paths=1024"})["cec"] / 0.8107, 1,
              0.0015);
}

/// Merton's CEC of a retiree with 30 years, whose certainty-equivalent return gains `extra`.
double retiree_cec(double extra) {
  const double certain_return = std::pow(0.054 / 0.158, 2) / (2 * 5) + extra;
  double cost = 0;
  for (int t = 0; t < 30; ++t) cost += std::exp(-t * (0.02 / 5 + 0.8 * certain_return));
  return std::pow(cost, -5.0 / 4);
}

TEST(Sharing, RetireesEffectIsTheClosedForm) {
  for (const auto& [share, premium] : {std::pair{1.0, 0.0}, {0.5, 0.0001}, {0.8, 0.0003}}) {
    const double extra = -share * premium + 5 * 0.0072 * 0.0072 * (1 - std::pow(1 - share, 2)) / 2;
    const Result result = generations(
        {kQuick, kNoAutarky, set("contract.share", share), set("contract.premium", premium)});
    EXPECT_NEAR(result["retiree_effect"], retiree_cec(extra) / retiree_cec(0) - 1, 2e-5);
  }
}

TEST(Sharing, RetireesBestShareIsTheClosedForm) {
  const Result result = generations(
      {kQuick, kNoAutarky, "contract.premium=0.000104", "analysis.best_contract=constant"});
  EXPECT_NEAR(result.cell("best_contracts", "retirees", "share"),
              1 - 0.000104 / (5 * 0.0072 * 0.0072), 0.01);
  EXPECT_LT(result.cell("best_contracts", "workers", "share"),
            result.cell("best_contracts", "society", "share") + 0.01);
}

TEST(Sharing, AShareOfZeroIsExactlyAutarky) {
  for (const char* horizon : {"one_off", "infinite"}) {
    const Result result = generations(
        {kQuick, "preset=chen-2022-wage", "contract.share=0", set("contract.horizon", horizon)});
    for (const char* name : {"worker_effect", "retiree_effect", "social_effect"})
      EXPECT_EQ(result[name], 0) << name;
  }
}

TEST(Sharing, TransfersSumToZeroEvenWhenCapped) {
  const Settings large{kQuick, kNoAutarky, "contract.share=1",
                       "inflation.unhedgeable_volatility=0.03"};
  const Result tight = generations(large + Settings{"contract.cap=0.05"});
  const Result loose = generations(large + Settings{"contract.cap=0.9"});
  EXPECT_LT(tight["transfer_imbalance"], 1e-15);
  EXPECT_GT(tight["cap_probability"], 0.9);
  EXPECT_LT(loose["cap_probability"], 0.5);
  EXPECT_LT(tight["retiree_effect"], loose["retiree_effect"]);
}

/// Without any risk, the premium is a sure sum that the young add to their lifetime wealth.
TEST(Sharing, WithoutRiskThePremiumIsAPlainTransfer) {
  const Result result = generations({kHedged, kNoAutarky, "solver.paths=16",
                                     "person.time_preference=0", "economy.stock_return=0.02",
                                     "economy.stock_volatility=0", "economy.inflation_volatility=0",
                                     "contract.share=1", "contract.premium=0.0001"});
  // The retirees hold 14.5, 14, ..., 0.5 wages in turn; the young earn 30 wages in all.
  const double paid = 0.0001 * 0.5 * 29 * 30 / 2;
  EXPECT_NEAR(result["worker_effect"] / (paid / 30), 1, 0.01);
  EXPECT_NEAR(result["retiree_effect"] / (-paid / 15), 1, 0.01);
  EXPECT_NEAR(result["social_effect"], 0, 0.005 * result["worker_effect"]);  // second order
}

TEST(Sharing, ALastingContractIsWorthMoreToTheYoung) {
  for (const char* retirement : {"person.retirement_age=55", "person.retirement_age=65"}) {
    const Result once = generations({kQuick, kNoAutarky, retirement});
    const Result lasting =
        generations({kQuick, kNoAutarky, retirement, "contract.horizon=infinite"});
    EXPECT_GT(lasting["worker_effect"], once["worker_effect"]);
    EXPECT_GT(lasting["social_effect"], once["social_effect"]);
    EXPECT_NEAR(lasting["retiree_effect"], once["retiree_effect"], 1e-12);
  }
}

TEST(Sharing, SeparateSharesReduceToTheCommonOne) {
  const Settings base{kQuick, kNoAutarky, kGroupRisk, "contract.share=0.4"};
  const double common = generations(base + Settings{"contract.premium=0.0002"})["worker_effect"];
  EXPECT_NEAR(generations(base + Settings{"contract.premium=0.0001",
                                          "contract.group_share=0.4"})["worker_effect"],
              common, 1e-12);
  EXPECT_NEAR(generations(base + Settings{"contract.premium=0.0002",
                                          "contract.end_share=0.4"})["worker_effect"],
              common, 1e-12);
}

TEST(Sharing, LossesQuadrupleWhenVolatilityDoubles) {
  const Result doubled = generations({kQuick, "inflation.unhedgeable_volatility=0.0144"});
  EXPECT_NEAR(doubled["inflation_effect"] / generations({kQuick})["inflation_effect"], 4, 0.02);
}

TEST(Sharing, StochasticWageAgreesWithSimulation) {
  const Result result = generations({"preset=chen-2022-wage", kQuick, "solver.paths=8192"});
  EXPECT_NEAR(result["cec"], result["simulated_cec"], 3 * result.error("simulated_cec"));
}

TEST(Sharing, GridCellsAreTheirOwnScenariosAndErrorsAreHonest) {
  const Settings base{kQuick, kNoAutarky, kGroupRisk};
  EXPECT_EQ(generations(base + Settings{"analysis.shares=[0.3]", "analysis.premia=[0.0001]"})
                .cell("contracts", 0.3, "worker"),
            generations(base + Settings{"contract.share=0.3"})["worker_effect"]);
  std::vector<double> values;
  double squared_errors = 0;
  for (int seed = 1; seed <= 50; ++seed) {
    const Result result = generations(base + Settings{set("solver.seed", seed)});
    values.push_back(result["worker_effect"]);
    squared_errors += std::pow(result.error("worker_effect"), 2) / 50;
  }
  EXPECT_THAT(std::sqrt(squared_errors) / standard_deviation(values),
              testing::AllOf(testing::Gt(1 / 1.5), testing::Lt(1.5)));
}

TEST(Sharing, RunsThroughLogUtilityAndScalesWithTheWage) {
  const auto at = [](double g) {
    return generations({kQuick, set("person.risk_aversion", g)})["cec"];
  };
  EXPECT_NEAR(at(1), (at(0.999) + at(1.001)) / 2, 1e-5);
  const Settings timid{kQuick, "person.risk_aversion=20"};
  EXPECT_NEAR(generations(timid + Settings{"income.wage=100000"})["worker_effect"],
              generations(timid)["worker_effect"], 1e-8);
  EXPECT_THAT(refusal("sharing", {"person.retirement_age=50"}), testing::HasSubstr("at least 55"));
}

TEST(Sharing, TheOtherReadingsGiveTheIndependentSolversFigures) {
  const Settings logs{kQuick, "preset=chen-2022-log-returns"};
  EXPECT_NEAR(Result("sharing", logs)["cec"], 0.700, 0.001);
  EXPECT_NEAR(Result("sharing", logs + Settings{"person.retirement_age=65"})["cec"], 0.862, 0.001);
  for (const auto& [risk_aversion, loss] :
       {std::pair{3, 0.0005}, {5, 0.001}, {7, 0.0015}, {10, 0.0024}}) {
    const Result result("sharing", {kQuick, "preset=chen-2022-no-convexity",
                                    set("person.risk_aversion", risk_aversion)});
    EXPECT_NEAR(result["inflation_effect"], -loss, 0.00006);
  }
}

TEST(Sharing, AGenerationInBetweenGainsOnlyFromALastingContract) {
  const Settings three{kQuick, "person.retirement_age=65"};
  EXPECT_EQ(Result("sharing", three).cell("generations", 45, "effect"), 0);
  const Result lasting("sharing", three + Settings{"contract.horizon=infinite"});
  // It gains what retirees do, but in only a part of the life that remains.
  EXPECT_GT(lasting.cell("generations", 45, "effect"), lasting["retiree_effect"] / 4);
  EXPECT_LT(lasting.cell("generations", 45, "effect"), lasting["retiree_effect"] / 2);
}

TEST(Sharing, Figures12And13FollowFromSeparateRuns) {
  const Settings own_prices{kQuick, "inflation.group_volatility=0.006"};
  const Result grid(
      "sharing",
      own_prices + Settings{R"(analysis={"shares":[0.5],"premia":[0.0001],"compare_grid":true})"});
  const Result one_basket("sharing", {kQuick});
  EXPECT_NEAR(grid.cell("contracts_compared", 0.5, "worker_from_group"),
              grid["worker_effect"] - one_basket["worker_effect"], 1e-9);
  EXPECT_NEAR(grid.cell("contracts_compared", 0.5, "retiree_covered"),
              grid["retiree_effect"] / -grid["inflation_effect_retired"], 1e-6);
}

}  // namespace
}  // namespace glidelab::test
