#pragma once

#include <functional>
#include <optional>

namespace glidelab {

/// A point and the function's value there.
struct Sample {
  double x;
  double y;
};

/// A root of a rising function by secant steps that stay inside the bracket once there is one.
/// Starts from a known point below zero and a guess above it; empty if there is no root up to
/// `limit`.
std::optional<double> find_root(const std::function<double(double)>& function, Sample start,
                                double guess, double limit, double y_tolerance);

/// The maximum of a function with one peak between `low` and `high`, by golden section.
Sample find_maximum(const std::function<double(double)>& function, double low, double high,
                    double x_tolerance);

}  // namespace glidelab
