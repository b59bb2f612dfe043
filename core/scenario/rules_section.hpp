#pragma once

#include "rules/rules.hpp"
#include "scenario/binder.hpp"

namespace glidelab {

/// The fields of a section `rules`. Their defaults are those of a country without any.
void bind_rules(Binder& in, Rules& rules);

}  // namespace glidelab
