#pragma once

#include "base/progress.hpp"
#include "numerics/statistics.hpp"
#include "scenario/json.hpp"

/// What the checks of a paper's tables and of its claims share.
namespace glidelab::published {

/// `base`, with the entry's value for the key laid over it.
Json merged(Json base, const Json& entry, const char* key);

/// A scenario's results at both qualities. Without a scenario there are none.
struct Results {
  Json quick;
  Json full;
};
Results run_twice(const Json& scenario, const Progress& progress);

/// A figure names a summary entry, a cell of a table, or a series, with an age or at its first.
/// What the coarser solve changes beyond its own noise stands for the error of the grids.
Estimate measure(const Results& results, const Json& figure, const std::string& unit);

/// Half a unit of the last printed digit.
double rounding_of(const std::string& printed);

/// A claim with its evidence and its verdict.
Json test_claim(const Json& claim, const Progress& progress);
extern const char* const kClaimRule;

}  // namespace glidelab::published
