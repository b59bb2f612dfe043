#pragma once

#include "scenario/model.hpp"

namespace glidelab::planner {

Model model();

}  // namespace glidelab::planner
