#include "models/planner/cuts.hpp"

#include <utility>

#include "numerics/path_blocks.hpp"

namespace glidelab::planner {

void pool(Cuts& total, const Cuts& part, double share) {
  for (const auto figure : {&Cuts::years, &Cuts::falls, &Cuts::size})
    glidelab::pool(total.*figure, part.*figure, share);
}

void CutObserver::observe(const Entry& entry) {
  constexpr int kYears = 20;
  constexpr double kRounding = 1e-9;
  for (int person = 0; person < count_of(entry.period.people); ++person) {
    if (revisions_[person] == kYears || !entry.period.people[person].alive) continue;
    const Column before = std::exchange(last_[person], entry.pensions.variable_pension(person));
    if (before.empty() || entry.period.from % kMonths != 0) continue;
    ++revisions_[person];
    simd::Pack falls{};
    simd::Pack size{};
    for (int p = 0; p < count_of(before); p += simd::kLanes) {
      const simd::Pack fall = 1.0 - simd::load(&last_[person][p]) / simd::load(&before[p]);
      falls += simd::select(fall > kRounding, simd::splat(1), simd::Pack{});
      size += simd::select(fall > kRounding, fall, simd::Pack{});
    }
    cuts_ = {cuts_.years + 1, cuts_.falls + simd::sum(falls) / count_of(before),
             cuts_.size + simd::sum(size) / count_of(before)};
  }
}

}  // namespace glidelab::planner
