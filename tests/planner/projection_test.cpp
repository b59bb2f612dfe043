#include "support/households.hpp"

namespace glidelab::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

// From an independent calculation by months.
TEST(Planner, HouseholdsWithoutRiskMeetTheirValues) {
  Json with_right = plain_person("1965-06", 0, 0, 0);
  with_right["rights"] = Json::parse(R"([{"amount": 24000, "from_age": 67}])");
  struct Row {
    Json person;
    double retirement_age;
    const char* bridge;
    std::array<double, 3> first_gross_net;
    const char* warning;
  };
  for (const Row& row : {Row{person_a(), 68, "net", {29244, 32563, 29244}, ""},
                         Row{person_a(), 64, "gross", {18517, 25930, 24207}, ""},
                         Row{person_a(), 64, "net", {22358, 24527, 23123}, "bridge_at_legal_limit"},
                         Row{person_a(), 60, "net", {15452, 21203, 20175}, "bridge_falls_short"},
                         Row{with_right, 64, "none", {15531, 42105, 35680}, ""}}) {
    const Result result =
        planned(without_risk({row.person}), {set("people[0].retirement_age", row.retirement_age),
                                             set("people[0].scheme.bridge", row.bridge)});
    EXPECT_NEAR(result["first_net_p50"], row.first_gross_net[0], 2);
    EXPECT_NEAR(result["gross_p50"], row.first_gross_net[1], 2);
    EXPECT_NEAR(result["net_p50"], row.first_gross_net[2], 2);
    for (const std::string code : {"bridge_at_legal_limit", "bridge_falls_short"})
      EXPECT_EQ(result.warns(code), code == row.warning);
  }
  const Result alone = planned(without_risk({person_a()}),
                               {"household.target=25000", "analysis.earliest_retirement=true"});
  EXPECT_NEAR(alone["net_now"], 39140, 1);
  EXPECT_EQ(alone["state_pension_age"], 68);
  EXPECT_DOUBLE_EQ(alone["earliest_retirement_age"], 66 + 2.0 / 12);

  const Result couple =
      planned(without_risk({person_a(), plain_person("1981-05", 36000, 30000, 0.25)}),
              {"people[1].scheme.own_share=0.4", "people[1].years_abroad=5"});
  EXPECT_NEAR(couple["net_now"], 69476, 1);
  EXPECT_NEAR(couple["gross_p50"], 46595, 2);
  EXPECT_NEAR(couple["net_p50"], 43264, 2);
}

TEST(Planner, AHouseholdWithStockRiskMeetsItsValues) {
  Json fields = without_risk({plain_person("1986-12", 55000, 40000, 0.22)});
  fields.erase("solver");
  const Result result = planned(
      fields, {"market.preset=constant", R"(people[0].plan={"rule":"fixed","stocks":0.3})"});
  EXPECT_NEAR(result["net_p5"] / 31840, 1, 0.01);
  EXPECT_NEAR(result["net_p50"] / 35400, 1, 0.01);
  EXPECT_NEAR(result["net_p95"] / 39420, 1, 0.01);
  EXPECT_NEAR(result["cec"] / 35160, 1, 0.003);
  EXPECT_NEAR(result["plan_effect"], -0.039, 0.002);
  // Only stocks until about 52. The path has its corners at 48 and 53, so follow its fall back.
  EXPECT_EQ(result.at_age("stock_share", 48), 1);
  const double at_53 = result.at_age("stock_share", 53);
  EXPECT_NEAR(53 - (1 - at_53) / (at_53 - result.at_age("stock_share", 54)), 52, 0.5);
  EXPECT_NEAR(result.at_age("stock_share", 68), 0.6, 0.05);
}

TEST(Planner, ANetBridgeLevelsNetIncome) {
  const Result result = planned(without_risk({person_a()}),
                                {"people[0].retirement_age=66.5", "people[0].pot=1000000"});
  EXPECT_FALSE(result.warns("bridge_at_legal_limit"));
  EXPECT_NEAR(result["first_net_p50"], result["net_p50"], 1e-3);
}

TEST(Planner, ThePotPaysForThePartnersPension) {
  // The partner outlives A by five years.
  const Result result = planned(
      without_risk({person_a(), plain_person("1979-12", 0, 0, 0)}),
      {"people[0].scheme.partner_pension=0.7", "rules.preset=none", "people[0].retirement_age=68"});
  const double pot = 100000 * std::exp(0.16) + 10000 * std::expm1(0.16) / 0.01;
  const double pension = pot / (0.3 * annuity_certain(22, 0.01) + 0.7 * annuity_certain(27, 0.01));
  EXPECT_NEAR(result["net_p50"] / pension, 1, 1e-4);
  EXPECT_NEAR(result["survivor_net_p50"] / pension, 0.7, 1e-4);
}

