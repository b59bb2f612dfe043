#include "support/households.hpp"

namespace glidelab::test {
namespace {

/// Aged 57, with a wage and nothing else. Work ends at 62, and a state pension of 15,000 starts
/// at 67.
Json saver(const Json& savings, double target) {
  Json fields = without_risk({plain_person("1969-12", 40000, 0, 0)});
  fields["people"][0].update({{"retirement_age", 62}, {"state_pension", 15000}});
  fields.update({{"rules", {{"preset", "none"}}}, {"savings", savings}});
  fields["household"]["target"] = target;
  return fields;
}

TEST(PlannerSavings, WithoutRiskOrTaxTheyMeetTheHandCalculation) {
  const Json savings = {{"amount", 150000}, {"deposit", 6000}};
  const double at_62 = 150000 * std::exp(0.05) + 6000 * std::expm1(0.05) / 0.01;
  const double at_67 = (at_62 - 24000 * annuity_certain(5, 0.01)) * std::exp(0.05);
  const double level =
      (at_62 + 15000 * std::exp(-0.05) * annuity_certain(23, 0.01)) / annuity_certain(28, 0.01);
  const Result result = planned(saver(savings, 24000));
  EXPECT_NEAR(result["savings_at_retirement_p50"], at_62, 1);
  EXPECT_NEAR(result["savings_run_out_age_p50"], 67 - std::log(1 - 0.01 * at_67 / 9000) / 0.01,
              0.01);
  EXPECT_NEAR(result["sustainable_spending"], level, 1);
  EXPECT_EQ(result.at_age("spending", 63), 24000);
  EXPECT_EQ(result.at_age("spending", 80), 15000);
  EXPECT_EQ(result["target_probability"], 0);

  const Result modest = planned(saver(savings, level - 100));
  EXPECT_EQ(modest["target_probability"], 1);
  EXPECT_FALSE(modest.json["summary"].contains("savings_run_out_age_p5"));
  EXPECT_NEAR(modest["savings_left_p50"], 100 * std::expm1(0.28) / 0.01, 20);
}

TEST(PlannerSavings, NothingIsBorrowedAgainstALaterPension) {
  const Result result = planned(saver({{"amount", 20000}}, 10000));
  EXPECT_NEAR(result["sustainable_spending"], 20000 * std::exp(0.05) / annuity_certain(5, 0.01), 1);
}

TEST(PlannerSavings, OneOffsComeAtTheirMonth) {
  const Json savings = Json::parse(
      R"({"amount": 50000, "one_offs": [{"date": "2029-06", "amount": 30000}, {"date": "2030-03", "amount": -10000}]})");
  EXPECT_NEAR(planned(saver(savings, 0))["savings_at_retirement_p50"],
              50000 * std::exp(0.05) + 30000 * std::exp(0.025) - 10000 * std::exp(0.0175), 0.01);
  EXPECT_TRUE(
      planned(saver(savings, 0), {"savings.one_offs[1].amount=-90000"}).warns("one_off_unpaid"));
}

TEST(PlannerSavings, TheDutchTaxFallsOnADeemedReturnAboveTheExemption) {
  // That return also tapers the general credit.
  const Result result = planned(saver({{"amount", 159357}, {"stocks", 0.5}}, 0),
                                {"rules.preset=nl-2026", "market.real_rate=0"});
  EXPECT_NEAR(159357 - result.at_age("savings", 58),
              (0.36 + 0.06398) * (0.06 + 0.0128) / 2 * 100000, 1e-6);
}

TEST(PlannerSavings, TheyBringTheEarliestRetirementForward) {
  // Each year of work is a year less to pay for, at no interest: 200,000 = 20,000 × years + 5,000
  // × 23.
  const Result result = planned(saver({{"amount", 200001}}, 20000),
                                {"market.real_rate=0", "analysis.earliest_retirement=true"});
  EXPECT_DOUBLE_EQ(result["earliest_retirement_age"], 67 - 4.25);
}

TEST(PlannerSavings, WithoutTaxOrDeathThePotAndSavingsDoEquallyWell) {
  const Json fields = saver({{"amount", 150000}}, 20000);
  const Result equal = planned(fields, {"analysis.extra_saving=true"});
  const double gain = 100 * std::expm1(0.05) / 0.01 / annuity_certain(28, 0.01);
  for (const char* place : {"pot", "savings"})
    EXPECT_NEAR(equal.cell("extra_saving", place, "p50_per_month"), gain, 0.01);
  const Result taxed = planned(
      fields, {"analysis.extra_saving=true", "rules.preset=nl-2026", "people[0].wage=60000"});
  EXPECT_NEAR(taxed.cell("extra_saving", "pot", "paid_in_per_month"), 100 / (1 - 0.3756 - 0.06398),
              1e-4);
}

/// At no interest, what goes in comes out, whatever each path's pensions do.
}  // namespace
}  // namespace glidelab::test
