#include <algorithm>
#include <array>
#include <cmath>

#include "api/resolve.hpp"
#include "models/fund/input_binding.hpp"
#include "models/fund/simulation.hpp"
#include "numerics/statistics.hpp"
#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

const Settings kCalmFund{"fund.shocks=none", "solver.paths=1", "fund.years=60"};

/// One worker and one retiree, a wage of 1, no growth, and 5% on everything.
const Settings kTinyFund =
    kCalmFund +
    Settings{
        R"(population={"final_age":26,"birth_growth":0,"income_groups":1,"wage_curvature":0,"life_table":{"levels":[-20],"loadings":[0]}})",
        R"(economy={"inflation":0,"wage_growth":0,"short_rate":0.05,"stock_return":0.05,"long_spread":0})",
        R"(state_pension={"benefit":0.2,"floor":0.5})",
        R"(person={"age":25,"income_group":1})",
        "fund.retirement_age=26",
        "fund.franchise=0.5",
        "fund.contribution_rate=0.02"};

TEST(Fund, MatchesATinyEconomyWorkedOutByHand) {
  const Result result("fund", kTinyFund);
  // Rights are 2% of half the wage. The retiree's are due now and the worker's in a year.
  EXPECT_NEAR(result["assets_over_wages"], 1.25 * (0.01 + 0.01 / 1.05), 1e-8);
  EXPECT_NEAR(result["first_pillar_rate"], 0.2 / 0.5, 1e-8);
  EXPECT_NEAR(result.cell("history", 1, "income"), 1 - 0.2 - 0.01, 1e-8);
  EXPECT_NEAR(result.cell("history", 2, "income"), 0.2 + 0.01, 1e-8);
  // Contributions equal benefits, so assets grow with the return alone.
  EXPECT_NEAR(result.cell("history", 1, "funding_ratio"), 1.25 * 1.05, 1e-7);
  EXPECT_NEAR(result.cell("history", 2, "funding_ratio"), 1.25 * 1.05 * 1.05, 1e-7);
  // 1.3125 is a quarter of the way up the ladder.
  EXPECT_NEAR(result.json["series"]["productivity_indexation"]["mean"][1], 0.25, 1e-6);
}

TEST(Fund, ACutRestoresTheTinyEconomyExactlyInTime) {
  const Result result("fund",
                      kTinyFund + Settings{"fund.funding_ratio=0.5", "fund.short_recovery=1",
                                           "fund.contribution_cap=0.02"});
  // With k left of all rights: 1.05² A + 0.01 - 0.01 k = 1.05 k L, and A = L / 2.
  const double liabilities = 0.01 + 0.01 / 1.05;
  const double left = (1.05 * 1.05 * liabilities / 2 + 0.01) / (0.01 + 1.05 * liabilities);
  EXPECT_NEAR(result.cell("history", 2, "adjustment"), left - 1, 1e-6);
  EXPECT_NEAR(result.cell("history", 2, "funding_ratio"), 1.05, 1e-6);
}

TEST(Fund, BothPillarsBalanceInEveryYear) {
  const fund::Inputs inputs =
      fund::read_inputs(resolve_scenario(parse_json(scenario_of("fund", {}))));
  double assets = 0;
  fund::Simulator(inputs).run(0, [&](const fund::Moment& now) {
    const fund::Accounts& accounts = now.funds[0].accounts;
    const fund::Books& books = accounts.books();
    double incomes = 0;
    for (int i = 0; i < 750; ++i)
      incomes += now.demography.sizes()[i / 10] / 10 * accounts.net_incomes()[i];
    const double rounding = 1e-11 * books.wage_bill;
    EXPECT_NEAR(books.first_pillar_contributions, books.first_pillar_benefits, rounding);
    // Whatever people get beyond their wages leaves the fund.
    if (now.year > 0) {
      EXPECT_NEAR(books.assets, (1 + books.portfolio_return) * assets + books.wage_bill - incomes,
                  rounding);
    }
    assets = books.assets;
  });
}

TEST(Fund, PaymentsThatMoveUpAYearEqualThoseWorkedOutAnew) {
  for (const char* shocks : {"fund.shocks=price", "fund.shocks=wage"}) {
    const fund::Inputs inputs = fund::read_inputs(resolve_scenario(parse_json(
        scenario_of("fund", {shocks, "fund.retirement_age=67", "fund.funding_ratio=0.8"}))));
    const int groups = count_of(inputs.population.efficiency);
    fund::Simulator(inputs).run(0, [&](const fund::Moment& now) {
      if (now.year == 0) return;
      for (const fund::Fund& each : now.funds) {
        std::vector<double> rights(inputs.population.cohorts);
        for (int i = 0; i < count_of(each.accounts.rights()); ++i)
          rights[i / groups] += each.accounts.rights()[i] / groups;
        std::vector<double> anew(rights.size());
        now.demography.expected_payments(rights, each.policy->working_years, anew);
        for (std::size_t k = 0; k < anew.size(); ++k)
          ASSERT_NEAR(each.accounts.payments()[k], anew[k], 1e-11 * anew[0]) << now.year;
      }
    });
  }
}

