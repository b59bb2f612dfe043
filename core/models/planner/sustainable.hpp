#pragma once

#include <span>

#include "models/planner/purse.hpp"

namespace glidelab::planner {

/// Per path, the highest target that savings can carry through `steps`, from `opening` in the
/// first. It is below zero where even the costs alone are too much.
///
/// `affordable` says where `target` itself can be paid, and the answer is at least `target` on just
/// those paths. That also holds where the law makes more savings worth less.
///
/// Levels are exact near the quantiles of `confidences`, and good to about 0.1% elsewhere.
Column sustainable_levels(std::span<const SavingsStep> steps, const Column& opening, double target,
                          const Column& affordable, std::span<const double> confidences);

}  // namespace glidelab::planner
