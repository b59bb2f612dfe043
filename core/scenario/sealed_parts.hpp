#pragma once

#include <span>
#include <utility>
#include <vector>

#include "base/flat.hpp"
#include "scenario/json.hpp"

/// Parts of a run pass through a caller's hands. A seal shows that they come back unchanged, and
/// with the scenario that they were made for.
namespace glidelab {

/// Appends the count of the numbers, and a checksum.
std::vector<double> sealed(std::vector<double> numbers, const Json& scenario);

/// The numbers of each of some sealed parts that were joined end to end. Throws InputError if a
/// seal is broken.
std::vector<std::span<const double>> unsealed(std::span<const double> parts, const Json& scenario);

/// `Work` is a struct of optional results, some of which each part fills.
template <class Work>
std::vector<double> part_holding(Work work, const Json& scenario) {
  Flattener flatten;
  flatten(work);
  return sealed(std::move(flatten.numbers), scenario);
}

template <class Work>
Work work_in(std::span<const double> parts, const Json& scenario) {
  Work work;
  for (const std::span<const double> part : unsealed(parts, scenario)) Unflattener{part}(work);
  return work;
}

}  // namespace glidelab
