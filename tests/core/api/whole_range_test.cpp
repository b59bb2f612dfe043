#include <cmath>

#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

/// A value from a field's whole declared range, often at its edges.
Json draw_value(const Json& field) {
  if (field.contains("anyOf")) return draw_value(field["anyOf"][draw_whole(0, 1)]);
  if (field.contains("enum")) return field["enum"][draw_whole(0, count_of(field["enum"]) - 1)];
  const std::string type = field["type"];
  if (type == "boolean") return draw_whole(0, 3) == 0;
  if (field.value("x-unit", "") == "month") return std::to_string(draw_whole(1920, 2040)) + "-06";
  if (type == "string") return "=<b>";
  if (type == "array") {
    Json list = Json::array();
    const int size =
        std::clamp(draw_whole(0, 2), field["minItems"].get<int>(), field["maxItems"].get<int>());
    for (int i = 0; i < size; ++i) list.push_back(draw_value(field["items"]));
    return list;
  }
  if (type == "object") {
    Json object = Json::object();
    const Json required = field.value("required", Json::array());
    for (const auto& entry : field["properties"].items()) {
      const bool needed =
          std::find(required.begin(), required.end(), entry.key()) != required.end() ||
          entry.key() == field.value("x-selector", "");
      // A field of another kind of market or rule would only ever be refused.
      const int odds = entry.value().contains("x-only-for") ? 40 : 3;
      const bool is_section =
          entry.value().value("type", "") == "object" && !entry.value().contains("x-optional");
      if (entry.key() == "kind" && field.contains("x-selector")) continue;
      if (needed || is_section || draw_whole(0, odds) == 0)
        object[entry.key()] = draw_value(entry.value());
    }
    return object;
  }
  const double least = field["minimum"];
  const double most = field["maximum"];
  const int where = draw_whole(0, 9);
  const bool is_money = field.value("x-unit", "").starts_with("money");
  const double inside = is_money ? std::pow(10, draw(-6, 12)) : draw(least, most);
  const double value = where == 0 ? least : (where == 1 ? most : std::clamp(inside, least, most));
  return type == "integer" ? Json(std::llround(value)) : Json(value);
}

Json draw_scenario(const std::string& model) {
  const Json models = Json::parse(schema())["oneOf"];
  Json scenario = draw_value(*std::find_if(
      models.begin(), models.end(), [&](const Json& each) { return each["title"] == model; }));
  if (scenario.contains("person")) scenario["person"].erase("life_table");
  if (model == "fund") {
    // Drawn at random, these would only ever be refused.
    for (const char* key : {"persistence", "covariance", "yield_equation"})
      scenario["economy"].erase(key);
    scenario["population"].erase("life_table");
  }
  if (model == "planner") scenario["household"].erase("life_table");
  if (scenario.contains("solver")) {
    // These only buy accuracy with time.
    scenario["solver"].erase("state_degree");
    scenario["solver"].update({{"quality", "quick"}, {"paths", model == "fund" ? 2 : 32}});
  }
  return scenario;
}

/// Fields that are drawn apart often contradict each other, so it draws until one scenario runs.
void expect_finite_or_named(const std::string& model) {
  std::string outcome;
  for (int draws = 0; outcome != "accepted"; ++draws) {
    RC_ASSERT(draws < 100);
    const Json scenario = draw_scenario(model);
    // A result with a figure that is not finite is refused as "not_computable", and any exception
    // but InputError fails the test.
    outcome = refusal(scenario.dump());
    RC_LOG() << scenario.dump() << '\n' << outcome << '\n';
    RC_ASSERT_FALSE(outcome.starts_with("not_computable"));
  }
}

TEST(WholeRange, TheLeastWealthBesideTheLargestWageCountsAsNone) {
  for (const char* model : {"lifecycle", "sharing"}) {
    const Settings rich{kQuick, "income.wage=1e12"};
    EXPECT_NEAR(
        Result(model, rich + Settings{"person.wealth=1e-6"})["cec"] / Result(model, rich)["cec"], 1,
        1e-9)
        << model;
  }
}

RC_GTEST_PROP(WholeRange, Lifecycle, ()) { expect_finite_or_named("lifecycle"); }
RC_GTEST_PROP(WholeRange, Sharing, ()) { expect_finite_or_named("sharing"); }
RC_GTEST_PROP(WholeRange, Payg, ()) { expect_finite_or_named("payg"); }
RC_GTEST_PROP(WholeRange, Fund, ()) { expect_finite_or_named("fund"); }
RC_GTEST_PROP(WholeRange, Dc, ()) { expect_finite_or_named("dc"); }
RC_GTEST_PROP(WholeRange, Planner, ()) { expect_finite_or_named("planner"); }

}  // namespace
}  // namespace glidelab::test
