#include "support/households.hpp"

namespace glidelab::test {
namespace {

const Json kSaver = Json::parse(
    R"({"people": [{"born": "1968-04", "wage": 55000, "pot": 220000, "plan": {"rule": "fixed", "stocks": 0.2},
    "scheme": {"payout": "nominal_annuity"}, "rights": [{"amount": 6000, "indexed": false}]}],
    "household": {"price_risk": 0.02, "own_inflation": 0.003}, "solver": {"paths": 512}})");

RC_GTEST_PROP(PlannerInvesting, TheBestPathNeverRisesAndLiesWithinItsBand, ()) {
  const Result result = planned(draw_household(1));
  const Json& series = result.json["series"];
  const std::vector<double> best = series["stock_share"]["mean"];
  for (std::size_t i = 0; i < best.size(); ++i) {
    RC_ASSERT(i == 0 || best[i] <= best[i - 1] + 1e-12);
    RC_ASSERT(series["stock_share_low"]["mean"][i].get<double>() <= best[i] + 1e-12);
    RC_ASSERT(series["stock_share_high"]["mean"][i].get<double>() >= best[i] - 1e-12);
  }
  RC_ASSERT(!result.warns("not_converged"));
}

TEST(PlannerInvesting, ARisingPlanThatBeatsTheFallingOneCostsNothing) {
  const Json older =
      Json::parse(R"({"people": [{"born": "1963-06", "wage": 60000, "pot": 400000}]})");
  const Result free = planned(older, {"analysis.shape=free"});
  Json table = Json::array();
  for (int age = 63; age < 99; ++age)
    table.push_back({{"age", age},
                     {"stocks", free.at_age("stock_share", age)},
                     {"bonds", free.at_age("bond_share", age)}});
  const Result result =
      planned(older, {set("people[0].plan", {{"rule", "table"}, {"table", table}})});
  EXPECT_GT(result["cec"], result["best_path_cec"]);
  EXPECT_EQ(result["plan_cost_per_month"], 0);
  EXPECT_TRUE(result.warns("own_plan_beats_best"));
}

TEST(PlannerInvesting, EachRowEqualsASeparateRun) {
  const Result all = planned(
      kSaver, {"analysis.loss_curve=true", "analysis.payouts=true", "analysis.inflation=true"});
  for (const Json& row : rows_of(all, "loss_curve")) {
    const Result alone = planned(kSaver, {set("people[0].plan.stocks", row["stocks"])});
    EXPECT_EQ(row["cec"], alone["cec"]);
    EXPECT_EQ(row["net_p5"], alone["net_p5"]);
    EXPECT_NEAR(row["cost_per_month"].get<double>(),
                std::max(all["best_cec"] - alone["cec"], 0.0) / 12, 1e-9);
  }
  for (const Json& row : rows_of(all, "payouts")) {
    const Result alone = planned(kSaver, {set("people[0].scheme.payout", row["payout"])});
    EXPECT_EQ(row["cec"], alone["cec"]);
    EXPECT_EQ(row["net_p5_at_80"], alone.at_age("net_income", 80, "p5"));
    EXPECT_EQ(row["net_p95_at_90"], alone.at_age("net_income", 90, "p95"));
  }
  const std::vector<Json> costs = rows_of(all, "inflation_costs");
  EXPECT_EQ(costs[0]["cec"],
            planned(kSaver, {set("bond.kind", costs[0]["bond"]),
                             set("people[0].scheme.payout", costs[0]["payout"])})["best_path_cec"]);
  EXPECT_EQ(costs[0]["own_cec"], all["best_path_cec"]);
  EXPECT_EQ(costs[1]["cec"], planned(kSaver, {"people[0].rights[0].indexed=true",
                                              "people[0].scheme.payout=real_annuity"})["cec"]);
  EXPECT_EQ(costs[2]["cec"], planned(kSaver, {"household.price_risk=0"})["cec"]);
  EXPECT_EQ(costs[3]["cec"], planned(kSaver, {"household.own_inflation=0"})["cec"]);
  for (const Json& row : costs) EXPECT_LT(row["effect"], 0) << row["cause"];
}

