#include "solver/own_states.hpp"

#include <algorithm>

namespace glidelab {
namespace {

Blend single(int node) {
  Blend blend;
  blend.add(node, 1);
  return blend;
}

/// The node that ends the cell in which `at` lies, or the nearest cell.
int cell_end(const std::vector<double>& nodes, double at) {
  return static_cast<int>(std::upper_bound(nodes.begin() + 1, nodes.end() - 1, at) - nodes.begin());
}

Blend through(const std::vector<double>& nodes, int first, int count, double at) {
  Blend blend;
  for (int i = first; i < first + count; ++i) {
    double above = 1;
    double below = 1;
    for (int j = first; j < first + count; ++j) {
      if (j == i) continue;
      above *= at - nodes[j];
      below *= nodes[i] - nodes[j];
    }
    if (above != 0) blend.add(i, above / below);
  }
  return blend;
}

Blend smooth_on(const std::vector<double>& nodes, double at) {
  const int size = count_of(nodes);
  if (size == 1) return single(0);
  const int right = cell_end(nodes, at);
  if (at < nodes.front() || at > nodes.back()) return through(nodes, right - 1, 2, at);
  const int nearest = at - nodes[right - 1] < nodes[right] - at ? right - 1 : right;
  // A wide stencil that cannot be centred swings between the outer nodes.
  const int reach = std::clamp(std::min(nearest, size - 1 - nearest), 1, Blend::kMostNodes / 2);
  const int count = std::min(2 * reach + 1, size);
  return through(nodes, std::clamp(nearest - reach, 0, size - count), count, at);
}

Blend linear_on(const std::vector<double>& nodes, double at) {
  if (nodes.size() == 1) return single(0);
  return through(nodes, cell_end(nodes, at) - 1, 2, std::clamp(at, nodes.front(), nodes.back()));
}

}  // namespace

Blend OwnGrid::product(const Blend& first, const Blend& second) const {
  Blend blend;
  for (const Blend::Part& a : first.parts()) {
    for (const Blend::Part& b : second.parts())
      blend.add(a.layer * count_of(nodes_[1]) + b.layer, a.weight * b.weight);
  }
  return blend;
}

Blend OwnGrid::smooth(const OwnState& at) const {
  return product(smooth_on(nodes_[0], std::max(at[0], nodes_[0].front())),
                 smooth_on(nodes_[1], at[1]));
}

Blend OwnGrid::linear(const OwnState& at) const {
  return product(linear_on(nodes_[0], at[0]), linear_on(nodes_[1], at[1]));
}

}  // namespace glidelab
