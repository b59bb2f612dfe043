#pragma once

#include "scenario/json.hpp"
#include "scenario/report.hpp"

namespace glidelab {

/// The result, without its scenario. Throws InputError if a figure is not finite.
Json result_json(const Report& report);

/// The declarations as {"summary", "series", "tables"}, each a list.
Json outputs_json(const Outputs& outputs);

}  // namespace glidelab