TEST(Planner, ASurvivorHasASinglePersonsStatePensionAndCredit) {
  const Result result =
      planned(without_risk({plain_person("1958-01", 0, 0, 0), plain_person("1958-02", 0, 0, 0)}),
              {R"(people[0].rights=[{"amount":30000,"partner_pension":18440}])"});
  EXPECT_NEAR(result["survivor_net_p50"], 34340.71, 0.01);
}

TEST(Planner, APensionDrawnWhileWorkingIsIncomeAndLaterContributionsBuyMore) {
  const Result result = planned(without_risk({person_a()}),
                                {"rules.preset=none", "people[0].pension_age=62",
                                 "people[0].retirement_age=67", "people[0].drawn_share=0.4"});
  const double at_62 = 100000 * std::exp(0.1) + 10000 * std::expm1(0.1) / 0.01;
  const double first = 0.4 * at_62 / annuity_certain(28, 0.01);
  const double second =
      (0.6 * at_62 * std::exp(0.05) + 10000 * std::expm1(0.05) / 0.01) / annuity_certain(23, 0.01);
  EXPECT_NEAR(result.at_age("net_income", 62), 50000 + first, 1);
  EXPECT_NEAR(result["net_p50"], first + second, 1);
  EXPECT_EQ(rows_of(result, "phases")[1]["kind"], "partly_retired");
}

TEST(Planner, TheStatePensionIsIncomeWhileWorkGoesOn) {
  const Result result = planned(without_risk({person_a()}), {"people[0].retirement_age=72"});
  EXPECT_EQ(result.at_age("gross_income", 68), 50000 + 21203);
}

TEST(Planner, AFixedContributionHasTaxReliefWithinTheLegalRoom) {
  const auto paying = [](double amount) {
    return planned(without_risk({plain_person("1974-12", 50000, 0, 0)}),
                   {set("people[0].scheme.fixed_contribution", amount)});
  };
  const double room = 0.3 * (50000 - 19172);
  EXPECT_NEAR(paying(0)["net_now"] - paying(6000)["net_now"], 6000 * (1 - 0.3756 - 0.06398), 0.01);
  EXPECT_NEAR(paying(room)["net_now"] - paying(room + 1000)["net_now"], 1000, 0.01);
  EXPECT_FALSE(paying(6000).warns("above_deductible_room"));
  EXPECT_TRUE(paying(room + 1000).warns("above_deductible_room"));
}

/// Prices rise by 2% a year for certain, and the nominal rate is 3%.
const std::string kSteadyInflation =
    R"(market={"preset": "custom", "kind": "continuous", "stock_premium": 0,
  "short_rate_mean": 0.03, "short_rate_loadings": [], "inflation_mean": 0.02, "inflation_loadings": [],
  "price_index_exposures": [0, 0], "stock_exposures": [0, 0], "mean_reversion": [], "risk_prices": [],
  "risk_price_loadings": [], "state": []})";

TEST(Planner, PayoutsFollowTheirClosedForms) {
  const auto paid = [](const Settings& settings) {
    return planned(without_risk({plain_person("1959-12", 0, 100000, 0)}),
                   Settings{"rules.preset=none", kSteadyInflation} + settings);
  };
  EXPECT_NEAR(paid({}).at_age("net_income", 87) * annuity_certain(23, 0.01), 100000, 5);
  EXPECT_NEAR(paid({"people[0].scheme.payout_cost=0.05"})["net_p50"] / paid({})["net_p50"], 0.95,
              1e-12);
  for (const char* payout : {"nominal_annuity", "variable_annuity"}) {
    const Result result = paid({set("people[0].scheme.payout", payout)});
    EXPECT_NEAR(result["net_p50"] * annuity_certain(23, 0.03), 100000, 10);
    EXPECT_NEAR(result.at_age("net_income", 87) / result["net_p50"], std::exp(-0.4), 1e-6);
  }
  const Result falling =
      paid({"people[0].scheme.payout=variable_annuity", "people[0].scheme.fixed_decrease=0.02"});
  double price = 0;
  for (int k = 0; k < 23; ++k)
    price += std::pow(0.98, k) * std::exp(-0.03 * k) * annuity_certain(1, 0.03);
  EXPECT_NEAR(falling["net_p50"] * price, 100000, 10);
  EXPECT_NEAR(falling.at_age("net_income", 87) / falling["net_p50"],
              std::pow(0.98, 20) * std::exp(-0.4), 1e-6);
}

