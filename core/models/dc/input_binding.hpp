#pragma once

#include <vector>

#include "base/diagnostics.hpp"
#include "models/dc/inputs.hpp"
#include "scenario/field.hpp"

namespace glidelab::dc {

std::vector<Field> input_fields();

Inputs read_inputs(const Json& scenario, const Market& market, Warnings& warnings);

}  // namespace glidelab::dc