TEST(Fund, WithoutShocksAllKindsOfDebtGiveOnePath) {
  const Json nominal = Result("fund", kCalmFund).json["series"]["funding_ratio"]["mean"];
  EXPECT_DOUBLE_EQ(nominal[0], 1.25);
  for (const char* debt : {"price", "wage", "longevity"}) {
    const Result result("fund", kCalmFund + Settings{set("fund.debt", debt)});
    for (int year = 0; year <= 60; ++year) {
      EXPECT_NEAR(result.json["series"]["funding_ratio"]["mean"][year], nominal[year], 1e-9)
          << debt;
    }
    EXPECT_EQ(result["share_better_off"], 0);
  }
}

TEST(Fund, EachBranchOfThePolicyIsReached) {
  const std::string no_room = "fund.contribution_cap=0.1277";
  const std::vector<std::pair<std::string, Settings>> cases{
      {"healthy", {"fund.funding_ratio=1.6"}},
      {"less_indexation", {"fund.funding_ratio=1.15"}},
      {"higher_contribution", {"fund.funding_ratio=1.08", "fund.long_recovery=3"}},
      {"falling_short", {"fund.funding_ratio=1.08", "fund.long_recovery=3", no_room}},
      {"cut", {"fund.funding_ratio=0.4"}},
      {"beyond_repair", {"fund.funding_ratio=0", "fund.short_recovery=1", no_room}}};
  for (const auto& [stance, settings] : cases) {
    const Result result("fund", kCalmFund + settings);
    EXPECT_EQ(result.json["series"][stance]["mean"][0], 1) << stance;
    EXPECT_EQ(result.warns("cannot_be_restored"), stance == "beyond_repair") << stance;
  }
}

TEST(Fund, CutsAreUndoneInFull) {
  const Result result("fund", kCalmFund + Settings{"fund.funding_ratio=0.4", "person.age=25",
                                                   "economy.stock_return=0.1"});
  EXPECT_GT(result["undoing_cuts_probability"], 0);
  double left = 1;
  double least = 1;
  for (int year = 1; year <= 60; ++year) {
    left *= 1 + result.cell("history", year, "adjustment");
    least = std::min(least, left);
  }
  EXPECT_LT(least, 0.9);
  EXPECT_NEAR(left, 1, 1e-8);
}

TEST(Fund, TheResultDoesNotDependOnTheSplit) {
  const Settings settings{"fund.debt=wage", "fund.years=90", "solver.paths=11"};
  const std::string scenario = scenario_of("fund", settings);
  const Result whole("fund", settings);
  for (const int parts : {2, 3, 15}) {
    std::vector<double> sums = run_part(scenario, 0, parts);
    std::vector<double> joined = sums;
    for (int part = 1; part < parts; ++part) {
      const std::vector<double> more = run_part(scenario, part, parts);
      joined.insert(joined.end(), more.begin(), more.end());
      std::transform(sums.begin(), sums.end(), more.begin(), sums.begin(), std::plus());
    }
    const Json split = Json::parse(combine(scenario, sums));
    EXPECT_EQ(Json::parse(combine(scenario, joined)), split);
    for (const auto& entry : split["summary"].items()) {
      EXPECT_NEAR(entry.value()["value"], whole[entry.key()], 1e-8) << entry.key();
      EXPECT_NEAR(entry.value()["std_error"], whole.error(entry.key()), 1e-6) << entry.key();
    }
  }
  EXPECT_THROW(combine(scenario, {1, 2}), InputError);
  EXPECT_THROW(run_part(scenario, 2, 2), InputError);
  EXPECT_THROW(run_part(scenario_of("payg", {}), 0, 2), InputError);
}

TEST(Fund, PriceIndexedDebtSteadiesTheFundUnderPriceShocks) {
  const Result result(
      "fund", {kQuick, "fund.shocks=price", "fund.debt=price", "fund.nominal_bond=one_year"});
  EXPECT_LT(result["funding_ratio_variation"] + 3 * result.error("funding_ratio_variation"),
            result["benchmark_funding_ratio_variation"]);
  EXPECT_EQ(result["underfunding_probability"], 0);
}

TEST(Fund, RightsFollowFallingRealWagesAtMostInFull) {
  const Result result("fund",
                      kTinyFund + Settings{"fund.funding_ratio=3", "economy.wage_growth=-0.01"});
  EXPECT_NEAR(result.cell("history", 2, "indexation"), -0.01, 1e-12);
}

TEST(Fund, StandardErrorsMatchTheSpreadOverSeeds) {
  std::vector<Result> results;
  for (int seed = 1; seed <= 50; ++seed) {
    results.emplace_back("fund",
                         Settings{"fund.years=40", "solver.paths=100", set("solver.seed", seed)});
  }
  for (const char* name : {"funding_ratio_variation", "asset_variation", "liability_variation",
                           "funding_ratio_spread", "underfunding_probability"}) {
    std::vector<double> values;
    double variance = 0;
    for (const Result& result : results) {
      values.push_back(result[name]);
      variance += std::pow(result.error(name), 2) / count_of(results);
    }
    EXPECT_NEAR(std::log(std::sqrt(variance) / standard_deviation(values)), 0, std::log(1.5))
        << name;
  }
}

