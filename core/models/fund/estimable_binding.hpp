#pragma once

#include <vector>

#include "scenario/field.hpp"

/// The fund's fields that can be estimated from data.
namespace glidelab::fund {

/// The fund's yield curve is flat beyond this.
constexpr int kLongestFundMaturity = 30;
constexpr int kMostFundSpreads = 10;

std::vector<Field> birth_fields();

/// The means and the dynamics of the economy's VAR.
std::vector<Field> fund_var_fields();

/// An optional group `yield_equation`.
Field yield_equation_fields();

/// A section's `persistence` and `covariance`. Throws InputError unless both are square, of this
/// size, stationary and a covariance.
struct VarDynamics {
  Matrix persistence;
  Matrix covariance;
};
VarDynamics read_var_dynamics(const Json& section, const std::string& path, int size);

}  // namespace glidelab::fund
