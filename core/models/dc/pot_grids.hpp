#pragma once

#include <vector>

#include "models/dc/career.hpp"
#include "models/dc/retirement.hpp"
#include "numerics/interpolation.hpp"

namespace glidelab::dc {

/// Whether some years of retirement have less than half the other income of the rest, as before a
/// state pension starts. Welfare then has an edge: it falls steeply once the pot is too small to
/// fill those lean years.
bool has_lean_years(const Inputs& inputs, const Retirement& retirement);

/// For each invested year and the one after, a grid that spans the pots on which welfare depends.
/// `wage_is_state` widens it to those of a bad and a good career.
std::vector<LogGrid> pot_grids(const Inputs& inputs, const Career& career,
                               const Retirement& retirement, bool wage_is_state);

}  // namespace glidelab::dc