TEST(Fund, ThePopulationIsThatOfAppendixA2) {
  const Result result("fund", kCalmFund);
  EXPECT_NEAR(result["dependency_ratio"], 0.2099, 0.006);
  for (const auto& [year, to_65, to_80] :
       {std::tuple{1, 0.659, 0.206}, {20, 0.724, 0.273}, {40, 0.779, 0.347}}) {
    EXPECT_NEAR(result.cell("life_expectancy", year, "survival_to_65"), to_65, 0.005);
    EXPECT_NEAR(result.cell("life_expectancy", year, "survival_to_80"), to_80, 0.01);
  }
}

TEST(Fund, IndexedAndNominalDebtEarnTheSameOnAverage) {
  for (const char* bond : {"ten_year", "one_year"}) {
    const fund::Inputs inputs = fund::read_inputs(resolve_scenario(parse_json(scenario_of(
        "fund", {"fund.debt=price", "fund.stock_share=0", set("fund.nominal_bond", bond)}))));
    const fund::Simulator simulator(inputs);
    std::vector<double> gaps(200);
    for (int run = 0; run < count_of(gaps); ++run) {
      simulator.run(
          run,
          [&](const fund::Moment& now) {
            gaps[run] += (now.funds[0].accounts.books().portfolio_return -
                          now.funds[1].accounts.books().portfolio_return) /
                         inputs.years;
          },
          false);
    }
    // Without the nominal bond's convexity, the gap would be 1.3 points.
    EXPECT_NEAR(mean_of(gaps), 0, 3 * standard_deviation(gaps) / std::sqrt(200)) << bond;
    EXPECT_LT(standard_deviation(gaps) / std::sqrt(200), 0.001);
  }
}

TEST(Fund, WithOneYearBondsTable4sPatternHolds) {
  const Result result("fund", {"preset=beetsma-2010-one-year", "fund.debt=price"});
  EXPECT_NEAR(result["benchmark_funding_ratio_spread"], 0.238, 0.03);
  EXPECT_LT(result["funding_ratio_spread"], result["benchmark_funding_ratio_spread"]);
  EXPECT_GT(result["share_better_off"], 0.5);
}

TEST(Fund, TheSpreadIsHalfTheInterquartileRangeOverTheMedian) {
  const Settings settings{"fund.years=10", "solver.paths=2000"};
  const fund::Inputs inputs =
      fund::read_inputs(resolve_scenario(parse_json(scenario_of("fund", settings))));
  const fund::Simulator simulator(inputs);
  std::vector<double> ratios(inputs.runs);
  for (int run = 0; run < inputs.runs; ++run) {
    simulator.run(run, [&](const fund::Moment& now) {
      ratios[run] = now.funds[0].accounts.books().funding_ratio();
    });
  }
  std::sort(ratios.begin(), ratios.end());
  EXPECT_NEAR(Result("fund", settings).json["series"]["spread"]["mean"][9],
              (ratios[1500] - ratios[500]) / (2 * ratios[1000]), 0.002);
}

TEST(Fund, APlanUsesItsInstrumentsInTheChosenOrder) {
  const auto first_step = [](const char* order, const char* start) {
    const Result result("fund", kCalmFund + Settings{start, set("fund.restoration_order", order)});
    return std::array{result.json["series"]["price_indexation"]["mean"][1].get<double>() < 1,
                      result.cell("history", 2, "contribution_rate") > 0.1277,
                      result.cell("history", 2, "adjustment") < 0};
  };
  const char* mild = "fund.funding_ratio=1.07";
  const char* deep = "fund.funding_ratio=0.5";
  EXPECT_THAT(first_step("indexation-contribution-cut", mild),
              testing::ElementsAre(true, false, false));
  EXPECT_THAT(first_step("contribution-indexation-cut", mild),
              testing::ElementsAre(false, true, false));
  // A long plan cannot cut, so it goes on to the next instrument.
  EXPECT_THAT(first_step("cut-contribution-indexation", mild),
              testing::ElementsAre(false, true, false));
  const auto cut = [&](const char* order) {
    return Result("fund", kCalmFund + Settings{deep, set("fund.restoration_order", order)})
        .cell("history", 2, "adjustment");
  };
  EXPECT_LT(cut("cut-indexation-contribution"), cut("indexation-cut-contribution"));
  EXPECT_LT(cut("indexation-cut-contribution"), cut("indexation-contribution-cut"));
}

TEST(Fund, RefusesAPolicyThatContradictsItself) {
  EXPECT_THAT(refusal("fund", {"fund.lower_threshold=1.3"}),
              testing::HasSubstr("fund.lower_threshold: 1.3"));
  EXPECT_THAT(refusal("fund", {"benchmark.contribution_cap=0.1"}),
              testing::HasSubstr("benchmark.contribution_cap: 0.1"));
}

}  // namespace
}  // namespace glidelab::test
