#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "api/resolve.hpp"
#include "glidelab/glidelab.hpp"

namespace glidelab {
namespace {

/// "bonds[0].kind" gives "bonds", "0" and "kind".
std::vector<std::string> split_path(std::string_view path) {
  std::vector<std::string> steps{""};
  for (const char letter : path) {
    if (letter == '.' || letter == '[') {
      steps.emplace_back();
    } else if (letter != ']') {
      steps.back() += letter;
    }
  }
  return steps;
}

std::optional<std::size_t> as_index(const std::string& step) {
  std::size_t index = 0;
  const char* end = step.data() + step.size();
  const auto [stop, error] = std::from_chars(step.data(), end, index);
  if (error != std::errc() || stop != end) return std::nullopt;
  return index;
}

}  // namespace

std::string assign(std::string_view scenario, std::string_view assignment) {
  const std::size_t equals = assignment.find('=');
  const std::string path(assignment.substr(0, equals));
  const std::vector<std::string> steps = split_path(path);
  if (equals == std::string_view::npos || steps.size() > kMaxNesting ||
      std::find(steps.begin(), steps.end(), "") != steps.end()) {
    throw InputError("malformed_assignment", "",
                     fmt::format("{} is not an assignment; write it as person.age=40.",
                                 quote(std::string(assignment))));
  }
  const std::string_view text = assignment.substr(equals + 1);
  const Json value = Json::accept(text) ? parse_json(text) : Json(text);

  Json root = parse_json(scenario);
  // A list is replaced as a whole, so one that the preset supplies is copied in first.
  Json resolved;
  if (std::any_of(steps.begin(), steps.end(), as_index)) resolved = resolve_scenario(root);
  // A complete scenario spells out its market, which would hide the new preset.
  const bool replaces_section =
      path == "market.preset" || path == "rules.preset" || path.ends_with("plan.rule");

  Json* target = &root;
  for (const std::string& step : steps) {
    if (replaces_section && &step == &steps.back()) *target = nullptr;
    const std::optional<std::size_t> index = as_index(step);
    if (index && target->is_null()) *target = resolved;
    if (index && target->is_array() && *index < target->size()) {
      target = &(*target)[*index];
      resolved = Json(*target);
    } else if (!index && (target->is_null() || target->is_object())) {
      target = &(*target)[step];
      resolved = resolved.is_object() ? resolved.value(step, Json()) : Json();
    } else {
      throw InputError("malformed_assignment", path,
                       fmt::format("cannot be set to {}: {} has no entry {}.", quote(value),
                                   quote(*target), step));
    }
  }
  *target = value;
  return compact(root);
}

}  // namespace glidelab
