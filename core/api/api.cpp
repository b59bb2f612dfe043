#include <fmt/format.h>

#include <algorithm>

#include "api/models.hpp"
#include "api/resolve.hpp"
#include "glidelab/glidelab.hpp"
#include "scenario/market_section.hpp"
#include "scenario/presets.hpp"
#include "scenario/result_json.hpp"
#include "scenario/solver_section.hpp"
#include "sets/plain_set.hpp"
#include "solver/problem.hpp"
#include "solver/recorded_paths.hpp"
#include "solver/refinement.hpp"

namespace glidelab {
namespace {

/// A preview says that it is one, and which figures its few paths leave rough. If it gave cause for
/// doubt, it holds no figures.
Report as_preview(Report report) {
  constexpr double kTolerance = 0.02;
  const auto doubts = [](const Warning& warning) {
    return warning.code == kFailedCheck || warning.code == kPreviewWithheld;
  };
  if (std::none_of(report.warnings().begin(), report.warnings().end(), doubts)) {
    report.warnings().push_back(
        {"preview", "solver.quality", "This is a preview. It has not been checked."});
    report.mark_rough(kTolerance);
    return report;
  }
  Report withheld;
  withhold_preview(withheld.warnings());
  return withheld;
}

/// `fill` gets the resolved scenario and an empty report.
template <class Fill>
std::string result_of(std::string_view scenario, std::vector<double>* numbers, Fill fill) {
  Json resolved = resolve_scenario(parse_json(scenario));
  Report report(Wanted{resolved});
  report.wanted().check(model_of(resolved).outputs);
  fill(resolved, report);
  Json& solver = resolved["solver"];
  if (report.paths() > 0 && solver.emplace("paths", report.paths()).second) {
    const std::vector<Field>& sections = model_of(resolved).fields;
    const auto is_solver = [](const Field& section) { return section.name == "solver"; };
    // This puts the new field in its place.
    solver = complete(*std::find_if(sections.begin(), sections.end(), is_solver), solver);
  }
  if (read_quality(solver) == Quality::kPreview) report = as_preview(std::move(report));
  std::string text = R"({"scenario":)" + compact(resolved);
  write_result(report, text, numbers);
  return text += '}';
}

const Model& splittable_model(const Json& resolved) {
  const Model& model = model_of(resolved);
  if (model.run_part == nullptr) {
    throw InputError(
        "inconsistent", "model",
        "\"" + model.name + "\" cannot run in parts; \"dc\", \"fund\" and \"lifecycle\" can.");
  }
  return model;
}

std::string result_on(std::string_view scenario, const Scenarios& scenarios,
                      std::vector<double>* numbers, const OnProgress& on_progress) {
  return result_of(scenario, numbers, [&](const Json& resolved, Report& report) {
    const Model& model = model_of(resolved);
    if (!scenarios) return model.run(resolved, report, Progress(on_progress));
    if (model.run_on_set == nullptr) {
      throw InputError(
          "not_applicable", "model",
          "\"" + model.name +
              "\" cannot follow scenarios from outside. Its decisions are solved for its own "
              "market's state and risks, which those scenarios do not have. \"planner\" can, and "
              "so can \"dc\" with a plan. Or fit a market to them with `calibrate scenario-set`.");
    }
    model.run_on_set(resolved, *scenarios, report, Progress(on_progress));
  });
}

}  // namespace

std::string run(std::string_view scenario, const OnProgress& on_progress) {
  return result_on(scenario, nullptr, nullptr, on_progress);
}

std::string run_on(std::string_view scenario, const Scenarios& scenarios,
                   const OnProgress& on_progress) {
  return result_on(scenario, scenarios, nullptr, on_progress);
}

std::string run_with_series_apart(std::string_view scenario, const Scenarios& scenarios,
                                  std::vector<double>& numbers, const OnProgress& on_progress) {
  return result_on(scenario, scenarios, &numbers, on_progress);
}

Scenarios unpack_scenarios(std::string_view bytes) {
  return std::make_shared<ScenarioSet>(unpack(bytes));
}

std::string write_paths(std::string_view scenario, int paths, int years) {
  constexpr int kMostPaths = 20'000;
  if (paths < kPathGroup || paths > kMostPaths || paths % kPathGroup != 0) {
    throw InputError("out_of_range", "paths",
                     fmt::format("{} is not allowed; it must be a multiple of {} up to {}.", paths,
                                 kPathGroup, kMostPaths));
  }
  if (years < 1 || years > kMaxMaturity) {
    throw InputError(
        "out_of_range", "years",
        fmt::format("{} is not allowed; it must be from 1 to {}.", years, kMaxMaturity));
  }
  const Json resolved = resolve_scenario(parse_json(scenario));
  if (!resolved.contains("market") || !resolved.at("market").contains("kind"))
    throw InputError("not_applicable", "model",
                     "has no market of interest, inflation and stocks; \"planner\" has.");
  const Market market = read_market(resolved.at("market")).market;
  const auto table = recorded_paths({market, paths, resolved.at("solver").at("seed")},
                                    real_returns(market, {}), years);
  return sets::write_plain_set(*table, years);
}

std::vector<double> run_part(std::string_view scenario, int part, int parts,
                             const OnProgress& on_progress) {
  if (part < 0 || part >= parts) {
    throw InputError("out_of_range", "part",
                     std::to_string(part) +
                         " is not allowed; it must be from 0 to below the number of parts, " +
                         std::to_string(parts) + ".");
  }
  const Json resolved = resolve_scenario(parse_json(scenario));
  return splittable_model(resolved).run_part(resolved, part, parts, Progress(on_progress));
}

std::string combine(std::string_view scenario, const std::vector<double>& parts,
                    const OnProgress& on_progress) {
  return result_of(scenario, nullptr, [&](const Json& resolved, Report& report) {
    splittable_model(resolved).report_parts(resolved, parts, report, Progress(on_progress));
  });
}

std::string resolve(std::string_view scenario) {
  return compact(resolve_scenario(parse_json(scenario)));
}

std::string schema() {
  Json root = {{"$schema", "https://json-schema.org/draft/2020-12/schema"}, {"title", "Scenario"}};
  for (const Listed& listed : listed_models()) {
    Json entry = json_schema(scenario_fields(listed.model()));
    entry["title"] = listed.name;
    entry["required"] = {"model"};
    root["oneOf"].push_back(std::move(entry));
  }
  return compact(root);
}

std::string result_schema() {
  Json all;
  for (const auto& [name, model] : listed_models()) all[name] = outputs_json(model().outputs);
  return compact(all);
}

std::string presets() {
  Json all;
  for (const Listed& listed : listed_models()) all[listed.name] = presets_in(listed.name);
  for (const char* folder : {"market", "mortality", "rules", "scheme"})
    all[folder] = presets_in(folder);
  return compact(all);
}

std::string to_json(const InputError& error) {
  Json problem = {{"code", error.code()}, {"path", error.path()}, {"message", error.what()}};
  if (!error.choices().empty()) problem["choices"] = error.choices();
  return compact({{"error", problem}});
}

std::string version() { return GLIDELAB_VERSION; }

}  // namespace glidelab
