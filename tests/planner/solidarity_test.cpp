#include "models/planner/projection.hpp"
#include "plain_fund.hpp"
#include "setting.hpp"

namespace glidelab::test {
namespace {

const Json kNoReserve = {{"start", 0}, {"cap", 0}, {"fill", 0}};

Json member_with(const Json& terms) {
  Json fields = Json::parse(
      R"({"people": [{"born": "1970-05", "pot": 200000, "scheme": {"contract": "solidarity", "fee": 0}}],
      "rules": {"preset": "none"}, "analysis": {"best_plan": false}, "solver": {"paths": 512}})");
  fields["people"][0]["scheme"]["solidarity"] = terms;
  return fields;
}

Json bare(double excess_share, double protection) {
  return member_with({{"excess_share", excess_share},
                      {"protection", protection},
                      {"spreading_years", 1},
                      {"reserve", kNoReserve}});
}

TEST(PlannerSolidarity, FullProtectionAloneIsAPensionThatIsFixedInMoneyAndKnownToday) {
  Setting setting(bare(0, 1), 64);
  const planner::Life& life = setting.schedule.lives[0];
  const double expected = 200000 * life.alive[0] /
                          value_of({1, life.start, 3000, 0}, setting.household.market, life.alive);
  const planner::Plans plans = planner::own_plans(setting.schedule);
  planner::Pensions pensions(setting.conditions, plans);
  for (int step = 0; step < count_of(setting.schedule.steps); ++step) {
    pensions.open(step);
    const Column paid = pensions.variable_pension(0);
    EXPECT_EQ(paid.empty(), setting.schedule.steps[step].from < life.start);
    for (const double pension : paid) ASSERT_NEAR(pension / expected, 1, 1e-9);
    pensions.close();
  }
}

TEST(PlannerSolidarity, WithoutProtectionItIsAnOwnPotInStocksAndCash) {
  const Settings immortal{"household.mortality=none", "people[0].wage=50000",
                          "people[0].scheme.contribution_rate=0.2", "people[0].scheme.fee=0.004"};
  const Result member = planned(bare(0.6, 0), immortal);
  const Result saver = planned(
      bare(0.6, 0),
      immortal + Settings{"people[0].scheme.contract=individual",
                          R"(people[0].plan={"rule": "fixed", "stocks": 0.6, "bonds": 0})"});
  for (const int age : {70, 90}) {
    for (const char* weather : {"p5", "p50", "p95"})
      EXPECT_NEAR(
          member.at_age("gross_income", age, weather) / saver.at_age("gross_income", age, weather),
          1, 1e-9);
  }
  EXPECT_NEAR(member["cut_probability"], saver["cut_probability"], 1e-9);
}

TEST(PlannerSolidarity, ExposureAboveTheCapitalPaysTheCashRate) {
  const Result result = planned(
      bare(1.5, 0),
      {"household.mortality=none", R"(market={"preset": "constant", "stock_volatility": 0})"});
  EXPECT_NEAR(result.at_age("pot", 57), 200000 * (1.5 * std::exp(0.05) - 0.5 * std::exp(0.01)),
              1e-6);
}

TEST(PlannerSolidarity, WithoutRiskOrUpliftConversionChangesNoIncome) {
  for (const auto& [born, retires] :
       {std::pair{"1975-03", 68.0}, {"1975-03", 63.5}, {"1955-03", 67.0}, {"1960-03", 67.0}}) {
    Json fields = bare(0.7, 0.4);
    fields["market"] = {{"preset", "constant"}, {"stock_premium", 0}, {"stock_volatility", 0}};
    fields["people"][0].update(
        {{"born", born},
         {"pot", 0},
         {"retirement_age", retires},
         {"state_pension", 15000},
         {"rights", {{{"amount", 20000}, {"from_age", 67}, {"indexed", false}}}}});
    const Result before = planned(fields);
    const std::string converted = R"(people[0].rights[0].conversion={"date": "2028-01"})";
    for (const int age : {72, 73, 85}) {
      EXPECT_NEAR(planned(fields, {converted}).at_age("gross_income", age) /
                      before.at_age("gross_income", age),
                  1, 2e-4)
          << born << retires;
      EXPECT_GT(before.at_age("gross_income", age), 25000);
    }
    EXPECT_NEAR(planned(fields, {converted, "people[0].rights[0].conversion.uplift=0.1",
                                 "people[0].scheme.bridge=none"})
                        .at_age("pot_pension", 80) /
                    planned(fields, {"people[0].scheme.bridge=none"}).at_age("rights", 80),
                1.1, 3e-4);
  }
}

TEST(PlannerSolidarity, ARightCanFollowAPartOfInflation) {
  const Json fields = Json::parse(
      R"({"people": [{"born": "1956-12", "state_pension": 0, "rights": [{"amount": 10000, "indexation": 0.25}]}]})");
  const Result result = planned(fields, {kNoSearch});
  const double fixed =
      planned(fields, {kNoSearch, "people[0].rights[0].indexation=0"}).at_age("rights", 90);
  EXPECT_LT(fixed, 8000);
  EXPECT_NEAR(result.at_age("rights", 90), 10000 * std::pow(fixed / 10000, 0.75), 0.01);
}

TEST(PlannerSolidarity, PotsAddUpEachUnderItsOwnTerms) {
  const Json second =
      Json::parse(R"({"amount": 50000, "fee": 0.008, "plan": {"rule": "fixed", "stocks": 0.6}})");
  const Json fields = member_with(Json::object());
  const auto mean = [&](const Settings& settings) {
    return planned(fields, settings).at_age("gross_income", 80);
  };
  EXPECT_NEAR(
      mean({set("people[0].other_pots", Json::array({second}))}),
      mean({}) + mean({"people[0].pot=50000", "people[0].scheme.contract=individual",
                       "people[0].scheme.fee=0.008", set("people[0].plan", second["plan"])}),
      1e-6);
}

/// The plain fund's guest on each path: real pensions at 68 and at 88.
std::array<Column, 2> plain_pensions(const Setting& setting, const plain_fund::Member& guest) {
  const PathTable& table = *setting.table;
  std::vector<double> alive =
      survival_curve(setting.household.life_table, plain_fund::kEntryAge, 105, 2026, false);
  alive.back() = 0;
  const int years = 88 - guest.age;
  std::vector<std::vector<BondLoading>> curves;
  std::vector<States> states;
  std::vector<Column> money;
  for (int year = 0; year <= years; ++year) {
    curves.push_back(table.curve(BondKind::kNominal, 12 * year));
    states.push_back(table.states(12 * year));
    money.push_back(table.money_value(12 * year));
  }
  std::array<Column, 2> pensions;
  for (int p = 0; p < table.paths(); ++p) {
    const auto bonds = [&](int year) {
      std::vector<double> prices;
      for (std::size_t k = 0; k < alive.size(); ++k)
        prices.push_back(std::exp(curves[year][k].log_price(states[year].on_path(p))));
      return prices;
    };
    plain_fund::Fund fund(alive, bonds(0), guest);
    for (int year = 0; year < years; ++year) {
      const double inflation = money[year][p] / money[year + 1][p];
      fund.live({table.growth(planner::kCash, year)[p] * inflation,
                 table.growth(planner::kStocks, year)[p] * inflation, inflation, bonds(year + 1)});
      if (std::abs(fund.assets() / fund.claims() - 1) > 1e-9 || fund.reserve() < 0 ||
          fund.reserve() > 0.0700001 * fund.assets())
        ADD_FAILURE() << "Path " << p << ", year " << year;
      const int age = fund.guest().age;
      if (age == 68 || age == 88)
        pensions[age == 88 ? 1 : 0].push_back(fund.guest().pension * money[year + 1][p]);
    }
  }
  return pensions;
}

TEST(PlannerSolidarity, TheFastModelIsCloseToAFundWithEveryCohort) {
  for (const auto& [age, capital] : {std::pair{35, 50000.0}, {50, 200000.0}, {66, 400000.0}}) {
    Json fields = member_with(Json::object());
    fields["household"] = {{"mortality", "period"}};
    fields["people"][0].update({{"born", std::to_string(2026 - age) + "-12"},
                                {"pot", capital},
                                {"wage", 40000},
                                {"retirement_age", 68}});
    fields["people"][0]["scheme"]["contribution_rate"] = 0.2;
    Setting setting(fields, 1024);
    const planner::Projection fast = planner::project(
        setting.conditions, planner::own_plans(setting.schedule), planner::Detail::kAll);
    const std::array<Column, 2> plain = plain_pensions(setting, {age, capital, 8000});
    for (const int later : {0, 1}) {
      const Fan ours =
          fast.weathers.incomes[setting.schedule.step_of(12 * (68 + 20 * later - age))].gross;
      for (const auto weather : {&Fan::p5, &Fan::p50, &Fan::p95})
        EXPECT_NEAR(ours.*weather / (fan_of(plain[later]).*weather), 1, 0.03)
            << "At " << age << ", " << 20 * later << " years on";
    }
  }
}

TEST(PlannerSolidarity, TheReserveMakesCutsRareAndAMemberHasNoPlanToPayFor) {
  const Json fields = member_with(Json::object());
  const Result result = planned(fields, {"analysis.best_plan=true", "analysis.age_rule=true"});
  const Result without = planned(
      fields, {"analysis.best_plan=true", set("people[0].scheme.solidarity.reserve", kNoReserve)});
  EXPECT_LT(result["cut_probability"], without["cut_probability"] / 2);
  EXPECT_NEAR(result["reserve_effect"], result["cec"] / without["cec"] - 1, 1e-9);
  EXPECT_EQ(result["plan_effect"], 0);
  EXPECT_FALSE(result.warns("plan_assumed"));
  EXPECT_NEAR(result["age_rule_effect"], result["cec"] / result["best_age_rule_cec"] - 1, 1e-9);
  for (const double share : {0.2, 0.5, 0.8})
    EXPECT_LT(planned(fields, {"analysis.best_plan=true",
                               set("people[0].scheme.solidarity.excess_share", share)})["cec"],
              1.001 * result["best_age_rule_cec"]);
}

TEST(PlannerSolidarity, AFundSaysWhichOfItsTermsAreAssumed) {
  const Json fields = Json::parse(
      R"({"people": [{"born": "1974-03", "wage": 40000, "pot": 135000, "scheme": {"preset": "pfzw"}}], "analysis": {"best_plan": false}})");
  const Result result = planned(fields, {"people[0].scheme.solidarity.spreading_years=5"});
  EXPECT_EQ(result.cell("people", 1, "franchise"), 17283);
  const std::string warnings = result.json["warnings"].dump();
  EXPECT_THAT(warnings, testing::HasSubstr("solidarity.excess_share"));
  EXPECT_THAT(warnings, testing::Not(testing::HasSubstr("spreading_years")));
  EXPECT_EQ(planned(result.json["scenario"]).json, result.json);

  EXPECT_TRUE(planned(fields, {R"(people[0].rights=[{"amount": 9000}])"}).warns("counted_twice"));
  EXPECT_FALSE(planned(fields, {R"(people[0].rights=[{"amount": 9000, "fund": "abp"}])"})
                   .warns("counted_twice"));
  for (const char* term :
       {"excess_share=1.6", "spreading_years=11", "reserve.cap=0.16", "reserve.fill=0.11"})
    EXPECT_THAT(refusal(household_of(fields, {std::string("people[0].scheme.solidarity.") + term})),
                testing::StartsWith("above_legal_limit: people[0].scheme.solidarity."));
}

TEST(PlannerSolidarity, AStatementIsSetBesideTheSchemeAlone) {
  Json fields = member_with(Json::object());
  const Result alone = planned(fields);
  fields["people"][0].update(Json::parse(
      R"({"retirement_age": 63, "state_pension": 15000, "rights": [{"amount": 5000}], "other_pots": [{"amount": 30000}]})"));
  const auto reason = [&](double scale, double more) {
    const Result result =
        planned(fields, {set("people[0].statement", {{"bad", scale * alone["net_p5"] + more},
                                                     {"expected", scale * alone["net_p50"] + more},
                                                     {"good", scale * alone["net_p95"] + more}})});
    EXPECT_NEAR(result.cell("statement", "expected", "ours") / alone["gross_p50"], 1, 1e-3);
    return rows_of(result, "statement")[0]["likely_reason"];
  };
  EXPECT_EQ(reason(1, 0), "none");
  EXPECT_EQ(reason(1.0 / 12, 0), "monthly");
  EXPECT_EQ(reason(1, 15000), "state_pension");
  EXPECT_EQ(reason(0.5, 0), "inputs");
}

}  // namespace
}  // namespace glidelab::test
