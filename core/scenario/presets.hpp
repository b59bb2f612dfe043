#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "scenario/json.hpp"

namespace glidelab {

/// The files of one folder of `core/presets`, by name. Each has a `description`, a `source` and
/// its `values`.
const Json& presets_in(std::string_view folder);

std::vector<std::string> preset_names(const std::string& folder);

/// A section laid over the values of the preset in `folder` that it names, if it names one.
Json over_preset(const std::string& folder, const Json& section);

}  // namespace glidelab
