#pragma once

#include <vector>

namespace glidelab {

struct Node {
  double point;
  double weight;
};

/// Gauss-Hermite rule for a standard normal: exact for polynomials below degree 2 * count.
std::vector<Node> gauss_hermite(int count);

/// The same for a normal with this mean and variance; one node if the variance is zero.
std::vector<Node> normal_nodes(double mean, double variance, int count);

/// For a standard normal and a function with a kink, which may be steep just above it: two
/// Gauss-Legendre nodes in each cell of this width, with the kink on a border.
std::vector<Node> normal_rule_split_at(double kink, double width);

struct CubatureNode {
  std::vector<double> point;
  double weight;
};
/// A rule with positive weights for independent standard normals.
using Cubature = std::vector<CubatureNode>;

/// The product of Gauss-Hermite rules: count^dimensions nodes.
Cubature product_rule(int dimensions, int count);

/// Exact for all polynomials up to degree four, with few nodes: 14, 24, 26 and 44 in three to six
/// dimensions. Two Gauss-Hermite nodes per shock cost as much and miss the fourth moment.
Cubature sparse_rule(int dimensions);

}  // namespace glidelab
