#include "models/planner/investing_report.hpp"

#include <algorithm>
#include <array>

#include "models/planner/inflation_costs.hpp"
#include "models/planner/projection_report.hpp"

namespace glidelab::planner {
namespace {

/// In the order of `Payout`.
constexpr std::array kPayoutNames{"real_annuity", "nominal_annuity", "variable_annuity"};

/// The one CEC against which every plan is held. No plan gains on it.
struct Benchmark {
  double cec;

  [[nodiscard]] double effect(double of) const { return std::min(of / cec - 1, 0.0); }
  [[nodiscard]] double cost_per_month(double of) const { return in_years(std::max(cec - of, 0.0)); }
};

std::optional<double> weather_in(const std::optional<Fan>& fan, double Fan::*weather) {
  return fan ? std::optional((*fan).*weather) : std::nullopt;
}

void report_profiles(const Household& household, const PathTable& table, const Analysis& analysis,
                     const Benchmark& best, Report& report) {
  const ProfileTable& out = results().profiles;
  Rows& rows = report.add(out);
  const Schedule schedule(household);
  for (int i = 0; i < count_of(analysis.profiles); ++i) {
    const Plans plans(household.people.size(), analysis.profiles[i].plan);
    const auto [weathers, welfare] = outcome_of(following(household, plans), table);
    const double cec = welfare.cec().value;
    rows.add({out.profile(analysis.profiles[i].name), out.cec(cec), out.effect(best.effect(cec)),
              out.cost_per_month(best.cost_per_month(cec)), out.net_p5(weathers.net[0].value),
              out.net_p50(weathers.net[1].value), out.net_p95(weathers.net[2].value)});
    report_plans(schedule, plans, &PersonResults::profile, report, i + 1);
  }
}

void report_loss_curve(const Household& household, const PathTable& table, const Benchmark& best,
                       Report& report, const Progress& progress) {
  const LossCurveTable& out = results().loss_curve;
  Rows& rows = report.add(out);
  for (int tenths = 0; tenths <= 10; ++tenths) {
    const double stocks = tenths / 10.0;
    progress(stocks);
    const GlidePath fixed{.rule = GlidePath::Rule::kTable, .rows = {{0, {stocks, 1 - stocks}}}};
    const auto [weathers, welfare] =
        outcome_of(following(household, Plans(household.people.size(), fixed)), table);
    const double cec = welfare.cec().value;
    rows.add({out.stocks(stocks), out.cec(cec), out.effect(best.effect(cec)),
              out.cost_per_month(best.cost_per_month(cec)), out.net_p5(weathers.net[0].value),
              out.net_p50(weathers.net[1].value)});
  }
}

void report_payouts(Household household, const PathTable& table, const Benchmark& best,
                    Report& report) {
  const PayoutTable& out = results().payouts;
  Rows& rows = report.add(out);
  for (int payout = 0; payout < count_of(kPayoutNames); ++payout) {
    for (Member& member : household.people) member.scheme.payout = static_cast<Payout>(payout);
    const auto [weathers, welfare] = outcome_of(household, table, Reach::kOldAge);
    const double cec = welfare.cec().value;
    const auto& [at_80, at_90] = weathers.in_old_age;
    rows.add({out.payout(kPayoutNames[payout]), out.cec(cec), out.effect(cec / best.cec - 1),
              out.cost_per_month(in_years(best.cec - cec)), out.net_p5(weathers.net[0].value),
              out.net_p50(weathers.net[1].value), out.net_p95(weathers.net[2].value),
              out.net_p5_at_80(weather_in(at_80, &Fan::p5)),
              out.net_p50_at_80(weather_in(at_80, &Fan::p50)),
              out.net_p95_at_80(weather_in(at_80, &Fan::p95)),
              out.net_p5_at_90(weather_in(at_90, &Fan::p5)),
              out.net_p50_at_90(weather_in(at_90, &Fan::p50)),
              out.net_p95_at_90(weather_in(at_90, &Fan::p95))});
  }
}

void report_inflation(const std::vector<InflationCost>& costs, Report& report) {
  const InflationTable& out = results().inflation_costs;
  Rows& rows = report.add(out);
  for (const auto& [cause, spared, outcome, as_it_is] : costs) {
    const double cec = outcome.welfare.cec().value;
    const Weathers& weathers = outcome.weathers;
    rows.add({out.cause(cause), out.effect(as_it_is / cec - 1),
              out.cost_per_month(in_years(cec - as_it_is)), out.cec(cec), out.own_cec(as_it_is),
              out.net_p50(weathers.net[1].value),
              out.net_p50_at_80(weather_in(weathers.in_old_age[0], &Fan::p50)),
              out.net_p50_at_90(weather_in(weathers.in_old_age[1], &Fan::p50)),
              out.bond(spared.bond.kind == BondKind::kNominal ? "nominal" : "index_linked"),
              out.payout(kPayoutNames[static_cast<int>(spared.people.front().scheme.payout)])});
  }
}

/// The best CEC is that of the best path, or the own plan's where that is higher.
Benchmark report_own_plans(const Estimate& own, const Estimate& best_path, double error_of_effect,
                           Report& report) {
  const Results& out = results();
  const bool is_beaten = own.value < best_path.value;
  const Benchmark best{std::max(own.value, best_path.value)};
  const double error = is_beaten ? error_of_effect : 0;
  report.add(out.cec, own);
  report.add(out.best_path_cec, best_path);
  report.add(out.best_cec, is_beaten ? best_path : own);
  report.add(out.plan_effect, Estimate{best.effect(own.value), error});
  report.add(out.plan_cost_per_month,
             Estimate{best.cost_per_month(own.value), in_years(best.cec) * error});
  // Less than this is within the search's own error.
  constexpr double kClearly = 1e-4;
  if (own.value > best_path.value * (1 + kClearly)) {
    report.warnings().push_back(
        {"own_plan_beats_best", "analysis.shape",
         "The own plan does better than the best path of this shape, so it costs nothing."});
  }
  return best;
}

}  // namespace

std::optional<Advice> report_investing(const Schedule& schedule, const Baseline& own,
                                       const Analysis& analysis, const Sampling& sampling,
                                       Report& report, const Progress& progress) {
  if (!analysis.values_plans()) return std::nullopt;
  const Household& household = schedule.household;
  const PathTable& table = *own.table;
  Conditions conditions(schedule, table);
  const double target = own.projection.target.value_or(0);
  const Welfare own_welfare = own.projection.welfare
                                  ? *own.projection.welfare
                                  : value(conditions, own_plans(schedule), target).welfare;

  std::optional<Advice> advice;
  Estimate best_path{analysis.known_best_cec.value_or(0)};
  double error = own_welfare.cec().std_error / own_welfare.cec().value;
  if (!analysis.known_best_cec || analysis.inflation) {
    const Found found =
        search(schedule, target, sampling, analysis.shape, &conditions, progress.part(0, 0.4));
    const Outcome outcome = outcome_of(following(household, found.plans), table);
    advice = {found.plans, outcome.weathers};
    best_path = outcome.welfare.cec();
    error = own_welfare.effect_against(outcome.welfare).std_error;
    report_weathers(results().best_net, outcome.weathers.net, report);
    report_plans(schedule, found.plans, &PersonResults::best, report);
    report_plans(schedule, found.low, &PersonResults::low, report);
    report_plans(schedule, found.high, &PersonResults::high, report);
    if (!found.converged) {
      report.warnings().push_back({"not_converged", "analysis.best_plan",
                                   "The search was still gaining when it stopped, so the own plan "
                                   "may cost more than is shown."});
    }
  }
  const Benchmark best = report_own_plans(own_welfare.cec(), best_path, error, report);

  if (!analysis.profiles.empty()) report_profiles(household, table, analysis, best, report);
  if (analysis.loss_curve)
    report_loss_curve(household, table, best, report, progress.part(0.4, 0.6));
  if (analysis.payouts) report_payouts(household, table, best, report);
  if (analysis.inflation && advice) {
    report_inflation(inflation_costs(household, table, target, advice->plans, sampling,
                                     analysis.shape, progress.part(0.7, 1)),
                     report);
    report.add(results().inflation_cost_per_month,
               in_years(total_inflation_cost(household, table)));
  }
  return advice;
}

}  // namespace glidelab::planner
