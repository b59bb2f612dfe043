#pragma once

#include <cstdint>

#include "calibration/estimators/two_step.hpp"

/// The second step of `estimate_two_step`.
namespace glidelab::calibration {

/// The best of several starts. `dynamics` has the first step's parameters.
VarMarket with_best_risk_prices(const VarMarket& dynamics, const VarHistory& history,
                                std::uint64_t seed);

/// From one start: the risk-neutral dynamics of `near`.
VarMarket with_risk_prices_near(const VarMarket& dynamics, const VarHistory& history,
                                const VarMarket& near);

/// A row per year and a column per yield of the panel.
Matrix model_yields(const VarMarket& market, const VarHistory& history);

/// The size of the largest eigenvalue of the risk-neutral persistence.
double priced_radius(const VarMarket& market);

}  // namespace glidelab::calibration
