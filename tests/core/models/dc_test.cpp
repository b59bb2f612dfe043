#include <cmath>

#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

Result member(const Settings& settings) { return {"dc", settings}; }

/// How far a certainty equivalent on the quick savings grid may be from that on a fine one.
constexpr double kQuickGridError = 2e-4;

const std::string kThesis = "preset=meeuwis-2013";
const std::string kAgeRule = "plan.rule=100-minus-age";

TEST(Dc, MeetsTheIndependentSolver) {
  struct Row {
    double risk_aversion, cec;
    std::array<double, 4> stock_shares;
  };
  for (const Row& row :
       {Row{2, 1.4126, {1, 1, 0.84, 0.47}}, Row{5, 1.0825, {1, 0.65, 0.33, 0.23}}}) {
    const Result result = member({kThesis, set("person.risk_aversion", row.risk_aversion)});
    EXPECT_NEAR(result["cec"] / row.cec, 1, 0.002);
    int column = 0;
    for (const int age : {25, 35, 45, 64}) {
      EXPECT_NEAR(result.at_age("stock_share", age), row.stock_shares[column++], 0.02) << age;
    }
  }
}

TEST(Dc, MeetsItsPercentilesAndPlan) {
  const Result result = member({kThesis, kAgeRule});
  EXPECT_NEAR(result["pension_p5"] / 0.783, 1, 0.015);
  EXPECT_NEAR(result["pension_p50"] / 1.344, 1, 0.015);
  EXPECT_NEAR(result["pension_p95"] / 2.315, 1, 0.015);
  EXPECT_NEAR(result["plan_cec"] / 1.0231, 1, 0.002);
  EXPECT_NEAR(result["plan_effect"], -0.055, 0.0005);
  EXPECT_NEAR(result["annuity_price"], 16.568, 0.0005);
  EXPECT_NEAR(result["financial_share"], 0.012, 0.0005);  // the thesis, section 7.2.1
  EXPECT_FALSE(result.warns("solver_check"));
}

/// A market without risk: the real rate is 1% and inflation 3%, both continuously compounded.
const Settings kRiskless{
    kHedged,
    "person.mortality=none",
    "person.age=55",
    "person.final_age=86",
    "person.retirement_age=67",
    R"(market={"preset":"custom","kind":"continuous","stock_premium":0,"short_rate_mean":0.04,
      "short_rate_loadings":[],"inflation_mean":0.03,"inflation_loadings":[],
      "price_index_exposures":[0,0],"stock_exposures":[0,0],"mean_reversion":[],"risk_prices":[],
      "risk_price_loadings":[],"state":[]})"};

double annuity_due(double rate, int payments) {
  return std::expm1(-rate * payments) / std::expm1(-rate);
}

/// The participant preset's pot after some years from age 55.
double pot_by_hand(
    int years, const std::function<double(int)>& work_share = [](int) { return 1; }) {
  double pot = 60000;
  for (int t = 0; t < years; ++t) {
    pot += 0.2 * work_share(55 + t) * (50000 * std::exp(0.004 * t) - 19172);
    pot *= std::exp(0.01) * (1 - 0.002);
  }
  return pot;
}

TEST(Dc, WithoutRiskEachPayoutIsTheHandCalculation) {
  const auto payout = [](const std::string& name) {
    return member(kRiskless + Settings{kQuick, "scheme.payout=" + name});
  };
  const double level = pot_by_hand(12) / annuity_due(0.01, 20);
  const Result real = payout("real_annuity");
  EXPECT_NEAR(real["pension_p5"], 20929 + level, 1e-6);
  EXPECT_NEAR(real.at_age("pension", 86), 20929 + level, 1e-6);
  EXPECT_NEAR(real["cec"] / (20929 + level), 1, 1e-4);

  const double first = pot_by_hand(12) / annuity_due(0.04, 20);
  const Result nominal = payout("nominal_annuity");
  EXPECT_NEAR(nominal["pension_p95"], 20929 + first, 1e-6);
  EXPECT_NEAR(nominal.at_age("pension", 77), 20929 + first * std::exp(-0.3), 1e-6);
  EXPECT_NEAR(nominal["cec"] / nominal["simulated_cec"], 1, 1e-4);

  const Result variable = payout("variable_annuity");
  EXPECT_NEAR(variable["pension_p50"], 20929 + level, 1e-6);
  EXPECT_NEAR(variable.at_age("pension", 77), 20929 + level * std::pow(0.998, 10), 1e-6);
  EXPECT_NEAR(variable["cec"] / variable["simulated_cec"], 1, 1e-4);

  EXPECT_NEAR(payout("lump_sum")["pension_p50"], 20929 + pot_by_hand(12), 1e-5);
}

