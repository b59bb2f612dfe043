#include "support/households.hpp"

namespace glidelab::test {
namespace {

constexpr std::array kWeathers{"net_p5", "net_p50", "net_p95"};

RC_GTEST_PROP(PlannerProperty, MorePotWageOrContributionNeverLowersThePension, ()) {
  const Json fields = draw_household(draw_whole(1, 2));
  const Result before = planned(fields, {kNoSearch});
  for (const auto& [path, more] : {std::pair{"/pot", draw(1, 50000)},
                                   {"/wage", draw(1, 20000)},
                                   {"/scheme/contribution_rate", draw(0, 0.02)}}) {
    Json richer = fields;
    Json& field = richer["people"][0][Json::json_pointer(path)];
    field = field.get<double>() + more;
    const Result after = planned(richer, {kNoSearch});
    for (const char* weather : kWeathers) RC_ASSERT(after[weather] >= before[weather] - 1e-6);
  }
}

RC_GTEST_PROP(PlannerProperty, MovingARightKeepsItsValue, ()) {
  const int earned_from = draw_whole(12 * 58, 12 * 72);
  const int start = draw_whole(12 * 58, 12 * 72);
  const double rate = draw(0.001, 0.05);
  Json person = plain_person("1974-12", 0, 0, 0);
  person.update({{"retirement_age", start / 12.0},
                 {"rights", {{{"amount", 10000}, {"from_age", earned_from / 12.0}}}}});
  person["scheme"]["bridge"] = draw_from({"net", "gross", "none"});
  double value = 0;
  const auto worth = [&](double from, double until) {
    return std::exp(-rate * from) * annuity_certain(until - from, rate);
  };
  for (const Json& phase :
       rows_of(planned(without_risk({person}), {set("market.real_rate", rate)}), "phases"))
    value += phase["rights"].get<double>() * worth(phase["age"], phase["until_age"]);
  RC_ASSERT(std::abs(value / (10000 * worth(earned_from / 12.0, 90)) - 1) < 2e-4);
}

RC_GTEST_PROP(PlannerProperty, TheOrderOfPartnersChangesNoWeather, ()) {
  Json fields = draw_household(2);
  const Result first = planned(fields, {kNoSearch});
  std::swap(fields["people"][0], fields["people"][1]);
  const Result second = planned(fields, {kNoSearch});
  for (const char* weather : kWeathers)
    RC_ASSERT(std::abs(first[weather] - second[weather]) < 1e-6);
}

RC_GTEST_PROP(PlannerProperty, EachSourceIsWhatItsOwnSumGives, ()) {
  const double wage = draw(20000, 120000);
  const double pot = draw(0, 300000);
  const double rate = draw(0, 0.25);
  const double right = draw(0, 20000);
  const int stop = draw_whole(60, 70);
  const int right_from = draw_whole(60, 70);
  Json person = plain_person("1974-12", wage, pot, rate);
  person.update({{"retirement_age", stop},
                 {"state_pension", 15000},
                 {"rights", {{{"amount", right}, {"from_age", right_from}, {"movable", false}}}}});
  person["scheme"].update({{"bridge", "none"}, {"franchise", 0}});
  const int years = stop - 52;
  const double saved = std::exp(0.01 * years) * (pot + rate * wage * annuity_certain(years, 0.01));
  for (const Json& row : rows_of(planned(without_risk({person}), {kNoSearch}), "timeline")) {
    const double age = row["age"];
    double gross = 0;
    for (const auto& [source, amount] :
         {std::pair{"wage", age < stop ? wage : 0},
          {"state_pension", age >= 68 ? 15000 : 0},
          {"rights", age >= right_from ? right : 0},
          {"pot_pension", age >= stop ? saved / annuity_certain(90 - stop, 0.01) : 0}}) {
      RC_ASSERT(std::abs(row[source].get<double>() - amount) <= 1e-4 * amount + 1e-6);
      gross += amount;
    }
    RC_ASSERT(std::abs(row["gross"].get<double>() - gross) <= 1e-4 * gross);
  }
}

RC_GTEST_PROP(PlannerProperty, NoSourceIsNegativeAndTheTimelineShowsTheHeadline, ()) {
  const Result result = planned(draw_household(draw_whole(1, 2)), {kNoSearch});
  bool shows_headline = false;
  for (const Json& row : rows_of(result, "timeline")) {
    for (const char* source : {"wage", "state_pension", "rights", "pot_pension"})
      RC_ASSERT(row[source] >= 0);
    RC_ASSERT(row["tax"] >= -1e-6 && row["tax"] <= 0.55 * row["gross"].get<double>());
    shows_headline = shows_headline || (row["age"] == result["all_retired_age"] &&
                                        row["net_p50"] == result["net_p50"]);
  }
  RC_ASSERT(shows_headline);
}

RC_GTEST_PROP(PlannerProperty, NoPlanThatTheSearchNeverSawBeatsTheBest, ()) {
  const Json fields = draw_household(draw_whole(1, 2));
  const Result result = planned(fields, {"solver.paths=1024"});
  RC_ASSERT_FALSE(result.warns("not_converged"));
  Json other = fields;
  for (Json& person : other["people"])
    person["plan"] = {{"rule", "fixed"}, {"stocks", 0.2}, {"bonds", 0.2}};
  for (const double stocks : {0.0, 0.25, 0.5, 0.75, 1.0})
    other["analysis"]["profiles"].push_back(
        {{"name", "fixed"}, {"plan", {{"rule", "fixed"}, {"stocks", stocks}}}});
  const Result again = planned(other, {"solver.paths=1024"});
  // The search has paths of its own, so a rival may win by chance, but not by much.
  constexpr double kSamplingError = 0.005;
  for (const Json& rival : rows_of(again, "profiles"))
    RC_ASSERT(rival["cec"].get<double>() / result["best_cec"] - 1 < kSamplingError);
  // From another start, the search ends as high.
  RC_ASSERT(std::abs(again["best_cec"] / result["best_cec"] - 1) < kSamplingError);
}

TEST(PlannerSearch, EndsWhenItsProgressCallbackKeepsThrowing) {
  const auto refuse = [](double done) {
    if (done > 0.1) throw std::runtime_error("stop");
  };
  EXPECT_THROW(run(household_of({{"people", {person_a()}}}), refuse), std::runtime_error);
}

/// dc pays contributions and pensions at the start of each year, and the planner evenly through it.
TEST(PlannerProperty, WithoutRulesItAgreesWithDcUpToTheTimingOfPayments) {
  for (const auto& [market, payout] : {std::pair{"constant", "real_annuity"},
                                       {"nl-2022", "real_annuity"},
                                       {"nl-2022", "nominal_annuity"}}) {
    const Settings shared{set("market.preset", market), "solver.paths=16000"};
    const Result dc("dc", shared + Settings{kHedged, "person.mortality=none", "person.final_age=89",
                                            "income.state_pension=15000", "income.real_growth=0.01",
                                            "plan.rule=100-minus-age", set("scheme.payout", payout),
                                            "analysis.best_by_age=true", kQuick});
    const Result planner =
        planned(without_risk({plain_person("1986-12", 50000, 60000, 0.2)}),
                shared + Settings{"rules.preset=none", "people[0].state_pension=15000",
                                  "people[0].real_growth=0.01", "analysis.shape=free",
                                  "people[0].scheme.fee=0.002", "people[0].scheme.franchise=19172",
                                  set("people[0].scheme.payout", payout)});
    // Half a year's return on the contributions, against half a year's interest on the pension.
    constexpr double kTiming = 0.01;
    for (const std::string weather : {"p5", "p50", "p95"})
      EXPECT_NEAR(planner["net_" + weather] / dc["plan_pension_" + weather], 1,
                  kTiming + 3 * planner.error("net_" + weather) / planner["net_" + weather])
          << market << payout;
    EXPECT_NEAR(planner["cec"] / dc["plan_cec"], 1, kTiming) << market << payout;
    // The backward solver may also react to the pot and the market, so it bounds the search.
    EXPECT_NEAR(planner["plan_effect"], dc["plan_cec"] / dc["by_age_cec"] - 1, 0.004)
        << market << payout;
    EXPECT_GT(planner["plan_effect"], dc["plan_effect"]) << market << payout;
    if (std::string(market) == "constant") {
      EXPECT_GT(planner["best_cec"] / planner["cec"], 0.99 * dc["cec"] / dc["plan_cec"]);
    }
  }
}

}  // namespace
}  // namespace glidelab::test
