#include "scenario/presets.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <map>

#include "scenario/embedded_files.hpp"
#include "scenario/field.hpp"

namespace glidelab {

namespace {

Month first_month_of(const Json& rules) {
  return {kMonths * rules.at("year").get<int>() + rules.value("first_month", 1) - 1};
}

/// As `lay_over`, but an entry with a name changes the list's entry of that name, or joins the
/// list.
void amend(Json& values, Json changes) {
  for (const auto& item : values.items()) {
    const std::string& key = item.key();
    Json& list = item.value();
    if (!list.is_array() || list.empty() || !list[0].contains("name") || !changes.contains(key))
      continue;
    for (const Json& entry : changes[key]) {
      const auto same = std::find_if(list.begin(), list.end(), [&](const Json& old) {
        return old.at("name") == entry.value("name", "");
      });
      lay_over(same == list.end() ? list.emplace_back() : *same, entry);
    }
    changes.erase(key);
  }
  lay_over(values, changes);
}

/// Each year of a country's rules is a preset of the planner too: the country's, in that year.
void add_years(Json& presets) {
  for (const auto& [name, rules] : presets_in("rules").items()) {
    const std::string country = rules.at("values").value("country", "");
    if (!presets.contains(country)) continue;
    Json year = presets.at(country);
    const int first = first_month_of(rules.at("values")).number;
    const int today = Month::parse(year["values"]["today"].get<std::string>()).value().number;
    year["values"]["today"] = Month{std::clamp(today, first, first + kMonths - 1)}.text();
    year["values"]["rules"]["preset"] = name;
    year["description"] = fmt::format("As `{}`, but always with the rules `{}`.", country, name);
    presets[name] = std::move(year);
  }
}

}  // namespace

const Json& presets_in(std::string_view folder) {
  thread_local std::map<std::string, Json> parsed;
  Json& presets = parsed[std::string(folder)];
  if (presets.is_null()) {
    presets = Json::object();
    for (const EmbeddedFile& file : embedded_files()) {
      if (file.folder == folder) presets[file.name] = Json::parse(file.text);
    }
    // A later year, or another reading of a paper, holds only what differs from the one before it.
    for (Json& preset : presets) {
      if (!preset.contains("based_on")) continue;
      Json values = presets.at(preset.at("based_on").get<std::string>()).at("values");
      amend(values, preset.at("values"));
      preset["values"] = std::move(values);
    }
    if (folder == "planner") add_years(presets);
  }
  return presets;
}

std::vector<std::string> preset_names(const std::string& folder) {
  std::vector<std::string> names;
  for (const auto& entry : presets_in(folder).items()) names.push_back(entry.key());
  return names;
}

std::string rules_in_force(const std::string& name, Month today) {
  std::map<int, std::string> years;
  for (const auto& [year, rules] : presets_in("rules").items()) {
    if (rules.at("values").value("country", "") == name)
      years[first_month_of(rules.at("values")).number] = year;
  }
  if (years.empty() || name.empty()) return name;
  const auto later = years.upper_bound(today.number);
  return (later == years.begin() ? later : std::prev(later))->second;
}

Json over_preset(const std::string& folder, const Json& section) {
  if (!section.is_object() || !section.contains("preset")) return section;
  const std::string name =
      complete(fields::choice({}, preset_names(folder)), section.at("preset"), folder + ".preset");
  const Json& preset = presets_in(folder).at(name).at("values");
  Json values = object_with_room(preset.size() + section.size());
  values.update(preset);
  // Each says where a market starts.
  if (section.contains("curve") || section.contains("state")) values.erase("ten_year_yield");
  lay_over(values, section);
  return values;
}

}  // namespace glidelab
