#pragma once

#include <vector>

#include "models/fund/inputs.hpp"
#include "scenario/field.hpp"

namespace glidelab::fund {

std::vector<Field> input_fields();

Inputs read_inputs(const Json& scenario);

}  // namespace glidelab::fund
