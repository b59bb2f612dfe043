#include "models/lifecycle/binding.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "models/lifecycle/lifecycle.hpp"
#include "models/lifecycle/loss_by_age.hpp"
#include "models/lifecycle/results.hpp"
#include "scenario/mortality_section.hpp"
#include "scenario/sealed_parts.hpp"
#include "scenario/sections.hpp"
#include "solver/refinement.hpp"

namespace glidelab::lifecycle {
namespace {

using namespace fields;

Field income_fields() {
  return wage_fields().plus(
      {amount({"state_pension", "State pension",
               "Paid from retirement on, and tied to the person's own prices."},
              Unit::kMoneyPerYear)
           .with_default(0),
       number({"indexation", "Wage indexation",
               "The share of a year's unexpected inflation that next year's wage makes good."},
              Unit::kShare, 0, 1)
           .with_default(1),
       choice({"wage_index", "The wage follows",
               "The person's own price index, or only the one that bonds pay."},
              {"personal", "hedgeable"})
           .with_default("personal"),
       number({"volatility", "Lasting wage shocks",
               "Standard deviation of a lasting shock to the log wage, into each working year."},
              Unit::kRate, 0, 0.3)
           .with_default(0),
       number({"replacement_rate", "Replacement rate",
               "A pension, as a share of the lasting wage in the last working year. For a retiree, "
               "of the wage as given."},
              Unit::kShare, 0, 2)
           .with_default(0)});
}

Field person_fields() {
  return person_section()
      .field()
      .plus(mortality_fields())
      .plus({number({"bequest", "Bequest motive",
                     "b: wealth W that is left at death is worth b u(W / b)."},
                    Unit::kNone, 0, 100)
                 .with_default(0)});
}

Field analysis_fields() {
  const std::vector<Field> of_person = person_section().field().children;
  const auto is_it = [](const Field& field) { return field.name == "risk_aversion"; };
  const Field& own = *std::find_if(of_person.begin(), of_person.end(), is_it);
  return group(
      {"analysis", "Further analysis", "Results that each take several more solves."},
      {boolean({"effect_at_age", "Effect by age", "The effect on someone who starts at each age."})
           .with_default(false),
       list({"risk_aversions", "Effect by risk aversion", "Finds the effect at each of these."},
            number({}, Unit::kNone, own.least, own.most), 0, 30)
           .with_default(Json::array())});
}

void check_bequest(const Inputs& inputs) {
  constexpr double kLeastBequest = 0.01;
  const auto refuse = [&](const char* allowed) {
    throw InputError("inconsistent", "person.bequest",
                     fmt::format("{} is not allowed; it must be {}.", inputs.bequest, allowed));
  };
  if (inputs.bequest == 0) return;
  if (inputs.bequest < kLeastBequest) refuse("0, or at least 0.01");
  if (inputs.person.working_years() == 0) return;
  if (inputs.contribution_rate) refuse("0 under a fixed scheme.contribution_rate");
  if (inputs.income.indexation < 1) refuse("0 unless income.indexation is 1");
}

Income read_income(const Json& section, const Person& person) {
  return {read_wage(section, person), section.at("state_pension"),
          section.at("indexation"),   section.at("wage_index") == "hedgeable",
          section.at("volatility"),   section.at("replacement_rate")};
}

Section<std::optional<AgeTable>> saving_rule_section() {
  return {{"scheme", "Saving rule", "How much is saved before retirement."},
          [](Binder& in, std::optional<AgeTable>& rate) {
            in(rate, by_age({"contribution_rate", "Fixed contribution rate",
                             "Saves this share of the wage and consumes the rest. Left out, the "
                             "person chooses."},
                            Unit::kShare, 0, 0.95)
                         .optional());
          }};
}

Inputs read_inputs(const Json& scenario, const Market& market, Warnings& warnings) {
  const Person person = person_section().read(scenario, warnings);
  Inputs inputs{.person = person,
                .income = read_income(scenario.at("income"), person),
                .market = market,
                .inflation = inflation_section().read(scenario, warnings),
                .contribution_rate = saving_rule_section().read(scenario, warnings),
                .plan = read_plan(scenario),
                .solver = read_solver(scenario.at("solver"), warnings),
                .mortality = read_mortality(scenario.at("person")),
                .bequest = scenario.at("person").at("bequest")};
  check_bequest(inputs);
  for (const Json& bond : scenario.at("bonds")) {
    inputs.bonds.push_back(read_bond(bond, market, fmt::format("bonds[{}]", inputs.bonds.size())));
  }
  if (inputs.plan.given() && inputs.bonds.empty()) {
    warnings.push_back({"plan_without_bonds", "plan",
                        "There is no bond on the menu, so the plan holds its bonds as cash."});
  }
  return inputs;
}

void report_trajectories(const Trajectories& trajectories, int age, Report& report) {
  const PortfolioFans& portfolio = trajectories.portfolio;
  report.add(results().consumption_now, trajectories.consumption.front().mean);
  report.add(results().stock_share_now,
             portfolio.stocks.empty() ? 0 : portfolio.stocks.front().mean);
  report.add(results().mean_duration, portfolio.mean_duration());
  results().portfolio.add_to(report, age, portfolio);
  for (int i = 0; i < count_of(portfolio.each_bond); ++i) {
    report.add(results().each_bond[i + 1], age, portfolio.each_bond[i]);
  }
  report.add(results().consumption, age, trajectories.consumption);
  report.add(results().wealth, age, trajectories.wealth);
  report.add(results().income, age, trajectories.income);
}

Scope scope_for(const Wanted& wanted) {
  const Results& out = results();
  const InflationWelfareResults& welfare = out.welfare;
  const auto is_of_paths = [](const Output& output) {
    return output.kind != Output::Kind::kTable &&
           (output.name == "effect_at_age" || (output.name.find("cec") == std::string::npos &&
                                               output.name.find("_effect") == std::string::npos));
  };
  const auto is_of_later_ages = [](const Output& output) {
    return output.kind == Output::Kind::kSeries || output.name.ends_with("_retired");
  };
  return {.hedged = welfare.inflation_effect.is_in(wanted) || welfare.hedged_cec.is_in(wanted),
          .by_source = welfare.overall_effect.is_in(wanted) || welfare.group_effect.is_in(wanted) ||
                       wanted.any_of(out.overall_cec, out.group_cec),
          .trajectories = wanted.any(out.out, is_of_paths),
          .later_ages = wanted.any(out.out, is_of_later_ages),
          .grid_error = welfare.cec.is_in(wanted) || welfare.hedged_cec.is_in(wanted) ||
                        wanted.any_of(out.overall_cec, out.group_cec, out.plan_cec)};
}

void report_risk_aversions(Inputs inputs, const Json& values, Report& report,
                           const Progress& progress) {
  inputs.plan = {};
  inputs.scope = {.hedged = true,
                  .by_source = false,
                  .trajectories = false,
                  .later_ages = false,
                  .grid_error = false};
  const RiskAversionTable& table = results().risk_aversions;
  Rows& rows = report.add(table);
  for (const double risk_aversion : values) {
    inputs.person.risk_aversion = risk_aversion;
    const Summary summary = run(inputs, progress.step(count_of(rows.cells()), count_of(values)));
    const auto if_sound = [&](double figure) {
      return fails_check(summary.warnings) ? std::nullopt : std::optional(figure);
    };
    const Estimate& effect = summary.both.effect.front();
    rows.add({table.risk_aversion(risk_aversion), table.effect(if_sound(effect.value)),
              table.std_error(if_sound(effect.std_error))});
  }
}

void report_life(const Inputs& inputs, const Summary& summary, Report& report) {
  const int age = inputs.person.age;
  const int retirement = inputs.person.working_years();

  const InflationWelfareResults& welfare = results().welfare;
  welfare.cec.add_to(report, age, summary.both.cec, retirement);
  welfare.inflation_effect.add_to(report, age, summary.both.effect, retirement);
  welfare.overall_effect.add_to(report, age, summary.overall.effect, retirement);
  welfare.group_effect.add_to(report, age, summary.group.effect, retirement);
  welfare.hedged_cec.add_to(report, age, summary.hedged.cec, retirement);
  report.add(results().overall_cec, age, summary.overall.cec);
  report.add(results().group_cec, age, summary.group.cec);
  report.add(results().check.simulated_cec, summary.simulated_cec);
  if (summary.quadrature_cec) report.add(results().check.quadrature_cec, *summary.quadrature_cec);
  if (inputs.scope.trajectories) report_trajectories(summary.trajectories, age, report);
  if (summary.equivalent_contribution_rate) {
    report.add(results().equivalent_contribution_rate, *summary.equivalent_contribution_rate);
  }
  if (summary.plan) {
    report.add(results().plan_cec, summary.plan->cec);
    report.add(results().plan_effect, summary.plan->effect);
    results().plan_portfolio.add_to(report, age, summary.plan->trajectories.portfolio);
    report.add(results().plan_consumption, age, summary.plan->trajectories.consumption);
  }
  report.warn(summary.warnings);
}

bool asks_about_life(const Wanted& wanted) {
  return wanted.any(results().out,
                    [](const Output& output) { return output.kind != Output::Kind::kTable; });
}

std::vector<double> run_variants(const Json& scenario, int part, int parts,
                                 const Progress& progress) {
  const Wanted wanted(scenario);
  Warnings left_to_report;
  Inputs inputs = read_inputs(scenario, read_market(scenario.at("market")).market, left_to_report);
  inputs.scope = scope_for(wanted);
  Work work;
  if (asks_about_life(wanted)) add_work(inputs, work, progress, part, parts);
  return part_holding(std::move(work), scenario);
}

void report_variants(const Json& scenario, std::span<const double> parts, Report& report,
                     const Progress& progress) {
  Work done = work_in<Work>(parts, scenario);
  const MarketInput market = read_market(scenario.at("market"));
  const Wanted& wanted = report.wanted();
  Inputs inputs = read_inputs(scenario, market.market, report.warnings());
  inputs.scope = scope_for(wanted);
  const Json& analysis = scenario.at("analysis");
  const Json& risk_aversions = analysis.at("risk_aversions");
  const int points = wanted(results().risk_aversions) ? count_of(risk_aversions) : 0;
  const double split = 1.0 / (1 + points);
  if (asks_about_life(wanted)) {
    const Summary summary = run(inputs, progress.part(0, split), std::move(done));
    report_life(inputs, summary, report);
    if (analysis.at("effect_at_age") && wanted(results().effect_at_age) &&
        !inputs.is_approximate()) {
      report.add(results().effect_at_age, inputs.person.age,
                 effect_by_starting_age(inputs, summary.trajectories.wealth));
    }
  }
  if (points > 0) report_risk_aversions(inputs, risk_aversions, report, progress.part(split, 1));
  report.used_paths(inputs.solver.paths);
  results().market.add_to(report, market, inputs.person.years());
}

void run_scenario(const Json& scenario, Report& report, const Progress& progress) {
  report_variants(scenario, {}, report, progress);
}

}  // namespace

Model model() {
  return {"lifecycle",
          "Saving, investing and unhedgeable inflation over a whole life.",
          "chen-2019",
          {person_fields(), income_fields(), saving_rule_section().field(), market_fields(),
           list({"bonds", "Bond menu", "The bonds on offer beside stocks and cash."},
                bond_fields({}), 0, kMaxAssets - 2),
           inflation_section().field(), plan_fields({}), analysis_fields(), solver_fields()},
          results().out,
          run_scenario,
          run_variants,
          report_variants};
}

}  // namespace glidelab::lifecycle
