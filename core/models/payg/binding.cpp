#include "models/payg/binding.hpp"

#include <fmt/format.h>

#include "models/payg/results.hpp"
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
          read_paths(scenario.at("solver"), by_quality(scenario.at("solver"), {128, 1024, 4096}),
                     warnings),
          scenario.at("solver").at("seed")};
}

/// `claims` are what the person has beside financial wealth.
void report_life(const Life& life, const LifeResults& outputs, const output::Series& claims,
                 const std::vector<Fan>& claimed, int age, Report& report) {
  report.add(outputs.total_wealth, age, life.total);
  report.add(outputs.financial_wealth, age, life.financial);
  report.add(claims, age, claimed);
  report.add(outputs.consumption, age, life.consumption);
  report.add(outputs.indexed, age, life.indexed);
  report.add(outputs.stocks, age, life.stocks);
  report.add(outputs.nominal, age, life.nominal);
}

/// Only the series are simulated.
bool wants_lives(const Wanted& wanted) {
  return wanted.any(results().out,
                    [](const Output& output) { return output.kind == Output::Kind::kSeries; });
}

void report_scheme(const ClosedForm& model, Scheme scheme, const SchemeResults& outputs,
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
  report.add(outputs.effect, wealth / model.total_wealth(Scheme::kNone, 1) - 1);
  report.add(outputs.pension_wealth,
             model.net_pension_wealth(scheme, 0, inputs.wage.amount, inputs.support_ratio));
  report.add(outputs.break_even_ratio, model.break_even_ratio(scheme));
  if (const auto ratio = model.approximate_break_even_ratio(scheme)) {
    report.add(outputs.approximate_break_even_ratio, *ratio);
  }
  if (!wants_lives(report.wanted())) return;
  const Life life = simulate(model, scheme, model.merton_rule());
  report_life(life, outputs.life, outputs.pension_by_age, life.pension, inputs.person.age, report);
}

void add_holdings(std::vector<output::Column::Entry>& row, const HoldingColumns& columns,
                  const Holdings& holdings) {
  row.insert(row.end(), {columns.indexed(holdings.indexed), columns.stocks(holdings.stocks),
                         columns.nominal(holdings.nominal)});
}

void report_scheme_change(const ClosedForm& model, Scheme scheme, const ConsumptionRule& rule,
                          const PortfolioChangeTable& table, Report& report) {
  Rows& rows = report.add(table);
  int age = model.inputs().person.age;
  for (const std::optional<PortfolioChange>& change : portfolio_changes(model, scheme, rule)) {
    std::vector row{table.age(age++)};
    if (!change) continue;
    add_holdings(row, table.direct, change->direct);
    add_holdings(row, table.crowding, change->crowding_out);
    add_holdings(row, table.amount, change->amounts);
    add_holdings(row, table.share, change->direct + change->crowding_out);
    rows.add(std::move(row));
  }
}

/// Figures 2, 4, 5, 7 and 8.
void report_changes(const ClosedForm& model, const ConsumptionRule& rule,
                    const ChangeResults& outputs, Report& report) {
  if (!report.wanted().any_of(outputs.dc, outputs.db, outputs.human)) return;
  report_scheme_change(model, Scheme::kDefinedContribution, rule, outputs.dc, report);
  report_scheme_change(model, Scheme::kDefinedBenefit, rule, outputs.db, report);
  Rows& rows = report.add(outputs.human);
  int age = model.inputs().person.age;
  for (const std::optional<Holdings>& change : human_wealth_changes(model, rule)) {
    std::vector row{outputs.human.age(age++)};
    if (!change) continue;
    add_holdings(row, outputs.human.share, *change);
    rows.add(std::move(row));
  }
}

void report_support_ratios(const ClosedForm& model, Report& report) {
  const SupportRatioTable& table = results().support_ratios;
  Rows& rows = report.add(table);
  for (int quarter = 4; quarter <= 24; ++quarter) {
    const auto effect_of = [&](Scheme scheme) {
      const double ratio =
          model.total_wealth(scheme, quarter / 4.0) / model.total_wealth(Scheme::kNone, 1);
      return ratio > 0 ? std::optional(ratio - 1) : std::nullopt;
    };
    rows.add({table.support_ratio(quarter / 4.0),
              table.dc_effect(effect_of(Scheme::kDefinedContribution)),
              table.db_effect(effect_of(Scheme::kDefinedBenefit))});
  }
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
  report.add(results().plan_effect, model.cec_per_wealth(rule) / best_per_wealth - 1);
  report.add(results().plan_consumption, person.age,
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
  for (const auto& [outputs, shares] : {std::pair{&results().shares, model.shares()},
                                        {&results().wage_shares, model.wage_portfolio()}}) {
    report.add(outputs->indexed_share, shares.indexed);
    report.add(outputs->stock_share, shares.stocks);
    report.add(outputs->nominal_share, shares.nominal);
  }
  report.add(results().wage_discount_rate, model.wage_discount_rate());
  report.add(results().human_wealth, model.human_wealth(0, inputs.wage.amount));
  report.add(results().consumption_now, wealth * model.merton_rule().share(inputs.person.years()));
  report.add(results().cec, wealth * per_wealth);
  Estimate simulated = life.simulated_cec;
  // A preview's figures are closed forms too, so its few paths are no reason for doubt.
  const bool checks = read_quality(scenario.at("solver")) != Quality::kPreview;
  if (checks && !agrees_with_simulation({wealth * per_wealth}, simulated)) {
    Inputs more = inputs;
    more.paths = std::max(inputs.paths, 4 * SolverOptions::of(Quality::kFull).paths);
    simulated = simulate(ClosedForm(more), Scheme::kNone, model.merton_rule()).simulated_cec;
  }
  report.add(results().simulated_cec, simulated);
  report.add(results().support_ratio, inputs.support_ratio);
  if (checks) check_against_simulation({wealth * per_wealth}, simulated, report.warnings());
  report_life(life, results().life, results().human_by_age, life.human, inputs.person.age, report);
  progress(0.4);
  report_scheme(model, Scheme::kDefinedContribution, results().dc, report);
  report_scheme(model, Scheme::kDefinedBenefit, results().db, report);
  report_changes(model, model.merton_rule(), results().changes, report);
  if (inputs.person.risk_aversion >= kLeastForPrintedRule)
    report_changes(model, model.printed_rule(), results().printed_changes, report);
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
          results().out,
          run_scenario};
}

}  // namespace glidelab::payg
