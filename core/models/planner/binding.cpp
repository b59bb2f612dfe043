#include "models/planner/binding.hpp"

#include <fmt/format.h>
#include <algorithm>

#include "models/planner/cautions.hpp"
#include "models/planner/input_binding.hpp"
#include "models/planner/projection_binding.hpp"
#include "models/planner/questions.hpp"
#include "models/planner/study.hpp"
#include "models/planner/worlds.hpp"
#include "scenario/market_report.hpp"
#include "scenario/sections.hpp"
#include "scenario/set_report.hpp"

namespace glidelab::planner {
namespace {

/// Enough for the outer weathers of an ordinary couple within 0.7%. The same at both qualities, so
/// that a figure never changes after it is shown.
constexpr int kDefaultPaths = 4608;

Estimate cost_per_month(const Comparison& comparison, const ValuedPlans& plans) {
  const double best = in_years(comparison.best.cec.value);
  return {0 - best * plans.effect.value, best * plans.effect.std_error};
}

/// Returns the projection of the best plans.
Projection report_comparison(Conditions& conditions, const Comparison& comparison,
                             const Analysis& analysis, Report& report) {
  Projection best = project(conditions, comparison.best.plans, Detail::kHeadline);
  report.summary("cec", comparison.own.cec);
  report.summary("best_cec", comparison.best.cec);
  report.summary("plan_effect", comparison.own.effect);
  report.summary("plan_cost_per_month", cost_per_month(comparison, comparison.own));
  report.summary("best_net_p5", best.net[0]);
  report.summary("best_net_p50", best.net[1]);
  report.summary("best_net_p95", best.net[2]);
  report_plans(conditions.schedule(), comparison.best.plans, "", report);
  if (!comparison.converged) {
    report.warnings().push_back({"not_converged", "analysis.best_plan",
                                 "The search was still gaining when it stopped, so the own plan "
                                 "may cost more than is shown."});
  }
  Json rows;
  for (int i = 0; i < count_of(analysis.profiles); ++i) {
    const ValuedPlans& rival = comparison.rivals[i];
    const Projection projection = project(conditions, rival.plans, Detail::kHeadline);
    rows.push_back({analysis.profiles[i].name, rival.cec.value, rival.effect.value,
                    cost_per_month(comparison, rival).value, projection.net[0].value,
                    projection.net[1].value, projection.net[2].value});
    report_plans(conditions.schedule(), rival.plans, fmt::format("profile_{}_", i + 1), report);
  }
  if (!rows.is_null())
    report.table("profiles",
                 {"name", "cec", "effect", "cost_per_month", "net_p5", "net_p50", "net_p95"},
                 std::move(rows));
  return best;
}

void report_earliest_retirement(const Questions& questions, Report& report) {
  if (const std::optional<Age> age = questions.earliest_retirement())
    return report.summary("earliest_retirement_age", age->years());
  report.warnings().push_back(
      {"no_earliest_retirement", "household.target",
       fmt::format(
           "No retirement age that is still open keeps every phase at the target of {:.0f}.",
           questions.as_given().target)});
}

void report_retirement_ages(const Questions& questions, Report& report) {
  Json rows;
  for (const auto& [age, projection] : questions.retirement_ages()) {
    rows.push_back({age.years(), projection.first_net.value, projection.net[0].value,
                    projection.net[1].value, projection.net[2].value,
                    projection.meets_target() ? 1 : 0});
  }
  report.table("retirement_ages",
               {"age", "first_net_p50", "net_p5", "net_p50", "net_p95", "meets_target"},
               std::move(rows));
}

void report_extra_contribution(const Questions& questions, Report& report) {
  if (const std::optional<Questions::Contribution> extra = questions.extra_contribution()) {
    report.summary("extra_contribution_per_month", extra->gross);
    return report.summary("extra_contribution_net_per_month", extra->net);
  }
  report.warnings().push_back(
      {"no_extra_contribution", "household.target",
       fmt::format(
           "No contribution up to the whole wage keeps every phase at the target of {:.0f}.",
           questions.as_given().target)});
}

void report_levers(const Questions& questions, const std::optional<Projection>& best,
                   Report& report) {
  std::vector<Questions::Lever> levers = questions.levers();
  if (best) levers.push_back({"best_glide_path", -1, 0, *best});
  std::stable_sort(levers.begin(), levers.end(),
                   [](const Questions::Lever& a, const Questions::Lever& b) {
                     return a.projection.net[1].value > b.projection.net[1].value;
                   });
  const Projection& before = questions.as_given();
  Json rows;
  for (const auto& [name, person, extra_months, after] : levers) {
    rows.push_back({name, person < 0 ? Json() : Json(person + 1),
                    in_years(after.net[0].value - before.net[0].value),
                    in_years(after.net[1].value - before.net[1].value),
                    in_years(after.net[2].value - before.net[2].value),
                    in_years(after.net_now - before.net_now), extra_months});
  }
  report.table("levers",
               {"lever", "person", "p5_per_month", "per_month", "p95_per_month", "now_per_month",
                "extra_months"},
               std::move(rows));
}

void report_places(const Questions& questions, Report& report) {
  const std::vector<Questions::Place> places = questions.places_to_save();
  Json rows;
  for (int i = 1; i < count_of(places); ++i) {
    const SavingsOutcome& before = places.front().outcome;
    const SavingsOutcome& after = places[i].outcome;
    rows.push_back({places[i].name, in_years(places[i].paid_in),
                    in_years(after.sustainable.value - before.sustainable.value),
                    in_years(after.sustainable_median.value - before.sustainable_median.value)});
  }
  report.table("extra_saving",
               {"place", "paid_in_per_month", "sustainable_per_month", "p50_per_month"},
               std::move(rows));
}

void report_worlds(const Household& household, const PathTable& table,
                   const std::optional<Plans>& advised, Report& report) {
  Json rows;
  for (const auto& [name, projection, cost] : other_worlds(household, table, advised)) {
    rows.push_back({name, projection.net[0].value, projection.net[1].value, projection.later_net.p5,
                    projection.later_net.p50, cost ? Json(cost->value) : Json(),
                    cost ? Json(cost->std_error) : Json()});
  }
  report.table("worlds",
               {"world", "net_p5", "net_p50", "later_net_p5", "later_net_p50",
                "plan_cost_per_month", "std_error"},
               std::move(rows));
}

/// Gives the paths that it took.
std::shared_ptr<const PathTable> answer(const Schedule& schedule, const Analysis& analysis,
                                        const Sampling& sampling, Report& report,
                                        const Progress& progress) {
  progress(0);
  const Baseline own = project_own_plans(schedule, sampling, progress.part(0, 0.1));
  report.warn(cautions(schedule, own.projection));
  report_projection(schedule, own.projection, report);
  if (own.projection.net[1].value > 0) report_risk_questions(own.projection.net[1].value, report);

  std::optional<Projection> best;
  std::optional<Plans> advised;
  if (analysis.best_plan) {
    Conditions conditions(schedule, *own.table);
    std::vector<Plans> rivals;
    for (const Profile& profile : analysis.profiles)
      rivals.emplace_back(schedule.people(), profile.plan);
    if (const auto comparison =
            compare_plans(conditions, own.projection, rivals, sampling, progress.part(0.1, 0.6))) {
      best = report_comparison(conditions, *comparison, analysis, report);
      advised = comparison->best.plans;
    }
  }
  if (analysis.earliest_retirement || analysis.retirement_ages || analysis.extra_contribution ||
      analysis.levers || analysis.extra_saving) {
    const Questions questions(schedule, *own.table, own.projection.target);
    if (analysis.earliest_retirement) report_earliest_retirement(questions, report);
    progress(0.65);
    if (analysis.retirement_ages) report_retirement_ages(questions, report);
    progress(0.75);
    if (analysis.extra_contribution) report_extra_contribution(questions, report);
    if (analysis.levers) report_levers(questions, best, report);
    progress(0.8);
    if (analysis.extra_saving) report_places(questions, report);
  }
  progress(0.9);
  if (analysis.worlds) report_worlds(schedule.household, *own.table, advised, report);
  return own.table;
}

void run_scenario(const Json& scenario, Report& report, const Progress& progress) {
  const MarketInput market = read_market(scenario.at("market"));
  const Request request = read_request(scenario, market.market, report.warnings());
  const Json& solver = scenario.at("solver");
  const Sampling sampling{read_paths(solver, kDefaultPaths, report.warnings()), solver.at("seed"),
                          read_quality(solver)};
  const Schedule schedule(request.household);
  answer(schedule, request.analysis, sampling, report, progress);
  report_money_value(schedule, nullptr, report);
  report_market(market, schedule.steps[schedule.all_retired()].from / kMonths + 1, report);
  report.used_paths(sampling.paths);
  progress(1);
}

/// Rights are moved on today's curve, which is the mean of the set's.
Market with_curves_of(const ScenarioSet& set, Market market) {
  const PathTable today(set, SetSample(set, 1, set.lasting(1), "").paths, {}, 0);
  for (const BondKind kind : {BondKind::kNominal, BondKind::kIndexLinked}) {
    std::vector<double> prices;
    for (const BondLoading& bond : today.curve(kind, 0))
      prices.push_back(bond.log_price(today.states(0).mean));
    market = market.priced_at(kind, prices);
  }
  return market;
}

bool uses_real_curve(const Schedule& schedule) {
  const auto buys_real = [](const Life& life) {
    return life.member.scheme.payout == Payout::kRealAnnuity;
  };
  return schedule.household.bond.kind == BondKind::kIndexLinked ||
         std::any_of(schedule.lives.begin(), schedule.lives.end(), buys_real);
}

void run_on_set(const Json& scenario, const ScenarioSet& set, Report& report,
                const Progress& progress) {
  const Request request = read_request(
      scenario, with_curves_of(set, read_market(scenario.at("market")).market), report.warnings());
  const Schedule schedule(request.household);
  const SetSample sample = sample_for(scenario, set, schedule.years(), "household.final_age");
  const Sampling sampling{count_of(sample.paths), 0, read_quality(scenario.at("solver")), &set,
                          sample.paths};
  report_money_value(schedule, answer(schedule, request.analysis, sampling, report, progress).get(),
                     report);
  report_set(set, sample, uses_real_curve(schedule), report);
  progress(1);
}

}  // namespace

Model model() {
  std::vector<Field> sections = input_fields();
  sections.push_back(sampling_fields(
      "Market paths, in groups of four. Left out, 4,608 at either quality.", 16, 1000000));
  return {"planner",
          "What a household will have to live on, net and under real rules, and what its glide "
          "path costs.",
          "nl-2026",
          std::move(sections),
          run_scenario,
          nullptr,
          nullptr,
          run_on_set};
}

}  // namespace glidelab::planner
