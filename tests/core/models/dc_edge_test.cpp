#include <cmath>

#include "plain_solver.hpp"
#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

Result solved(const std::string& fields, const Settings& settings) {
  Json scenario = Json::parse(fields);
  scenario["model"] = "dc";
  std::string text = scenario.dump();
  for (const std::string& setting : settings) text = assign(text, setting);
  return Result(run(text));
}

const std::string kStarter = R"({"person": {"age": 25, "wealth": 0},
  "income": {"wage": 30000, "volatility": 0.05, "state_pension_age": 70},
  "plan": {"rule": "100-minus-age"}})";
const std::string kUnderTheFranchise = R"({"person": {"age": 26, "wealth": 7000},
  "income": {"wage": 17000, "state_pension_age": 68,
             "other_pensions": [{"amount": 3000, "from_age": 67, "indexed": false}]},
  "plan": {"rule": "100-minus-age"}})";

TEST(DcEdge, OrdinaryPeopleMeetTheirValuesAtBothQualities) {
  struct Row {
    std::string fields;
    Settings more;
    double cec;
  };
  for (const Row& row :
       {Row{kUnderTheFranchise, {}, 20508},
        Row{kUnderTheFranchise, {R"(income.other_pensions=[{"amount":1,"from_age":67}])"}, 18873},
        Row{R"({"person": {"age": 28, "wealth": 100000, "risk_aversion": 1},
                "income": {"state_pension_age": 68}})",
            {},
            66797},
        Row{R"({"person": {"age": 24, "retirement_age": 65, "wealth": 16000, "risk_aversion": 4},
                "income": {"wage": 37000, "work_share": 0.5, "other_pensions":
                  [{"amount": 1000, "from_age": 65}, {"amount": 6000, "from_age": 68}]},
                "scheme": {"contribution_rate": 0.15, "fee": 0.005}})",
            {},
            32302}}) {
    const Result quick = solved(row.fields, row.more + Settings{kQuick});
    const Result full = solved(row.fields, row.more);
    for (const Result& result : {quick, full}) {
      EXPECT_NEAR(result["cec"] / row.cec, 1, 0.003) << row.cec;
      EXPECT_FALSE(result.warns("solver_check")) << row.cec;
    }
    EXPECT_NEAR(quick["cec"], full["cec"], 3 * quick.error("cec")) << row.cec;
  }
  const Result modest = solved(kUnderTheFranchise, {kQuick});
  EXPECT_NEAR(modest["stock_share_now"], 0.3, 0.02);
  EXPECT_NEAR(modest["plan_cost_per_month"], 110, 3);
}

TEST(DcEdge, AStarterWithWageRiskMeetsThePlainSolver) {
  for (const char* payout : {"scheme.payout=real_annuity", "scheme.payout=variable_annuity"}) {
    const Result result = solved(kStarter, {kQuick, kHedged, "market.preset=constant", payout});
    const double truth =
        plain::best_cec(result.json["scenario"], result.json["series"]["survival"]["mean"], 1);
    EXPECT_NEAR(result["cec"] / truth, 1, 0.002) << payout;
  }
}

TEST(DcEdge, TheStartersPolicyEarnsWhatTheSolverSaysAndBeatsTheRuleOfThumb) {
  const Result result = solved(kStarter, {kQuick});
  EXPECT_NEAR(result["cec"], result["simulated_cec"], 3 * result.error("simulated_cec"));
  EXPECT_LT(result.error("simulated_cec"), 0.005 * result["cec"]);
  EXPECT_GT(result["cec"], 24100);
  EXPECT_GT(result["plan_cost_per_month"], 150);
  EXPECT_FALSE(result.warns("solver_check"));
}

TEST(DcEdge, AWageThatStaysAboveTheFranchiseDoesNotRunAwayOnTheLowestLayer) {
  const Result result =
      solved(R"({"person": {"age": 32, "retirement_age": 60, "risk_aversion": 7, "wealth": 0},
    "income": {"wage": 29810, "real_growth": 0.007, "volatility": 0.02, "state_pension_age": 68},
    "scheme": {"contribution_rate": 0.05}, "plan": {"rule": "fixed", "stocks": 0.4}})",
             {kQuick});
  EXPECT_GT(result["plan_cec"], result["plan_pension_p5"]);
  EXPECT_LT(result["plan_cec"], result["cec"]);
}

TEST(DcEdge, ThePriceLevelAndAWageOnStocksAgreeWithSimulatingThem) {
  const std::string fixed =
      R"(income.other_pensions=[{"amount":60000,"from_age":67,"indexed":false}])";
  for (const Settings& settings : {Settings{fixed, "market.preset=meeuwis-3"},
                                   {fixed, "scheme.payout=variable_annuity"},
                                   {"income.volatility=0.08", "income.stock_exposure=0.3"}}) {
    const Result result = solved("{}", settings + Settings{kQuick, "solver.paths=131072"});
    EXPECT_NEAR(result["cec"], result["simulated_cec"],
                3 * std::hypot(result.error("cec"), result.error("simulated_cec")))
        << settings.back();
  }
}

TEST(DcEdge, AStatePensionReceivedWhileWorkingGoesIntoThePot) {
  const Settings late{kQuick,
                      kHedged,
                      "market.preset=constant",
                      "person.age=66",
                      "scheme.fee=0",
                      "person.retirement_age=70",
                      "market.stock_premium=0",
                      "market.stock_volatility=0"};
  const Result from_67 = solved("{}", late);
  const Result from_70 = solved("{}", late + Settings{"income.state_pension_age=70"});
  EXPECT_EQ(from_67["saved_state_pension"], 3 * 20929);
  EXPECT_NEAR(from_67["cec"] - from_70["cec"],
              20929 * (std::exp(0.01) + std::exp(0.02) + std::exp(0.03)) / from_67["annuity_price"],
              1);
}

TEST(DcEdge, ABridgeThatFallsShortWarns) {
  const Settings early{kQuick, "person.age=60", "person.retirement_age=62"};
  const Result poor = solved("{}", early);
  EXPECT_TRUE(poor.warns("bridge_falls_short"));
  EXPECT_GT(poor["bridge_shortfall_probability"], 0.9);
  EXPECT_FALSE(solved("{}", early + Settings{"person.wealth=400000"}).warns("bridge_falls_short"));
}

TEST(DcEdge, CoverAgainstInflationNeverLosesAndCountsANominalAnnuity) {
  const auto cover = [](const Settings& settings) {
    return solved("{}", settings + Settings{kQuick, "analysis.levers=true"})
        .cell("levers", "hedge_inflation", "effect");
  };
  for (const char* payout : {"real_annuity", "nominal_annuity", "variable_annuity"}) {
    for (const double risk_aversion : {1, 2, 5, 12})
      EXPECT_GT(cover({set("scheme.payout", payout), set("person.risk_aversion", risk_aversion)}),
                0)
          << payout << risk_aversion;
  }
  // Retiring today with only a nominal annuity, cover makes its first payment last.
  const Settings nominal{kQuick, kHedged, "scheme.payout=nominal_annuity", "person.age=67",
                         "income.state_pension=0"};
  const Result eroding = solved("{}", nominal);
  EXPECT_NEAR(cover(nominal), eroding["pension_p50"] / eroding["cec"] - 1, 1e-6);
  EXPECT_GT(cover({"scheme.payout=nominal_annuity"}), 0.05);
  EXPECT_GT(cover({R"(income.other_pensions=[{"amount":10000,"from_age":67,"indexed":false}])"}),
            0.1);
}

}  // namespace
}  // namespace glidelab::test
