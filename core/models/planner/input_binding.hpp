#pragma once

#include <vector>

#include "base/diagnostics.hpp"
#include "models/planner/inputs.hpp"
#include "scenario/field.hpp"

namespace glidelab::planner {

struct Request {
  Household household;
  Analysis analysis;
};

/// All but `solver`.
std::vector<Field> input_fields();

Request read_request(const Json& scenario, const Market& market, Warnings& warnings);

}  // namespace glidelab::planner
