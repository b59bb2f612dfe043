#pragma once

#include <iterator>

namespace glidelab {

/// A container's size as an int, the index type of this library: limits keep every size far below
/// its range.
template <class Container>
constexpr int count_of(const Container& container) {
  return static_cast<int>(std::size(container));
}

}  // namespace glidelab
