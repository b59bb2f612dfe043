#include "support/households.hpp"

namespace glidelab::test {
namespace {

Result with(const char* fields, const Settings& settings = {}) {
  return planned(Json::parse(fields), settings + Settings{kNoSearch, "solver.paths=16"});
}

TEST(PlannerLaw, BoxThreeAndTheCreditsBearOnEachOther) {
  EXPECT_NEAR(planned(input_file("box3-credit-unused")).at_age("savings", 56), 375757, 1);
  EXPECT_NEAR(planned(input_file("box3-tapers-credits")).at_age("savings", 71), 292295, 1);
}

TEST(PlannerLaw, BenefitsAreThoseOfTheOfficesExamples) {
  const char* single =
      R"({"people": [{"born": "1980-01", "wage": 19000, "scheme": {"contribution_rate": 0}}], "household": {"benefits": true}})";
  EXPECT_NEAR(with(single)["benefits_now"], 1550.45, 0.01);
  EXPECT_NEAR(
      with(
          single,
          {R"(people=[{"born": "1980-01", "wage": 33200, "scheme": {"contribution_rate": 0}}, {"born": "1980-01"}])"})
          ["benefits_now"],
      2487.02, 0.01);
  const Settings renter{"people[0].wage=29000", "household.rent=8520"};
  EXPECT_NEAR(with(single, renter)["benefits_now"], 1550.45 + 12 * 307.91, 0.1);
  EXPECT_EQ(with(single, renter)["net_now"],
            with(single, renter + Settings{"household.benefits=false"})["net_now"]);

  EXPECT_NEAR(with(single, renter + Settings{"savings.amount=38479"})["benefits_now"],
              1550.45 + 12 * 307.91, 0.1);
  const Result over = with(single, renter + Settings{"savings.amount=38480"});
  EXPECT_NEAR(over["benefits_now"], 1550.45, 0.01);
  EXPECT_TRUE(over.warns("wealth_cancels_benefits"));
  // Box 3 income counts, and 20 would be left at the last of these wages.
  EXPECT_NEAR(with(single, {"people[0].wage=29736", "savings.amount=109357"})["benefits_now"],
              1550.45 - 0.1373 * 640, 0.01);
  EXPECT_EQ(with(single, {"people[0].wage=40883"})["benefits_now"], 0);
}

TEST(PlannerLaw, BenefitsHelpToPayForTheTarget) {
  const char* retired =
      R"({"people": [{"born": "1955-01"}], "household": {"benefits": true, "rent": 7200}})";
  const Result result = with(retired);
  EXPECT_NEAR(result["sustainable_spending"], result["net_now"] + result["benefits_p50"], 1);
}

TEST(PlannerLaw, ProfitHasItsReliefsAndPaysTheHealthContribution) {
  const char* trader = R"({"people": [{"born": "1980-01", "wage": 50000, "self_employed": true}]})";
  EXPECT_NEAR(with(trader)["net_now"], 40326, 1);
  EXPECT_EQ(with(trader).cell("people", 1, "contribution"), 0);
  // At 150,000 all credits are gone, and the reliefs save 37.56%, not 49.5%.
  const double relieved = 1200 + 0.127 * 148800;
  const double tax =
      0.3575 * 38883 + 0.3756 * (78426 - 38883) + 0.495 * (150000 - 78426) - 0.3756 * relieved;
  EXPECT_NEAR(with(trader, {"people[0].wage=150000"})["net_now"], 150000 - tax - 0.0485 * 79409,
              0.01);
  // Own payments save box 1 and the general credit's taper, but no health contribution.
  EXPECT_NEAR(with(trader)["net_now"] -
                  with(trader, {"people[0].scheme.fixed_contribution=1000"})["net_now"],
              1000 * (1 - 0.3756 - 0.06398), 0.01);
}

TEST(PlannerLaw, OwnPaymentsOutsideASchemeBuyNoBridge) {
  const char* saver = R"({"people": [{"born": "1975-01", "wage": 70000, "retirement_age": 64,
      "scheme": {"contribution_rate": 0, "fixed_contribution": 12000, "payout": "real_annuity"}}]})";
  const double lifelong = with(saver, {"people[0].scheme.bridge=none"})["first_net_p50"];
  EXPECT_EQ(with(saver)["first_net_p50"], lifelong);
  EXPECT_EQ(with(saver, {"people[0].scheme.contract=third_pillar"})["first_net_p50"], lifelong);
  EXPECT_GT(with(saver, {"people[0].scheme.contract=individual"})["first_net_p50"], 1.8 * lifelong);
  EXPECT_GT(with(saver, {"people[0].scheme.contract=third_pillar",
                         "people[0].retirement_age=54"})["first_net_p50"],
            0);
}

