#include <cmath>

#include "plain_solver.hpp"
#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

Result life(const Settings& settings) { return {"lifecycle", settings}; }

const Settings kNominalBonds{"bonds[0].kind=nominal", "bonds[1].kind=nominal"};
const Settings kConstantMarket{"market.preset=constant", "person.time_preference=0.02"};

TEST(Lifecycle, MeetsThePlainSolverAlsoOnWhatInflationCosts) {
  for (const double risk_aversion : {1, 5, 10}) {
    const Result result =
        life(kConstantMarket + Settings{"income.wage=30000", "income.state_pension=9000",
                                        "inflation.group_volatility=0",
                                        set("person.risk_aversion", risk_aversion)});
    nlohmann::json scenario = result.json["scenario"];
    const double exposed = plain::best_life_cec(scenario, 3);
    scenario["inflation"]["unhedgeable_volatility"] = 0;
    const double effect = exposed / plain::best_life_cec(scenario, 3) - 1;
    EXPECT_NEAR(result["cec"] / exposed, 1, 0.0005) << risk_aversion;
    EXPECT_NEAR(result["inflation_effect"] / effect, 1, 0.05) << risk_aversion;
  }
}

TEST(Lifecycle, APreviewsFloatsMeetDoublesOnTheSameGrid) {
  for (const double risk_aversion : {0.5, 1.0, 1.25, 5.0, 20.0}) {
    for (const char* size : {"income.wage=0.001", "income.wage=5e8"}) {
      const Settings grid{kHedged, size, "solver.savings_points=8",
                          set("person.risk_aversion", risk_aversion)};
      const Result doubles = life(grid + Settings{kQuick});
      const Result floats = life(grid + Settings{"solver.quality=preview"});
      EXPECT_NEAR(floats["cec"] / doubles["cec"], 1, 1e-5) << risk_aversion << size;
    }
  }
}

TEST(Lifecycle, TheReportedErrorCoversTheGrid) {
  for (const Settings& settings :
       {Settings{}, {"person.risk_aversion=1", "person.wealth=200"}, {"preset=chen-2019-wage"}}) {
    const Result quick = life(settings + Settings{kQuick, kHedged});
    const Result fine = life(settings + Settings{kHedged, "solver.savings_points=100",
                                                 "solver.paths=1024", "solver.state_degree=4"});
    EXPECT_NEAR(quick["cec"], fine["cec"], 3 * quick.error("cec"));
    EXPECT_FALSE(quick.warns("solver_check"));
  }
}

// These reference values are from another quadrature solver, simulated on 400,000 paths.

TEST(Lifecycle, MeetsTheIndependentSolver) {
  struct Row {
    double risk_aversion, cec, overall, group, both;  // effects in percent
  };
  for (const Row& row :
       {Row{3, 1.1644, 0.004, -0.007, -0.003}, Row{5, 1.0475, -0.010, -0.017, -0.029},
        Row{10, 0.9576, -0.048, -0.053, -0.106}}) {
    SCOPED_TRACE(row.risk_aversion);
    const Result full = life({set("person.risk_aversion", row.risk_aversion)});
    EXPECT_NEAR(full["hedged_cec"] / row.cec, 1, 0.0015);
    for (const auto& [name, percent] : {std::pair{"overall_effect", row.overall},
                                        {"group_effect", row.group},
                                        {"inflation_effect", row.both}}) {
      // The reference is good to 0.005, and zero must never pass.
      EXPECT_NEAR(100 * full[name], percent,
                  std::min(0.005 + 300 * full.error(name), 0.6 * std::abs(percent)))
          << name;
    }
    EXPECT_FALSE(full.warns("solver_check"));
    const Result quick = life({kQuick, set("person.risk_aversion", row.risk_aversion)});
    EXPECT_NEAR(quick["cec"] / full["cec"], 1, 0.003);
  }
}

