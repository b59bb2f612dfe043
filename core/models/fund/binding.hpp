#pragma once

#include "scenario/model.hpp"

namespace glidelab::fund {

Model model();

}  // namespace glidelab::fund
