#pragma once

#include "scenario/market_section.hpp"
#include "scenario/report.hpp"

namespace glidelab {

/// Adds today's yield curves, the bonds' return statistics, and fans of the market over `years`.
void report_market(const MarketInput& input, int years, Report& report);

}  // namespace glidelab
