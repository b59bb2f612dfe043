#pragma once

#include <memory>
#include <vector>

#include "market/path_table.hpp"
#include "models/planner/solidarity/population.hpp"
#include "numerics/simd.hpp"

namespace glidelab::planner {

/// A stock return above cash, after the reserve's levy on it.
inline simd::Pack after_levy(simd::Pack excess, double fill) {
  return excess - fill * simd::max(excess, simd::Pack{});
}

/// Spreading without memory: each year, pensions change by 1/N of the result that is not yet
/// spread.
struct Spread {
  /// The factor on pensions, and the capital over their value that is then left.
  simd::Pack adjustment;
  simd::Pack ratio;
};

/// `ratio` is as the last spread left it, `paid` the share of the pensions' value that has been
/// paid since, and `result` the factor by which the capital has outgrown that value.
inline Spread spread(simd::Pack ratio, simd::Pack paid, simd::Pack result, int years) {
  // Capital never goes below zero.
  constexpr double kLeastRatio = 1e-6;
  const simd::Pack now =
      simd::max((ratio - paid) / (1.0 - paid) * result, simd::splat(kLeastRatio));
  const simd::Pack adjustment = 1.0 + (now - 1.0) * (1.0 / years);
  return {adjustment, now / adjustment};
}

/// What a fund means for its members on each path. No member can move it, so it is run once for a
/// table of paths. It follows those who work as one group, the retired in groups of four
/// cohorts, and a reserve that takes its levy, overflows above its cap, and keeps pensions at last
/// year's amount in money as far as it may.
struct Fund {
  /// Doubles would make it the largest thing in a worker's memory.
  using Floats = std::vector<float>;

  struct Year {
    /// The capital of the retired over the value of their pensions, at its start, and the share of
    /// that value which is paid during it.
    Floats ratio;
    Floats paid;
    /// The real return on the bonds behind those pensions.
    Floats hedge;
    /// At its end: the factor on all capital from what the reserve holds above its cap, and the
    /// share of a fall in pensions that it makes good.
    Floats overflow;
    Floats cover;
  };

  std::vector<Year> years;
};

std::shared_ptr<const Fund> fund_on(const PathTable& table, const Population& population,
                                    const SolidarityTerms& terms);

}  // namespace glidelab::planner
