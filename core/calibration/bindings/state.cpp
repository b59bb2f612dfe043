#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "base/size.hpp"
#include "calibration/bindings/estimators.hpp"
#include "calibration/bindings/yield_panel.hpp"
#include "scenario/market_section.hpp"
#include "scenario/presets.hpp"

namespace glidelab::calibration {
namespace {

/// From a table with a row per maturity.
std::vector<Quote> curve_by_maturity(Study& study) {
  const std::vector<std::string> selectors = study.options("yields");
  const Series& series =
      study.data.single(selectors.empty() ? study.data.all([](const Series&) { return true; })
                                          : study.data.named(selectors[0], "yields"),
                        "yields", "the yields");
  const Table& table = series.source->table;
  const std::vector<Observation> observations = observations_of(series, study.data.conventions());
  const YieldKind kind = read_yield_kind(study, series);
  const Scale scale = read_yield_scale(study, series, observations);
  const bool in_months = mentions(table.name(table.key_column), {"month*", "maand*"});
  std::map<double, double> by_maturity;
  for (Observation observation : observations) {
    observation.value *= factor_of(scale);
    require_plausible_yield(series, observation);
    const Cell key = table.cell(observation.row, table.key_column);
    const double maturity =
        read_maturity(key.text).value_or(0) / (in_months && is_number(key.text) ? 12 : 1);
    if (!by_maturity.emplace(maturity, observation.value).second)
      throw MalformedRow(table, key, excerpt(key.text) + " repeats a maturity.");
  }
  std::vector<Quote> curve;
  curve.reserve(by_maturity.size());
  for (const auto& [maturity, yield] : by_maturity) curve.push_back({maturity, yield});
  study.explain(
      "yields", series, yield_reading(scale, kind),
      fmt::format("{:.3g} to {:.3g} years", curve.front().maturity, curve.back().maturity));
  return zero_curve(curve, kind);
}

/// From one row of a table by date.
std::vector<Quote> curve_by_date(Study& study) {
  const YieldPanel panel(study, "yields");
  const Coverage quoted = panel.coverage(months_for(study, panel.tracks(), 1), 1);
  Span day = quoted.span;
  if (const std::optional<std::string> text = study.option("date")) {
    const std::optional<Date> date =
        read_date(*text, study.data.conventions().date_order.value_or(DateOrder::kDayFirst));
    day.last = date && date->day == 0 ? date->month_number() / day.months : -1;
    if (day.last < quoted.span.first || day.last > quoted.span.last) {
      throw InputError("out_of_range", "date",
                       fmt::format("{} is not allowed; it must be a month or a year, from {}.",
                                   excerpt(*text), quoted.span.name()));
    }
  }
  day.first = day.last;
  const Matrix yields = panel.zero_yields(day);
  std::vector<int> positions(yields.cols());
  std::iota(positions.begin(), positions.end(), 0);
  std::vector<Quote> curve;
  for (const int position : panel.complete_positions(day, positions)) {
    curve.push_back({panel.maturities()[position], yields(0, position)});
    panel.explain(position, day);
  }
  if (curve.empty()) panel.require_complete(0, day);
  return curve;
}

/// The market of a scenario or an estimate among the files, or else a preset.
Json given_market(const Study& study) {
  if (study.documents.empty()) return {{"preset", study.request.at("market")}};
  for (const char* pointer : {"/scenario/market", "/market"}) {
    const Json::json_pointer place(pointer);
    if (study.documents[0].contains(place) && study.documents[0].at(place).is_object())
      return study.documents[0].at(place);
  }
  throw InputError(
      "missing_field", "market",
      "The JSON file has no market; give a scenario, a result or an estimate that has one.");
}

Json estimate_state(Study& study) {
  Json given = given_market(study);
  for (const char* replaced : {"curve", "ten_year_yield"}) given.erase(replaced);
  Json section = over_preset("market", given);
  section.erase("ten_year_yield");
  if (section.value("kind", Json()) == "constant")
    throw InputError("inconsistent", "market", "A constant market has no state.");
  const bool is_yearly = section.value("kind", Json()) == "var";
  for (const Quote& quote : study.data.sources()[0].key == Key::kDate ? curve_by_date(study)
                                                                      : curve_by_maturity(study)) {
    if (quote.maturity < 0.05 || (is_yearly && quote.maturity != std::floor(quote.maturity))) {
      study.warn("maturity_left_out", "",
                 fmt::format("The {:.3g}-year yield is left out: this market does not price it.",
                             quote.maturity));
    } else {
      section["curve"].push_back(
          {{"maturity", quote.maturity}, {"yield", std::expm1(quote.yield)}});
    }
  }
  if (!section.contains("curve"))
    throw InputError("missing_maturity", "yields",
                     "No yield has a maturity that this market prices.");
  checked_market(section);
  const MarketInput input = read_market(section);

  const int count = count_of(input.curve);
  Vector errors(count);
  const StateEstimate::Fit& table = results().state.fit;
  Rows& fit = study.report.add(table);
  for (int i = 0; i < count; ++i) {
    errors[i] = std::log1p(input.curve[i].yield) - std::log1p(input.fitted_yields[i]);
    fit.add({table.maturity(input.curve[i].maturity), table.yield(input.curve[i].yield),
             table.fitted(input.fitted_yields[i])});
  }
  const int factors = input.market.factors();
  const double noise = count > factors ? errors.norm() / std::sqrt(count - factors) : 0;
  const Vector state = to_vector(input.market.initial_state(), factors);
  const Vector std_errors = noise * input.state_per_yield.rowwise().norm();
  for (int i = 0; i < factors; ++i)
    study.report.add(results().state.state[i + 1], {state[i], std_errors[i]});
  study.parameters("state", state, std_errors);
  study.report.add(results().state.yield_error, errors.norm() / std::sqrt(count));

  given["state"] = write_vector(state);
  return {{"market", given}};
}

}  // namespace

Estimator state_estimator() {
  std::vector<std::string> markets = preset_names("market");
  std::erase_if(markets,
                [](const std::string& name) { return name == "custom" || name == "constant"; });
  return {
      {"state", "Today's state", "The state at which a market best fits one yield curve."},
      joined({{fields::choice({"market", "Market",
                               "A scenario or an estimate among the files replaces it by its own."},
                              markets)
                   .with_default("nl-2022"),
               fields::text(
                   {"date", "Month", "For yields by date, as in 2019-12. Left out, the last."}, 40)
                   .optional()},
              yield_options()}),
      {Key::kDate, Key::kMaturity},
      "dc",
      estimate_state};
}

}  // namespace glidelab::calibration
