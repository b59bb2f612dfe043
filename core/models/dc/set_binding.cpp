#include "models/dc/set_binding.hpp"

#include "models/dc/given_paths.hpp"
#include "models/dc/input_binding.hpp"
#include "models/dc/results.hpp"
#include "scenario/sections.hpp"

namespace glidelab::dc {
namespace {

void require_sound_on_set(const Json& scenario, const Account& account, const GlidePath& plan) {
  const auto refuse = [](const std::string& path, const std::string& problem) {
    throw InputError("not_applicable", path, problem);
  };
  if (!plan.given() || plan.rule == GlidePath::Rule::kConstantRate) {
    refuse("plan",
           "must be a glide path by age, on scenarios from outside. The best policy and "
           "\"constant-rate\" rest on the model's own market, whose state those scenarios do not "
           "have. \"planner\" finds the best path by age on them.");
  }
  if (account.career().variance() > 0)
    refuse("income.volatility",
           "must be 0 on scenarios from outside, and so must stock_exposure: they have no wages.");
  for (const auto& analysis : scenario.at("analysis").items()) {
    if (analysis.value())
      refuse("analysis." + analysis.key(),
             "must be false on scenarios from outside, since it needs the best policy.");
  }
}

}  // namespace

void run_on_set(const Json& scenario, const ScenarioSet& set, Report& report,
                const Progress& progress) {
  const Account account(
      read_inputs(scenario, read_market(scenario.at("market")).market, report.warnings()));
  const Inputs& inputs = account.inputs();
  const GlidePath plan = read_plan(scenario);
  require_sound_on_set(scenario, account, plan);
  const int years = inputs.person.years() - 1;
  const SetSample sample = sample_for(scenario, set, std::max(years, 1), "person.final_age");
  const PlanOnPaths outcome =
      follow_plan(account, plan, PathTable(set, sample.paths, {inputs.bond}, years));
  report.add(results().plan.cec, outcome.cec);
  report.add(results().plan.pension_p5, outcome.first_pension[0]);
  report.add(results().plan.pension_p50, outcome.first_pension[1]);
  report.add(results().plan.pension_p95, outcome.first_pension[2]);
  report.add(results().plan.pension, inputs.person.age + inputs.person.working_years(),
             outcome.pension);
  report.warnings().push_back({"plan_only", "plan",
                               "Only the plan is valued, and without unhedgeable inflation. The "
                               "best policy rests on the model's own market."});
  results().scenario_source.add_to(report, set, sample,
                                   inputs.scheme.payout != Payout::kNominalAnnuity ||
                                       inputs.bond.kind == BondKind::kIndexLinked);
  progress(1);
}

}  // namespace glidelab::dc
