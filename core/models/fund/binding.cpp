#include "models/fund/binding.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <cstdint>

#include "base/work.hpp"
#include "models/fund/input_binding.hpp"
#include "models/fund/tally.hpp"
#include "scenario/presets.hpp"

namespace glidelab::fund {
namespace {

constexpr std::array<const char*, kStances> kStanceNames{
    "undoing_cuts",  "healthy", "less_indexation", "higher_contribution",
    "falling_short", "cut",     "beyond_repair"};

void report_fund(const Inputs& inputs, const Tally& tally, int fund, Report& report) {
  const std::string prefix = fund == 0 ? "" : "benchmark_";
  const Axis years{"year", 1};
  report.summary(prefix + "funding_ratio_variation", tally.median_variation(fund, kFundingRatio));
  report.summary(prefix + "funding_ratio_spread", tally.median_quartile_spread(fund));
  report.summary(prefix + "asset_variation", tally.median_variation(fund, kAssets));
  report.summary(prefix + "liability_variation", tally.median_variation(fund, kLiabilities));
  report.summary(prefix + "underfunding_probability", tally.mean(fund, kBelowLower));
  report.summary(prefix + "below_middle_probability", tally.mean(fund, kBelowMiddle));
  report.summary(prefix + "below_upper_probability", tally.mean(fund, kBelowUpper));
  for (int stance = 0; stance < kStances; ++stance) {
    report.summary(prefix + kStanceNames[stance] + "_probability",
                   tally.mean(fund, kFirstStance + stance));
    if (fund == 0)
      report.series(kStanceNames[stance], years, tally.by_year(fund, kFirstStance + stance));
  }
  report.summary(prefix + "contribution_raised_probability", tally.mean(fund, kContributionRaised));
  Json statistics = Json::array();
  for (const auto& [name, measure] : {std::pair{"price_indexation", kPriceIndexation},
                                      {"productivity_indexation", kProductivityIndexation},
                                      {"contribution_rate", kContributionRate},
                                      {"indexation", kIndexation},
                                      {"detrended_contribution", kDetrendedContribution},
                                      {"first_pillar_rate", kFirstPillarRate}}) {
    report.summary(prefix + "mean_" + name, tally.mean(fund, measure));
    report.series(prefix + name, years, tally.by_year(fund, measure));
    statistics.push_back({fmt::format("{}_spread", name), tally.spread(fund, measure)});
  }
  statistics.push_back({"asset_liability_correlation", tally.asset_liability_correlation(fund)});
  statistics.push_back(
      {"funding_ratio_autocorrelation", tally.funding_ratio_autocorrelation(fund)});
  report.table(prefix + "statistics", {"statistic", "value"}, std::move(statistics));

  std::vector<Fan> fans = tally.funding_ratio_fans(fund);
  const double start = inputs.initial_funding_ratio;
  fans.insert(fans.begin(), {start, start, start, start});
  report.series(prefix + "funding_ratio", {"year", 0}, fans);
  report.series(prefix + "spread", years, tally.quartile_spread_by_year(fund));
  report.series(prefix + "variation", years, tally.variation_by_year(fund, kFundingRatio));
}

void report_welfare(const Inputs& inputs, const Tally& tally, Report& report) {
  const PopulationInputs& population = inputs.population;
  const int groups = count_of(population.efficiency);
  Demography first_year(population);
  first_year.advance(0, 0);
  const double everyone = simd::sum(first_year.sizes()) * groups;
  Estimate better_off;
  double largest = 0;
  Json rows = Json::array();
  for (int entry = 0; entry < inputs.tracked_cohorts() * groups; ++entry) {
    const int cohort = population.cohorts - 1 - entry / groups;
    const Estimate effect = tally.welfare_effect(entry);
    rows.push_back(
        {population.entry_age + cohort, entry % groups + 1, effect.value, effect.std_error});
    largest = std::max(largest, std::abs(effect.value));
    if (cohort < 0) continue;
    const double share = first_year.sizes()[cohort] / everyone;
    // The oldest and the poorest can be untouched, apart from rounding.
    if (std::abs(effect.value) < 1e-9) continue;
    if (effect.value > 0) better_off.value += share;
    // As if all signs erred together, which overstates it.
    const double doubt =
        effect.std_error > 0 ? normal_cdf(-std::abs(effect.value) / effect.std_error) : 0;
    better_off.std_error += share * std::sqrt(doubt * (1 - doubt));
  }
  report.summary("share_better_off", better_off);
  report.table("welfare", {"age", "income_group", "effect", "std_error"}, std::move(rows));
  report.table("welfare_extremes", {"statistic", "value"},
               Json::array({Json::array({"largest_effect", largest})}));
}

/// The figures of section 3.1, which the stand-ins are set to meet, and of table 3.
void report_start(const Inputs& inputs, const Simulator& simulator, Report& report) {
  const Accounts& accounts = simulator.initial_accounts();
  const Books& books = accounts.books();
  const std::span<const double> sizes = simulator.initial_population().sizes();
  const int working = inputs.benchmark.working_years;
  const int groups = count_of(inputs.population.efficiency);
  double first = 0;
  double second = 0;
  for (int i = 0; i < groups; ++i) {
    const double last_wage = accounts.wage(working - 1, i) * groups;
    const double pension = accounts.rights()[working * groups + i];
    first += (accounts.net_incomes()[working * groups + i] - pension) / last_wage;
    second += pension / last_wage;
  }
  report.summary("first_pillar_replacement_rate", first);
  report.summary("second_pillar_replacement_rate", second);
  report.summary("first_pillar_rate", books.first_pillar_rate);
  report.summary("balancing_contribution_rate", books.benefits / books.contribution_base);
  report.summary("dependency_ratio",
                 simd::sum(sizes.subspan(working)) / simd::sum(sizes.first(working)));
  report.summary("assets_over_wages", books.assets / books.wage_bill);
  Json rows = Json::array();
  for (const int year : {1, 20, 40}) {
    if (year > inputs.years) continue;
    const auto [to_65, to_80] = simulator.expected_survival()[year - 1];
    rows.push_back({year, simulator.expected_life()[year - 1], to_65, to_80});
  }
  report.table("life_expectancy", {"year", "expected", "survival_to_65", "survival_to_80"},
               std::move(rows));
}

/// Real net income is in starting average wages.
void report_history(const Inputs& inputs, const Simulator& simulator, const Json& person,
                    Report& report) {
  const int groups = count_of(inputs.population.efficiency);
  const int group = person.at("income_group").get<int>() - 1;
  if (group >= groups) {
    report.warnings().push_back(
        {"no_such_person", "person.income_group",
         fmt::format(
             "person.income_group is {}, but there are {} groups, so no history is followed.",
             group + 1, groups)});
    return;
  }
  const std::span<const double> sizes = simulator.initial_population().sizes();
  const double unit = simulator.initial_accounts().books().wage_bill /
                      simd::sum(sizes.first(inputs.benchmark.working_years));
  Json rows = Json::array();
  simulator.run(person.at("history").get<int>() - 1, [&](const Moment& now) {
    const int age = person.at("age").get<int>() + now.year - 1;
    const int cohort = age - inputs.population.entry_age;
    if (now.year == 0 || cohort < 0 || cohort >= inputs.population.cohorts) return;
    const Fund& fund = now.funds.front();
    const Instruments& used = fund.in_force.instruments;
    const auto real = [&](const std::vector<double>& amounts) {
      return amounts[cohort * groups + group] / now.price_level / unit;
    };
    rows.push_back({now.year, age, now.economy[kInflation], fund.accounts.books().portfolio_return,
                    fund.accounts.books().funding_ratio(), used.indexation(now.economy),
                    used.adjustment, used.contribution_rate, real(fund.accounts.rights()),
                    real(fund.accounts.net_incomes()),
                    real(now.funds.back().accounts.net_incomes()),
                    kStanceNames[static_cast<int>(fund.next.stance)]});
  });
  report.table("history",
               {"year", "age", "inflation", "return", "funding_ratio", "indexation", "adjustment",
                "contribution_rate", "rights", "income", "benchmark_income", "stance"},
               std::move(rows));
}

void warn(const Json& scenario, const Tally& tally, Report& report) {
  const Json& given = scenario.at("population");
  const Json& preset = presets_in("fund").at(scenario.at("preset").get<std::string>()).at("values");
  std::vector<std::string> stand_ins;
  if (!given.contains("efficiency")) stand_ins.emplace_back("the income groups");
  if (!given.contains("seniority")) stand_ins.emplace_back("the wage by age");
  if (given.at("life_table").at("levels") ==
      preset.at("population").at("life_table").at("levels")) {
    stand_ins.emplace_back("mortality by age");
  }
  stand_ins.emplace_back(scenario.at("economy").contains("yield_equation")
                             ? "the restoration plans"
                             : "the yield curve's shocks and the restoration plans");
  report.warnings().push_back(
      {"stand_ins", "",
       fmt::format("The paper does not give {}, so these are our stand-ins. Expect its "
                   "pattern, not its digits.",
                   fmt::join(stand_ins, ", "))});
  for (const int fund : {0, 1}) {
    const double share =
        tally.mean(fund, kFirstStance + static_cast<int>(Stance::kBeyondRepair)).value;
    if (share == 0) continue;
    report.warnings().push_back(
        {"cannot_be_restored", fund == 0 ? "fund" : "benchmark",
         fmt::format("In {:.3g}% of years {} cannot be restored: no indexation, the highest "
                     "contribution and a cut of 90% do not reach the lower threshold in time.",
                     100 * share, fund == 0 ? "the fund" : "the benchmark")});
  }
  if (tally.starved()) {
    report.warnings().push_back(
        {"no_net_income", "state_pension.benefit",
         "In some years contributions take a whole wage, so the welfare effects mean little."});
  }
}

void limit_runs(const Inputs& inputs) {
  const int funds = inputs.policy == inputs.benchmark ? 1 : 2;
  const int cohorts = inputs.population.cohorts;
  const int groups = count_of(inputs.population.efficiency);
  const double seconds_per_cohort_year = (100 + 12 * groups) * 1e-9;
  limit_work(seconds_per_cohort_year * cohorts * inputs.years * funds * inputs.runs, inputs.runs,
             fmt::format("{} years, {} cohorts, {} income groups and {}", inputs.years, cohorts,
                         groups, funds == 1 ? "one fund" : "two funds"));
}

std::vector<double> tally_runs(const Json& scenario, int part, int parts,
                               const Progress& progress) {
  const Inputs inputs = read_inputs(scenario);
  limit_runs(inputs);
  progress(0);
  Tally tally(inputs);
  const auto first_of = [&](std::int64_t number) {
    return static_cast<int>((number * inputs.runs + parts - 1) / parts);
  };
  tally.add_runs(Simulator(inputs), first_of(part), first_of(part + 1) - first_of(part), progress);
  return std::move(tally.sums());
}

void report_tally(const Json& scenario, std::vector<double> sums, Report& report) {
  const Inputs inputs = read_inputs(scenario);
  Tally tally(inputs);
  if (sums.size() != tally.sums().size() || !(sums[0] >= 1 && sums[0] <= inputs.runs)) {
    throw InputError("inconsistent", "", "The tally is not of this scenario, or holds no runs.");
  }
  tally.sums() = std::move(sums);
  const Simulator simulator(inputs);
  for (const int fund : {0, 1}) report_fund(inputs, tally, fund, report);
  report_welfare(inputs, tally, report);
  report_start(inputs, simulator, report);
  report_history(inputs, simulator, scenario.at("person"), report);
  report.summary("runs", tally.runs());
  warn(scenario, tally, report);
  report.used_paths(inputs.runs);
}

void run_scenario(const Json& scenario, Report& report, const Progress& progress) {
  report_tally(scenario, tally_runs(scenario, 0, 1, progress), report);
}

}  // namespace

Model model() {
  return {"fund",         "A collective pension fund with nominal or indexed debt.",
          "beetsma-2010", input_fields(),
          run_scenario,   tally_runs,
          report_tally};
}

}  // namespace glidelab::fund
