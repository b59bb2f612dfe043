#pragma once

#include <span>
#include <vector>

#include "models/lifecycle/inputs.hpp"
#include "numerics/statistics.hpp"

namespace glidelab::lifecycle {

/// The effect of unhedgeable inflation on someone who starts at each age, with that age's median
/// `wealth`. It is the ratio of two value functions, averaged over the market's states, so it has
/// no sampling noise.
///
/// Someone who starts later builds up a smaller gap between the workers' and the retirees' prices.
/// Welfare is linear in so small a variance, so a solve without any gap gives that of each age. Of
/// the gap's shock in a year, only the part counts that did not also hit the savings of that year.
std::vector<double> effect_by_starting_age(const Inputs& inputs, std::span<const Fan> wealth);

}  // namespace glidelab::lifecycle
