#pragma once

#include <string>
#include <vector>

#include "base/diagnostics.hpp"
#include "models/planner/inputs.hpp"
#include "scenario/field.hpp"

namespace glidelab::planner {

/// Another glide path for everyone, to value beside the own.
struct Profile {
  std::string name;
  GlidePath plan;
};

struct Analysis {
  bool best_plan = true;
  std::vector<Profile> profiles;
  bool earliest_retirement = false;
  bool retirement_ages = false;
  bool extra_contribution = false;
  bool levers = false;
  bool worlds = false;
  bool extra_saving = false;
};

struct Request {
  Household household;
  Analysis analysis;
};

/// All but `solver`.
std::vector<Field> input_fields();

Request read_request(const Json& scenario, const Market& market, Warnings& warnings);

}  // namespace glidelab::planner
