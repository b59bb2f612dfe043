#pragma once

#include "scenario/json.hpp"
#include "scenario/report.hpp"

namespace glidelab {

/// Appends the result's fields but its scenario, as text and without braces. Throws InputError if a
/// figure is not finite. With `numbers`, the series' columns go there, and the text has their
/// lengths.
void write_result(const Report& report, std::string& text, std::vector<double>* numbers = nullptr);
/// The same as an object.
Json result_json(const Report& report);

/// The declarations as {"summary", "series", "tables"}, each a list.
Json outputs_json(const Outputs& outputs);

}  // namespace glidelab