TEST(Lifecycle, MeetsItWithNominalBonds) {
  const Result result = life(kNominalBonds + Settings{kHedged});
  EXPECT_NEAR(result["cec"] / 1.0342, 1, 0.0015);
  EXPECT_NEAR(result["mean_duration"], 13.6, 0.1);
  EXPECT_NEAR(life(kNominalBonds + Settings{kHedged, kQuick})["cec"] / result["cec"], 1, 0.003);
}

TEST(Lifecycle, MeetsItOnNl2022) {
  const Result result = life({kHedged, "market.preset=nl-2022", "person.time_preference=0.02"});
  EXPECT_NEAR(result["cec"] / 0.7713, 1, 0.0015);
  EXPECT_NEAR(result.at_age("stock_share", 25), 1.00, 0.01);
  EXPECT_NEAR(result.at_age("stock_share", 45), 0.67, 0.01);
  EXPECT_NEAR(result.at_age("stock_share", 64), 0.26, 0.01);
}

TEST(Lifecycle, MeetsItWithTheStochasticWage) {
  EXPECT_NEAR(life({"preset=chen-2019-wage", kHedged})["cec"] / 1.666, 1, 0.003);
}

TEST(Lifecycle, MeetsHark) {
  struct Row {
    int age;
    double wealth, consumption, stock_share;  // HARK 0.17
  };
  for (const Row& row :
       {Row{25, 0, 0.8537, 1}, Row{60, 11, 1.0984, 0.490}, Row{70, 7.6, 0.9814, 0.428}}) {
    const Result result = life(kConstantMarket + Settings{kHedged, "income.state_pension=0.4",
                                                          set("person.age", row.age),
                                                          set("person.wealth", row.wealth)});
    EXPECT_NEAR(result["consumption_now"] / row.consumption, 1, 0.003) << row.age;
    EXPECT_NEAR(result["stock_share_now"], row.stock_share, 0.01) << row.age;
  }
}

/// With no income and a certainty-equivalent gross return, consumption and CEC have closed forms.
struct CakeEating {
  double consumption;
  double cec;

  CakeEating(double wealth, int years, double gross_return, double discount, double risk_aversion) {
    const double growth = std::pow(discount * gross_return, 1 / risk_aversion);
    double cost = 0;
    double weight = 0;
    for (int t = 0; t < years; ++t) {
      cost += std::pow(growth / gross_return, t);
      weight += std::pow(discount, t);
    }
    consumption = wealth / cost;
    cec = consumption * std::pow(cost / weight, 1 / (1 - risk_aversion));
  }
};

TEST(Lifecycle, RetireeFollowsMerton) {
  const Result result =
      life(kConstantMarket + Settings{kHedged, "person.age=65", "person.wealth=10"});
  // Merton's formulas are for continuous trading; yearly trading changes them only slightly.
  const double share = 0.04 / (5 * 0.18 * 0.18);
  const CakeEating merton(10, 20, std::exp(0.01 + share * 0.04 / 2), std::exp(-0.02), 5);
  EXPECT_NEAR(result["stock_share_now"], share, 0.003);
  EXPECT_NEAR(result.at_age("stock_share", 80), result["stock_share_now"], 1e-4);
  EXPECT_NEAR(result["consumption_now"] / merton.consumption, 1, 5e-4);
  EXPECT_NEAR(result["cec"] / merton.cec, 1, 5e-4);
}

TEST(Lifecycle, WithoutRiskItIsTheClosedFormAtAnyRealRate) {
  for (const double rate : {0.02, 0.0, -0.02}) {
    // Rich enough never to want to borrow, so the wages count as wealth.
    double wealth = 30;
    for (int t = 0; t < 15; ++t) wealth += std::exp(-rate * t);
    const CakeEating exact(wealth, 35, std::exp(rate), std::exp(-0.02), 5);
    const Result result =
        life(kConstantMarket + Settings{kHedged, "person.age=50", "person.wealth=30",
                                        "market.stock_volatility=0", "market.stock_premium=0",
                                        set("market.real_rate", rate)});
    EXPECT_NEAR(result["consumption_now"] / exact.consumption, 1, 1e-4) << rate;
    EXPECT_NEAR(result["cec"] / exact.cec, 1, 1e-5) << rate;
  }
}

