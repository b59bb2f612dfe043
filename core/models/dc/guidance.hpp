#pragma once

#include <string>
#include <vector>

#include "models/dc/valuation.hpp"

namespace glidelab::dc {

/// A change that the member could make or wish for, and its effect on the certainty equivalent.
struct Lever {
  std::string name;
  Estimate effect;
};

/// A year more work, a point more contribution, half the fee and full cover against inflation,
/// each with the best glide path for it. Leaves out those that cannot apply.
///
/// Under full cover every pension starts as it would have, and keeps its purchasing power.
std::vector<Lever> levers(const Inputs& inputs, const Progress& progress);

}  // namespace glidelab::dc
