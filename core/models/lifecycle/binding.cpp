#include "models/lifecycle/binding.hpp"

#include <fmt/format.h>

#include "models/lifecycle/lifecycle.hpp"
#include "scenario/market_report.hpp"
#include "scenario/mortality_section.hpp"
#include "scenario/sections.hpp"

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

void report_trajectories(const Trajectories& trajectories, const Axis& ages, Report& report) {
  const PortfolioFans& portfolio = trajectories.portfolio;
  report.summary("consumption_now", trajectories.consumption.front().mean);
  report.summary("stock_share_now", portfolio.stocks.empty() ? 0 : portfolio.stocks.front().mean);
  report.summary("mean_duration", portfolio.mean_duration());
  report_portfolio(portfolio, "", ages, report);
  for (std::size_t i = 0; i < portfolio.each_bond.size(); ++i) {
    report.series(fmt::format("bond_{}_share", i + 1), ages, portfolio.each_bond[i]);
  }
  report.series("consumption", ages, trajectories.consumption);
  report.series("wealth", ages, trajectories.wealth);
  report.series("income", ages, trajectories.income);
}

void run_scenario(const Json& scenario, Report& report, const Progress& progress) {
  const MarketInput market = read_market(scenario.at("market"));
  const Inputs inputs = read_inputs(scenario, market.market, report.warnings());
  const Summary summary = run(inputs, progress);
  const Axis ages{"age", inputs.person.age};
  const int retirement = inputs.person.working_years();

  const auto report_by_age = [&](const std::string& name, const std::vector<Estimate>& by_age) {
    report.by_age(name, ages, by_age, retirement);
  };
  report_by_age("cec", summary.both.cec);
  report_by_age("inflation_effect", summary.both.effect);
  report_by_age("overall_effect", summary.overall.effect);
  report_by_age("group_effect", summary.group.effect);
  report_by_age("hedged_cec", summary.hedged.cec);
  report.series("overall_cec", ages, summary.overall.cec);
  report.series("group_cec", ages, summary.group.cec);
  report.summary("simulated_cec", summary.simulated_cec);
  if (summary.quadrature_cec) report.summary("quadrature_cec", *summary.quadrature_cec);
  report_trajectories(summary.trajectories, ages, report);
  if (summary.equivalent_contribution_rate) {
    report.summary("equivalent_contribution_rate", *summary.equivalent_contribution_rate);
  }
  if (summary.plan) {
    report.summary("plan_cec", summary.plan->cec);
    report.summary("plan_effect", summary.plan->effect);
    report_portfolio(summary.plan->trajectories.portfolio, "plan_", ages, report);
    report.series("plan_consumption", ages, summary.plan->trajectories.consumption);
  }
  report.warn(summary.warnings);
  report.used_paths(inputs.solver.paths);
  report_market(market, inputs.person.years(), report);
}

}  // namespace

Model model() {
  return {"lifecycle",
          "Saving, investing and unhedgeable inflation over a whole life.",
          "chen-2019",
          {person_fields(), income_fields(), saving_rule_section().field(), market_fields(),
           list({"bonds", "Bond menu", "The bonds on offer beside stocks and cash."},
                bond_fields({}), 0, kMaxAssets - 2),
           inflation_section().field(), plan_fields({}), solver_fields()},
          run_scenario};
}

}  // namespace glidelab::lifecycle
