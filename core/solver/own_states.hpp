#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "base/size.hpp"
#include "numerics/simd.hpp"

namespace glidelab {

/// What a person's future depends on beside wealth and the market: the logs of up to two levels
/// that follow a random walk, such as the lasting wage and the price level.
constexpr int kOwnStates = 2;
using OwnState = std::array<double, kOwnStates>;

/// The weights with which the layers of an `OwnGrid` make up the value at a point.
class Blend {
 public:
  struct Part {
    int layer;
    double weight;
  };
  /// Centred on a node, five make the error of a small symmetric shock one of sixth order.
  static constexpr int kMostNodes = 5;

  void add(int layer, double weight) { parts_[size_++] = {layer, weight}; }
  [[nodiscard]] std::span<const Part> parts() const { return std::span(parts_).first(size_); }

 private:
  std::array<Part, std::size_t{kMostNodes} * kMostNodes> parts_;
  std::size_t size_ = 0;
};

/// Writes the blend of rows that lie `stride` apart, one for each layer.
inline void blend_rows(const Blend& blend, const simd::Pack* rows, std::size_t stride,
                       std::span<simd::Pack> result) {
  std::fill(result.begin(), result.end(), simd::Pack{});
  for (const auto& [layer, weight] : blend.parts()) {
    const simd::Pack* row = rows + layer * stride;
    for (std::size_t i = 0; i < result.size(); ++i) result[i] += weight * row[i];
  }
}

/// Rising nodes for each own state. Each combination of nodes is a layer, on which the solver finds
/// welfare by wealth and market. A state with one node does not matter.
class OwnGrid {
 public:
  OwnGrid() = default;
  explicit OwnGrid(std::array<std::vector<double>, kOwnStates> nodes) : nodes_(std::move(nodes)) {}

  [[nodiscard]] int layers() const { return count_of(nodes_[0]) * count_of(nodes_[1]); }
  [[nodiscard]] OwnState operator[](int layer) const {
    return {nodes_[0][layer / count_of(nodes_[1])], nodes_[1][layer % count_of(nodes_[1])]};
  }

  /// Lagrange interpolation, continued in a straight line beyond the nodes. Only below the first
  /// state's lowest node it stays level: welfare can be steep there, and since the worst outcome
  /// weighs most, a line would make it steeper every year.
  [[nodiscard]] Blend smooth(const OwnState& at) const;
  /// Linear interpolation, level beyond the nodes. No weight is negative.
  [[nodiscard]] Blend linear(const OwnState& at) const;

 private:
  [[nodiscard]] Blend product(const Blend& first, const Blend& second) const;

  std::array<std::vector<double>, kOwnStates> nodes_{{{0.0}, {0.0}}};
};

}  // namespace glidelab
