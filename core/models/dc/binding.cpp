#include "models/dc/binding.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "models/dc/guidance.hpp"
#include "models/dc/input_binding.hpp"
#include "models/dc/plan_analysis.hpp"
#include "models/dc/results.hpp"
#include "models/dc/set_binding.hpp"
#include "models/dc/state_paths.hpp"

#include "scenario/sealed_parts.hpp"
#include "scenario/sections.hpp"
#include "solver/refinement.hpp"
#include "solver/regression.hpp"

namespace glidelab::dc {
namespace {

Field analysis_fields() {
  const auto flag = [](About about) {
    return fields::boolean(std::move(about)).with_default(false);
  };
  return fields::group(
      {"analysis", "Further analysis", "Results that each take several more solves."},
      {flag({"best_by_age", "Best plan by age",
             "Finds the best glide path that depends on age alone."}),
       flag({"implied_risk_aversion", "Implied risk aversion",
             "Finds the risk aversion for which the plan is closest to the best."}),
       flag({"levers", "Levers",
             "Values a year more work, a point more contribution, half the fee, the best glide "
             "path and full cover against inflation."}),
       flag({"state_paths", "State paths",
             "Follows the best weights along the mean path, two shifted paths and a sample "
             "path."})});
}

/// Writes one run's result, given its optimum.
class Writer {
 public:
  Writer(const Account& account, const Valuation& optimum, Report& report)
      : account_(account),
        inputs_(account.inputs()),
        optimum_(optimum),
        cec_(optimum.cec),
        report_(report),
        age_(inputs_.person.age),
        retired_age_(inputs_.person.age + inputs_.person.working_years()) {}

  void optimum() {
    outcome(results().best, optimum_);
    const PortfolioFans& portfolio = optimum_.trajectories.portfolio;
    report_.add(
        results().stock_share_now,
        {portfolio.stocks.empty() ? 0 : portfolio.stocks.front().mean, optimum_.stock_share_error});
    report_.add(results().check.simulated_cec, optimum_.simulated_cec);
    if (optimum_.quadrature_cec)
      report_.add(results().check.quadrature_cec, *optimum_.quadrature_cec);
    report_.add(results().pot, age_, optimum_.trajectories.pot);
    contributions();
    retirement();
  }

  void plan(const GlidePath& path, const Valuation& planned) {
    outcome(results().plan, planned);
    const Estimate effect = planned.effect_against(optimum_);
    report_.add(results().plan_effect, effect);
    report_.add(results().plan_cost_per_month, per_month(-cec_.value, effect));
    plan_effect_ = effect;
    if (inputs_.person.working_years() == 0 || fails_check(report_.warnings()) ||
        !report_.wanted()(results().plan_extra_contribution_rate))
      return;
    if (const auto extra = extra_contribution_rate(inputs_, path, effect.value)) {
      report_.add(results().plan_extra_contribution_rate,
                  {*extra, *extra > 0 ? *extra * effect.std_error / -effect.value : 0});
    } else {
      report_.warnings().push_back({"no_extra_contribution", "plan",
                                    "No contribution rate up to 100% makes up for this plan."});
    }
  }

  void by_age(const Progress& progress) {
    if (inputs_.invested_years() == 0) return;
    const GlidePath path = best_by_age(inputs_, optimum_.trajectories.portfolio, report_.warnings(),
                                       progress.part(0, 0.5));
    const Valuation valued = value_in_full(inputs_, path, cec_.value, progress.part(0.5, 1));
    outcome(results().by_age, valued);
    report_.add(results().by_age_effect, valued.effect_against(optimum_));
  }

  void implied(const GlidePath& path, const Progress& progress) {
    if (!path.given() || inputs_.invested_years() == 0 ||
        optimum_.trajectories.pot.back().mean == 0)
      return;
    const ImpliedRiskAversion implied = implied_risk_aversion(inputs_, path, progress);
    report_.add(results().implied_risk_aversion, implied.risk_aversion);
    report_.add(results().implied_plan_effect, implied.effect);
    if (implied.risk_aversion < 1.05 * kLeastImpliedRiskAversion ||
        implied.risk_aversion > 0.95 * kMostImpliedRiskAversion) {
      report_.warnings().push_back(
          {"implied_at_bound", "plan",
           fmt::format("The implied risk aversion is at the edge of the search, {} to {}.",
                       kLeastImpliedRiskAversion, kMostImpliedRiskAversion)});
    }
  }

