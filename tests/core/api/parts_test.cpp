#include <future>

#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

/// A new thread has kept nothing from earlier runs.
auto on_new_thread(auto task) { return std::async(std::launch::async, task).get(); }

std::vector<double> joined_parts(const std::string& scenario, const std::vector<int>& which,
                                 int parts) {
  std::vector<double> joined;
  for (const int part : which) {
    const std::vector<double> more = on_new_thread([&] { return run_part(scenario, part, parts); });
    joined.insert(joined.end(), more.begin(), more.end());
  }
  return joined;
}

void expect_same_however_split(const std::string& model, const Settings& settings) {
  const std::string scenario = scenario_of(model, Settings{kQuick, "solver.paths=64"} + settings);
  const std::string whole = on_new_thread([&] { return run(scenario); });
  const std::vector<std::pair<int, std::vector<int>>> splits{
      {2, {0, 1}}, {4, {2, 0, 3, 1}}, {3, {1, 1}}};
  for (const auto& split : splits) {
    const std::vector<double> parts = joined_parts(scenario, split.second, split.first);
    EXPECT_TRUE(on_new_thread([&] { return combine(scenario, parts); }) == whole)
        << scenario << " in " << split.first;
  }
}

TEST(Parts, OfLifecycleGiveTheWholeRunInAnyOrderAndWithSomeMissing) {
  for (const Settings& settings : {Settings{},
                                   {kHedged},
                                   {"plan.rule=100-minus-age", "analysis.effect_at_age=true"},
                                   {"preset=cocco-2005", "plan.rule=100-minus-age"},
                                   {"person.age=70", "person.wealth=5", kRegression},
                                   {"person.risk_aversion=40"},
                                   {"solver.quality=preview"}})
    expect_same_however_split("lifecycle", settings);
}

TEST(Parts, OfDcGiveTheWholeRunInAnyOrderAndWithSomeMissing) {
  const std::string plan = "plan.rule=100-minus-age";
  for (const Settings& settings : {Settings{},
                                   {plan},
                                   {plan, "person.age=55", "person.retirement_age=62"},
                                   {plan, "person.age=60", "analysis.levers=true"},
                                   {plan, "person.age=60", kRegression},
                                   {plan, "person.wealth=0", "income.volatility=0.05"},
                                   {plan, "solver.quality=preview"}})
    expect_same_however_split("dc", settings);
}

TEST(Parts, LeaveCombineNothingToSolve) {
  for (const char* model : {"dc", "lifecycle"}) {
    const std::string scenario = scenario_of(model, {kQuick, "plan.rule=100-minus-age"});
    const auto reports_of_progress = [&](const std::vector<int>& which) {
      const std::vector<double> parts = joined_parts(scenario, which, 2);
      int reports = 0;
      on_new_thread([&] { return combine(scenario, parts, [&](double) { ++reports; }); });
      return reports;
    };
    // A solve reports on each year.
    EXPECT_LT(reports_of_progress({0, 1}), 10) << model;
    EXPECT_GT(reports_of_progress({0}), 10) << model;
    EXPECT_GT(reports_of_progress({1}), 10) << model;
  }
}

TEST(Parts, ThatWereChangedOrAreOfAnotherScenarioAreRefused) {
  for (const char* model : {"dc", "lifecycle"}) {
    const Settings settings{kQuick, "person.age=60", "plan.rule=100-minus-age"};
    const std::string scenario = scenario_of(model, settings);
    const std::vector<double> parts = joined_parts(scenario, {0, 1}, 2);
    EXPECT_THROW(combine(assign(scenario, "solver.seed=2"), parts), InputError);
    EXPECT_THROW(combine(scenario, {parts.begin() + 1, parts.end()}), InputError);
    EXPECT_THROW(combine(scenario, {parts.begin(), parts.end() - 1}), InputError);
    for (const std::size_t place : {std::size_t{0}, parts.size() / 2, parts.size() - 2}) {
      for (const double other : {parts[place] + 1, -1e300, std::nan("")}) {
        std::vector<double> changed = parts;
        changed[place] = other;
        EXPECT_THROW(combine(scenario, changed), InputError) << place << ' ' << other;
      }
    }
  }
}

}  // namespace
}  // namespace glidelab::test
