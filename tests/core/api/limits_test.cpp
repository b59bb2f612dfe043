#include <regex>

#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

/// Whether the run gets as far as its first report of progress.
bool starts(const std::string& model, const Settings& settings) {
  struct Started {};
  try {
    run(scenario_of(model, settings), [](double) { throw Started(); });
  } catch (const Started&) {
    return true;
  } catch (const InputError&) {
    return false;
  }
  return true;
}

const std::string kLongLife = R"(person={"age":18,"retirement_age":100,"final_age":120})";

TEST(WorkLimit, LeavesAnyOneFieldAtItsLargest) {
  EXPECT_TRUE(starts("lifecycle", {kRegression, "solver.paths=50000"}));
  EXPECT_TRUE(starts("lifecycle", {kRegression, "solver.savings_points=200"}));
  EXPECT_TRUE(starts("dc", {kRegression, "solver.paths=50000", "analysis.levers=true"}));
  EXPECT_TRUE(starts("fund", {"fund.debt=wage", "solver.paths=100000"}));
}

TEST(WorkLimit, NamesTheNumberOfPathsThatFits) {
  const std::vector<std::pair<std::string, Settings>> cases{
      {"lifecycle", {kRegression, kLongLife, "solver.savings_points=200"}},
      {"dc", {kRegression, kLongLife, "solver.savings_points=200", "analysis.levers=true"}},
      {"fund",
       {"fund.debt=wage", "fund.years=500", "population.income_groups=20",
        "population.final_age=114"}}};
  for (const auto& [model, settings] : cases) {
    const std::string message = refusal(model, settings + Settings{"solver.paths=50000"});
    EXPECT_THAT(message, testing::StartsWith("too_large: solver.paths: 50000 is not allowed"));
    std::smatch fits;
    ASSERT_TRUE(std::regex_search(message, fits, std::regex("allows (\\d+) paths"))) << message;
    EXPECT_TRUE(starts(model, settings + Settings{set("solver.paths", std::stoi(fits[1]))}));
    EXPECT_FALSE(starts(model, settings + Settings{set("solver.paths", std::stoi(fits[1]) + 4)}));
  }
}

}  // namespace
}  // namespace glidelab::test
