#include "api/published.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "glidelab/glidelab.hpp"

namespace glidelab::published {
namespace {

Estimate look_up(const Json& result, const Json& figure) {
  if (figure.contains("summary")) {
    const Json& entry = result.at("summary").at(figure.at("summary").get<std::string>());
    return {entry.at("value"), entry.at("std_error")};
  }
  if (figure.contains("series")) {
    const Json& series = result.at("series").at(figure.at("series").get<std::string>());
    const int at = figure.contains("age")
                       ? figure.at("age").get<int>() - series.at("age").at(0).get<int>()
                       : 0;
    return {series.at("mean").at(at)};
  }
  const Json& table = result.at("tables").at(figure.at("table").get<std::string>());
  const Json& columns = table.at("columns");
  const auto column = std::find(columns.begin(), columns.end(), figure.at("column"));
  const auto row = std::find_if(table.at("rows").begin(), table.at("rows").end(),
                                [&](const Json& cells) { return cells.at(0) == figure.at("row"); });
  if (row == table.at("rows").end()) throw std::logic_error("no such row: " + figure.dump());
  return {row->at(column - columns.begin())};
}

double scale_of(const std::string& unit) { return unit == "%" ? 100 : 1; }

/// Each chain lists evidence by its name, and plain numbers.
bool all_rise(const Json& chains, const std::map<std::string, Estimate>& found, double scale) {
  const auto value_of = [&](const Json& link) {
    return link.is_number() ? Estimate{scale * link.get<double>()} : found.at(link);
  };
  for (const Json& chain : chains) {
    for (std::size_t i = 1; i < chain.size(); ++i) {
      const Estimate low = value_of(chain[i - 1]);
      const Estimate high = value_of(chain[i]);
      if (!(high.value - low.value > 2 * std::hypot(low.std_error, high.std_error))) return false;
    }
  }
  return true;
}

}  // namespace

Json merged(Json base, const Json& entry, const char* key) {
  if (entry.contains(key)) lay_over(base, entry.at(key));
  return base;
}

Results run_twice(const Json& scenario, const Progress& progress) {
  if (scenario.is_null()) return {};
  const auto run_at = [&](const char* quality, const Progress& part) {
    Json own = scenario;
    own["solver"]["quality"] = quality;
    return Json::parse(run(own.dump(), part));
  };
  return {run_at("quick", progress.part(0, 0.1)), run_at("full", progress.part(0.1, 1))};
}

Estimate measure(const Results& results, const Json& figure, const std::string& unit) {
  const Estimate ours = look_up(results.full, figure);
  const Estimate rough = look_up(results.quick, figure);
  const double error =
      std::max(ours.std_error, std::abs(ours.value - rough.value) - 2 * rough.std_error);
  return {scale_of(unit) * ours.value, scale_of(unit) * error};
}

double rounding_of(const std::string& printed) {
  const std::size_t point = printed.find('.');
  const std::size_t decimals = point == std::string::npos ? 0 : printed.size() - point - 1;
  return 0.5 * std::pow(10, -static_cast<double>(decimals));
}

const char* const kClaimRule =
    "A claim holds in direction if our figures stand in its order, each step by more than twice "
    "our error. It is confirmed if, besides, every figure that the paper prints for it is within a "
    "fifth of ours.";

Json test_claim(const Json& claim, const Progress& progress) {
  const std::string unit = claim.at("unit");
  const double count = static_cast<double>(claim.at("evidence").size());
  std::map<std::string, Results> runs;
  std::map<std::string, Estimate> found;
  Json evidence = Json::array();
  bool sizes_agree = true;
  for (const auto& entry : claim.at("evidence").items()) {
    const Json& item = entry.value();
    const Json scenario = merged(claim.at("scenario"), item, "scenario");
    const auto [known, is_new] = runs.try_emplace(scenario.dump());
    const auto done = static_cast<double>(evidence.size());
    if (is_new)
      known->second = run_twice(scenario, progress.part(done / count, (done + 1) / count));
    const Estimate ours = found[entry.key()] = measure(known->second, item.at("figure"), unit);
    const std::string printed = item.value("printed", "");
    if (!printed.empty() && std::abs(std::stod(printed) - ours.value) > std::abs(ours.value) / 5)
      sizes_agree = false;
    evidence.push_back({{"label", item.at("label")},
                        {"printed", printed},
                        {"unit", unit},
                        {"ours", ours.value},
                        {"error", ours.std_error}});
  }
  const bool holds = all_rise(claim.at("rising"), found, scale_of(unit));
  const char* if_it_holds = sizes_agree ? "confirmed" : "confirmed in direction only";
  Json tested = {{"claim", claim.at("claim")},
                 {"verdict", holds ? if_it_holds : "not confirmed"},
                 {"evidence", std::move(evidence)}};
  if (!holds || !sizes_agree) tested["reason"] = claim.value("reason", "We do not know why.");
  return tested;
}

}  // namespace glidelab::published
