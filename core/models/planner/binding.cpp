#include "models/planner/binding.hpp"

#include <algorithm>

#include "models/planner/analysis_report.hpp"
#include "models/planner/input_binding.hpp"
#include "models/planner/projection_report.hpp"
#include "scenario/sections.hpp"

namespace glidelab::planner {
namespace {

/// Enough for the outer weathers of an ordinary couple within 0.7%. The same at every quality, so
/// that a figure never changes after it is shown.
constexpr int kDefaultPaths = 4608;

void run_scenario(const Json& scenario, Report& report, const Progress& progress) {
  const MarketInput market = read_market(scenario.at("market"));
  const Request request = read_request(scenario, market.market, report.warnings());
  const Json& solver = scenario.at("solver");
  const Sampling sampling{read_paths(solver, kDefaultPaths, report.warnings()), solver.at("seed"),
                          read_quality(solver)};
  const Schedule schedule(request.household);
  answer(schedule, request.analysis, sampling, report, progress);
  report_money_value(schedule, nullptr, report);
  results().market.add_to(report, market,
                          schedule.steps[schedule.all_retired()].from / kMonths + 1);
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
  results().scenario_source.add_to(report, set, sample, uses_real_curve(schedule));
  progress(1);
}

}  // namespace

Model model() {
  std::vector<Field> sections = input_fields();
  sections.push_back(
      sampling_fields("Market paths, in groups of four. Left out, 4,608. A preview follows only "
                      "256 of them through life.",
                      16, 1000000));
  sections.push_back(
      fields::text({"page", "Page",
                    "What My pension keeps beside the plan, such as its what-ifs, as JSON text. It "
                    "changes no result."},
                   1000000)
          .optional());
  return {"planner",
          "What a household will have to live on, net and under real rules, and what its glide "
          "path costs.",
          "nl-2026",
          std::move(sections),
          results().out,
          run_scenario,
          nullptr,
          nullptr,
          run_on_set};
}

}  // namespace glidelab::planner