TEST(Planner, SmoothingCalmsTheFirstYearsAndKeepsTheValue) {
  const auto smoothed = [](int years) {
    return planned(without_risk({plain_person("1959-12", 0, 100000, 0)}),
                   {"rules.preset=none", kNoSearch, "solver.paths=40000",
                    "market.stock_volatility=0.18", "people[0].scheme.payout=variable_annuity",
                    R"(people[0].plan={"rule":"fixed","stocks":0.5})",
                    set("people[0].scheme.smoothing_years", years)});
  };
  const auto spread = [](const Result& result) {
    return std::log(result.at_age("net_income", 68, "p95") / result.at_age("net_income", 68, "p5"));
  };
  const Result direct = smoothed(1);
  const Result calm = smoothed(5);
  EXPECT_NEAR(spread(calm) / spread(direct), 0.2, 0.005);
  // Without a premium, expected payments are worth the pot.
  for (const Result& result : {direct, calm}) {
    double value = 0;
    for (int k = 0; k < 23; ++k)
      value += result.at_age("net_income", 67 + k) * std::exp(-0.01 * k) * annuity_certain(1, 0.01);
    EXPECT_NEAR(value / 100000, 1, 0.003);
  }
}

TEST(Planner, APensionInPaymentStartsAtItsAmountAndCanFall) {
  const Result result = planned(
      Json::parse(R"({"people": [{"born": "1955-03", "pension_now": 18440}]})"), {kNoSearch});
  EXPECT_NEAR(result["net_now"], 34340.71, 0.01);
  EXPECT_LT(result.at_age("net_income", 81, "p5"), 0.9 * result["net_now"]);
}

TEST(Planner, LifeExpectancyIsThatOfTheProvidersTable) {
  for (const auto& [born, years] :
       {std::pair{"1961-01", 20.5}, {"1971-01", 21.5}, {"1986-01", 23.0}, {"2001-01", 24.4}}) {
    const Result result = planned({{"people", {{{"born", born}, {"retirement_age", 67}}}}},
                                  {kNoSearch, "solver.paths=16"});
    EXPECT_NEAR(result.cell("people", 1, "expected_age") - 67, years, 0.1) << born;
  }
}

TEST(Planner, DrawingARightThreeYearsEarlyLowersIt) {
  const Result result = planned(Json::parse(R"({"people": [{"born": "1965-06", "retirement_age": 64,
      "scheme": {"bridge": "none"}, "rights": [{"amount": 24000, "from_age": 67}]}]})"));
  const double kept = (result["gross_p50"] - 21203) / 24000;
  EXPECT_LT(kept, 0.87);
  // Pensioenfonds Atos keeps 0.8221 from 67 to 64, at the higher rates of a nominal pension.
  EXPECT_GT(kept, 0.8221);
}

TEST(Planner, TheAnswersToQuestionsHoldWhenTried) {
  const Json fields = Json::parse(
      R"({"people": [{"born": "1980-03", "wage": 52000, "pot": 70000}], "household": {"target": 33000},
      "analysis": {"best_plan": false}, "solver": {"paths": 512}})");
  const Result result =
      planned(fields, {"analysis.earliest_retirement=true", "analysis.extra_contribution=true",
                       "analysis.levers=true", "analysis.retirement_ages=true"});
  const auto net_with = [&](const char* field, double value) {
    return planned(fields, {set(field, value)});
  };
  const char* fixed = "people[0].scheme.fixed_contribution";
  const double extra = 12 * result["extra_contribution_per_month"];
  EXPECT_GE(net_with(fixed, extra)["affordable_probability"], 0.5);
  EXPECT_LT(net_with(fixed, extra - 12)["affordable_probability"], 0.5);
  const char* age = "people[0].retirement_age";
  EXPECT_GE(net_with(age, result["earliest_retirement_age"])["affordable_probability"], 0.5);
  EXPECT_LT(net_with(age, result["earliest_retirement_age"] - 1.0 / 12)["affordable_probability"],
            0.5);
  EXPECT_EQ(result.cell("retirement_ages", 65, "net_p50"), net_with(age, 65)["net_p50"]);
  EXPECT_NEAR(12 * result.cell("levers", "pay_100_more", "per_month"),
              net_with(fixed, 1200)["net_p50"] - result["net_p50"], 1e-6);
  EXPECT_NEAR(result.cell("levers", "pay_100_more", "now_per_month"), -100 * (1 - 0.3756 - 0.06398),
              1e-6);
  EXPECT_LT(result.cell("levers", "stop_year_earlier", "per_month"), 0);

  const Result hopeless =
      planned(fields, {"household.target=900000", "analysis.earliest_retirement=true",
                       "analysis.extra_contribution=true"});
  EXPECT_FALSE(hopeless.json["summary"].contains("earliest_retirement_age"));
  EXPECT_TRUE(hopeless.warns("no_earliest_retirement") && hopeless.warns("no_extra_contribution"));
}

