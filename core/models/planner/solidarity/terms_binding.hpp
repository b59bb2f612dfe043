#pragma once

#include "models/planner/solidarity/terms.hpp"
#include "scenario/binder.hpp"

namespace glidelab::planner {

/// A term that is left out is that of the example fund.
void bind_solidarity(Binder& in, SolidarityTerms& terms);

}  // namespace glidelab::planner
