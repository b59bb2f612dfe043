#pragma once

#include <vector>

#include "scenario/model.hpp"

namespace glidelab {

/// A model is built when it is first asked for, since its fields take longer than a small run.
struct Listed {
  const char* name;
  const Model& (*model)();
};

const std::vector<Listed>& listed_models();

}  // namespace glidelab
