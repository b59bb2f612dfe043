#pragma once

#include <string>

#include "household/mortality.hpp"
#include "scenario/field.hpp"

namespace glidelab {

/// An optional group `life_table`.
Field life_table_fields();

/// The section's `life_table`, or else the embedded Dutch one.
LeeCarter read_life_table(const Json& section, const std::string& path);

/// The embedded table, with its trend fitted to the life expectancies that providers price with.
const LeeCarter& anchored_life_table();

}  // namespace glidelab
