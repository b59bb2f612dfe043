#include "numerics/quadrature.hpp"

#include <bit>
#include <cmath>
#include <map>
#include <utility>

namespace glidelab {
namespace {

/// Orthonormal Hermite polynomials of degrees `degree` and `degree - 1` at x.
std::pair<double, double> hermite_pair(int degree, double x) {
  double current = 1;
  double previous = 0;
  for (int k = 0; k < degree; ++k) {
    previous = std::exchange(current, (x * current - std::sqrt(k) * previous) / std::sqrt(k + 1));
  }
  return {current, previous};
}

std::vector<Node> find_gauss_hermite(int count) {
  // The roots lie within 2 sqrt(count) and more than 1 / sqrt(count) apart.
  const double stride = 1 / std::sqrt(count);
  std::vector<Node> nodes;
  const auto add = [&](double x) {
    const double previous = hermite_pair(count, x).second;
    nodes.push_back({x, 1 / (count * previous * previous)});
  };
  if (count % 2 == 1) add(0);
  for (int i = 0; i < 2 * count; ++i) {
    double low = (i + 0.01) * stride;
    double high = low + stride;
    const bool positive = hermite_pair(count, low).first > 0;
    if (positive == (hermite_pair(count, high).first > 0)) continue;
    for (int halving = 0; halving < 55; ++halving) {
      const double middle = (low + high) / 2;
      ((hermite_pair(count, middle).first > 0) == positive ? low : high) = middle;
    }
    add(-low);
    add(low);
  }
  return nodes;
}

}  // namespace

std::vector<Node> gauss_hermite(int count) {
  thread_local std::map<int, std::vector<Node>> known;
  std::vector<Node>& nodes = known[count];
  if (nodes.empty()) nodes = find_gauss_hermite(count);
  return nodes;
}

std::vector<Node> normal_nodes(double mean, double variance, int count) {
  std::vector<Node> nodes = gauss_hermite(variance > 0 ? count : 1);
  for (Node& node : nodes) node.point = mean + std::sqrt(variance) * node.point;
  return nodes;
}

std::vector<Node> normal_rule_split_at(double kink, double width) {
  constexpr double kReach = 4.5;
  std::vector<Node> nodes;
  double total = 0;
  const auto add_cell = [&](double from, double length) {
    for (const double side : {-1.0, 1.0}) {
      const double x = from + length * (1 + side / std::sqrt(3.0)) / 2;
      nodes.push_back({x, length * std::exp(-x * x / 2)});
      total += nodes.back().weight;
    }
  };
  for (auto cell = static_cast<int>(std::floor((-kReach - kink) / width));
       kink + cell * width < kReach; ++cell) {
    const double first = cell == 0 ? width / 5 : 0;
    if (cell == 0) add_cell(kink, first);
    add_cell(kink + cell * width + first, width - first);
  }
  for (Node& node : nodes) node.weight /= total;
  return nodes;
}

Cubature product_rule(int dimensions, int count) {
  const std::vector<Node> line = gauss_hermite(count);
  Cubature rule{{{}, 1.0}};
  for (int d = 0; d < dimensions; ++d) {
    Cubature wider;
    for (const CubatureNode& node : rule) {
      for (const Node& next : line) {
        wider.push_back({node.point, node.weight * next.weight});
        wider.back().point.push_back(next.point);
      }
    }
    rule = std::move(wider);
  }
  return rule;
}

Cubature sparse_rule(int dimensions) {
  if (dimensions <= 2) return product_rule(dimensions, dimensions == 1 ? 5 : 3);
  // Points on the axes and at the corners of a cube. From five dimensions on, the corners of even
  // parity suffice: they differ from the whole cube only in the product of all coordinates.
  const double n = dimensions;
  Cubature rule;
  for (int d = 0; d < dimensions; ++d) {
    for (const double sign : {-1.0, 1.0}) {
      rule.push_back({std::vector<double>(dimensions), 4 / ((n + 2) * (n + 2))});
      rule.back().point[d] = sign * std::sqrt((n + 2) / 2);
    }
  }
  const bool half = dimensions >= 5;
  const unsigned corners = 1U << dimensions;
  const double weight = std::pow((n - 2) / (n + 2), 2) / corners * (half ? 2 : 1);
  for (unsigned corner = 0; corner < corners; ++corner) {
    if (half && std::popcount(corner) % 2 == 1) continue;
    rule.push_back({{}, weight});
    for (int d = 0; d < dimensions; ++d) {
      rule.back().point.push_back(((corner >> d & 1U) != 0 ? -1 : 1) *
                                  std::sqrt((n + 2) / (n - 2)));
    }
  }
  return rule;
}

}  // namespace glidelab
