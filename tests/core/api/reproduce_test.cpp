#include "api/published.hpp"
#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

Json published_table(const std::string& paper, const std::string& table, int job) {
  for (const Json& each : Json::parse(papers())["papers"].get<std::vector<Json>>()) {
    for (const Json& described : each["tables"]) {
      if (each["name"] == paper && described["name"] == table) {
        return Json::parse(reproduce(paper, described["jobs"].at(job)));
      }
    }
  }
  return {};
}

TEST(Reproduce, OursIsWhatRunGivesAndADifferenceHasItsReason) {
  const Json cell = published_table("chen-2019", "Table 2", 1).at(2);
  EXPECT_EQ(cell["row"], "Both, lifetime");
  EXPECT_EQ(cell["printed"], "-0.25");
  EXPECT_DOUBLE_EQ(cell["ours"], 100 * Result("lifecycle", {})["inflation_effect"]);
  EXPECT_EQ(cell["verdict"], "differs");
  EXPECT_THAT(cell["reason"].get<std::string>(), testing::HasSubstr("not proven"));
}

TEST(Reproduce, GivesAllThreeVerdicts) {
  for (const Json& cell : published_table("meeuwis-2013", "Table 5", 0))
    EXPECT_EQ(cell["verdict"], "agrees");
  EXPECT_NEAR(published_table("meeuwis-2013", "Table 1", 1).at(0)["ours"], 22.5, 1e-3);
  const Json unchecked = published_table("meeuwis-2013", "Table 3", 0).at(0);
  EXPECT_EQ(unchecked["verdict"], "cannot be checked");
  EXPECT_FALSE(unchecked.contains("ours"));
  EXPECT_THROW(reproduce("meeuwis-2013", 999), InputError);
  EXPECT_THROW(reproduce("nobody", 0), InputError);
}

TEST(Reproduce, AReadingRunsItsOwnPreset) {
  const Json cell = published_table("chen-2022", "Section 3.3 (chen-2022-log-returns)", 0).at(0);
  EXPECT_DOUBLE_EQ(cell["ours"], Result("sharing", {"preset=chen-2022-log-returns"})["cec"]);
}

TEST(Reproduce, AClaimNeedsItsOrderAndThenItsSize) {
  const auto verdict = [](const char* printed, const Json& chain) {
    const Json claim = {{"claim", "It takes about four workers to a retiree."},
                        {"scenario", {{"model", "payg"}}},
                        {"unit", ""},
                        {"evidence",
                         {{"ratio",
                           {{"label", "Ratio"},
                            {"printed", printed},
                            {"figure", {{"summary", "db_break_even_ratio"}}}}}}},
                        {"rising", Json::array({chain})}};
    return published::test_claim(claim, {}).at("verdict");
  };
  EXPECT_EQ(verdict("4.1", Json::array({3, "ratio"})), "confirmed");
  EXPECT_EQ(verdict("6", Json::array({3, "ratio"})), "confirmed in direction only");
  EXPECT_EQ(verdict("4.1", Json::array({5, "ratio"})), "not confirmed");
}

}  // namespace
}  // namespace glidelab::test