TEST(Dc, VariableAnnuitySharesThePotsOfThoseWhoDie) {
  const Settings base = kRiskless + Settings{kQuick, "person.mortality=cohort", "scheme.fee=0"};
  EXPECT_NEAR(member(base + Settings{"scheme.payout=variable_annuity"}).at_age("pension", 85),
              member(base)["pension_p50"], 1e-6);
}

TEST(Dc, EarlyRetirementBridgesToALevelIncome) {
  const Result result = member(kRiskless + Settings{kQuick, "person.retirement_age=65"});
  const double total =
      20929 + (pot_by_hand(10) - 20929 * annuity_due(0.01, 2)) / annuity_due(0.01, 22);
  EXPECT_NEAR(result.at_age("pension", 65), total, 1e-6);
  EXPECT_NEAR(result.at_age("pension", 70), total, 1e-6);
  EXPECT_EQ(result.at_age("state_pension", 66), 0);

  const Result poor = member(kRiskless + Settings{kQuick, "person.retirement_age=57"});
  EXPECT_NEAR(poor.at_age("pension", 60), pot_by_hand(2) / annuity_due(0.01, 10), 1e-6);
  EXPECT_EQ(poor.at_age("pension", 67), 20929);
}

TEST(Dc, PartTimeCapAndOtherPensionsAreTheHandCalculation) {
  const Result result = member(
      kRiskless +
      Settings{
          kQuick,
          R"(income.work_share=[{"age":0,"value":1},{"age":58,"value":0},{"age":60,"value":0.6}])",
          R"(income.other_pensions=[{"amount":1000,"from_age":67,"until_age":70},
                                         {"amount":2000,"from_age":68,"indexed":false}])"});
  const double base = 20929 + pot_by_hand(12, [](int age) {
                                return age < 58 ? 1 : (age < 60 ? 0 : 0.6);
                              }) / annuity_due(0.01, 20);
  EXPECT_NEAR(result.at_age("pension", 67), base + 1000, 1e-6);
  EXPECT_NEAR(result.at_age("pension", 70), base + 2000 * std::exp(-0.03 * 15), 1e-6);
  EXPECT_NEAR(member({kQuick, "income.wage=500000"})["contribution_now"], 0.2 * (137800 - 19172),
              1e-9);
}

TEST(Dc, LastYearWithoutIncomeOrAnnuityIsMyopic) {
  const Result result =
      member({kThesis, "market.preset=constant", "person.wealth=1", "income.wage=0",
              "scheme.payout=lump_sum", "plan.rule=constant-rate", kQuick});
  EXPECT_NEAR(result["stock_share_now"], 0.04 / (5 * 0.18 * 0.18), 0.003);
  EXPECT_NEAR(result["plan_effect"], 0, 1e-4);
}

TEST(Dc, ConstantRateRuleIsNearlyBestWhereItsAssumptionsHold) {
  const Result result = member({kThesis, "market.preset=constant", "income.volatility=0",
                                "plan.rule=constant-rate", kQuick});
  EXPECT_TRUE(result.warns("systematic_wage_risk_only"));
  EXPECT_EQ(result.at_age("plan_stock_share", 25), 1);
  EXPECT_GT(result["plan_effect"], -0.002);
  EXPECT_LT(result["plan_effect"], kQuickGridError);
}

/// A participant of any age and means, with amounts in units of `money`.
struct DrawnMember {
  int age = draw_whole(25, 70);
  double wage = draw(0, 160000);
  double wealth = draw(1000, 600000);
  double rate = draw(0, 0.35);
  Settings rest{
      kQuick,
      "solver.paths=512",
      set("person.age", age),
      set("person.retirement_age", draw_whole(62, 72)),
      set("person.risk_aversion", draw(1, 12)),
      set("market.preset", *rc::gen::element<std::string>("nl-2022", "meeuwis-3", "constant")),
      set("scheme.payout",
          *rc::gen::element<std::string>("real_annuity", "nominal_annuity", "variable_annuity"))};