  void ranked_levers(const Progress& progress) {
    std::vector<std::pair<Lever, double>> ranked;
    const auto add = [&](const std::string& name, const Estimate& effect, double benchmark) {
      ranked.emplace_back(Lever{name, effect}, per_month(benchmark, effect).value);
    };
    for (const Lever& lever : levers(quickened(inputs_), progress)) {
      add(lever.name, lever.effect, cec_.value);
    }
    if (plan_effect_) {
      const double ratio = 1 + plan_effect_->value;
      add("best_glide_path", {1 / ratio - 1, plan_effect_->std_error / (ratio * ratio)},
          cec_.value * ratio);
    }
    std::stable_sort(ranked.begin(), ranked.end(),
                     [](const auto& a, const auto& b) { return a.second > b.second; });
    const LeverTable& table = results().levers;
    Rows& rows = report_.add(table);
    for (const auto& [lever, money] : ranked) {
      rows.add({table.lever(lever.name), table.effect(lever.effect.value),
                table.std_error(lever.effect.std_error), table.per_month(money)});
    }
  }

  void paths() {
    const auto add = [&](const StatePathResults& outputs, const StatePath& path) {
      report_.add(outputs.stock_share, age_, path.stocks);
      report_.add(outputs.bond_share, age_, path.bonds);
      report_.add(outputs.cash_share, age_, path.cash);
      report_.add(outputs.bond_premium, age_, path.bond_premium);
    };
    const StatePaths paths = state_paths(inputs_);
    add(results().mean_path, paths.mean);
    add(results().high_path, paths.high);
    add(results().low_path, paths.low);
    add(results().sample_path, paths.sample);
  }

 private:
  static Estimate per_month(double yearly, const Estimate& effect) {
    return {yearly * effect.value / 12, std::abs(yearly) * effect.std_error / 12};
  }

  void outcome(const OutcomeResults& outputs, const Valuation& valued) {
    const Trajectories& kept = valued.trajectories;
    report_.add(outputs.cec, valued.cec);
    report_.warn(valued.warnings);
    const double grid_error =
        valued.sample || &outputs != &results().best ? 0 : cec_.std_error / cec_.value;
    report_.add(outputs.pension_p5, widened(kept.first_pension[0], grid_error));
    report_.add(outputs.pension_p50, widened(kept.first_pension[1], grid_error));
    report_.add(outputs.pension_p95, widened(kept.first_pension[2], grid_error));
    if (account_.retirement().years().front().bridged) bridge(outputs, kept.bridge_falls_short);
    outputs.portfolio.add_to(report_, age_, kept.portfolio);
    report_.add(outputs.pension, retired_age_, kept.pension);
  }

  void bridge(const OutcomeResults& outputs, const Estimate& falls_short) {
    // As often as bad weather.
    constexpr double kLikelyEnough = 0.05;
    report_.add(outputs.bridge_shortfall_probability, falls_short);
    if (falls_short.value < kLikelyEnough || &outputs == &results().by_age) return;
    const bool is_best = &outputs == &results().best;
    report_.warnings().push_back(
        {"bridge_falls_short", is_best ? "person.retirement_age" : "plan",
         fmt::format("Under the {}, the pot is too small to stand in for the state pension from {} "
                     "to {} on {:.0f}% of paths. Those years then have less income.",
                     is_best ? "best policy" : "plan", retired_age_,
                     inputs_.income.state_pension_age, 100 * falls_short.value)});
  }

  void contributions() {
    const Career& career = account_.career();
    const double now = inputs_.person.working_years() > 0 ? career.contribution(0, 1) : 0;
    const double financial = inputs_.person.wealth + now;
    report_.add(results().contribution_now, now);
    report_.add(results().human_capital, career.human_capital());
    report_.add(results().future_contributions, age_, career.future_contributions(inputs_.market));
    std::vector<double> saved(inputs_.person.working_years());
    for (int t = 0; t < count_of(saved); ++t) saved[t] = career.saved_state_pension(t);
    if (!saved.empty() && saved.back() > 0) {
      report_.add(results().saved_by_age, age_, saved);
      report_.add(results().saved_state_pension, simd::sum(saved));
    }
    if (financial > 0) {
      report_.add(results().financial_share, financial / (financial + career.human_capital()));
    }
  }

