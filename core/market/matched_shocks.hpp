#pragma once

#include <cstdint>
#include <vector>

namespace glidelab {

/// How a market's shocks are drawn.
struct Draws {
  /// Matched draws are made uncorrelated, with a variance of exactly 1, over all shocks and years.
  /// An optimum that rests on second moments then hardly depends on the seed. Groups are no longer
  /// independent, so such paths give no standard error.
  bool are_matched = false;
  /// Each number above zero turns the sign of another half of the matched shocks, on all paths at
  /// once. They stay matched, and all that is not matched varies from one number to the next.
  int reflection = 0;
  /// Whether the thread keeps the draws until it meets another seed or number of paths.
  bool are_kept = false;

  bool operator==(const Draws&) const = default;
};

/// The matched draws with this number, one for each group of paths. Numbers count through the
/// shocks of the first year, then those of the second, and so on.
std::vector<double> matched_shocks(std::uint64_t seed, int groups, int number, int reflection);

}  // namespace glidelab