TEST(Lifecycle, OverallShockOnlyChangesARetireesDiscountFactor) {
  constexpr double kVolatility = 0.02;
  for (const double risk_aversion : {1.5, 2.0, 5.0, 10.0}) {
    const Result result = life(
        kConstantMarket + Settings{"person.age=65", "person.wealth=10", "market.stock_premium=0",
                                   set("person.risk_aversion", risk_aversion),
                                   set("inflation.unhedgeable_volatility", kVolatility),
                                   "inflation.group_volatility=0"});
    // The factor exp(s^2 (1 - g)(2 - g) / 2) on the discount factor, written as a lower return.
    const auto cec = [&](double variance) {
      return CakeEating(10, 20, std::exp(0.01 + variance * (2 - risk_aversion) / 2),
                        std::exp(-0.02), risk_aversion)
          .cec;
    };
    EXPECT_NEAR(result["inflation_effect"], cec(kVolatility * kVolatility) / cec(0) - 1, 1e-6);
    EXPECT_EQ(result.error("inflation_effect"), 0);
  }
}

/// One saving, no market risk and large shocks: the gap's correlation with wealth is known exactly.
TEST(Lifecycle, GroupGapCountsItsCorrelationWithWealth) {
  constexpr double kVariance = 0.01 * 0.01;
  const Result result =
      life(kConstantMarket + Settings{"market.stock_premium=0", "person.age=45", "person.wealth=1",
                                      "person.final_age=65", "scheme.contribution_rate=0",
                                      "income.wage=1e6", "inflation.unhedgeable_volatility=0",
                                      "inflation.group_volatility=0.01"});
  // The pot ends up deflated by the retirees' index alone, for 20 years.
  EXPECT_NEAR(result["inflation_effect_retired"], std::expm1(20 * kVariance / 4 * (2 - 5) / 2),
              2e-4);
}

TEST(Lifecycle, RunsSmoothlyThroughLogUtility) {
  const auto at = [](double g) { return life({kQuick, set("person.risk_aversion", g)}); };
  const Result below = at(0.999);
  const Result log = at(1);
  const Result above = at(1.001);
  EXPECT_GT(below["cec"], log["cec"]);
  EXPECT_GT(log["cec"], above["cec"]);
  for (const char* name : {"cec", "cec_retired", "consumption_now", "inflation_effect"}) {
    EXPECT_NEAR(log[name], (below[name] + above[name]) / 2, 1e-5 * (1 + log[name])) << name;
  }
}

TEST(Lifecycle, HighRiskAversionScalesWithTheWage) {
  const Result small = life({kQuick, "person.risk_aversion=20"});
  const Result large = life({kQuick, "person.risk_aversion=20", "income.wage=100000"});
  EXPECT_NEAR(large["cec"] / small["cec"], 100000, 0.01);
  EXPECT_NEAR(large.at_age("stock_share", 45), small.at_age("stock_share", 45), 1e-7);
}

TEST(Lifecycle, StockPremiumGivesCorners) {
  const auto share = [](double premium) {
    return life(kConstantMarket + Settings{kQuick, set("market.stock_premium", premium)})
        .at_age("stock_share", 70);
  };
  EXPECT_NEAR(share(0), 0, 1e-6);
  EXPECT_EQ(share(-0.03), 0);
  EXPECT_EQ(share(0.3), 1);
}

