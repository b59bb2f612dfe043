#include <fmt/format.h>

#include <cmath>

#include "calibration/bindings/estimators.hpp"
#include "calibration/bindings/scenario_files.hpp"
#include "calibration/estimators/set_fit.hpp"
#include "market/set_sample.hpp"
#include "scenario/market_section.hpp"
#include "scenario/presets.hpp"

namespace glidelab::calibration {
namespace {

Json fit_scenario_set(Study& study) {
  const ScenarioSet set = read_scenario_files(study.files, study.progress.part(0, 0.8));
  if (set.years < kSetFitYears) {
    throw InputError(
        "short_sample", "",
        fmt::format("{} has {} years, and the fit needs {}.", set.name, set.years, kSetFitYears));
  }
  const SetSample sample(set, kSetFitYears, set.lasting(kSetFitYears), "");
  study.report.warn(sample.warnings);
  const SetFit fit = fit_to_set(
      set, sample.paths, read_continuous_market(presets_in("market").at("nl-2022").at("values")));

  const ScenarioSetEstimate::Fit& table = results().scenario_set.fit;
  Rows& rows = study.report.add(table);
  double squares = 0;
  int pensions = 0;
  for (const auto& [figure, years, in_set, fitted] : fit.rows) {
    rows.add({table.figure(figure), table.years(years), table.set_p5(in_set.p5),
              table.fitted_p5(fitted.p5), table.set_p50(in_set.p50), table.fitted_p50(fitted.p50),
              table.set_p95(in_set.p95), table.fitted_p95(fitted.p95)});
    if (!figure.starts_with("pension")) continue;
    squares += std::pow(fitted.p5 - in_set.p5, 2) + std::pow(fitted.p50 - in_set.p50, 2);
    pensions += 2;
  }

  const Anchors anchors = anchors_of(fit.market);
  study.report.add(results().scenario_set.pension_error, std::sqrt(squares / pensions));
  study.report.add(results().scenario_set.scenarios, sample.count);
  study.headline(results().scenario_set.stock_return, {anchors.stock_return.value_or(0)});
  study.headline(results().scenario_set.stock_volatility, {anchors.stock_volatility.value_or(0)});
  study.headline(results().scenario_set.inflation, {anchors.inflation.value_or(0)});
  study.headline(results().scenario_set.long_run_yield, {anchors.long_run_yield.value_or(0)});
  Json market = write_continuous_market(fit.market);
  market["ten_year_yield"] = fit.ten_year_yield;
  return checked_market(market);
}

}  // namespace

Estimator scenario_set_estimator() {
  return {{"scenario-set", "Market from a scenario set",
           "A market whose long-run real returns, rates and inflation spread as those of a "
           "scenario set do."},
          {},
          {},
          "planner",
          fit_scenario_set};
}

}  // namespace glidelab::calibration
