#include "scenario/presets.hpp"

#include <map>

#include "scenario/embedded_files.hpp"
#include "scenario/field.hpp"

namespace glidelab {

const Json& presets_in(std::string_view folder) {
  thread_local std::map<std::string, Json> parsed;
  Json& presets = parsed[std::string(folder)];
  if (presets.is_null()) {
    presets = Json::object();
    for (const EmbeddedFile& file : embedded_files()) {
      if (file.folder == folder) presets[file.name] = Json::parse(file.text);
    }
    // Another reading of a paper holds only what differs from the first.
    for (Json& preset : presets) {
      if (!preset.contains("based_on")) continue;
      Json values = presets.at(preset.at("based_on").get<std::string>()).at("values");
      lay_over(values, preset.at("values"));
      preset["values"] = std::move(values);
    }
  }
  return presets;
}

std::vector<std::string> preset_names(const std::string& folder) {
  std::vector<std::string> names;
  for (const auto& entry : presets_in(folder).items()) names.push_back(entry.key());
  return names;
}

Json over_preset(const std::string& folder, const Json& section) {
  if (!section.is_object() || !section.contains("preset")) return section;
  const std::string name =
      complete(fields::choice({}, preset_names(folder)), section.at("preset"), folder + ".preset");
  Json values = presets_in(folder).at(name).at("values");
  // Each says where a market starts.
  if (section.contains("curve") || section.contains("state")) values.erase("ten_year_yield");
  lay_over(values, section);
  return values;
}

}  // namespace glidelab