TEST(Lifecycle, AnyAgeAndWealthAgreesWithSimulation) {
  for (const Settings& settings : std::vector<Settings>{
           {"person.age=64", "person.wealth=8"},
           {"person.age=65", "person.wealth=8"},
           {"person.age=75", "person.wealth=3", "income.state_pension=0.5"},
           {"person.age=70", "income.state_pension=0.5"},
           {"person.wealth=200"},
           {"income.wage=0", "person.wealth=5", "income.state_pension=0.4"},
           {"person.retirement_age=72"},
           {"bonds=[]"},
           {"scheme.contribution_rate=0.1", "preset=chen-2019-wage", "income.indexation=0"},
           {"income.wage_index=hedgeable"},
           {"plan.rule=100-minus-age"},
           {"market.preset=meeuwis-3"},
           {"market.preset=meeuwis-4"}}) {
    const Result result =
        life(Settings{"market.preset=nl-2022", kQuick, "solver.paths=4096"} + settings);
    EXPECT_NEAR(result["cec"], result["simulated_cec"],
                3 * result.error("simulated_cec") + 0.002 * result["cec"])
        << settings.front();
  }
}

TEST(Lifecycle, LowFixedContributionAtHighRiskAversionAgreesWithSimulation) {
  const Result result =
      life({"preset=chen-2019-wage", "market.preset=nl-2022", "person.risk_aversion=7",
            "scheme.contribution_rate=0.044", "income.wage_index=hedgeable"});
  EXPECT_NEAR(result["cec"], result["simulated_cec"], 3 * result.error("simulated_cec"));
}

TEST(Lifecycle, LastYearConsumesEverything) {
  const Result result = life({"person.age=84", "person.wealth=2", "income.state_pension=0.5"});
  EXPECT_NEAR(result["cec"], 2.5, 1e-11);
  EXPECT_EQ(result["consumption_now"], 2.5);
}

TEST(Lifecycle, NoMeansGetsAMessage) {
  EXPECT_THAT(refusal("lifecycle", {"income.wage=0"}),
              testing::AllOf(testing::StartsWith("no_means: person.wealth"),
                             testing::HasSubstr("no wealth and no income")));
}

TEST(Lifecycle, HigherInflationWithTheSameRealReturnsChangesNothing) {
  const Settings base{kQuick, "market.preset=nl-2022", "income.state_pension=0.4"};
  const Result high = life(base + Settings{"market.inflation=0.08"});
  EXPECT_NEAR(high["cec"], life(base)["cec"], 1e-9);
  EXPECT_EQ(high.at_age("income", 84, "p5"), 0.4);
}

TEST(Lifecycle, FractionalAgeIsRoundedAloud) {
  const Result result = life({kQuick, "person.retirement_age=67.25"});
  EXPECT_TRUE(result.warns("age_rounded"));
  EXPECT_EQ(result["cec"], life({kQuick, "person.retirement_age=67"})["cec"]);
}

TEST(Lifecycle, HeadlinesAreTheSeriesOwnFigures) {
  const Result result = life({kQuick});
  EXPECT_EQ(result["cec"], result.at_age("cec", 25));
  EXPECT_EQ(result["inflation_effect_retired"], result.at_age("inflation_effect", 65));
  EXPECT_EQ(result["consumption_now"], result.at_age("consumption", 25));
}

TEST(Lifecycle, ConstraintsCostWelfare) {
  const Settings base{kQuick, "market.preset=nl-2022"};
  const Result planned = life(base + Settings{"plan.rule=100-minus-age"});
  EXPECT_LT(planned["plan_effect"], -0.005);
  EXPECT_NEAR(planned.at_age("plan_stock_share", 40), 0.6, 1e-12);
  const Result fixed = life(base + Settings{"scheme.contribution_rate=0.2"});
  EXPECT_LT(fixed["cec"], planned["cec"]);
  EXPECT_NEAR(fixed["consumption_now"], 0.8, 1e-12);
  EXPECT_NEAR(fixed["equivalent_contribution_rate"], 0.2, 1e-12);
  EXPECT_LT(life(base + Settings{"income.wage_index=hedgeable"})["overall_effect"],
            planned["overall_effect"]);
}

}  // namespace
}  // namespace glidelab::test