TEST(Planner, AnOrdinaryCouplesWeathersAreSharpAndTheSameAtBothQualities) {
  const Json couple = Json::parse(
      R"({"people": [{"born": "1986-06", "wage": 50000, "pot": 60000}, {"born": "1986-11", "wage": 40000, "pot": 45000}]})");
  const Result quick = planned(couple, {kQuick});
  // In between, a longer life leaves longer paths behind.
  planned(couple, {kNoSearch, "household.final_age=110"});
  const Result full = planned(couple);
  for (const char* name : {"net_p5", "net_p50", "net_p95", "cec"})
    EXPECT_EQ(quick[name], full[name]);
  EXPECT_LT(full.error("net_p50") / full["net_p50"], 0.0025);
  for (const char* name : {"net_p5", "net_p95"}) EXPECT_LT(full.error(name) / full[name], 0.007);
  EXPECT_NEAR(quick["plan_effect"], full["plan_effect"], 0.001);
}

TEST(Planner, OneBirthIsEnoughAndOldRulesGetAWarning) {
  const Json fields = Json::parse(R"({"people": [{"born": "2002-07"}]})");
  const Result result = planned(fields);
  EXPECT_EQ(result["gross_p50"], 21203);
  EXPECT_EQ(result["state_pension_age"], 70);
  EXPECT_EQ(result.json["warnings"].size(), 2);
  EXPECT_TRUE(result.warns("no_target") && result.warns("years_without_income"));
  EXPECT_FALSE(result.json["summary"].contains("affordable_probability"));
  EXPECT_TRUE(planned(fields, {"today=2027-01"}).warns("rules_outdated"));
  EXPECT_EQ(planned(fields, {"rules.preset=uk-2026"})["gross_p50"], 12547.6);
  const std::string own =
      R"(rules={"preset":"none","state_pension":{"alone":10000},"taxes":[{"brackets":[{"from":4000,"rate":0.25}]}]})";
  EXPECT_EQ(planned(fields, {own})["net_p50"], 8500);
}

TEST(Planner, ImpossibleInputNamesItsFieldAndWhatIsAllowed) {
  struct Row {
    Settings settings;
    const char* start;
    const char* detail;
  };
  for (const Row& row : std::vector<Row>{
           {{"people[0].born=2027-01"},
            "impossible_birth: people[0].born: \"2027-01\"",
            "to \"2008-12\""},
           {{"people[0].born=1974-13"}, "wrong_type: people[0].born", "a year and month"},
           {{"people=[{}]"}, "missing_field: people[0].born", "a year and month"},
           {{set("people", {person_a(), person_a(), person_a()})},
            "out_of_range: people",
            "1 to 2"},
           {{"people[0].retirement_age=57.1"},
            "outside_legal_window: people[0].retirement_age",
            "from 57.25 to 73"},
           {{"people[0].pension_age=74"},
            "outside_legal_window: people[0].pension_age: 74",
            "from 57.25 to 73"},
           {{"rules.preset=uk-2026", "people[0].retirement_age=56"},
            "outside_legal_window",
            "57 or more"},
           {{"people[0].scheme.contribution_rate=0.31"},
            "above_legal_limit: people[0].scheme.contribution_rate",
            "at most 0.3"},
           {{"people[0].scheme.smoothing_years=11"}, "above_legal_limit", "at most 10"},
           {{"people[0].scheme.fixed_decrease=0.02"}, "above_legal_limit", "at most 0.0153"},
           {{"people[0].pension_now=100"}, "inconsistent: people[0].pension_now", "only at 68"},
           {{R"(people[0].rights=[{"from_age":66,"until_age":65}])"},
            "inconsistent: people[0].rights[0].until_age",
            "above from_age, 66"},
           {{R"(savings={"one_offs":[{"date":"2020-01","amount":5}]})"},
            "inconsistent: savings.one_offs[0].date",
            "from today"},
           {{"rules.preset=none", "people[0].wage=0", "people[0].pot=0"},
            "no_means",
            "nothing to live on"}}) {
    EXPECT_THAT(refusal(household_of(without_risk({person_a()}), row.settings)),
                AllOf(StartsWith(row.start), HasSubstr(row.detail)));
  }
}

}  // namespace
}  // namespace glidelab::test
