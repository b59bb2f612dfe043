#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/month.hpp"
#include "scenario/json.hpp"

namespace glidelab {

/// The files of one folder of `core/presets`, by name. Each has a `description`, a `source` and
/// its `values`.
const Json& presets_in(std::string_view folder);

std::vector<std::string> preset_names(const std::string& folder);

/// The rules that a name stands for in a month. For a country those are its newest that have begun,
/// or else its oldest.
std::string rules_in_force(const std::string& name, Month today);

/// A section laid over the values of the preset in `folder` that it names, if it names one.
Json over_preset(const std::string& folder, const Json& section);

}  // namespace glidelab
