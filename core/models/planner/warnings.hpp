#pragma once

#include "base/diagnostics.hpp"
#include "models/planner/projection.hpp"

namespace glidelab::planner {

/// What the household should know about its projection. Throws InputError if it has no means at
/// all.
Warnings warnings_about(const Schedule& schedule, const Projection& projection);

}  // namespace glidelab::planner
