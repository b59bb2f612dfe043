#include "models/planner/analysis_report.hpp"

#include <fmt/format.h>
#include <algorithm>

#include "models/planner/contract_report.hpp"
#include "models/planner/investing_report.hpp"
#include "models/planner/projection_report.hpp"
#include "models/planner/questions.hpp"
#include "models/planner/warnings.hpp"
#include "models/planner/worlds.hpp"

namespace glidelab::planner {
namespace {

void report_earliest_retirement(const Questions& questions, Report& report,
                                const Progress& progress) {
  if (const std::optional<Age> age = questions.earliest_retirement(progress))
    return report.add(results().earliest_retirement_age, age->years());
  report.warnings().push_back(
      {"no_earliest_retirement", "household.target",
       fmt::format("No retirement age that is still open meets the target of {:.0f}.",
                   questions.as_given().target.value_or(0))});
}

void report_retirement_ages(const Questions& questions, Report& report) {
  const auto& out = results().retirement_ages;
  Rows& rows = report.add(out);
  for (const auto& [age, projection] : questions.retirement_ages()) {
    rows.add({out.age(age.years()),
              out.first_net_p50(projection.weathers.first_net[questions.person()].value),
              out.net_p5(projection.weathers.net[0].value),
              out.net_p50(projection.weathers.net[1].value),
              out.net_p95(projection.weathers.net[2].value),
              out.meets_target(projection.meets_target ? 1 : 0),
              out.affordable_probability(projection.target
                                             ? std::optional(projection.verdict.affordable.value)
                                             : std::nullopt)});
  }
}

void report_extra_contribution(const Questions& questions, Report& report) {
  if (const std::optional<Questions::Contribution> extra = questions.extra_contribution()) {
    report.add(results().extra_contribution_per_month, extra->gross);
    return report.add(results().extra_contribution_net_per_month, extra->net);
  }
  report.warnings().push_back(
      {"no_extra_contribution", "household.target",
       fmt::format("No contribution up to the whole wage meets the target of {:.0f}.",
                   questions.as_given().target.value_or(0))});
}

void report_levers(const Questions& questions, const std::optional<Advice>& best, Report& report) {
  std::vector<Questions::Lever> levers = questions.levers();
  if (best) levers.push_back({"best_glide_path", -1, 0, {.weathers = best->weathers}});
  std::stable_sort(levers.begin(), levers.end(),
                   [](const Questions::Lever& a, const Questions::Lever& b) {
                     return a.projection.weathers.net[1].value > b.projection.weathers.net[1].value;
                   });
  const Projection& before = questions.as_given();
  const auto& out = results().levers;
  Rows& rows = report.add(out);
  for (const auto& [name, person, extra_months, after] : levers) {
    rows.add(
        {out.lever(name), out.person(person < 0 ? std::nullopt : std::optional(person + 1)),
         out.p5_per_month(in_years(after.weathers.net[0].value - before.weathers.net[0].value)),
         out.per_month(in_years(after.weathers.net[1].value - before.weathers.net[1].value)),
         out.p95_per_month(in_years(after.weathers.net[2].value - before.weathers.net[2].value)),
         out.now_per_month(in_years(after.weathers.net_now - before.weathers.net_now)),
         out.extra_months(extra_months)});
  }
}

void report_places(const Questions& questions, Report& report) {
  const std::vector<Questions::Place> places = questions.places_to_save();
  const auto& out = results().extra_saving;
  Rows& rows = report.add(out);
  for (int i = 1; i < count_of(places); ++i) {
    const Verdict& before = places.front().verdict;
    const Verdict& after = places[i].verdict;
    rows.add({out.place(places[i].name), out.paid_in_per_month(in_years(places[i].paid_in)),
              out.sustainable_per_month(in_years(after.sustainable(kNineInTen).value -
                                                 before.sustainable(kNineInTen).value)),
              out.p50_per_month(
                  in_years(after.sustainable(0.5).value - before.sustainable(0.5).value))});
  }
}

void report_worlds(const Household& household, const PathTable& table,
                   const std::optional<Plans>& advised, Report& report) {
  const auto& out = results().worlds;
  Rows& rows = report.add(out);
  for (const auto& [name, projection, cost, cec, advised_cec] :
       other_worlds(household, table, advised)) {
    rows.add({out.world(name), out.net_p5(projection.weathers.net[0].value),
              out.net_p50(projection.weathers.net[1].value),
              out.later_net_p5(projection.weathers.later_net.p5),
              out.later_net_p50(projection.weathers.later_net.p50),
              out.plan_cost_per_month(cost ? std::optional(cost->value) : std::nullopt),
              out.std_error(cost ? std::optional(cost->std_error) : std::nullopt), out.cec(cec),
              out.advised_cec(advised_cec)});
  }
}

}  // namespace

std::shared_ptr<const PathTable> answer(const Schedule& schedule, const Analysis& analysis,
                                        const Sampling& sampling, Report& report,
                                        const Progress& progress) {
  progress(0);
  const bool by_step = report.wanted().any_series_or_table(results().out);
  const Baseline own =
      project_own_plans(schedule, sampling, by_step ? Detail::kAll : Detail::kSummary,
                        analysis.values_plans(), progress.part(0, 0.1));
  report.warn(warnings_about(schedule, own.projection));
  report_projection(schedule, own.projection, report);
  if (own.projection.weathers.net[1].value > 0)
    results().risk_questions.add_to(report, own.projection.weathers.net[1].value);

  report_contracts(schedule, own, analysis, sampling, report);

  const std::optional<Advice> best =
      report_investing(schedule, own, analysis, sampling, report, progress.part(0.1, 0.6));
  if (analysis.earliest_retirement || analysis.retirement_ages || analysis.extra_contribution ||
      analysis.levers || analysis.extra_saving) {
    const bool has_target = own.projection.target.has_value();
    const auto pilot = analysis.earliest_retirement ? pilot_paths(schedule, sampling) : nullptr;
    const Questions questions(schedule, *own.table, pilot.get(), own.projection.target,
                              analysis.person);
    report.add(results().analysed_person, questions.person() + 1);
    if (analysis.earliest_retirement && has_target)
      report_earliest_retirement(questions, report, progress.part(0.6, 0.7));
    progress(0.7);
    if (analysis.retirement_ages) report_retirement_ages(questions, report);
    progress(0.75);
    if (analysis.extra_contribution && has_target) report_extra_contribution(questions, report);
    if (analysis.levers) report_levers(questions, best, report);
    progress(0.8);
    if (analysis.extra_saving) report_places(questions, report);
  }
  progress(0.9);
  if (analysis.worlds)
    report_worlds(schedule.household, *own.table, best ? std::optional(best->plans) : std::nullopt,
                  report);
  return own.table;
}

}  // namespace glidelab::planner
