#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

TEST(Scenario, BadInputGetsItsOwnMessage) {
  struct Row {
    std::string scenario;
    std::string start;
    std::string detail;
  };
  const auto with = [](const Settings& settings) { return scenario_of("lifecycle", settings); };
  for (const Row& row : std::vector<Row>{
           {"", "malformed_json", "not valid JSON"},
           {R"({"model": "lifecycle",})", "malformed_json", "line 1, column 23"},
           {R"({"model": "dc", "model": "dc"})", "malformed_json", "given twice"},
           {R"({"model": "dc", "person": {"age": 1e999}})", "malformed_json", "1e999"},
           {"[1]", "wrong_type", "A scenario is an object"},
           {"{}", "missing_field: model", "\"lifecycle\""},
           {std::string(100, '['), "too_large", "16 levels"},
           {std::string(2 << 20, ' '), "too_large", "1048576 bytes"},
           {with({"version=2"}), "newer_version: version", "up to version 1"},
           {with({"model=lifecylce"}), "unknown_choice: model", "Did you mean \"lifecycle\"?"},
           {with({"preset=participant"}), "unknown_choice: preset", "\"chen-2019\""},
           {with({"person.risk_aversoin=3"}), "unknown_field: person.risk_aversoin",
            "Did you mean \"risk_aversion\"?"},
           {with({"age=40"}), "unknown_field: age", "Did you mean \"person.age\"?"},
           {with({"person.age=7"}), "out_of_range: person.age: 7", "from 18 to 110"},
           {with({"person.age=\"40\""}), "wrong_type: person.age: \"40\"", "a number"},
           {with({"person.age=null"}), "wrong_type: person.age: null", "a number"},
           {with({"person=3"}), "wrong_type: person: 3", "an object"},
           {with({"person.wealth=-1"}), "out_of_range: person.wealth: -1", "0, or an amount"},
           {with({"person.age=90"}), "inconsistent: person.age: 90", "person.final_age, 84"},
           {with({"solver.paths=1e9"}), "out_of_range: solver.paths", "to 1000000"},
           {with({"bonds[1].maturity=2.5"}), "wrong_type: bonds[1].maturity: 2.5", "whole number"},
           {with({"market.real_rate=0"}), "not_applicable: market.real_rate", "\"constant\""},
           {with({"market.state=[1]"}), "impossible_market: market.state: [1]", "3 entries"},
           {with({"market.mean_reversion[1][1]=-0.1"}), "impossible_market: market.mean_reversion",
            "eigenvalue of -0.1"},
           {with({"market.risk_price_loadings[1][1]=-40"}),
            "impossible_market: market.risk_price_loadings", "Yields must lie"},
           {with({"market.preset=meeuwis-3", "market.persistence[0][0]=1.2"}),
            "impossible_market: market.persistence", "drift off"},
           {with({"market.preset=custom"}), "missing_field: market.kind", "\"continuous\""},
           {with({R"(plan={"rule":"fixed","stocks":0.7,"bonds":0.4})"}),
            "inconsistent: plan.bonds: 0.4", "at most 0.3"},
           {with(
                {R"(plan={"rule":"table","table":[{"age":50,"stocks":1},{"age":40,"stocks":0}]})"}),
            "inconsistent: plan.table[1].age: 40", "above the age before it, 50"}}) {
    EXPECT_THAT(refusal(row.scenario), AllOf(StartsWith(row.start), HasSubstr(row.detail)));
  }
}

TEST(Scenario, GivenFieldsOverrideThePresetOneByOne) {
  const Json scenario = Json::parse(resolve(
      R"({"model": "lifecycle", "person": {"age": 40}, "market": {"stock_premium": 0.03}})"));
  EXPECT_EQ(scenario["person"]["age"], 40);
  EXPECT_EQ(scenario["person"]["time_preference"], 0.0073);
  EXPECT_EQ(scenario["market"]["stock_premium"], 0.03);
  EXPECT_EQ(scenario["market"]["short_rate_mean"], 0.0073);
  EXPECT_EQ(scenario["solver"]["quality"], "full");
}

TEST(Scenario, ANewMarketPresetReplacesTheWholeMarket) {
  const std::string complete = resolve(R"({"model": "lifecycle"})");
  const Json market = Json::parse(resolve(assign(complete, "market.preset=constant")))["market"];
  EXPECT_EQ(market, Json::parse(R"({"preset": "constant", "kind": "constant", "real_rate": 0.01,
                                    "stock_premium": 0.04, "stock_volatility": 0.18})"));
}

TEST(Scenario, EveryPresetsResultRunsAgainToTheSameResult) {
  const Json all = Json::parse(presets());
  for (const Json& model : Json::parse(schema())["oneOf"].get<std::vector<Json>>()) {
    for (const auto& preset : all.at(model.at("title").get<std::string>()).items()) {
      EXPECT_FALSE(preset.value().at("source").get<std::string>().empty());
      const Result first(model.at("title"), {kQuick, "preset=" + preset.key()});
      EXPECT_EQ(Json::parse(run(first.json.at("scenario").dump())), first.json) << preset.key();
    }
  }
}

TEST(Scenario, ProgressRisesToOne) {
  for (const char* model : {"lifecycle", "dc"}) {
    std::vector<double> reports;
    run(scenario_of(model, {kQuick, "plan.rule=100-minus-age"}),
        [&](double done) { reports.push_back(done); });
    EXPECT_TRUE(std::is_sorted(reports.begin(), reports.end(),
                               [](double a, double b) { return a < b - 1e-12; }));
    EXPECT_NEAR(reports.back(), 1, 1e-12);
  }
}

TEST(Scenario, AssignmentsAreChecked) {
  EXPECT_THROW(assign("{}", "person.age"), InputError);
  EXPECT_THROW(assign(R"({"model": "lifecycle"})", "bonds[5].kind=nominal"), InputError);
  EXPECT_EQ(assign("{}", "label=a=b"), R"({"label":"a=b"})");
}

}  // namespace
}  // namespace glidelab::test