TEST(PlannerInvesting, AKnownBestGivesTheSameCostWithoutASearch) {
  const Result searched = planned(kSaver);
  const Result known = planned(kSaver, {set("analysis.known_best_cec", searched["best_path_cec"])});
  EXPECT_EQ(known["plan_cost_per_month"], searched["plan_cost_per_month"]);
  EXPECT_FALSE(known.json["series"].contains("stock_share"));
}

TEST(PlannerInvesting, OwnPricesCostWhatTheirClosedFormSays) {
  // A level pension from 16 to 38 years ahead, at a risk aversion of 5.
  const Settings settings{"analysis.inflation=true", "household.time_preference=0"};
  const auto effect = [](double growth) {
    return std::pow((std::exp(38 * growth) - std::exp(16 * growth)) / (22 * growth), -0.25) - 1;
  };
  const Json fields = without_risk({person_a()});
  EXPECT_NEAR(planned(fields, settings + Settings{"household.price_risk=0.02"})
                  .cell("inflation_costs", "own_price_risk", "effect"),
              effect(16 * 0.0004 / 2), 1e-6);
  const Result dearer = planned(
      fields, settings + Settings{"household.own_inflation=0.005", "household.target=20000"});
  EXPECT_NEAR(dearer.cell("inflation_costs", "own_inflation", "effect"), effect(4 * 0.005), 1e-5);
  EXPECT_NEAR(dearer.cell("timeline", "2046-12", "target"), 20000 * std::exp(0.005 * 20.5), 1e-6);
}

TEST(PlannerInvesting, SafeWealthIsThePresentValueOfContributionsAndStatePension) {
  const Result result = planned(without_risk({person_a()}), {kNoSearch});
  EXPECT_NEAR(result.at_age("future_contributions", 60), 6165.6 * annuity_certain(8, 0.01), 1);
  EXPECT_NEAR(result.at_age("safe_pensions", 60),
              21203 * std::exp(-0.08) * annuity_certain(22, 0.01), 5);
}

TEST(PlannerInvesting, InflationAloneLeavesRealReturnsAlone) {
  for (const char* market : {"nl-2026", "nl-2022", "knw-2019", "chen-2019"}) {
    const Settings on{set("market.preset", market), "solver.paths=64"};
    const Json fields = input_file("inflation-changes-real-returns");
    const Result high = planned(fields, on);
    EXPECT_NEAR(
        high["gross_p50"] / planned(fields, on + Settings{"market.inflation=0.02"})["gross_p50"], 1,
        1e-9)
        << market;
    EXPECT_EQ(planned(high.json["scenario"])["gross_p50"], high["gross_p50"]);
  }
}

TEST(PlannerInvesting, ASpikeErodesAFixedPensionOnceAndRatesThatStayKeepTodaysPrice) {
  const Json retiring = Json::parse(
      R"({"people": [{"born": "1969-12", "retirement_age": 67, "pot": 300000, "plan": {"rule": "fixed", "stocks": 0, "bonds": 0},
      "scheme": {"payout": "nominal_annuity"}}], "rules": {"preset": "none"}, "analysis": {"best_plan": false, "worlds": true}})");
  const Result result = planned(retiring);
  const auto against_given = [&](const char* world, const char* column) {
    return result.cell("worlds", world, column) / result.cell("worlds", "as_given", column);
  };
  EXPECT_EQ(against_given("inflation_spike", "net_p50"), 1);
  EXPECT_NEAR(against_given("inflation_spike", "later_net_p50"), 1.02 / 1.1, 0.005);
  EXPECT_GT(against_given("rates_stay", "net_p50"), 1.1);
  // On a market that expects no change, it is no other world.
  const Result level = planned(retiring, {R"(market={"preset": "constant"})"});
  EXPECT_NEAR(level.cell("worlds", "rates_stay", "net_p50") / level["net_p50"], 1, 1e-12);
}

}  // namespace
}  // namespace glidelab::test
