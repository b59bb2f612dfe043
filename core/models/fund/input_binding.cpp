#include "models/fund/input_binding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "models/fund/estimable_binding.hpp"
#include "models/fund/results.hpp"
#include "numerics/search.hpp"
#include "numerics/statistics.hpp"
#include "scenario/mortality_section.hpp"
#include "scenario/solver_section.hpp"

namespace glidelab::fund {
namespace {

using namespace fields;

std::vector<Field> policy_fields() {
  const auto ratio = [](About about) { return number(std::move(about), Unit::kShare, 0.5, 3); };
  const auto period = [](About about) {
    return integer(std::move(about), Unit::kYears, 1, kLongestRecovery);
  };
  return {
      choice({"debt", "Kind of debt", "What the fund's bonds follow."},
             {"nominal", "price", "wage", "longevity"}),
      number({"stock_share", "Stock share", "The rest is debt."}, Unit::kShare, 0, 1),
      integer({"retirement_age", "Retirement age", "For both pillars."}, Unit::kAge, 16, 90),
      number({"contribution_rate", "Usual contribution", "Of the wage above the franchise."},
             Unit::kShare, 0, 0.6),
      number({"contribution_cap", "Highest contribution", "Under a restoration plan."},
             Unit::kShare, 0, 0.6),
      ratio({"lower_threshold", "Lower threshold",
             "Below this funding ratio a short plan runs, and rights can be cut."}),
      ratio({"middle_threshold", "Middle threshold",
             "Below it a long plan runs. Above it rights follow prices in full."}),
      ratio({"upper_threshold", "Upper threshold", "Here rights follow wages in full."}),
      period({"short_recovery", "Short recovery period", "Years to reach the lower threshold."}),
      period({"long_recovery", "Long recovery period", "Years to reach the middle threshold."}),
      choice({"nominal_bond", "Nominal bond",
              "The bond that nominal debt is. Indexed debt earns the same on average."},
             {"ten_year", "one_year"})
          .with_default("ten_year"),
      choice({"restoration_order", "Order of the instruments",
              "A plan uses up each before the next. Only the short plan cuts rights."},
             {"indexation-contribution-cut", "indexation-cut-contribution",
              "contribution-indexation-cut", "contribution-cut-indexation",
              "cut-indexation-contribution", "cut-contribution-indexation"})
          .with_default("indexation-contribution-cut"),
      choice({"deadline", "Deadline of a plan",
              "Whether a plan keeps its deadline, or gets its whole period anew each year."},
             {"kept", "rolling"})
          .with_default("kept")};
}

Field fund_fields() {
  return group({"fund", "Fund", "The second pillar and its policy."},
               {choice(
                   {"shocks", "Shocks", "With one kind, all other variables stay at their means."},
                   {"none", "price", "wage", "demographic", "all"})})
      .plus(policy_fields())
      .plus(
          {number({"accrual_rate", "Accrual rate",
                   "New yearly pension per unit of wage above the franchise."},
                  Unit::kShare, 0.002, 0.05),
           number({"franchise", "Franchise", "As a share of the average wage."}, Unit::kShare, 0,
                  0.9),
           number({"funding_ratio", "Funding ratio at the start", "Under the benchmark's policy."},
                  Unit::kShare, 0, 3),
           integer({"years", "Years", "Simulated after the 74 years that build up the rights."},
                   Unit::kYears, 2, 500)});
}

Field benchmark_fields() {
  std::vector<Field> differences = policy_fields();
  for (Field& field : differences) field = field.with_default(nullptr).optional();
  differences.front() = policy_fields().front().with_default("nominal");
  differences.front().label = "The benchmark's debt";
  return group(
      {"benchmark", "Benchmark", "The policy to compare with. What is left out is the fund's own."},
      differences);
}

Field population_fields() {
  const auto positives = [](About about, int most) {
    return list(std::move(about), number({}, Unit::kNone, 0.01, 100), 1, most).optional();
  };
  return group({"population", "Population", "Cohorts, income groups and mortality."},
               {integer({"entry_age", "Entry age", "When people start work."}, Unit::kAge, 15, 40),
                integer({"final_age", "Final age", "Nobody lives past it."}, Unit::kAge, 16, 114)})
      .plus(birth_fields())
      .plus(
          {integer({"trend_years", "Years of ageing",
                    "After these, births and mortality have no trend."},
                   Unit::kYears, 0, 500),
           integer({"income_groups", "Income groups", "Of equal size."}, Unit::kNone, 1, 20),
           number({"income_spread", "Income spread",
                   "Stand-in: the standard deviation of a lognormal income."},
                  Unit::kNone, 0, 1.5),
           positives({"efficiency", "Income by group", "Replaces income_groups and income_spread."},
                     20),
           number({"peak_age", "Age of the highest wage",
                   "Stand-in: the top of a hump in the log wage."},
                  Unit::kAge, 25, 80),
           number({"wage_curvature", "Curvature of that hump",
                   "Stand-in: the log wage falls by this times the squared years from the peak."},
                  Unit::kNone, 0, 0.002),
           positives({"seniority", "Wage by age",
                      "From the entry age on; the last entry holds after. Replaces the hump."},
                     100),
           life_table_fields()});
}

Field economy_fields() {
  return group({"economy", "Economy",
                "A VAR of inflation, wage growth, the one-year rate and the stock return, in that "
                "order."},
               fund_var_fields())
      .plus({number({"long_spread", "30-year spread", "Mean yield over the one-year rate."},
                    Unit::kRate, -0.02, 0.05),
             number({"short_spread_volatility", "Shocks to the 2-year spread",
                     "Stand-in: one factor moves all spreads."},
                    Unit::kRate, 0, 0.02),
             number({"long_spread_volatility", "Shocks to the 30-year spread",
                     "Stand-in: by the same factor."},
                    Unit::kRate, 0, 0.02),
             number({"spread_persistence", "Persistence of that factor", "Stand-in."}, Unit::kNone,
                    0, 0.95),
             yield_equation_fields()});
}

[[noreturn]] void contradiction(const std::string& path, double value, const std::string& rule,
                                double bound) {
  throw InputError("inconsistent", path,
                   fmt::format("{} is not allowed; it must be {}, {}.", value, rule, bound));
}

Policy read_policy(const Json& fund, const Json& own, const std::string& name,
                   const PopulationInputs& population) {
  const auto get = [&](const char* key) -> const Json& {
    return (own.contains(key) ? own : fund).at(key);
  };
  const std::vector<Field> declared = policy_fields();
  const auto position = [&](const char* key) {
    const auto field = std::find_if(declared.begin(), declared.end(),
                                    [&](const Field& each) { return each.name == key; });
    return std::find(field->choices.begin(), field->choices.end(), get(key).get<std::string>()) -
           field->choices.begin();
  };
  // The orders are declared in the sequence of their permutations.
  auto order = Policy{}.restoration_order;
  for (auto left = position("restoration_order"); left > 0; --left)
    std::next_permutation(order.begin(), order.end());
  const int retirement_age = get("retirement_age");
  const Policy policy{static_cast<Debt>(position("debt")),
                      get("stock_share"),
                      retirement_age - population.entry_age,
                      get("contribution_rate"),
                      get("contribution_cap"),
                      get("lower_threshold"),
                      get("middle_threshold"),
                      get("upper_threshold"),
                      get("short_recovery"),
                      get("long_recovery"),
                      static_cast<NominalBond>(position("nominal_bond")),
                      order,
                      get("deadline") == "rolling"};
  if (policy.working_years < 1)
    contradiction(name + ".retirement_age", retirement_age, "above population.entry_age",
                  population.entry_age);
  if (policy.working_years >= population.cohorts) {
    contradiction(name + ".retirement_age", retirement_age, "at most population.final_age",
                  population.entry_age + population.cohorts - 1);
  }
  if (policy.contribution_cap < policy.contribution_rate) {
    contradiction(name + ".contribution_cap", policy.contribution_cap,
                  "at least the usual contribution", policy.contribution_rate);
  }
  if (policy.lower_threshold > policy.middle_threshold) {
    contradiction(name + ".lower_threshold", policy.lower_threshold, "at most the middle threshold",
                  policy.middle_threshold);
  }
  if (policy.upper_threshold < policy.middle_threshold + 0.01) {
    contradiction(name + ".upper_threshold", policy.upper_threshold,
                  "at least 0.01 above the middle threshold", policy.middle_threshold);
  }
  return policy;
}

/// The mean of each equal slice of a lognormal with mean one.
std::vector<double> lognormal_groups(int groups, double spread) {
  std::vector<double> means;
  double below = 0;
  for (int i = 1; i <= groups; ++i) {
    const double share = 1.0 * i / groups;
    const auto gap = [&](double z) { return normal_cdf(z) - share; };
    const double upto =
        i < groups ? normal_cdf(find_root(gap, {-3, gap(-3)}, 3, 3, 1e-14).value_or(3) - spread)
                   : 1;
    means.push_back((upto - below) * groups);
    below = upto;
  }
  return means;
}

PopulationInputs read_population(const Json& section) {
  const int entry_age = section.at("entry_age");
  PopulationInputs population{
      entry_age,
      section.at("final_age").get<int>() - entry_age + 1,
      section.at("birth_growth"),
      section.at("birth_persistence"),
      section.at("birth_volatility"),
      read_life_table(section, "population"),
      section.at("trend_years"),
      section.value("efficiency",
                    lognormal_groups(section.at("income_groups"), section.at("income_spread")))};
  const std::vector<double> given = section.value("seniority", std::vector<double>());
  for (int j = 0; j < population.cohorts; ++j) {
    const double from_peak = entry_age + j - section.at("peak_age").get<double>();
    population.seniority.push_back(
        given.empty()
            ? std::exp(-section.at("wage_curvature").get<double>() * from_peak * from_peak)
            : given[std::min(j, count_of(given) - 1)]);
  }
  return population;
}

YieldEquation read_yield_equation(const Json& section) {
  const std::string path = "economy.yield_equation";
  const std::vector<int> maturities = section.at("maturities");
  if (std::adjacent_find(maturities.begin(), maturities.end(), std::greater_equal()) !=
      maturities.end()) {
    throw InputError("inconsistent", path + ".maturities",
                     quote(section.at("maturities")) + " must rise.");
  }
  for (const char* name : {"spreads", "effects"}) {
    if (section.at(name).size() == maturities.size()) continue;
    throw InputError("inconsistent", path + "." + name,
                     fmt::format("has {} entries; it must have one per maturity, {}.",
                                 section.at(name).size(), maturities.size()));
  }
  const VarDynamics dynamics = read_var_dynamics(section, path, count_of(maturities));
  return {maturities, read_vector(section.at("spreads")), dynamics.persistence,
          read_matrix(section.at("effects")), covariance_root(dynamics.covariance)};
}

EconomyInputs read_economy(const Json& section) {
  const VarDynamics dynamics = read_var_dynamics(section, "economy", kVariables);
  EconomyInputs economy{
      {section.at("inflation").get<double>(), section.at("wage_growth").get<double>(),
       section.at("short_rate").get<double>(), section.at("stock_return").get<double>()},
      dynamics.persistence,
      dynamics.covariance,
      section.at("long_spread"),
      section.at("short_spread_volatility"),
      section.at("long_spread_volatility"),
      section.at("spread_persistence")};
  if (section.contains("yield_equation"))
    economy.yield_equation = read_yield_equation(section.at("yield_equation"));
  // With one kind of shock, a variable runs on its own lag alone.
  const double own_lag = economy.persistence.diagonal().head(2).cwiseAbs().maxCoeff();
  if (own_lag > 0.99) {
    throw InputError(
        "impossible_market", "economy.persistence",
        fmt::format("{} gives prices or wages an own lag of size {:.3g}; it must be at most 0.99.",
                    quote(section.at("persistence")), own_lag));
  }
  return economy;
}

}  // namespace

std::vector<Field> input_fields() {
  const auto of_average = [](About about, double least, double most) {
    return number(std::move(about), Unit::kShare, least, most);
  };
  return {
      fund_fields(),
      benchmark_fields(),
      group(
          {"person", "People", "Everyone's preferences, and one person to follow through one run."},
          {number({"risk_aversion", "Risk aversion", "Relative risk aversion; 1 is log utility."},
                  Unit::kNone, 0.2, 20),
           number({"discount_factor", "Discount factor", "β, per year."}, Unit::kNone, 0.5, 1),
           integer(
               {"age", "My age", "In year 1. Below the entry age, the history starts on entry."},
               Unit::kAge, 0, 114),
           integer({"income_group", "My income group", "1 is the lowest."}, Unit::kNone, 1, 20),
           integer({"history", "History", "The number of the run to follow."}, Unit::kNone, 1,
                   100000)
               .with_default(1)}),
      group(
          {"state_pension", "State pension", "The first pillar, in shares of the average wage."},
          {of_average({"benefit", "Benefit", "The same for every retiree."}, 0.01, 0.6),
           of_average({"floor", "Lowest taxed wage", "No contribution is paid below it."}, 0, 0.9),
           of_average({"ceiling", "Highest taxed wage", "Nor above it."}, 0.95, 10)}),
      population_fields(),
      economy_fields(),
      sampling_fields("The number of runs. Left out, 40 at quick and 1,000 at full.", 1, 100000)};
}

Inputs read_inputs(const Json& scenario) {
  const Json& fund = scenario.at("fund");
  const Json& first = scenario.at("state_pension");
  const Json& solver = scenario.at("solver");
  const std::vector<std::string> shocks = fund_fields().children.front().choices;
  const PopulationInputs population = read_population(scenario.at("population"));
  // A preview's time and the error of its lines both follow from its runs times their years.
  constexpr int kPreviewYears = 2600;
  const int preview_runs = std::clamp(kPreviewYears / fund.at("years").get<int>(), 8, 32);
  return {population,
          read_economy(scenario.at("economy")),
          {first.at("benefit"), first.at("floor"), first.at("ceiling")},
          fund.at("accrual_rate"),
          fund.at("franchise"),
          fund.at("funding_ratio"),
          static_cast<Shocks>(
              std::find(shocks.begin(), shocks.end(), fund.at("shocks").get<std::string>()) -
              shocks.begin()),
          read_policy(fund, fund, "fund", population),
          read_policy(fund, scenario.at("benchmark"), "benchmark", population),
          scenario.at("person").at("risk_aversion"),
          scenario.at("person").at("discount_factor"),
          fund.at("years"),
          solver.value("paths", by_quality(solver, {preview_runs, 40, 1000})),
          solver.at("seed"),
          Wanted(scenario).any_of(results().welfare, results().welfare_extremes,
                                  results().share_better_off),
          read_quality(solver) == Quality::kPreview};
}

}  // namespace glidelab::fund
