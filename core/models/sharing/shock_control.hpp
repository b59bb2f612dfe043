#pragma once

#include <vector>

#include "models/sharing/cohort.hpp"

namespace glidelab::sharing {

/// A control variate for one year's unhedgeable shocks.
///
/// A contract's effect is of second order in these shocks, and so is the noise from drawing them.
/// This is the second-order expansion of the cohort's remaining utility in the shocks, less its
/// expectation. Its mean is exactly zero however rough the expansion, so subtracting it removes
/// most of the noise and adds no bias.
///
/// `cohort` has just invested. It pays the transfer of `terms` on `base`.
std::vector<double> shock_control(const Inputs& inputs, const World& world, const Cohort& cohort,
                                  const Solution& solution, double log_reference,
                                  const Contract::Terms& terms, std::span<const double> base);

}  // namespace glidelab::sharing
