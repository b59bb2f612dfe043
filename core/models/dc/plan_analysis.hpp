#pragma once

#include <optional>

#include "models/dc/valuation.hpp"

namespace glidelab::dc {

/// What must be added to the contribution rate, in every year left, for the plan to be as good as
/// the optimum. Empty if no rate up to 100% is enough.
std::optional<double> extra_contribution_rate(const Inputs& inputs, const GlidePath& plan,
                                              double plan_effect);

/// The best glide path that depends on age alone, searched from the optimum's mean weights.
GlidePath best_by_age(const Inputs& inputs, const PortfolioFans& optimum, Warnings& warnings,
                      const Progress& progress);

constexpr double kLeastImpliedRiskAversion = 0.5;
constexpr double kMostImpliedRiskAversion = 30;

struct ImpliedRiskAversion {
  double risk_aversion;
  /// The plan against the optimum, for someone with that risk aversion.
  double effect;
};

/// The risk aversion, within the two bounds above, at which the plan loses least.
ImpliedRiskAversion implied_risk_aversion(const Inputs& inputs, const GlidePath& plan,
                                          const Progress& progress);

}  // namespace glidelab::dc
