#include "models/fund/binding.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <cstdint>

#include "base/work.hpp"
#include "models/fund/input_binding.hpp"
#include "models/fund/results.hpp"
#include "scenario/presets.hpp"

namespace glidelab::fund {
namespace {

/// Over a few runs, a year's spread is mostly luck. Its true course is steep only at the start, so
/// each year takes the mean from half to one and a half times its distance from there.
std::vector<double> evened_out(std::span<const double> by_year) {
  std::vector<double> means(by_year.size());
  for (std::size_t year = 0; year < means.size(); ++year) {
    const std::span<const double> later = by_year.subspan(year - year / 2);
    means[year] = mean_of(later.first(std::min(later.size(), year / 2 * 2 + 1)));
  }
  return means;
}

void report_fund(const Inputs& inputs, const Tally& tally, int fund, Report& report) {
  const FundResults& outputs = fund == 0 ? results().fund : results().benchmark;
  for (const auto& [output, measure] : {std::pair{&outputs.funding_ratio_variation, kFundingRatio},
                                        {&outputs.asset_variation, kAssets},
                                        {&outputs.liability_variation, kLiabilities}}) {
    if (report.wanted()(*output)) report.add(*output, tally.median_variation(fund, measure));
  }
  report.add(outputs.funding_ratio_spread, tally.median_quartile_spread(fund));
  report.add(outputs.underfunding_probability, tally.mean(fund, kBelowLower));
  report.add(outputs.below_middle_probability, tally.mean(fund, kBelowMiddle));
  report.add(outputs.below_upper_probability, tally.mean(fund, kBelowUpper));
  for (int stance = 0; stance < kStances; ++stance) {
    report.add(outputs.stance_probabilities[stance], tally.mean(fund, kFirstStance + stance));
    if (fund == 0)
      report.add(results().stances[stance], 1, tally.by_year(fund, kFirstStance + stance));
  }
  report.add(outputs.contribution_raised_probability, tally.mean(fund, kContributionRaised));
  Rows& statistics = report.add(outputs.statistics);
  const auto add_statistic = [&](const std::string& name, double value) {
    statistics.add({outputs.statistics.statistic(name), outputs.statistics.value(value)});
  };
  for (const InstrumentResults& instrument : outputs.instruments) {
    report.add(instrument.mean, tally.mean(fund, instrument.measure));
    report.add(instrument.by_year, 1, tally.by_year(fund, instrument.measure));
    add_statistic(instrument.name + "_spread", tally.spread(fund, instrument.measure));
  }
  add_statistic("asset_liability_correlation", tally.asset_liability_correlation(fund));
  add_statistic("funding_ratio_autocorrelation", tally.funding_ratio_autocorrelation(fund));

  if (report.wanted()(outputs.funding_ratio)) {
    std::vector<Fan> fans = tally.funding_ratio_fans(fund);
    const double start = inputs.initial_funding_ratio;
    fans.insert(fans.begin(), {start, start, start, start});
    report.add(outputs.funding_ratio, 0, fans);
  }
  const auto add_spread = [&](const output::Series& series, const std::vector<double>& by_year) {
    report.add(series, 1, inputs.is_preview ? evened_out(by_year) : by_year);
  };
  add_spread(outputs.spread, tally.quartile_spread_by_year(fund));
  add_spread(outputs.variation, tally.variation_by_year(fund, kFundingRatio));
}

void report_welfare(const Inputs& inputs, const Tally& tally, Report& report) {
  const PopulationInputs& population = inputs.population;
  const int groups = count_of(population.efficiency);
  Demography first_year(population);
  first_year.advance(0, 0);
  const double everyone = simd::sum(first_year.sizes()) * groups;
  Estimate better_off;
  double largest = 0;
  const WelfareTable& table = results().welfare;
  Rows& rows = report.add(table);
  for (int entry = 0; entry < inputs.tracked_cohorts() * groups; ++entry) {
    const int cohort = population.cohorts - 1 - entry / groups;
    const Estimate effect = tally.welfare_effect(entry);
    rows.add({table.age(population.entry_age + cohort), table.income_group(entry % groups + 1),
              table.effect(effect.value), table.std_error(effect.std_error)});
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
  report.add(results().share_better_off, better_off);
  const StatisticTable& extremes = results().welfare_extremes;
  report.add(extremes).add({extremes.statistic("largest_effect"), extremes.value(largest)});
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
  report.add(results().first_pillar_replacement_rate, first);
  report.add(results().second_pillar_replacement_rate, second);
  report.add(results().first_pillar_rate, books.first_pillar_rate);
  report.add(results().balancing_contribution_rate, books.benefits / books.contribution_base);
  report.add(results().dependency_ratio,
             simd::sum(sizes.subspan(working)) / simd::sum(sizes.first(working)));
  report.add(results().assets_over_wages, books.assets / books.wage_bill);
  const LifeExpectancyTable& table = results().life_expectancy;
  Rows& rows = report.add(table);
  for (const int year : {1, 20, 40}) {
    if (year > inputs.years) continue;
    const auto [to_65, to_80] = simulator.expected_survival()[year - 1];
    rows.add({table.year(year), table.expected(simulator.expected_life()[year - 1]),
              table.survival_to_65(to_65), table.survival_to_80(to_80)});
  }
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
  const HistoryTable& table = results().history;
  Rows& rows = report.add(table);
  simulator.run(person.at("history").get<int>() - 1, [&](const Moment& now) {
    const int age = person.at("age").get<int>() + now.year - 1;
    const int cohort = age - inputs.population.entry_age;
    if (now.year == 0 || cohort < 0 || cohort >= inputs.population.cohorts) return;
    const Fund& fund = now.funds.front();
    const Instruments& used = fund.in_force.instruments;
    const auto real = [&](const std::vector<double>& amounts) {
      return amounts[cohort * groups + group] / now.price_level / unit;
    };
    rows.add({table.year(now.year), table.age(age), table.inflation(now.economy[kInflation]),
              table.portfolio_return(fund.accounts.books().portfolio_return),
              table.funding_ratio(fund.accounts.books().funding_ratio()),
              table.indexation(used.indexation(now.economy)), table.adjustment(used.adjustment),
              table.contribution_rate(used.contribution_rate),
              table.rights(real(fund.accounts.rights())),
              table.income(real(fund.accounts.net_incomes())),
              table.benchmark_income(real(now.funds.back().accounts.net_incomes())),
              table.stance(kStanceWords[static_cast<int>(fund.next.stance)].name)});
  });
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

/// Throws InputError if the runs would take too long.
Inputs read_within_limit(const Json& scenario) {
  Inputs inputs = read_inputs(scenario);
  const int funds = inputs.policy == inputs.benchmark ? 1 : 2;
  const int cohorts = inputs.population.cohorts;
  const int groups = count_of(inputs.population.efficiency);
  const double seconds_per_cohort_year = (100 + 12 * groups) * 1e-9;
  limit_work(seconds_per_cohort_year * cohorts * inputs.years * funds * inputs.runs, inputs.runs,
             fmt::format("{} years, {} cohorts, {} income groups and {}", inputs.years, cohorts,
                         groups, funds == 1 ? "one fund" : "two funds"));
  return inputs;
}

std::vector<double> tally_runs(const Json& scenario, int part, int parts,
                               const Progress& progress) {
  const Inputs inputs = read_within_limit(scenario);
  progress(0);
  Tally tally(inputs);
  const auto first_of = [&](std::int64_t number) {
    return static_cast<int>((number * inputs.runs + parts - 1) / parts);
  };
  tally.add_runs(Simulator(inputs), first_of(part), first_of(part + 1) - first_of(part), progress);
  return std::move(tally.sums());
}

void report_runs(const Json& scenario, const Inputs& inputs, const Simulator& simulator,
                 const Tally& tally, Report& report) {
  for (const int fund : {0, 1}) report_fund(inputs, tally, fund, report);
  if (inputs.values_members) report_welfare(inputs, tally, report);
  report_start(inputs, simulator, report);
  if (report.wanted()(results().history))
    report_history(inputs, simulator, scenario.at("person"), report);
  report.add(results().runs, tally.runs());
  warn(scenario, tally, report);
  report.used_paths(inputs.runs);
}

void report_tally(const Json& scenario, std::span<const double> parts, Report& report,
                  const Progress& /*progress*/) {
  const Inputs inputs = read_inputs(scenario);
  Tally tally(inputs);
  std::vector<double>& sums = tally.sums();
  for (; parts.size() >= sums.size(); parts = parts.subspan(sums.size()))
    simd::add_multiple(sums, 1, parts.first(sums.size()));
  if (!parts.empty() || !(sums[0] >= 1 && sums[0] <= inputs.runs)) {
    throw InputError("inconsistent", "", "The tally is not of this scenario, or holds no runs.");
  }
  report_runs(scenario, inputs, Simulator(inputs), tally, report);
}

void run_scenario(const Json& scenario, Report& report, const Progress& progress) {
  const Inputs inputs = read_within_limit(scenario);
  progress(0);
  const Simulator simulator(inputs);
  Tally tally(inputs);
  tally.add_runs(simulator, 0, inputs.runs, progress);
  report_runs(scenario, inputs, simulator, tally, report);
}

}  // namespace

Model model() {
  return {"fund",         "A collective pension fund with nominal or indexed debt.",
          "beetsma-2010", input_fields(),
          results().out,  run_scenario,
          tally_runs,     report_tally};
}

}  // namespace glidelab::fund
