#include "scenario/sections.hpp"

#include <fmt/format.h>

#include <cmath>

namespace glidelab {
namespace {

using namespace fields;

Mix read_mix(const Json& row, const std::string& path) {
  const double stocks = row.at("stocks");
  const double bonds = optional_number(row, "bonds").value_or(1 - stocks);
  if (stocks + bonds > 1 + 1e-9) {
    throw InputError("inconsistent", path + ".bonds",
                     fmt::format("{} is not allowed; with {} in stocks it must be at most {:.6g}.",
                                 bonds, stocks, 1 - stocks));
  }
  return {stocks, bonds};
}

void bind_person(Binder& in, Person& person) {
  in(person.age, number({"age", "Age", "Age today."}, Unit::kAge, 18, 110).with_default(25));
  in(person.retirement_age,
     number({"retirement_age", "Retirement age", "The first year without a wage."}, Unit::kAge, 18,
            100)
         .with_default(65));
  in(person.final_age,
     number({"final_age", "Final age", "Age in the last year of consumption."}, Unit::kAge, 18, 120)
         .with_default(84));
  in(person.risk_aversion, risk_aversion_field());
  in(person.time_preference, time_preference_field());
  in(person.wealth,
     amount({"wealth", "Wealth", "Savings or pension pot today, without this year's income."},
            Unit::kMoney)
         .with_default(0));
  const std::string limit = fmt::format("at most person.final_age, {}", person.final_age);
  in.require(person.age <= person.final_age, "age", limit);
  in.require(person.retirement_age <= person.final_age, "retirement_age", limit);
}

void bind_inflation(Binder& in, UnhedgeableInflation& inflation) {
  in(inflation.overall_volatility,
     number({"unhedgeable_volatility", "Overall price risk",
             "Volatility of the country's price index around the one that bonds pay."},
            Unit::kRate, 0, 0.1)
         .with_default(0));
  in(inflation.group_volatility,
     number({"group_volatility", "Group price risk",
             "Volatility of the workers' price index against the retirees'."},
            Unit::kRate, 0, 0.05)
         .with_default(0));
}

GlidePath plan_at(const Json& section, const std::string& path) {
  using Rule = GlidePath::Rule;
  const std::string rule = section.at("rule");
  if (rule == "constant-rate") return {.rule = Rule::kConstantRate};
  if (rule == "fixed") return {.rule = Rule::kTable, .rows = {{0, read_mix(section, path)}}};
  if (rule != "table") return {.rule = Rule::kAgeRule, .age_base = std::stoi(rule)};
  const Json& rows = section.at("table");
  require_rising_ages(rows, path + ".table");
  GlidePath plan{.rule = Rule::kTable};
  for (int i = 0; i < count_of(rows); ++i) {
    plan.rows.push_back(
        {rows[i].at("age"), read_mix(rows[i], fmt::format("{}.table[{}]", path, i))});
  }
  return plan;
}

}  // namespace

Field risk_aversion_field() {
  return number({"risk_aversion", "Risk aversion", "Relative risk aversion; 1 is log utility."},
                Unit::kNone, 0.2, 40)
      .with_default(5);
}

Field time_preference_field() {
  return number({"time_preference", "Time preference",
                 "The yearly discount factor is exp(-time_preference)."},
                Unit::kRate, -0.1, 0.5)
      .with_default(0.02);
}

Section<Person> person_section() {
  return {{"person", "Person", "Who is planning. Ages are rounded to whole years."}, bind_person};
}

Section<UnhedgeableInflation> inflation_section() {
  return {{"inflation", "Unhedgeable inflation", "Price changes that no asset makes good."},
          bind_inflation};
}

Field age_profile_field() {
  return list({"age_profile", "Age profile",
               "[a, b, c]: the log wage moves with a t + b t²/10 + c t³/100, where t is years "
               "since age 25."},
              number({}, Unit::kNone, -0.5, 0.5), 3, 3);
}

Field wage_fields() {
  return group({"income", "Income", "Amounts per year, in today's money."},
               {amount({"wage", "Wage", "This year's wage."}, Unit::kMoneyPerYear).with_default(1),
                age_profile_field().with_default({0, 0, 0}),
                number({"transitory_volatility", "Wage shocks",
                        "Standard deviation of a shock to the log wage that lasts one year."},
                       Unit::kRate, 0, 0.6)
                    .with_default(0)});
}

Wage read_wage(const Json& section, const Person& person) {
  constexpr double kMostGrowth = 1000;
  const Wage wage{section.at("wage"), section.at("age_profile"),
                  section.value("transitory_volatility", 0.0)};
  for (int age = person.age; age < person.retirement_age; ++age) {
    const double growth = wage.growth(person.age, age);
    if (growth <= kMostGrowth && growth >= 1 / kMostGrowth) continue;
    throw InputError(
        "inconsistent", "income.age_profile",
        fmt::format(
            "{} makes the wage at {} {:.3g} times today's; it must stay within a factor of {}.",
            quote(section.at("age_profile")), age, growth, kMostGrowth));
  }
  return wage;
}

Field plan_fields(const std::vector<std::string>& more_rules) {
  std::vector<std::string> rules{"100-minus-age", "120-minus-age", "fixed", "table"};
  rules.insert(rules.end(), more_rules.begin(), more_rules.end());
  const Field stocks = number({"stocks", "Stocks", "Share in stocks."}, Unit::kShare, 0, 1);
  const Field bonds = number({"bonds", "Bonds",
                              "Share in the longest bond, with the rest in cash. Left out, all "
                              "that is not in stocks."},
                             Unit::kShare, 0, 1)
                          .optional();
  const Field row = group(
      {}, {integer({"age", "Age", "The age of this row."}, Unit::kAge, 0, 120), stocks, bonds});
  return group({"plan", "Plan", "A glide path to value against the best one."},
               {choice({"rule", "Rule",
                        "\"100-minus-age\" holds that percentage in stocks and the rest in the "
                        "longest bond."},
                       rules),
                stocks.only_for({"fixed"}), bonds.only_for({"fixed"}),
                list({"table", "Table by age",
                      "Shares run in straight lines between rows, and stay level beyond them."},
                     row, 1, 121)
                    .only_for({"table"})})
      .selected_by("rule")
      .optional();
}

void read_into(GlidePath& target, const Given& given) { target = plan_at(given.value, given.path); }

GlidePath read_plan(const Json& scenario) {
  return scenario.contains("plan") ? plan_at(scenario.at("plan"), "plan") : GlidePath{};
}

}  // namespace glidelab
