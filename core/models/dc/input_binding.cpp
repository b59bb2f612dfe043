#include "models/dc/input_binding.hpp"

#include <fmt/format.h>

#include <cmath>

#include "scenario/market_section.hpp"
#include "scenario/mortality_section.hpp"
#include "scenario/sections.hpp"

namespace glidelab::dc {
namespace {

using namespace fields;

void bind_other_pension(Binder& in, OtherPension& pension) {
  in(pension.amount,
     amount({"amount", "Amount", "Per year, in today's money."}, Unit::kMoneyPerYear));
  in(pension.from_age, number({"from_age", "From age", "Counted from retirement at the earliest."},
                              Unit::kAge, 0, 120));
  in(pension.until_age,
     number({"until_age", "Until age", "The first age without it. Left out, it is for life."},
            Unit::kAge, 0, 121)
         .optional());
  in(pension.indexed,
     boolean({"indexed", "Indexed", "Whether it keeps up with prices, from today on."})
         .with_default(true));
}

void bind_income(Binder& in, Income& income) {
  Field profile = age_profile_field();
  profile.meaning += " Replaces real_growth.";
  in(income.wage,
     amount({"wage", "Wage", "This year's gross wage for full-time work."}, Unit::kMoneyPerYear)
         .with_default(1));
  in(income.real_growth,
     by_age({"real_growth", "Real wage growth", "Growth of the log real wage into each age."},
            Unit::kRate, -0.2, 0.2)
         .with_default(0));
  in.find(profile.optional());
  in(income.volatility,
     number({"volatility", "Wage risk",
             "Standard deviation of the lasting yearly shock to the log wage, in all."},
            Unit::kRate, 0, 0.3)
         .with_default(0));
  in(income.stock_exposure,
     number({"stock_exposure", "Wage exposure to stocks",
             "The share of the stock market's surprise that passes into the wage."},
            Unit::kShare, -1, 1)
         .with_default(0));
  in(income.work_share, by_age({"work_share", "Share of full-time work",
                                "Scales the contribution; 0 is a career break."},
                               Unit::kShare, 0, 1)
                            .with_default(1));
  in(income.state_pension,
     amount({"state_pension", "State pension", "It keeps its value."}, Unit::kMoneyPerYear)
         .with_default(0));
  in(income.state_pension_age,
     number({"state_pension_age", "State pension age",
             "Until then the pot stands in for the state pension. What is received while still "
             "working goes into the pot. Left out, it starts at retirement."},
            Unit::kAge, 18, 100)
         .optional());
  in.list(income.other_pensions,
          {"other_pensions", "Other pensions", "Pensions already earned elsewhere."},
          bind_other_pension, 0, 50);
}

void bind_scheme(Binder& in, Scheme& scheme) {
  in(scheme.contribution_rate,
     by_age({"contribution_rate", "Contribution rate",
             "Share of the wage above the franchise, paid at the start of each working year."},
            Unit::kShare, 0, 1));
  in(scheme.base.franchise,
     amount({"franchise", "Franchise", "The part of the wage that earns no contribution."},
            Unit::kMoneyPerYear)
         .with_default(0));
  in(scheme.base.wage_cap,
     amount({"wage_cap", "Wage cap", "The highest wage that counts. Left out, there is none."},
            Unit::kMoneyPerYear)
         .optional());
  in(scheme.fee, number({"fee", "Fee", "Share of the pot, taken at the end of each invested year."},
                        Unit::kRate, 0, 0.1)
                     .with_default(0));
  const Field payout =
      choice({"payout", "Payout",
              "A variable annuity stays invested. A lump sum counts as one year's income."},
             {"real_annuity", "nominal_annuity", "variable_annuity", "lump_sum"})
          .with_default("real_annuity");
  if (const auto given = in.find(payout); given && given->value != "lump_sum")
    read_into(scheme.payout, *given);
  in.require(scheme.base.wage_cap >= scheme.base.franchise, "wage_cap",
             fmt::format("at least scheme.franchise, {}", scheme.base.franchise));
}

Section<Income> income_section() {
  return {{"income", "Income", "Amounts per year, in today's money."}, bind_income};
}

Section<Scheme> scheme_section() {
  return {{"scheme", "Pension scheme", "What goes into the pot, and how it is paid out."},
          bind_scheme};
}

/// Before rounding, which may leave a short pension no year at all.
void check_other_pensions(const Json& rows) {
  for (int i = 0; i < count_of(rows); ++i) {
    const Json& row = rows[i];
    if (!row.contains("until_age") || row.at("until_age") > row.at("from_age")) continue;
    throw InputError("inconsistent", fmt::format("income.other_pensions[{}].until_age", i),
                     fmt::format("{} is not allowed; it must be above from_age, {}.",
                                 quote(row.at("until_age")), quote(row.at("from_age"))));
  }
}

AgeTable growth_of(const Wage& wage, const Person& person) {
  std::vector<AgeTable::Row> rows;
  for (int age = person.age; age <= person.age + person.working_years(); ++age)
    rows.push_back({age, std::log(wage.growth(age - 1, age))});
  return AgeTable(std::move(rows));
}

Income read_income(const Json& scenario, const Person& person, const Market& market,
                   Warnings& warnings) {
  const Json& section = scenario.at("income");
  check_other_pensions(section.at("other_pensions"));
  Income income =
      income_section().read(scenario, warnings, {.state_pension_age = person.retirement_age});
  if (section.contains("age_profile"))
    income.real_growth = growth_of(read_wage(section, person), person);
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

}  // namespace

std::vector<Field> input_fields() {
  return {person_section().field().plus(mortality_fields()),
          income_section().field(),
          scheme_section().field(),
          market_fields(),
          bond_fields({"bond", "Long bond", "The bond on offer beside stocks and cash."}),
          inflation_section().field(),
          plan_fields({"constant-rate"})};
}

Inputs read_inputs(const Json& scenario, const Market& market, Warnings& warnings) {
  const Person person = person_section().read(scenario, warnings);
  Inputs inputs{.person = person,
                .mortality = read_mortality(scenario.at("person")),
                .income = read_income(scenario, person, market, warnings),
                .scheme = scheme_section().read(scenario, warnings),
                .market = market,
                .bond = read_bond(scenario.at("bond"), market, "bond"),
                .inflation = inflation_section().read(scenario, warnings),
                .solver = read_solver(scenario.at("solver"), warnings)};
  // Percentiles of the pension take more paths than welfare does.
  if (!scenario.at("solver").contains("paths") && inputs.solver.method == Method::kQuadrature) {
    inputs.solver.paths *= read_quality(scenario.at("solver")) == Quality::kFull ? 4 : 2;
  }
  if (scenario.at("scheme").at("payout") == "lump_sum") {
    inputs.person.final_age = inputs.person.age + inputs.person.working_years();
  }
  return inputs;
}

}  // namespace glidelab::dc
