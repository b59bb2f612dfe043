#include "numerics/search.hpp"

#include <algorithm>
#include <cmath>

namespace glidelab {

std::optional<double> find_root(const std::function<double(double)>& function, Sample start,
                                double guess, double limit, double y_tolerance) {
  if (std::abs(start.y) <= y_tolerance) return start.x;
  double low = start.x;
  std::optional<double> high;
  Sample previous = start;
  double x = std::min(guess, limit);
  for (int round = 0; round < 60; ++round) {
    const Sample current{x, function(x)};
    if (current.y < 0) {
      if (x >= limit) return std::nullopt;
      low = x;
    } else {
      high = x;
    }
    x -= current.y * (current.x - previous.x) / (current.y - previous.y);
    const bool inside = x >= low && x <= high.value_or(limit);
    if (std::abs(current.y) <= y_tolerance) return inside ? x : current.x;
    if (!inside) x = high ? (low + *high) / 2 : limit;
    previous = current;
  }
  return high;
}

Sample find_maximum(const std::function<double(double)>& function, double low, double high,
                    double x_tolerance) {
  const double golden = (std::sqrt(5.0) - 1) / 2;
  const auto at = [&](double x) { return Sample{x, function(x)}; };
  Sample left = at(high - golden * (high - low));
  Sample right = at(low + golden * (high - low));
  while (high - low > x_tolerance) {
    if (left.y < right.y) {
      low = left.x;
      left = right;
      right = at(low + golden * (high - low));
    } else {
      high = right.x;
      right = left;
      left = at(high - golden * (high - low));
    }
  }
  return left.y < right.y ? right : left;
}

}  // namespace glidelab