TEST(PlannerLaw, RoomForReliefFollowsTheTaxableWageAndCanBeCaughtUp) {
  const char* employee =
      R"({"people": [{"born": "1980-01", "wage": 60000, "scheme": {"fixed_contribution": 2376}}]})";
  const std::string more = "people[0].scheme.fixed_contribution=2378";
  EXPECT_FALSE(with(employee).warns("above_deductible_room"));
  EXPECT_TRUE(with(employee, {more}).warns("above_deductible_room"));
  // 10,000 of old room pays for two years of 5,000 more, and no third.
  const Result catching_up =
      with(employee, {"people[0].scheme.fixed_contribution=7376", "people[0].unused_room=10000"});
  EXPECT_NEAR(catching_up.at_age("net_income", 47) - catching_up.at_age("net_income", 48),
              5000 * (0.3756 + 0.06398), 5);
  EXPECT_TRUE(with(employee, {"people[0].born=1954-01", "people[0].retirement_age=75",
                              "people[0].pension_age=70"})
                  .warns("above_deductible_room"));
}

TEST(PlannerLaw, APartnerBornBefore1963IsPaidTheGeneralCredit) {
  const char* couple = R"({"people": [{"born": "1965-01", "wage": 60000}, {"born": "1962-12"}]})";
  const std::string younger = "people[1].born=1963-01";
  EXPECT_NEAR(with(couple)["net_now"] - with(couple, {younger})["net_now"], 3115, 1e-6);
  // The other's tax must cover it.
  EXPECT_EQ(with(couple, {"people[0].wage=8000"})["net_now"], 8000);
}

TEST(PlannerLaw, TheEarliestStartFollowsTheCalendarYear) {
  // The own age is 68, but that of 2032 is 67 and 3 months.
  EXPECT_EQ(with(R"({"people": [{"born": "1974-12"}]})").cell("people", 1, "earliest_pension_age"),
            57.25);
}

TEST(PlannerLaw, AFixedDecreaseNeedsStocks) {
  const char* safe =
      R"({"people": [{"born": "1960-12", "pot": 300000, "plan": {"rule": "fixed", "stocks": 0}, "scheme": {"fixed_decrease": 0.005}}]})";
  EXPECT_TRUE(with(safe).warns("decrease_limited"));
  EXPECT_EQ(with(safe)["net_p50"], with(safe, {"people[0].scheme.fixed_decrease=0"})["net_p50"]);
  EXPECT_FALSE(with(safe, {"people[0].plan.stocks=0.4"}).warns("decrease_limited"));
}

TEST(PlannerLaw, TheBritishBandAppliesToActualPay) {
  const char* half =
      R"({"preset": "uk-2026", "people": [{"born": "1980-01", "wage": 35000, "work_share": 0.5}]})";
  EXPECT_NEAR(with(half).cell("people", 1, "contribution"), 901, 0.5);
  EXPECT_EQ(with(half, {"people[0].work_share=0.25"}).cell("people", 1, "contribution"), 0);
}

