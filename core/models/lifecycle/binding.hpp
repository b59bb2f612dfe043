#pragma once

#include "scenario/model.hpp"

namespace glidelab::lifecycle {

Model model();

}  // namespace glidelab::lifecycle
