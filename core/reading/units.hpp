#pragma once

#include <span>
#include <string>

#include "reading/observations.hpp"

namespace glidelab::reading {

/// How a series is written. A rate is the change over one row's period, or a yield.
enum class Scale { kLevel, kPercent, kFraction, kLog, kPercentOnYear, kPerThousand };

/// As in the options: "level", "percent" and so on.
const char* name_of(Scale scale);
Scale scale_named(const std::string& name);

/// What multiplies a rate of this scale to give a fraction.
double factor_of(Scale scale);

/// Decides which sizes are plausible.
enum class Variable { kPrices, kStocks, kBirths };

/// Each of these gives the one plausible scale, or throws a question about `option`.
Scale infer_growth_scale(const Series& series, std::span<const Observation> observations,
                         double rows_per_year, Variable variable, const std::string& option);
Scale infer_yield_scale(const Series& series, std::span<const Observation> observations,
                        const std::string& option);

/// Whether a percent sign or a heading says so.
bool is_marked_percent(const Series& series, std::span<const Observation> observations);

}  // namespace glidelab::reading