TEST(PlannerLaw, AQuarterOfABritishPotIsFreeOfTaxUpToItsLimit) {
  const char* retiring =
      R"({"preset": "uk-2026", "people": [{"born": "1959-12", "retirement_age": 67, "pot": 300000}]})";
  const Result result = with(retiring);
  const double from_pot = result["gross_p50"] - 12547.6;
  EXPECT_NEAR(result["gross_p50"] - result["net_p50"], 0.2 * (12547.6 + 0.75 * from_pot - 12570),
              0.01);
  const Result rich = with(retiring, {"people[0].pot=1200000"});
  EXPECT_NEAR(rich["gross_p50"] - rich["net_p50"],
              0.2 * 37700 + 0.4 * (rich["gross_p50"] - 268275 / 20.0 - 50270), 0.01);
}

TEST(PlannerLaw, TheBritishAllowanceAndStatePensionFollowTheRecord) {
  const Result allowance = planned(input_file("uk-annual-allowance"));
  EXPECT_NEAR(allowance["net_now"], 14603, 1);
  EXPECT_TRUE(allowance.warns("above_deductible_room"));
  const Result short_record = planned(input_file("uk-short-record"));
  EXPECT_NEAR(short_record["gross_p50"], 8604, 1);
  EXPECT_TRUE(short_record.warns("short_record"));
  const Result old = planned(input_file("uk-old-state-pension"));
  EXPECT_NEAR(old["gross_p50"], 9615, 1);
  EXPECT_TRUE(old.warns("old_state_pension"));
}

TEST(PlannerLaw, ACountryTakesTheRulesInForceAndAYearStaysWhatItIs) {
  const char* one = R"({"people": [{"born": "1980-01", "wage": 50000}]})";
  struct Case {
    const char* preset;
    const char* today;
    const char* used;
    bool outdated;
    bool provisional;
  };
  for (const Case& row : {Case{"nl", "2025-06", "nl-2026", false, false},
                          {"nl", "2026-12", "nl-2026", false, false},
                          {"nl", "2027-01", "nl-2027", false, true},
                          {"nl-2026", "2027-01", "nl-2026", true, false},
                          {"nl-2027", "2026-12", "nl-2027", false, true},
                          {"uk", "2027-03", "uk-2026", false, false},
                          {"uk", "2027-04", "uk-2027", false, true},
                          {"uk-2026", "2027-04", "uk-2026", true, false}}) {
    for (const char* field : {"preset", "rules.preset"}) {
      const Result result = with(one, {set(field, row.preset), set("today", row.today)});
      EXPECT_EQ(result.json["scenario"]["rules"]["preset"], row.used);
      EXPECT_EQ(result.warns("rules_outdated"), row.outdated) << row.preset << row.today;
      EXPECT_EQ(result.warns("rules_provisional"), row.provisional) << row.preset << row.today;
    }
  }
  const double tax =
      0.3584 * 39337 + 0.3802 * 10663 - (3164 - 0.0634 * 19090) - (5791 - 0.0651 * 2166);
  EXPECT_NEAR(with(one, {"preset=nl-2027", "people[0].scheme.contribution_rate=0"})["net_now"],
              50000 - tax, 0.01);
}

TEST(PlannerLaw, OwnRulesThatContradictThemselvesAreRefusedByName) {
  const Json one = without_risk({person_a()});
  for (const auto& [setting, path] :
       {std::pair{
            R"(rules.taxes=[{"brackets": [{"from": 0}], "paid_out_if_born_before": "1963-01"}])",
            "rules.taxes[0].paid_out_if_born_before"},
        {R"(rules.benefits=[{"alone": {"rent": [{"from": 9}, {"from": 3}]}}])",
         "rules.benefits[0].alone.rent"},
        {"rules.state_pension.earned_by_work=true", "rules.state_pension.earned_by_work"}})
    EXPECT_THAT(refusal(household_of(one, {setting})), testing::HasSubstr(path));
}

}  // namespace
}  // namespace glidelab::test
