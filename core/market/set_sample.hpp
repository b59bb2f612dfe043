#pragma once

#include <vector>

#include "market/scenario_set.hpp"

namespace glidelab {

/// The scenarios of a set that one run follows.
struct SetSample {
  /// Takes all that last `years`, or the first `most`. Throws InputError if there are none; `field`
  /// is what sets that horizon.
  SetSample(const ScenarioSet& set, int years, int most, const std::string& field);

  int count = 0;
  /// A scenario per path. Paths come in groups of four, so scenarios may repeat, all equally often.
  std::vector<int> paths;
  /// By how much standard errors are too small if they count all groups as independent.
  double error_factor = 1;
  Warnings warnings;
};

}  // namespace glidelab
