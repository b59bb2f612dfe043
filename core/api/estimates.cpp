#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "api/models.hpp"
#include "api/resolve.hpp"
#include "glidelab/glidelab.hpp"

namespace glidelab {
namespace {

const Field* child_named(const std::vector<Field>& fields, const std::string& name) {
  const auto found = std::find_if(fields.begin(), fields.end(),
                                  [&](const Field& field) { return field.name == name; });
  return found == fields.end() ? nullptr : &*found;
}

/// The model's section that takes a part of a block: the one with its name and its fields, or the
/// one that holds a field of that name.
const Field* section_for(const Model& model, const std::string& name, const Json& values) {
  const Field* own = child_named(model.fields, name);
  if (own != nullptr && !values.empty() && values.is_object() &&
      child_named(own->children, values.begin().key()) != nullptr)
    return own;
  const auto holder =
      std::find_if(model.fields.begin(), model.fields.end(), [&](const Field& section) {
        const Field* child = child_named(section.children, name);
        return child != nullptr && child->kind == Field::Kind::kGroup;
      });
  return holder == model.fields.end() ? nullptr : &*holder;
}

[[noreturn]] void refuse_block(const Model& model, const std::string& name, const Json& values) {
  std::vector<std::string> takers;
  for (const Listed& other : listed_models()) {
    if (section_for(other.model(), name, values) != nullptr) takers.emplace_back(other.name);
  }
  throw InputError(
      "inconsistent", "model",
      fmt::format("\"{}\" has no place for an estimate of {}. The models that do: {}.", model.name,
                  quote(name),
                  takers.empty() ? "none" : fmt::format("{}", fmt::join(takers, ", "))));
}

}  // namespace

std::string with_estimates(std::string_view scenario, std::string_view estimates) {
  const Json given = parse_json(estimates);
  Json root = parse_json(scenario);
  if (!given.is_object() || !given.value("block", Json()).is_object()) {
    throw InputError("missing_field", "block",
                     "is missing; the estimates must be a result of calibrate.");
  }
  if (root.is_object() && root.empty()) root = given.value("scenario", root);
  const Model& model = model_of(root);
  for (const auto& [name, values] : given.at("block").items()) {
    const Field* section = section_for(model, name, values);
    if (section == nullptr) refuse_block(model, name, values);
    if (name == "market") root.erase(name);
    lay_over(root[section->name], section->name == name ? values : Json{{name, values}});
    // A life table is of no use to someone who cannot die.
    if (name == "life_table" &&
        resolve_scenario(root).at(section->name).value("mortality", "") == "none") {
      root[section->name]["mortality"] = "cohort";
    }
  }
  resolve_scenario(root);
  return compact(root);
}

}  // namespace glidelab
