#include "api/resolve.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "api/models.hpp"
#include "scenario/market_section.hpp"
#include "scenario/presets.hpp"

namespace glidelab {
namespace {

using namespace fields;

Field model_field(std::vector<std::string> names) {
  return choice({"model", "Model", "Which model to run."}, std::move(names));
}

Field preset_field(const Model& model) {
  return choice({"preset", "Preset", "Supplies every field that is not given."},
                preset_names(model.name))
      .with_default(model.default_preset);
}

bool names(const Json& scenario, const char* section, const char* field) {
  return scenario.contains(section) && scenario.at(section).is_object() &&
         scenario.at(section).contains(field);
}

/// Replaces a country by its rules of today. A wrong date or name is left to the fields' checks.
void date_rules(Json& scenario) {
  if (!names(scenario, "rules", "preset") || !scenario.contains("today")) return;
  Json& name = scenario["rules"]["preset"];
  const Json& today = scenario["today"];
  if (name.is_string() && today.is_string())
    name = rules_in_force(name, Month::parse(today.get<std::string>()).value_or(Month{}));
}

/// Lays each person's scheme over the fund that it names. A term that is given is no longer
/// assumed.
void fill_in_funds(Json& scenario) {
  if (!scenario.contains("people") || !scenario["people"].is_array()) return;
  for (Json& person : scenario["people"]) {
    if (!names(person, "scheme", "preset")) continue;
    const Json given = person["scheme"];
    if (!given["preset"].is_string() || !presets_in("scheme").contains(given["preset"])) continue;
    Json& scheme = person["scheme"] = over_preset("scheme", given);
    if (given.contains("assumed")) continue;
    std::erase_if(scheme["assumed"].get_ref<Json::array_t&>(), [&](const Json& entry) {
      std::string pointer = "/" + entry["term"].get<std::string>();
      std::replace(pointer.begin(), pointer.end(), '.', '/');
      return given.contains(Json::json_pointer(pointer));
    });
  }
}

}  // namespace

Field scenario_fields(const Model& model) {
  return group(
             {"", model.name, model.description},
             {integer({"version", "Format version", "The version of the scenario format."},
                      Unit::kNone, 1, kFormatVersion)
                  .with_default(kFormatVersion),
              model_field({model.name}), preset_field(model),
              text({"label", "Label", "A name for the scenario. It changes no result."}, 200)
                  .optional(),
              text({"$schema", "Schema", "Where an editor finds the JSON Schema. It is not read."},
                   2000)
                  .optional()})
      .plus(model.fields);
}

const Model& model_of(const Json& scenario) {
  if (!scenario.is_object()) {
    throw InputError("wrong_type", "",
                     fmt::format(R"(A scenario is an object such as {{"model": "lifecycle"}}, )"
                                 "not {}.",
                                 quote(scenario)));
  }
  const Json version = scenario.value("version", Json(kFormatVersion));
  if (version.is_number() && version > kFormatVersion) {
    throw InputError("newer_version", "version",
                     fmt::format("{} is from a newer Glidelab; this one reads up to version {}.",
                                 quote(version), kFormatVersion));
  }
  std::vector<std::string> model_names;
  for (const Listed& listed : listed_models()) model_names.emplace_back(listed.name);
  Json named = Json::object();
  if (scenario.contains("model")) named["model"] = scenario.at("model");
  const std::string name = complete(group({}, {model_field(model_names)}), named).at("model");
  const auto is_named = [&](const Listed& listed) { return listed.name == name; };
  return std::find_if(listed_models().begin(), listed_models().end(), is_named)->model();
}

Json resolve_scenario(const Json& scenario) {
  const Model& model = model_of(scenario);
  const std::string preset =
      complete(preset_field(model), scenario.value("preset", Json(model.default_preset)), "preset");
  const Json& values = presets_in(model.name).at(preset).at("values");
  Json merged = object_with_room(values.size() + scenario.size());
  merged.update(values);
  // Another market or rule has other fields, so nothing of the preset's may stay.
  if (names(scenario, "market", "preset")) merged.erase("market");
  if (names(scenario, "plan", "rule")) merged.erase("plan");
  lay_over(merged, scenario);

  const bool names_yield = names(merged, "market", "ten_year_yield");
  date_rules(merged);
  fill_in_funds(merged);
  for (const Field& section : model.fields) {
    if ((section.name == "market" || section.name == "rules") && merged.contains(section.name))
      merged[section.name] = over_preset(section.name, merged[section.name]);
  }
  thread_local std::map<const Model*, Field> fields;
  if (!fields.contains(&model)) fields.emplace(&model, scenario_fields(model));
  Json resolved = complete(fields.at(&model), merged);
  // A yield that is given was seen in the market, and stays. A preset's goes with its inflation.
  if (!names_yield && resolved.contains("market")) move_yield_with_inflation(resolved["market"]);
  return resolved;
}

}  // namespace glidelab
