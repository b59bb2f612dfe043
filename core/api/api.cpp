#include <fmt/format.h>

#include <algorithm>

#include "api/models.hpp"
#include "api/resolve.hpp"
#include "glidelab/glidelab.hpp"
#include "scenario/market_section.hpp"
#include "scenario/presets.hpp"
#include "scenario/result_json.hpp"
#include "sets/plain_set.hpp"
#include "solver/problem.hpp"
#include "solver/recorded_paths.hpp"

namespace glidelab {
namespace {

/// Like an indented dump, but a list or object of plain values stays on one line.
void lay_out(const Json& value, const std::string& margin, std::string& out) {
  constexpr std::size_t kShortObject = 3;
  const bool flat = std::none_of(value.begin(), value.end(),
                                 [](const Json& item) { return item.is_structured(); });
  if (!value.is_structured() || (flat && (value.is_array() || value.size() <= kShortObject))) {
    out += compact(value);
    return;
  }
  out += value.is_array() ? '[' : '{';
  const std::string inner = margin + "  ";
  const char* separator = "\n";
  for (const auto& entry : value.items()) {
    out += std::exchange(separator, ",\n") + inner;
    if (value.is_object()) out += compact(entry.key()) + ": ";
    lay_out(entry.value(), inner, out);
  }
  out += "\n" + margin + (value.is_array() ? ']' : '}');
}

/// `fill` gets the resolved scenario and an empty report.
template <class Fill>
std::string result_of(std::string_view scenario, Fill fill) {
  Json result = object_with_room(5);
  Json& resolved = result["scenario"] = resolve_scenario(parse_json(scenario));
  Report report;
  fill(resolved, report);
  if (report.paths() > 0 && resolved["solver"].emplace("paths", report.paths()).second) {
    resolved = resolve_scenario(resolved);  // puts the new field in its place
  }
  Json parts = result_json(report);
  for (const auto& part : parts.items()) result[part.key()] = std::move(part.value());
  return compact(result);
}

const Model& splittable_model(const Json& resolved) {
  const Model& model = model_of(resolved);
  if (model.run_part == nullptr) {
    throw InputError("inconsistent", "model",
                     "\"" + model.name + "\" cannot run in parts; \"fund\" can.");
  }
  return model;
}

}  // namespace

std::string run(std::string_view scenario, const OnProgress& on_progress) {
  return result_of(scenario, [&](const Json& resolved, Report& report) {
    model_of(resolved).run(resolved, report, Progress(on_progress));
  });
}

std::string run_on(std::string_view scenario, const Scenarios& scenarios,
                   const OnProgress& on_progress) {
  if (!scenarios) return run(scenario, on_progress);
  return result_of(scenario, [&](const Json& resolved, Report& report) {
    const Model& model = model_of(resolved);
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

std::string combine(std::string_view scenario, std::vector<double> sums) {
  return result_of(scenario, [&](const Json& resolved, Report& report) {
    splittable_model(resolved).report_parts(resolved, std::move(sums), report);
  });
}

std::string resolve(std::string_view scenario) {
  return compact(resolve_scenario(parse_json(scenario)));
}

std::string schema() {
  Json root = {{"$schema", "https://json-schema.org/draft/2020-12/schema"}, {"title", "Scenario"}};
  for (const Model& model : all_models()) {
    Json entry = json_schema(scenario_fields(model));
    entry["required"] = {"model"};
    root["oneOf"].push_back(std::move(entry));
  }
  return compact(root);
}

std::string result_schema() {
  Json all;
  for (const Model& model : all_models()) all[model.name] = outputs_json(model.outputs);
  return compact(all);
}

std::string presets() {
  Json all;
  for (const Model& model : all_models()) all[model.name] = presets_in(model.name);
  for (const char* folder : {"market", "mortality", "rules", "scheme"})
    all[folder] = presets_in(folder);
  return compact(all);
}

std::string to_json(const InputError& error) {
  Json problem = {{"code", error.code()}, {"path", error.path()}, {"message", error.what()}};
  if (!error.choices().empty()) problem["choices"] = error.choices();
  return compact({{"error", problem}});
}

std::string indented(std::string_view json) {
  std::string out;
  lay_out(Json::parse(json), "", out);
  return out;
}

std::string version() { return GLIDELAB_VERSION; }

}  // namespace glidelab