  [[nodiscard]] Settings settings(double money = 1, double extra_rate = 0) const {
    return rest + Settings{set("income.wage", wage * money),
                           set("person.wealth", wealth * money),
                           set("income.state_pension", 20929 * money),
                           set("scheme.franchise", 19172 * money),
                           set("scheme.wage_cap", 137800 * money),
                           set("scheme.contribution_rate", rate + extra_rate)};
  }
};

RC_GTEST_PROP(DcProperty, NoPlanBeatsTheOptimum, ()) {
  const double stocks = draw(0, 1);
  const Json plan = {{"rule", "table"},
                     {"table",
                      {{{"age", 40}, {"stocks", draw(0, 1)}},
                       {{"age", 70}, {"stocks", stocks}, {"bonds", draw(0, 1) * (1 - stocks)}}}}};
  const Result result = member(DrawnMember().settings() + Settings{set("plan", plan)});
  RC_ASSERT(result["plan_effect"] <= kQuickGridError + 3 * result.error("plan_effect"));
}

RC_GTEST_PROP(DcProperty, ScalingAllAmountsScalesThePension, ()) {
  const DrawnMember drawn;
  const double money = std::pow(10, draw(-5, 4));
  const Result plain = member(drawn.settings());
  const Result scaled = member(drawn.settings(money));
  for (const char* name : {"cec", "pension_p5", "pension_p95"}) {
    RC_ASSERT(std::abs(scaled[name] / plain[name] / money - 1) < 1e-6);
  }
}

RC_GTEST_PROP(DcProperty, MoreContributionNeverLowersThePension, ()) {
  const DrawnMember drawn;
  const Result less = member(drawn.settings() + Settings{kAgeRule});
  const Result more = member(drawn.settings(1, draw(0.01, 0.1)) + Settings{kAgeRule});
  for (const char* name : {"cec", "plan_cec", "plan_pension_p5", "plan_pension_p50"}) {
    RC_ASSERT(more[name] >= less[name] * (1 - 1e-9));
  }
}

TEST(Dc, ExtraContributionMakesUpForThePlan) {
  const Result result = member({kQuick, kAgeRule});
  const Result raised =
      member({kQuick, kAgeRule,
              set("scheme.contribution_rate", 0.2 + result["plan_extra_contribution_rate"])});
  EXPECT_NEAR(raised["plan_cec"] / result["cec"], 1, 2e-5);
  EXPECT_NEAR(result["plan_cost_per_month"], (result["cec"] - result["plan_cec"]) / 12, 1e-8);
}

Json table_of(const Result& result, const std::string& prefix, int from, int to,
              double more_stocks = 0) {
  Json plan = {{"rule", "table"}};
  for (int age = from; age < to; ++age) {
    const double stocks = result.at_age(prefix + "stock_share", age);
    const double moved = std::clamp(stocks + more_stocks, 0.0, 1.0);
    const double bonds = result.at_age(prefix + "bond_share", age) + stocks - moved;
    plan["table"].push_back(
        {{"age", age}, {"stocks", moved}, {"bonds", std::clamp(bonds, 0.0, 1 - moved)}});
  }
  return plan;
}

TEST(Dc, BestPlanByAgeBeatsItsNeighboursAndImpliesItsRiskAversion) {
  const Result result = member({kThesis, kQuick, "analysis.best_by_age=true"});
  EXPECT_LT(result["by_age_effect"], 0);
  for (const Json& other : {table_of(result, "", 25, 65), table_of(result, "by_age_", 25, 65, 0.02),
                            table_of(result, "by_age_", 25, 65, -0.02)}) {
    EXPECT_LT(member({kThesis, kQuick, set("plan", other)})["plan_effect"],
              result["by_age_effect"]);
  }
  EXPECT_NEAR(member({kThesis, kQuick, set("plan", table_of(result, "by_age_", 25, 65)),
                      "analysis.implied_risk_aversion=true"})["implied_risk_aversion"],
              5, 0.25);
}

