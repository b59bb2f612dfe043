#pragma once

#include "scenario/model.hpp"

namespace glidelab::sharing {

Model model();

}  // namespace glidelab::sharing
