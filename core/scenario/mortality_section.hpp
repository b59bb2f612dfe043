#pragma once

#include <optional>
#include <string>
#include <vector>

#include "household/mortality.hpp"
#include "scenario/field.hpp"

namespace glidelab {

/// An optional group `life_table`.
Field life_table_fields();

/// The section's `life_table`, or else the embedded Dutch one.
LeeCarter read_life_table(const Json& section, const std::string& path);

/// What a section `person` needs to be mortal.
std::vector<Field> mortality_fields();
/// Empty for someone who lives through the final age.
std::optional<Mortality> read_mortality(const Json& person);

/// The embedded table, with its trend fitted to the life expectancies that providers price with.
const LeeCarter& anchored_life_table();

}  // namespace glidelab
