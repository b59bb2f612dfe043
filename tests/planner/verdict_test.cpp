#include "support/households.hpp"

namespace glidelab::test {
namespace {

/// One earns 60,000 until 64, and the other 20,000 until 66.
Json couple_with_rights() {
  Json fields =
      without_risk({plain_person("1966-12", 60000, 0, 0), plain_person("1966-12", 20000, 0, 0)});
  const auto retire = [&](int person, int age, double right, int from_age) {
    fields["people"][person].update(
        {{"retirement_age", age},
         {"rights", {{{"amount", right}, {"from_age", from_age}, {"movable", false}}}}});
  };
  retire(0, 64, 38000, 64);
  retire(1, 66, 16000, 67);
  fields.update({{"rules", {{"preset", "none"}}},
                 {"savings", {{"amount", 30000}, {"deposit", 3000}}},
                 {"analysis", {{"best_plan", false}}}});
  return fields;
}

TEST(PlannerVerdict, SustainableSpendingIsThatOfACalculationByMonthsInEitherOrder) {
  const std::string costs =
      R"(household.costs=[{"amount": 10800, "until": "2034-06"}, {"amount": 6000, "from": "2030-12", "until": "2040-12"}])";
  for (const Json& fields : {couple_with_rights(), swapped(couple_with_rights())}) {
    EXPECT_NEAR(planned(fields)["sustainable_spending_p50"], 55563, 5);
    const Result result = planned(fields, {costs});
    EXPECT_NEAR(result["sustainable_spending_p50"], 47604, 5);
    EXPECT_NEAR(result["target"], 0.7 * 80000 - 10800, 1e-6);
  }
}

TEST(PlannerVerdict, APartnerWhoStopsFirstStartsTheSpending) {
  for (const Json& fields :
       {input_file("partner-stops-first"), swapped(input_file("partner-stops-first"))}) {
    const Result result = planned(fields);
    EXPECT_EQ(result["meets_target"], 0);
    EXPECT_NEAR(result["sustainable_spending_p50"], 30000, 1);
    EXPECT_NEAR(result["years_until_short_p50"] - result["spending_starts_in"], 2.4, 1e-9);
    // Six years of 25,000 too little, of which savings pay 60,000.
    EXPECT_NEAR(result["total_shortfall_p50"], 90000, 1e-6);
  }
}

TEST(PlannerVerdict, APensionThatErodesUnderTheTargetIsNotEnough) {
  const Result result = planned(input_file("fixed-pension-erodes"));
  EXPECT_GT(result["net_p50"], result["target"]);
  EXPECT_EQ(result["meets_target"], 0);
  EXPECT_NEAR(result["savings_run_out_age_p50"], 82, 2);
}

TEST(PlannerVerdict, ASurplusIsSavedAndTheResultSaysThatItMustBe) {
  const Result result = planned(input_file("surplus-is-lost"));
  EXPECT_EQ(result["affordable_probability"], 1);
  EXPECT_NEAR(result["savings_left_p50"], 70000, 1e-6);
  EXPECT_EQ(result["affordable_without_saving_probability"], 0);
  EXPECT_TRUE(result.warns("needs_saving"));
}

TEST(PlannerVerdict, SavingsLetSomeoneStopBeforeTheirPensionsCanStart) {
  const Json fields = input_file("stop-before-pension-window");
  EXPECT_EQ(planned(fields)["earliest_retirement_age"], 45);
  const Result applied = planned(fields, {"people[0].retirement_age=45"});
  EXPECT_EQ(applied["meets_target"], 1);
  EXPECT_TRUE(applied.warns("pension_starts_later"));
}

TEST(PlannerVerdict, ThePartnerWhoWorksPaysIn) {
  const Json fields = input_file("partner-pays-in");
  EXPECT_GT(planned(fields)["extra_contribution_per_month"], 0);
  EXPECT_EQ(planned(fields)["extra_contribution_per_month"],
            planned(swapped(fields))["extra_contribution_per_month"]);
  EXPECT_TRUE(planned(fields, {"analysis.person=0"}).warns("no_extra_contribution"));
}

TEST(PlannerVerdict, NeitherABreakNorVoluntaryPaymentsMoveTheDefaultTarget) {
  const Json fields = input_file("career-break");
  const Result usual = planned(fields, {"people[0].work_share=1"});
  const Result on_break = planned(fields);
  EXPECT_EQ(on_break["target"], usual["target"]);
  EXPECT_EQ(on_break.cell("people", 1, "pot"), usual.cell("people", 1, "pot"));
  EXPECT_TRUE(on_break.warns("income_below_target"));
  EXPECT_EQ(planned(fields, {"people[0].work_share=1",
                             "people[0].scheme.fixed_contribution=5000"})["target"],
            usual["target"]);
}

TEST(PlannerVerdict, AWageThatHasJustEndedIsNamedAndStillSetsTheTarget) {
  const Result result = planned(input_file("stopped-this-year"));
  EXPECT_TRUE(result.warns("wage_not_counted"));
  EXPECT_GT(result["target"], 25000);
  EXPECT_GT(result["net_now"], 15000);
}

TEST(PlannerVerdict, ATinyPotDoesNotLowerWelfareAndSavingsRaiseIt) {
  const Json fields = input_file("tiny-pot");
  EXPECT_GE(planned(fields)["cec"], planned(fields, {"people[0].pot=0"})["cec"]);
  EXPECT_GT(planned(fields)["cec"], 2 * planned(fields, {"savings.amount=0"})["cec"]);
}

TEST(PlannerVerdict, WelfareCountsEachEuroOnce) {
  // Ten years of 50,000, then savings of 10,000 lift 20,000 to 28,000 and to 22,000.
  const double mean = (10 / 50000.0 + 1 / 28000.0 + 1 / 22000.0 + 18 / 20000.0) / 30;
  EXPECT_NEAR(planned(input_file("surplus-is-lost"),
                      {"analysis.best_plan=true", "household.risk_aversion=2",
                       "household.time_preference=0"})["cec"],
              1 / mean, 1e-6);
}

TEST(PlannerVerdict, AMonthMoreOrLessOfWorkGivesNoJump) {
  for (const auto& [name, age] : {std::pair{"one-month-longer", 63.0}, {"temporary-right", 67.0}}) {
    const Json fields = input_file(name);
    EXPECT_LT(planned(fields)["first_net_p50"], 30000) << name;
    EXPECT_NEAR(
        planned(fields)["sustainable_spending_p50"] /
            planned(fields, {set("people[0].retirement_age", age)})["sustainable_spending_p50"],
        1, 0.02)
        << name;
  }
  EXPECT_NEAR(planned(input_file("one-month-longer"))["first_net_p50"], 28574, 200);
}

TEST(PlannerVerdict, AOneOffThatCannotBePaidIsANo) {
  const Result result = planned(input_file("one-off-too-large"));
  EXPECT_EQ(result["affordable_probability"], 0);
  EXPECT_EQ(result["sustainable_spending_p50"], 0);
  EXPECT_TRUE(result.warns("one_off_unpaid"));
}

TEST(PlannerVerdict, WhereAYearIsCutDoesNotMatter) {
  const Json fields = Json::parse(
      R"({"people": [{"born": "1980-03", "wage": 52000, "pot": 70000}], "savings": {"amount": 50000, "stocks": 0.5}})");
  Json cut = fields;
  for (int year = 2030; year < 2070; year += 2)
    cut["household"]["costs"].push_back({{"amount", 0},
                                         {"from", std::to_string(year) + "-06"},
                                         {"until", std::to_string(year + 1) + "-04"}});
  for (const char* name : {"gross_p50", "sustainable_spending"})
    EXPECT_NEAR(planned(cut, {kNoSearch})[name] / planned(fields, {kNoSearch})[name], 1, 5e-4)
        << name;
}

TEST(PlannerVerdict, BadCostsConfidenceAndPersonAreRefusedByName) {
  const Json one = without_risk({person_a()});
  for (const auto& [setting, path] :
       {std::pair{R"(household.costs=[{"amount": 1, "from": "2040-01", "until": "2035-01"}])",
                  "household.costs[0].until"},
        {"household.confidence=1.5", "household.confidence"},
        {"household.spending_from=2199-01", "household.spending_from"},
        {"analysis.person=1", "analysis.person"}})
    EXPECT_THAT(refusal(household_of(one, {setting})), testing::HasSubstr(path));
}

}  // namespace
}  // namespace glidelab::test
