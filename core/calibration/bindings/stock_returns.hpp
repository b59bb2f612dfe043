#pragma once

#include <optional>

#include "calibration/bindings/sample.hpp"

namespace glidelab::calibration {

std::vector<Field> stock_options();

/// Total returns on stocks: from returns, from returns over a bill rate and that rate, or from an
/// index and its dividends.
Track read_stock_returns(Study& study);

extern const Role kStocks;

}  // namespace glidelab::calibration
