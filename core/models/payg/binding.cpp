#include "models/payg/binding.hpp"

#include <fmt/format.h>

#include "models/payg/simulation.hpp"
#include "scenario/sections.hpp"
#include "solver/refinement.hpp"

namespace glidelab::payg {
namespace {

using namespace fields;

/// The printed rule divides by 2 × risk aversion - 1.
constexpr double kLeastForPrintedRule = 0.75;

void bind_wage(Binder& in, RealWage& wage) {
  in(wage.amount, amount({"wage", "Wage", "Today's wage."}, Unit::kMoneyPerYear));
  in(wage.growth, number({"real_growth", "Real wage growth", "ω."}, Unit::kRate, -0.1, 0.1));
  in(wage.inflation_exposure, number({"inflation_exposure", "Exposure to inflation",
                                      "sw1: below zero, inflation lowers the real wage."},
                                     Unit::kRate, -0.2, 0.2));
  in(wage.productivity_exposure,
     number({"productivity_exposure", "Exposure to stocks", "sw2: to the shock that moves stocks."},
            Unit::kRate, -0.2, 0.2));
}

void bind_economy(Binder& in, Economy& economy) {
  in(economy.real_rate,
     number({"real_rate", "Real rate", "r1: on indexed bonds."}, Unit::kRate, -0.05, 0.15));
  in(economy.stock_return,
     number({"stock_return", "Real stock return", "r2."}, Unit::kRate, -0.1, 0.3));
  in(economy.stock_volatility,
     number({"stock_volatility", "Stock volatility", "s2."}, Unit::kRate, 0, 0.6));
  in(economy.nominal_rate,
     number({"nominal_rate", "Nominal rate", "R3: on nominal bonds."}, Unit::kRate, -0.05, 0.25));
  in(economy.inflation, number({"inflation", "Inflation", "π."}, Unit::kRate, -0.05, 0.2));
  in(economy.inflation_volatility,
     number({"inflation_volatility", "Inflation risk", "s1."}, Unit::kRate, 0, 0.3));
  in(economy.correlation,
     number({"correlation", "Correlation", "ρ: of inflation and real stock returns; not -1 or 1."},
            Unit::kNone, -1, 1));
}

Section<RealWage> income_section() {
  return {{"income", "Income", "The real wage, which also sets a defined-contribution benefit."},
          bind_wage};
}

Section<Economy> economy_section() {
  return {{"economy", "Economy", "Expected instantaneous returns of three assets."}, bind_economy};
}

Field scheme_fields() {
  return group(
      {"scheme", "State pension", "Both kinds of scheme are valued."},
      {number({"tax_rate", "Tax rate", "τ: of the defined-contribution scheme."}, Unit::kShare, 0,
              0.9),
       amount({"benefit", "Benefit", "Of the defined-benefit scheme."}, Unit::kMoneyPerYear),
       number({"support_ratio", "Support ratio",
               "Workers per retiree. Left out, working years from entry_age over retired years."},
              Unit::kNone, 0.1, 50)
           .optional(),
       integer({"entry_age", "Entry age", "When people start work."}, Unit::kAge, 0, 60)
           .with_default(25)});
}

Inputs read_inputs(const Json& scenario, Warnings& warnings) {
  const Json& scheme = scenario.at("scheme");
  const Person person = person_section().read(scenario, warnings);
  const double working = person.retirement_age - scheme.at("entry_age").get<double>();
  if (working <= 0 && !scheme.contains("support_ratio")) {
    throw InputError("inconsistent", "scheme.entry_age",
                     fmt::format("{} is not allowed; it must be below person.retirement_age, {}.",
                                 quote(scheme.at("entry_age")), person.retirement_age));
  }
  return {person,
          economy_section().read(scenario, warnings),
          income_section().read(scenario, warnings),
          scheme.at("tax_rate"),
          scheme.at("benefit"),
          scheme.value("support_ratio", working / (person.final_age + 1 - person.retirement_age)),
          read_paths(scenario.at("solver"),
                     read_quality(scenario.at("solver")) == Quality::kFull ? 4096 : 1024, warnings),
          scenario.at("solver").at("seed")};
}

void report_life(const Life& life, const std::string& prefix, const Axis& ages, Report& report) {
  report.series(prefix + "total_wealth", ages, life.total);
  report.series(prefix + "financial_wealth", ages, life.financial);
  report.series(prefix + (prefix.empty() ? "human_wealth" : "pension_wealth"), ages,
                prefix.empty() ? life.human : life.pension);
  report.series(prefix + "consumption", ages, life.consumption);
  report.series(prefix + "indexed", ages, life.indexed);
  report.series(prefix + "stocks", ages, life.stocks);
  report.series(prefix + "nominal", ages, life.nominal);
}

void report_scheme(const ClosedForm& model, Scheme scheme, const std::string& prefix,
                   Report& report) {
  const Inputs& inputs = model.inputs();
  const double wealth = model.total_wealth(scheme, inputs.support_ratio);
  if (wealth <= 0) {
    throw InputError(
        "no_means", "scheme.benefit",
        fmt::format("{} at a support ratio of {:.4g} costs more tax than all wealth and wages are "
                    "worth. Lower it, or raise the support ratio.",
                    inputs.benefit, inputs.support_ratio));
  }
  report.summary(prefix + "effect", wealth / model.total_wealth(Scheme::kNone, 1) - 1);
  report.summary(prefix + "pension_wealth",
                 model.net_pension_wealth(scheme, 0, inputs.wage.amount, inputs.support_ratio));
  report.summary(prefix + "break_even_ratio", model.break_even_ratio(scheme));
  if (const auto ratio = model.approximate_break_even_ratio(scheme)) {
    report.summary(prefix + "approximate_break_even_ratio", *ratio);
  }
  report_life(simulate(model, scheme, model.merton_rule()), prefix, {"age", inputs.person.age},
              report);
}

void report_scheme_change(const ClosedForm& model, Scheme scheme, const ConsumptionRule& rule,
                          const std::string& prefix, Report& report) {
  Json rows = Json::array();
  int age = model.inputs().person.age;
  for (const std::optional<PortfolioChange>& change : portfolio_changes(model, scheme, rule)) {
    Json row = {age++};
    if (!change) continue;
    for (const Holdings& part : {change->direct, change->crowding_out, change->amounts,
                                 change->direct + change->crowding_out}) {
      for (const double value : {part.indexed, part.stocks, part.nominal}) row.push_back(value);
    }
    rows.push_back(std::move(row));
  }
  report.table(prefix + "portfolio_change",
               {"age", "direct_indexed", "direct_stocks", "direct_nominal", "crowding_indexed",
                "crowding_stocks", "crowding_nominal", "amount_indexed", "amount_stocks",
                "amount_nominal", "share_indexed", "share_stocks", "share_nominal"},
               std::move(rows));
}

/// Figures 2, 4, 5, 7 and 8.
void report_changes(const ClosedForm& model, const ConsumptionRule& rule, const std::string& prefix,
                    Report& report) {
  report_scheme_change(model, Scheme::kDefinedContribution, rule, prefix + "dc_", report);
  report_scheme_change(model, Scheme::kDefinedBenefit, rule, prefix + "db_", report);
  Json rows = Json::array();
  int age = model.inputs().person.age;
  for (const std::optional<Holdings>& change : human_wealth_changes(model, rule)) {
    if (change) rows.push_back({age, change->indexed, change->stocks, change->nominal});
    ++age;
  }
  report.table(prefix + "human_wealth_change",
               {"age", "share_indexed", "share_stocks", "share_nominal"}, std::move(rows));
}

/// A scheme that would take more than everything has no effect to show.
void report_support_ratios(const ClosedForm& model, Report& report) {
  Json rows;
  for (int quarter = 4; quarter <= 24; ++quarter) {
    Json row = {quarter / 4.0};
    for (const Scheme scheme : {Scheme::kDefinedContribution, Scheme::kDefinedBenefit}) {
      const double ratio =
          model.total_wealth(scheme, quarter / 4.0) / model.total_wealth(Scheme::kNone, 1);
      row.push_back(ratio > 0 ? Json(ratio - 1) : Json());
    }
    rows.push_back(std::move(row));
  }
  report.table("support_ratios", {"support_ratio", "dc_effect", "db_effect"}, std::move(rows));
}

void report_printed_rule(const ClosedForm& model, double best_per_wealth, Report& report) {
  const Person& person = model.inputs().person;
  if (person.risk_aversion < kLeastForPrintedRule) {
    throw InputError(
        "inconsistent", "plan.rule",
        fmt::format(
            "\"printed\" divides by 2 × risk aversion - 1, so person.risk_aversion must be at "
            "least 0.75, not {}.",
            person.risk_aversion));
  }
  const ConsumptionRule rule = model.printed_rule();
  report.summary("plan_effect", model.cec_per_wealth(rule) / best_per_wealth - 1);
  report.series("plan_consumption", {"age", person.age},
                simulate(model, Scheme::kNone, rule).consumption);
}

void run_scenario(const Json& scenario, Report& report, const Progress& progress) {
  const ClosedForm model(read_inputs(scenario, report.warnings()));
  const Inputs& inputs = model.inputs();
  const double wealth = model.total_wealth(Scheme::kNone, 1);
  if (wealth == 0) {
    throw InputError(
        "no_means", "person.wealth",
        "0, with no wage to come, means no wealth and no income: there is nothing to compare a "
        "scheme with. It must be above 0.");
  }
  const double per_wealth = model.cec_per_wealth(model.merton_rule());
  const Life life = simulate(model, Scheme::kNone, model.merton_rule());
  for (const auto& [prefix, shares] :
       {std::pair{"", model.shares()}, {"wage_", model.wage_portfolio()}}) {
    report.summary(prefix + std::string("indexed_share"), shares.indexed);
    report.summary(prefix + std::string("stock_share"), shares.stocks);
    report.summary(prefix + std::string("nominal_share"), shares.nominal);
  }
  report.summary("wage_discount_rate", model.wage_discount_rate());
  report.summary("human_wealth", model.human_wealth(0, inputs.wage.amount));
  report.summary("consumption_now", wealth * model.merton_rule().share(inputs.person.years()));
  report.summary("cec", wealth * per_wealth);
  Estimate simulated = life.simulated_cec;
  if (!agrees_with_simulation({wealth * per_wealth}, simulated)) {
    Inputs more = inputs;
    more.paths = std::max(inputs.paths, 4 * SolverOptions::of(Quality::kFull).paths);
    simulated = simulate(ClosedForm(more), Scheme::kNone, model.merton_rule()).simulated_cec;
  }
  report.summary("simulated_cec", simulated);
  report.summary("support_ratio", inputs.support_ratio);
  check_against_simulation({wealth * per_wealth}, simulated, report.warnings());
  report_life(life, "", {"age", inputs.person.age}, report);
  progress(0.4);
  report_scheme(model, Scheme::kDefinedContribution, "dc_", report);
  report_scheme(model, Scheme::kDefinedBenefit, "db_", report);
  report_changes(model, model.merton_rule(), "", report);
  if (inputs.person.risk_aversion >= kLeastForPrintedRule)
    report_changes(model, model.printed_rule(), "printed_", report);
  report_support_ratios(model, report);
  if (scenario.contains("plan")) report_printed_rule(model, per_wealth, report);
  report.used_paths(inputs.paths);
  progress(1);
}

}  // namespace

Model model() {
  const Field plan =
      group({"plan", "Plan", "A consumption rule to value against the best one."},
            {choice({"rule", "Rule", "\"printed\" is the paper's equation 19."}, {"printed"})})
          .selected_by("rule")
          .optional();
  return {"payg",
          "How a pay-as-you-go state pension changes the best portfolio.",
          "heeringa-2008",
          {person_section().field(), income_section().field(), economy_section().field(),
           scheme_fields(), plan, life_sampling_fields()},
          run_scenario};
}

}  // namespace glidelab::payg
