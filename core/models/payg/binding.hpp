#pragma once

#include "scenario/model.hpp"

namespace glidelab::payg {

Model model();

}  // namespace glidelab::payg
