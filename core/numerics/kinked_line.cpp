#include "numerics/kinked_line.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace glidelab {

KinkedLine::KinkedLine(std::span<const double> points, std::span<const double> values)
    : at_zero_(values[0]) {
  double before = 0;
  for (std::size_t i = 0; i + 1 < points.size(); ++i) {
    const double slope = (values[i + 1] - values[i]) / (points[i + 1] - points[i]);
    if (std::abs(slope - before) < 1e-8) continue;
    kinks_.push_back({points[i], slope - before});
    before = slope;
  }
}

double KinkedLine::slope(double x) const {
  double total = 0;
  for (const Kink& kink : kinks_) total += x >= kink.at ? kink.change : 0;
  return total;
}

template <class Term>
void KinkedLine::add_kinks(std::span<double> totals, std::span<const double> arguments,
                           double start, Term term) const {
  // Several packs at once share the reading of each kink.
  constexpr std::size_t kPacks = 4;
  const auto add = [&]<std::size_t Count>(std::size_t first) {
    std::array<simd::Pack, Count> amounts;
    std::array<simd::Pack, Count> sums;
    for (std::size_t i = 0; i < Count; ++i) {
      amounts[i] = simd::load(&arguments[first + i * simd::kLanes]);
      sums[i] = simd::load(&totals[first + i * simd::kLanes]) + start;
    }
    simd::Pack highest = amounts[0];
    for (std::size_t i = 1; i < Count; ++i) highest = simd::max(highest, amounts[i]);
    const double reach = std::max(highest[0], highest[1]);
    for (const Kink& kink : kinks_) {
      if (kink.at > reach) break;
      for (std::size_t i = 0; i < Count; ++i)
        sums[i] += term(amounts[i], simd::splat(kink.at), simd::splat(kink.change));
    }
    for (std::size_t i = 0; i < Count; ++i) simd::store(&totals[first + i * simd::kLanes], sums[i]);
  };
  std::size_t p = 0;
  for (; p + kPacks * simd::kLanes <= arguments.size(); p += kPacks * simd::kLanes)
    add.template operator()<kPacks>(p);
  for (; p < arguments.size(); p += simd::kLanes) add.template operator()<1>(p);
}

void KinkedLine::add_to(std::span<double> totals, std::span<const double> arguments) const {
  using simd::Pack;
  add_kinks(totals, arguments, at_zero_,
            [](Pack x, Pack at, Pack change) { return change * simd::max(x - at, Pack{}); });
}

std::vector<double> KinkedLine::slopes(std::span<const double> arguments) const {
  using simd::Pack;
  std::vector<double> total(arguments.size());
  add_kinks(total, arguments, 0,
            [](Pack x, Pack at, Pack change) { return simd::select(x >= at, change, Pack{}); });
  return total;
}

}  // namespace glidelab
