#pragma once

#include <vector>

#include "scenario/model.hpp"

namespace glidelab {

const std::vector<Model>& all_models();

}  // namespace glidelab