  void retirement() {
    const Retirement& retirement = account_.retirement();
    std::vector<double> state_pension;
    std::vector<double> survival;
    for (const RetiredYear& year : retirement.years()) {
      state_pension.push_back(year.state_pension);
      survival.push_back(year.survival);
    }
    report_.add(results().state_pension, retired_age_, state_pension);
    report_.add(results().survival, retired_age_, survival);
    report_.add(results().annuity_price,
                retirement.prices(0, inputs_.market.initial_state()).lifelong);
    if (std::any_of(retirement.years().begin(), retirement.years().end(),
                    [](const RetiredYear& year) { return year.weight == 0; })) {
      report_.warnings().push_back(
          {"years_without_income", "person.retirement_age",
           "The pot may stay empty, and then some years of retirement have no income at all. "
           "The certainty equivalent leaves those years out."});
    }
    const Fan& first = optimum_.trajectories.pension.front();
    results().risk_questions.add_to(report_, first.p50 > 0 ? first.p50 : cec_.value);
  }

  const Account& account_;
  const Inputs& inputs_;
  const Valuation& optimum_;
  Estimate cec_;
  Report& report_;
  int age_;
  int retired_age_;
  std::optional<Estimate> plan_effect_;
};

/// Whether the run can go ahead. Throws InputError if it is too large.
bool admits(const Account& account, const Json& analysis) {
  const SolverOptions& solver = account.inputs().solver;
  if (solver.is_preview && solver.method == Method::kRegression) return false;
  constexpr int kLeverSolves = 5;
  limit_training(solver, account.inputs().invested_years(), count_of(account.problem().assets),
                 analysis.at("levers") ? 1 + kLeverSolves : 1);
  return true;
}

std::vector<double> run_policy(const Json& scenario, int part, int /*parts*/,
                               const Progress& progress) {
  Warnings left_to_report;
  const Account account(
      read_inputs(scenario, read_market(scenario.at("market")).market, left_to_report));
  const GlidePath plan = read_plan(scenario);
  Work work;
  if (admits(account, scenario.at("analysis")))
    work = work_on(account.inputs(), plan, part, progress);
  return part_holding(std::move(work), scenario);
}

void report_policies(const Json& scenario, std::span<const double> parts, Report& report,
                     const Progress& progress) {
  Work done = work_in<Work>(parts, scenario);
  const MarketInput market = read_market(scenario.at("market"));
  const Account account(read_inputs(scenario, market.market, report.warnings()));
  const GlidePath plan = read_plan(scenario);
  const Json& analysis = scenario.at("analysis");
  if (!admits(account, analysis)) return withhold_preview(report.warnings());
  const int steps = 1 + static_cast<int>(std::count(analysis.begin(), analysis.end(), true));
  int step = 0;
  const auto next_step = [&] { return progress.step(step++, steps); };

  progress(0);
  const Comparison comparison = compare(account.inputs(), plan, std::move(done), next_step());
  Writer writer(account, comparison.best, report);
  writer.optimum();
  if (comparison.planned) writer.plan(plan, *comparison.planned);
  if (analysis.at("best_by_age")) writer.by_age(next_step());
  if (analysis.at("implied_risk_aversion")) writer.implied(plan, next_step());
  if (analysis.at("levers")) writer.ranked_levers(next_step());
  if (analysis.at("state_paths")) writer.paths();
  results().market.add_to(report, market, account.inputs().person.working_years() + 1);
  report.used_paths(account.inputs().solver.paths);
  progress(1);
}

void run_scenario(const Json& scenario, Report& report, const Progress& progress) {
  report_policies(scenario, {}, report, progress);
}

}  // namespace

Model model() {
  std::vector<Field> sections = input_fields();
  sections.push_back(analysis_fields());
  sections.push_back(solver_fields());
  return {"dc",
          "The best glide path of a defined-contribution pension, and the cost of any other.",
          "participant",
          std::move(sections),
          results().out,
          run_scenario,
          run_policy,
          report_policies,
          run_on_set};
}

}  // namespace glidelab::dc
