#include "rules/tax.hpp"
#include "scenario/presets.hpp"
#include "scenario/rules_section.hpp"
#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

Rules rules_from(const Json& given) {
  const Section<Rules> section{{"rules"}, bind_rules};
  Warnings warnings;
  return section.read({{"rules", complete(section.field(), over_preset("rules", given))}},
                      warnings);
}

Rules rules_named(const char* name) { return rules_from({{"preset", name}}); }

Month month_named(const char* text) { return Month::parse(text).value_or(Month{}); }

// Worked by hand from the tax offices' tables.
TEST(Rules, NetAmountsAreMetToTheCent) {
  struct Row {
    const char* rules;
    double wage;
    double pension;
    bool has_state_pension_age;
    bool alone;
    double net;
  };
  for (const Row& row : {Row{"nl-2026", 0, 20929, true, true, 19913.94},
                         Row{"nl-2026", 0, 14379, true, false, 13681.62},
                         Row{"nl-2026", 0, 39643, true, true, 34340.71},
                         Row{"nl-2026", 0, 39643, true, false, 33800.71},
                         Row{"nl-2026", 0, 58369, true, true, 42671.67},
                         Row{"nl-2026", 0, 90000, true, true, 59166.57},
                         Row{"nl-2026", 0, 35000, false, true, 23568.21},
                         Row{"nl-2026", 50000, 0, false, true, 39140.33},
                         Row{"nl-2026", 60000, 30000, true, false, 63908.31},
                         Row{"uk-2026", 0, 22547.6, true, true, 20552.08},
                         Row{"uk-2026", 35000, 0, false, true, 28719.60},
                         Row{"uk-2026", 110000, 0, false, true, 72357.40},
                         Row{"none", 1000, 500, true, true, 1500}}) {
    const NetIncome net(rules_named(row.rules),
                        {month_named("1958-01"), row.has_state_pension_age, row.alone, row.wage});
    EXPECT_NEAR(net.of(row.pension), row.net, 0.01) << row.rules;
  }
}

TEST(Rules, TheFirstBracketIsLongerForThoseBornBefore1946) {
  const auto tax = [](const char* born) {
    return tax_due(rules_named("nl-2026"), {month_named(born), true}, 50000);
  };
  EXPECT_NEAR(tax("1946-01") - tax("1945-12"), (41123 - 38883) * (0.3756 - 0.1785), 1e-6);
}

TEST(Rules, AnOwnContributionLowersBritishTaxButNotNationalInsurance) {
  const Rules rules = rules_named("uk-2026");
  EXPECT_NEAR(tax_due(rules, {.wage = 35000}, 0) -
                  tax_due(rules, {.wage = 35000, .own_contribution = 1000}, 0),
              200, 1e-6);
}

RC_GTEST_PROP(Rules, TheNetCurveIsTheTaxLaw, ()) {
  const Json with_jump =
      Json::parse(R"({"preset": "none", "taxes": [{"brackets": [{"from": 0, "rate": 0.3}]},
      {"kind": "credit", "brackets": [{"from": 0, "amount": 4000}, {"from": 30000.5, "amount": 900, "rate": -0.02}]}]})");
  const int which = draw_whole(0, 2);
  const Rules rules =
      which == 0 ? rules_from(with_jump) : rules_named(which == 1 ? "nl-2026" : "uk-2026");
  const double wage = draw_whole(0, 1) * draw(0, 150000);
  const Taxpayer taxpayer{month_named("1950-01"),
                          draw_whole(0, 1) == 0,
                          draw_whole(0, 1) == 0,
                          wage,
                          0.05 * wage,
                          0.03 * wage,
                          0.02 * wage};
  const NetIncome net(rules, taxpayer);
  for (int pension = 0; pension < 300000; pension += 997)
    RC_ASSERT(std::abs(net.of(pension) -
                       (0.92 * wage + pension - tax_due(rules, taxpayer, pension))) < 1e-3);
}

TEST(Rules, TheStatePensionFollowsBirthAndYearsAbroad) {
  const StatePensionRules dutch = rules_named("nl-2026").state_pension;
  const StatePensionRules british = rules_named("uk-2026").state_pension;
  for (const auto& [born, months] : {std::pair{"1940-01", 780},
                                     {"1956-06", 802},
                                     {"1960-12", 804},
                                     {"1961-01", 807},
                                     {"1970-06", 810},
                                     {"1970-07", 813},
                                     {"2005-01", 840}}) {
    EXPECT_EQ(dutch.age(month_named(born)).months, months) << born;
  }
  for (const auto& [born, months] : {std::pair{"1960-03", 792},
                                     {"1960-04", 793},
                                     {"1961-02", 803},
                                     {"1961-03", 804},
                                     {"1977-04", 805},
                                     {"1978-04", 816}}) {
    EXPECT_EQ(british.age(month_named(born)).months, months) << born;
  }
  EXPECT_DOUBLE_EQ(dutch.share({816}, 5), 0.9);
  EXPECT_EQ(dutch.share({816}, 60), 0);
  EXPECT_EQ(british.share({816}, 17), 1);
  EXPECT_DOUBLE_EQ(british.share({816}, 31), 21.0 / 35);
  EXPECT_EQ(british.share({816}, 43), 0);
}

}  // namespace
}  // namespace glidelab::test
