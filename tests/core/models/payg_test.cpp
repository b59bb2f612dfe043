#include <cmath>

#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

Result citizen(const Settings& settings) { return {"payg", settings}; }

TEST(Payg, MeetsAnIndependentCalculationToItsPrintedDigits) {
  struct Row {
    const char* name;
    double value, last_digit;
  };
  const Result result = citizen({});
  for (const Row& row :
       {Row{"indexed_share", 0.27393, 1e-5}, Row{"stock_share", 0.15562, 1e-5},
        Row{"nominal_share", 0.57045, 1e-5}, Row{"wage_discount_rate", 0.011922, 1e-6},
        Row{"dc_break_even_ratio", 3.7315, 1e-4}, Row{"db_break_even_ratio", 4.0803, 1e-4},
        Row{"human_wealth", 636.27, 1e-2}, Row{"consumption_now", 19.4706, 1e-4},
        Row{"dc_effect", -0.05698, 1e-5}, Row{"db_effect", -0.07359, 1e-5}}) {
    EXPECT_NEAR(result[row.name], row.value, row.last_digit / 2) << row.name;
  }
}

TEST(Payg, SimulationAgreesWithTheClosedFormUtility) {
  for (const double risk_aversion : {1.0, 2.0, 5.0, 20.0}) {
    const Result result =
        citizen({set("person.risk_aversion", risk_aversion), "solver.paths=20000"});
    // Under log utility antithetic paths leave no sampling error, only that of yearly steps.
    EXPECT_NEAR(result["cec"], result["simulated_cec"],
                3 * result.error("simulated_cec") + 1e-4 * result["cec"]);
  }
}

TEST(Payg, AtTheBreakEvenRatioASchemeChangesNothing) {
  const Result base = citizen({kQuick});
  for (const std::string scheme : {"dc_", "db_"}) {
    const Result even =
        citizen({kQuick, set("scheme.support_ratio", base[scheme + "break_even_ratio"])});
    EXPECT_NEAR(even[scheme + "effect"], 0, 1e-12);
    EXPECT_NEAR(even.at_age(scheme + "consumption", 70), even.at_age("consumption", 70), 1e-9);
  }
}

TEST(Payg, ZeroRatesTakeTheirLimits) {
  const Settings flat{
      kQuick,
      "economy.real_rate=0",
      "economy.stock_return=0",
      "economy.stock_volatility=0",
      "economy.nominal_rate=0.02",
      "economy.inflation_volatility=0",
      "person.time_preference=0",
      R"(income={"real_growth":0,"inflation_exposure":0,"productivity_exposure":0})"};
  const Result result = citizen(flat);
  EXPECT_NEAR(result["human_wealth"], 800, 1e-9);
  EXPECT_NEAR(result["consumption_now"], 801.0 / 55, 1e-9);
  EXPECT_NEAR(result["cec"], 801.0 / 55, 1e-9);
  EXPECT_NEAR(result["db_break_even_ratio"], 40.0 / 15, 1e-9);
  EXPECT_NEAR(result["db_approximate_break_even_ratio"], 40.0 / 15, 1e-9);
  EXPECT_NEAR(result["dc_effect"], 0, 1e-12);
  const Result nearly = citizen(flat + Settings{"income.real_growth=-0.0005"});
  EXPECT_NEAR(nearly["dc_approximate_break_even_ratio"] / nearly["dc_break_even_ratio"], 1, 3e-4);
}

TEST(Payg, LogUtilityConsumesByTimePreferenceAloneAndIsThePrintedRule) {
  const Result result = citizen({kQuick, "person.risk_aversion=1", "plan.rule=printed"});
  EXPECT_NEAR(result["consumption_now"],
              (1 + result["human_wealth"]) * 0.02 / -std::expm1(-0.02 * 55), 1e-9);
  EXPECT_NEAR(result["plan_effect"], 0, 1e-7);
  EXPECT_LT(citizen({kQuick, "plan.rule=printed"})["plan_effect"], -0.1);
}

TEST(Payg, PortfolioChangesAreTheirPartsAndHoldingsAddUp) {
  const Result result = citizen({kQuick, "person.wealth=100"});
  const auto share = [&](const std::string& scheme) {
    return result.at_age(scheme + "stocks", 25) / result.at_age(scheme + "financial_wealth", 25);
  };
  for (const std::string scheme : {"dc_", "db_"}) {
    const auto part = [&](const char* column) {
      return result.cell(scheme + "portfolio_change", 25, column);
    };
    EXPECT_NEAR(part("direct_stocks") + part("crowding_stocks"), share(scheme) - share(""), 1e-9);
    EXPECT_NEAR(result.at_age(scheme + "indexed", 50) + result.at_age(scheme + "stocks", 50) +
                    result.at_age(scheme + "nominal", 50),
                result.at_age(scheme + "financial_wealth", 50), 1e-8);
  }
}

TEST(Payg, ImpossibleInputGetsAClearError) {
  using testing::StartsWith;
  EXPECT_THAT(refusal("payg", {"economy.correlation=1"}),
              StartsWith("impossible_market: economy.correlation: 1 "));
  EXPECT_THAT(refusal("payg", {"economy.correlation=-1"}),
              StartsWith("impossible_market: economy.correlation: -1 "));
  EXPECT_THAT(refusal("payg", {"economy.stock_volatility=0"}),
              StartsWith("impossible_market: economy.stock_volatility"));
  EXPECT_THAT(refusal("payg", {"scheme.support_ratio=0.2"}),
              StartsWith("no_means: scheme.benefit"));
  EXPECT_THAT(refusal("payg", {"income.wage=0", "person.wealth=0"}),
              testing::HasSubstr("no wealth and no income"));
  EXPECT_GT(citizen({kQuick, "person.age=70", "person.wealth=100"})["db_effect"], 0);
}

TEST(Payg, UnderThePrintedRuleFigures5And8AreAsThePaperDescribes) {
  const Result result("payg", {kQuick});
  double before = 1;
  for (const int age : {30, 45, 60, 75}) {
    const auto change = [&](const char* column) {
      return result.cell("printed_dc_portfolio_change", age, column);
    };
    EXPECT_GT(change("share_stocks"), 0);
    EXPECT_LT(change("share_stocks"), before);
    before = change("share_stocks");
    EXPECT_NEAR(change("share_indexed") + change("share_stocks") + change("share_nominal"), 0,
                1e-9);
  }
  // Indexed bonds first rise and later fall.
  EXPECT_GT(result.cell("printed_db_portfolio_change", 27, "share_indexed"), 0);
  EXPECT_LT(result.cell("printed_db_portfolio_change", 45, "share_indexed"), 0);
}

}  // namespace
}  // namespace glidelab::test
