#include <cmath>

#include "support/households.hpp"

namespace glidelab::test {
namespace {

const Settings kWorlds{"analysis.worlds=true", "rules.preset=none", "people[0].retirement_age=68",
                       "people[0].scheme.contribution_rate=0"};

double in_world(const Result& result, const char* world, const char* column = "net_p50") {
  return result.cell("worlds", world, column);
}

// A pot of 100,000 grows for 16 years at 1%, and then pays for 22.
TEST(PlannerWorlds, WithoutRiskEachIsItsHandCalculation) {
  const auto annuity = [](double rate) { return -std::expm1(-22 * rate) / rate; };
  const double pension = 100000 * std::exp(0.16) / annuity(0.01);
  const Result stocks =
      planned(without_risk({person_a()}),
              kWorlds + Settings{R"(people[0].plan={"rule":"fixed","stocks":1})"});
  EXPECT_NEAR(in_world(stocks, "as_given"), pension, 1);
  EXPECT_NEAR(in_world(stocks, "lower_stock_returns"), pension * std::exp(-0.32), 1);
  EXPECT_NEAR(in_world(stocks, "crash"), 0.6 * pension, 1);
  EXPECT_NEAR(in_world(stocks, "high_inflation"), pension, 1);
  EXPECT_NEAR(in_world(stocks, "low_rates"), pension * annuity(0.01) / annuity(-0.005), 1);

  const Result cash =
      planned(without_risk({person_a()}),
              kWorlds + Settings{R"(people[0].plan={"rule":"fixed","stocks":0,"bonds":0})",
                                 "people[0].scheme.payout=nominal_annuity"});
  const double first = 100000 * std::exp(0.16 - 0.02) / annuity(0.03);
  EXPECT_NEAR(in_world(cash, "high_inflation"), first, 1);
  EXPECT_NEAR(in_world(cash, "high_inflation", "later_net_p50"), first * std::exp(-0.2), 1);
}

TEST(PlannerWorlds, TheWorldAsGivenIsTheHeadlineAndTheOthersCostMoney) {
  const Result result("planner", {kQuick, "analysis.worlds=true"});
  EXPECT_DOUBLE_EQ(in_world(result, "as_given"), result["net_p50"]);
  EXPECT_NEAR(in_world(result, "as_given", "plan_cost_per_month"), result["plan_cost_per_month"],
              1e-6);
  for (const char* world : {"lower_stock_returns", "crash", "longer_life"})
    EXPECT_LT(in_world(result, world), 0.98 * result["net_p50"]) << world;
  // The best path holds more stocks than this plan does.
  EXPECT_LT(in_world(result, "lower_stock_returns", "plan_cost_per_month"),
            result["plan_cost_per_month"]);
}

}  // namespace
}  // namespace glidelab::test
