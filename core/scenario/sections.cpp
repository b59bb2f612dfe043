#include "scenario/sections.hpp"

#include <fmt/core.h>

#include <cmath>

namespace glidelab {
namespace {

using namespace fields;

void require_rising_ages(const Json& rows, const std::string& path) {
  for (int i = 1; i < count_of(rows); ++i) {
    if (rows[i].at("age") > rows[i - 1].at("age")) continue;
    throw InputError("inconsistent", fmt::format("{}[{}].age", path, i),
                     fmt::format("{} is not allowed; it must be above the age before it, {}.",
                                 quote(rows[i].at("age")), quote(rows[i - 1].at("age"))));
  }
}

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

}  // namespace

Field person_fields() {
  return group(
      {"person", "Person", "Who is planning. Ages are rounded to whole years."},
      {number({"age", "Age", "Age today."}, Unit::kAge, 18, 110).with_default(25),
       number({"retirement_age", "Retirement age", "The first year without a wage."}, Unit::kAge,
              18, 100)
           .with_default(65),
       number({"final_age", "Final age", "Age in the last year of consumption."}, Unit::kAge, 18,
              120)
           .with_default(84),
       number({"risk_aversion", "Risk aversion", "Relative risk aversion; 1 is log utility."},
              Unit::kNone, 0.2, 40)
           .with_default(5),
       number({"time_preference", "Time preference",
               "The yearly discount factor is exp(-time_preference)."},
              Unit::kRate, -0.1, 0.5)
           .with_default(0.02),
       amount({"wealth", "Wealth", "Savings or pension pot today, without this year's income."},
              Unit::kMoney)
           .with_default(0)});
}

int read_age(const Json& value, const std::string& path, Warnings& warnings) {
  const auto given = value.get<double>();
  const int age = static_cast<int>(std::lround(given));
  if (age != given) {
    warnings.push_back(
        {"age_rounded", path,
         fmt::format("{} is {}; the model works in whole years, and uses {}.", path, given, age)});
  }
  return age;
}

Person read_person(const Json& section, Warnings& warnings) {
  const Person person{read_age(section.at("age"), "person.age", warnings),
                      read_age(section.at("retirement_age"), "person.retirement_age", warnings),
                      read_age(section.at("final_age"), "person.final_age", warnings),
                      section.at("risk_aversion"),
                      section.at("time_preference"),
                      section.at("wealth")};
  for (const auto& [name, age] :
       {std::pair{"age", person.age}, std::pair{"retirement_age", person.retirement_age}}) {
    if (age <= person.final_age) continue;
    throw InputError("inconsistent", fmt::format("person.{}", name),
                     fmt::format("{} is not allowed; it must be at most person.final_age, {}.",
                                 quote(section.at(name)), person.final_age));
  }
  return person;
}

AgeTable read_age_table(const Json& value, const std::string& path) {
  if (value.is_number()) return AgeTable(value.get<double>());
  require_rising_ages(value, path);
  std::vector<AgeTable::Row> rows;
  for (const Json& row : value) rows.push_back({row.at("age"), row.at("value")});
  return AgeTable(std::move(rows));
}

Field inflation_fields() {
  return group({"inflation", "Unhedgeable inflation", "Price changes that no asset makes good."},
               {number({"unhedgeable_volatility", "Overall price risk",
                        "Volatility of the country's price index around the one that bonds pay."},
                       Unit::kRate, 0, 0.1)
                    .with_default(0),
                number({"group_volatility", "Group price risk",
                        "Volatility of the workers' price index against the retirees'."},
                       Unit::kRate, 0, 0.05)
                    .with_default(0)});
}

UnhedgeableInflation read_inflation(const Json& section) {
  return {section.at("unhedgeable_volatility"), section.at("group_volatility")};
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

GlidePath read_plan(const Json& scenario) {
  using Rule = GlidePath::Rule;
  if (!scenario.contains("plan")) return {};
  const Json& section = scenario.at("plan");
  const std::string rule = section.at("rule");
  if (rule == "constant-rate") return {.rule = Rule::kConstantRate};
  if (rule == "fixed") return {.rule = Rule::kTable, .rows = {{0, read_mix(section, "plan")}}};
  if (rule != "table") return {.rule = Rule::kAgeRule, .age_base = std::stoi(rule)};
  const Json& rows = section.at("table");
  require_rising_ages(rows, "plan.table");
  GlidePath path{.rule = Rule::kTable};
  for (int i = 0; i < count_of(rows); ++i) {
    path.rows.push_back({rows[i].at("age"), read_mix(rows[i], fmt::format("plan.table[{}]", i))});
  }
  return path;
}

void report_portfolio(const PortfolioFans& fans, const std::string& prefix, const Axis& axis,
                      Report& report) {
  report.series(prefix + "stock_share", axis, fans.stocks);
  report.series(prefix + "bond_share", axis, fans.bonds);
  report.series(prefix + "cash_share", axis, fans.cash);
  report.series(prefix + "duration", axis, fans.duration);
}

}  // namespace glidelab
