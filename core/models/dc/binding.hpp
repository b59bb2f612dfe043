#pragma once

#include "scenario/model.hpp"

namespace glidelab::dc {

Model model();

}  // namespace glidelab::dc
