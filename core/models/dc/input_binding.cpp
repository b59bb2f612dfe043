#include "models/dc/input_binding.hpp"

#include <fmt/core.h>

#include <cmath>

#include "scenario/market_section.hpp"
#include "scenario/mortality_section.hpp"
#include "scenario/sections.hpp"

namespace glidelab::dc {
namespace {

using namespace fields;

constexpr int kNoEnd = 200;

Field member_fields() {
  return person_fields().plus(
      {choice({"mortality", "Mortality",
               "\"none\": alive through the final age. \"cohort\": the table projected for the "
               "person's year of birth. \"period\": the table's last year."},
              {"none", "cohort", "period"})
           .with_default("none"),
       integer({"calendar_year", "Calendar year", "The year in which the person has this age."},
               Unit::kNone, 1950, 2100)
           .with_default(2026),
       life_table_fields()});
}

Field income_fields() {
  Field profile = age_profile_field();
  profile.meaning += " Replaces real_growth.";
  const Field other_pension = group(
      {}, {amount({"amount", "Amount", "Per year, in today's money."}, Unit::kMoneyPerYear),
           number({"from_age", "From age", "Counted from retirement at the earliest."}, Unit::kAge,
                  0, 120),
           number({"until_age", "Until age", "The first age without it. Left out, it is for life."},
                  Unit::kAge, 0, 121)
               .optional(),
           boolean({"indexed", "Indexed", "Whether it keeps up with prices, from today on."})
               .with_default(true)});
  return group(
      {"income", "Income", "Amounts per year, in today's money."},
      {amount({"wage", "Wage", "This year's gross wage for full-time work."}, Unit::kMoneyPerYear)
           .with_default(1),
       by_age({"real_growth", "Real wage growth", "Growth of the log real wage into each age."},
              Unit::kRate, -0.2, 0.2)
           .with_default(0),
       profile.optional(),
       number({"volatility", "Wage risk",
               "Standard deviation of the lasting yearly shock to the log wage, in all."},
              Unit::kRate, 0, 0.3)
           .with_default(0),
       number({"stock_exposure", "Wage exposure to stocks",
               "The share of the stock market's surprise that passes into the wage."},
              Unit::kShare, -1, 1)
           .with_default(0),
       by_age({"work_share", "Share of full-time work",
               "Scales the contribution; 0 is a career break."},
              Unit::kShare, 0, 1)
           .with_default(1),
       amount({"state_pension", "State pension", "It keeps its value."}, Unit::kMoneyPerYear)
           .with_default(0),
       number({"state_pension_age", "State pension age",
               "Until then the pot stands in for the state pension. What is received while still "
               "working goes into the pot. Left out, it starts at retirement."},
              Unit::kAge, 18, 100)
           .optional(),
       list({"other_pensions", "Other pensions", "Pensions already earned elsewhere."},
            other_pension, 0, 50)
           .with_default(Json::array())});
}

Field scheme_fields() {
  return group(
      {"scheme", "Pension scheme", "What goes into the pot, and how it is paid out."},
      {by_age({"contribution_rate", "Contribution rate",
               "Share of the wage above the franchise, paid at the start of each working year."},
              Unit::kShare, 0, 1),
       amount({"franchise", "Franchise", "The part of the wage that earns no contribution."},
              Unit::kMoneyPerYear)
           .with_default(0),
       amount({"wage_cap", "Wage cap", "The highest wage that counts. Left out, there is none."},
              Unit::kMoneyPerYear)
           .optional(),
       number({"fee", "Fee", "Share of the pot, taken at the end of each invested year."},
              Unit::kRate, 0, 0.1)
           .with_default(0),
       choice({"payout", "Payout",
               "A variable annuity stays invested. A lump sum counts as one year's income."},
              {"real_annuity", "nominal_annuity", "variable_annuity", "lump_sum"})
           .with_default("real_annuity")});
}

std::vector<OtherPension> read_other_pensions(const Json& rows, Warnings& warnings) {
  std::vector<OtherPension> pensions;
  for (const Json& row : rows) {
    const std::string path = fmt::format("income.other_pensions[{}].", pensions.size());
    const bool ends = row.contains("until_age");
    if (ends && row.at("until_age") <= row.at("from_age")) {
      throw InputError("inconsistent", path + "until_age",
                       fmt::format("{} is not allowed; it must be above from_age, {}.",
                                   quote(row.at("until_age")), quote(row.at("from_age"))));
    }
    pensions.push_back({row.at("amount"), read_age(row.at("from_age"), path + "from_age", warnings),
                        ends ? read_age(row.at("until_age"), path + "until_age", warnings) : kNoEnd,
                        row.at("indexed")});
  }
  return pensions;
}

AgeTable read_real_growth(const Json& section, const Person& person) {
  if (!section.contains("age_profile"))
    return read_age_table(section.at("real_growth"), "income.real_growth");
  const Wage wage = read_wage(section, person);
  std::vector<AgeTable::Row> rows;
  for (int age = person.age; age <= person.age + person.working_years(); ++age)
    rows.push_back({age, std::log(wage.growth(age - 1, age))});
  return AgeTable(std::move(rows));
}

Income read_income(const Json& section, const Person& person, const Market& market,
                   Warnings& warnings) {
  Income income{section.at("wage"),
                read_real_growth(section, person),
                section.at("volatility"),
                section.at("stock_exposure"),
                read_age_table(section.at("work_share"), "income.work_share"),
                section.at("state_pension"),
                read_age(section.value("state_pension_age", Json(person.retirement_age)),
                         "income.state_pension_age", warnings),
                read_other_pensions(section.at("other_pensions"), warnings)};
  const double systematic =
      std::abs(income.stock_exposure) * std::sqrt(market.physical().stock_return.variance());
  if (systematic > income.volatility * (1 + 1e-9)) {
    warnings.push_back(
        {"systematic_wage_risk_only", "income.volatility",
         fmt::format("income.volatility is {}, but income.stock_exposure alone gives "
                     "{:.4g}. The wage has that risk and no other.",
                     income.volatility, systematic)});
  }
  return income;
}

Scheme read_scheme(const Json& section) {
  Scheme scheme{read_age_table(section.at("contribution_rate"), "scheme.contribution_rate"),
                section.at("franchise")};
  scheme.wage_cap = section.value("wage_cap", scheme.wage_cap);
  scheme.fee = section.at("fee");
  if (section.at("payout") == "nominal_annuity") scheme.payout = Payout::kNominalAnnuity;
  if (section.at("payout") == "variable_annuity") scheme.payout = Payout::kVariableAnnuity;
  if (scheme.wage_cap < scheme.franchise) {
    throw InputError("inconsistent", "scheme.wage_cap",
                     fmt::format("{} is not allowed; it must be at least scheme.franchise, {}.",
                                 scheme.wage_cap, scheme.franchise));
  }
  return scheme;
}

}  // namespace

std::vector<Field> input_fields() {
  return {member_fields(),
          income_fields(),
          scheme_fields(),
          market_fields(),
          bond_fields({"bond", "Long bond", "The bond on offer beside stocks and cash."}),
          inflation_fields(),
          plan_fields({"constant-rate"})};
}

Inputs read_inputs(const Json& scenario, const Market& market, Warnings& warnings) {
  const Json& member = scenario.at("person");
  const Person person = read_person(member, warnings);
  Inputs inputs{.person = person,
                .income = read_income(scenario.at("income"), person, market, warnings),
                .scheme = read_scheme(scenario.at("scheme")),
                .market = market,
                .bond = read_bond(scenario.at("bond"), market, "bond"),
                .inflation = read_inflation(scenario.at("inflation")),
                .solver = read_solver(scenario.at("solver"), warnings)};
  // Percentiles of the pension take more paths than welfare does.
  if (!scenario.at("solver").contains("paths") && inputs.solver.method == Method::kQuadrature) {
    inputs.solver.paths *= read_quality(scenario.at("solver")) == Quality::kFull ? 4 : 2;
  }
  if (member.at("mortality") != "none") {
    inputs.mortality = {read_life_table(member, "person"), member.at("calendar_year"),
                        member.at("mortality") == "cohort"};
  }
  if (scenario.at("scheme").at("payout") == "lump_sum") {
    inputs.person.final_age = inputs.person.age + inputs.person.working_years();
  }
  return inputs;
}

}  // namespace glidelab::dc