TEST(Dc, LeversAreTheEffectsOfTheirOwnScenarios) {
  const Result result = member({kQuick, kAgeRule, "analysis.levers=true"});
  for (const auto& [lever, change] : {std::pair{"work_a_year_longer", "person.retirement_age=68"},
                                      {"contribute_a_point_more", "scheme.contribution_rate=0.21"},
                                      {"halve_the_fee", "scheme.fee=0.001"}}) {
    EXPECT_NEAR(result.cell("levers", lever, "effect"),
                member({kQuick, change})["cec"] / result["cec"] - 1, 5e-5)
        << lever;
  }
  EXPECT_NEAR(result.cell("levers", "best_glide_path", "per_month"), result["plan_cost_per_month"],
              1e-8);
}

TEST(Dc, PredictableBondReturnsMoveTheAllocation) {
  const Result result = member({"preset=meeuwis-4", kQuick, "analysis.state_paths=true"});
  for (const int age : {30, 45, 64}) {
    EXPECT_GT(result.at_age("high_path_bond_share", age),
              result.at_age("mean_path_bond_share", age));
    EXPECT_GT(result.at_age("mean_path_bond_share", age),
              result.at_age("low_path_bond_share", age));
  }
  EXPECT_NEAR(result.at_age("mean_path_bond_premium", 50), 0.0211, 0.0012);  // table 8
}

TEST(Dc, RunsSmoothlyThroughLogUtilityAndScalesAtHighRiskAversion) {
  const auto cec = [](double g) { return member({kQuick, set("person.risk_aversion", g)})["cec"]; };
  EXPECT_NEAR(cec(1) / ((cec(0.999) + cec(1.001)) / 2), 1, 1e-6);
  const Settings timid{kThesis, kQuick, "person.risk_aversion=20"};
  EXPECT_NEAR(member(timid + Settings{"income.wage=100000"}).at_age("stock_share", 45),
              member(timid).at_age("stock_share", 45), 1e-7);
}

TEST(Dc, StockPremiumGivesCorners) {
  const Settings base{kQuick, "market.preset=constant"};
  EXPECT_EQ(member(base + Settings{"market.stock_premium=-0.01"})["stock_share_now"], 0);
  EXPECT_EQ(member(base + Settings{"market.stock_premium=0.3"}).at_age("stock_share", 66), 1);
}

TEST(Dc, AnyAgeAndMeansAgreeWithSimulation) {
  for (const Settings& settings :
       std::vector<Settings>{{"person.age=66"},
                             {"person.age=67"},
                             {"person.age=80"},
                             {"person.age=80", "scheme.payout=variable_annuity"},
                             {"person.wealth=0"},
                             {"person.wealth=1e7"},
                             {"income.wage=0"},
                             {"person.retirement_age=72"},
                             {"person.retirement_age=67.25"},
                             {"bond.kind=index_linked"},
                             {"market.preset=chen-2019"},
                             {"market.preset=knw-2019"}}) {
    const Result result = member(Settings{kQuick, "solver.paths=8192"} + settings);
    EXPECT_NEAR(result["cec"], result["simulated_cec"],
                3 * result.error("simulated_cec") + 0.002 * result["cec"])
        << settings.front();
  }
}

TEST(Dc, WithoutAPotOnlyTheStatePensionIsLeft) {
  const Settings poor{kQuick, kAgeRule, "person.wealth=0", "income.wage=15000"};
  const Result result = member(poor);
  EXPECT_EQ(result["pension_p95"], 20929);
  EXPECT_EQ(result.at_age("pension", 97, "p5"), 20929);
  EXPECT_NEAR(result["plan_effect"], 0, 1e-9);
  EXPECT_TRUE(member(poor + Settings{"person.retirement_age=64"}).warns("years_without_income"));
  EXPECT_THAT(refusal("dc", poor + Settings{"income.state_pension=0"}),
              testing::HasSubstr("no wealth and no income"));
}

TEST(Dc, HigherInflationErodesOnlyANominalAnnuity) {
  const Settings high{kQuick, "market.inflation=0.06"};
  EXPECT_NEAR(member(high)["pension_p50"], member({kQuick})["pension_p50"], 1e-5);
  const Result nominal = member(high + Settings{"scheme.payout=nominal_annuity"});
  EXPECT_LT(nominal.at_age("pension", 87, "p50") - 20929, 0.35 * (nominal["pension_p50"] - 20929));
}

TEST(Dc, StatePensionRaisesTheBestStockShare) {
  EXPECT_GT(member({kQuick}).at_age("stock_share", 60),
            member({kQuick, "income.state_pension=0"}).at_age("stock_share", 60) + 0.2);
}

}  // namespace
}  // namespace glidelab::test
