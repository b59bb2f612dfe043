#include "numerics/kinked_line.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

namespace glidelab {

KinkedLine::KinkedLine(std::span<const double> points, std::span<const double> values)
    : at_zero_(values[0]), pieces_{{at_zero_, 0, HUGE_VAL}} {
  for (std::size_t i = 0; i + 1 < points.size(); ++i) {
    const double slope = (values[i + 1] - values[i]) / (points[i + 1] - points[i]);
    Piece& last = pieces_.back();
    if (std::abs(slope - last.slope) < 1e-8) continue;
    kinks_.push_back({points[i], slope - last.slope});
    last.until = points[i];
    pieces_.push_back({last.at_zero + (last.slope - slope) * points[i], slope, HUGE_VAL});
  }
}

double KinkedLine::slope(double x) const {
  double total = 0;
  for (const Kink& kink : kinks_) total += x >= kink.at ? kink.change : 0;
  return total;
}

template <class Visit>
void KinkedLine::look_up(std::span<const double> arguments, Visit visit) const {
  // Even cells up to the last kink each note a piece that starts before them. Cell n holds what
  // rounds to n.
  constexpr int kCells = 1024;
  constexpr unsigned kHasKink = 1U << 15;
  const double density = (kCells - 2) / std::max(kinks_.empty() ? 0 : kinks_.back().at, 1.0);
  std::array<std::uint16_t, kCells> notes{};
  int filled = 0;
  for (int kink = 0; kink < count_of(kinks_); ++kink) {
    const double place = kinks_[kink].at * density;
    const int end = static_cast<int>(place + 1.5001);
    std::fill(notes.begin() + filled, notes.begin() + end, kink);
    filled = end;
    notes[static_cast<int>(place + 0.4999)] |= kHasKink;
    notes[end - 1] |= kHasKink;
  }
  std::fill(notes.begin() + filled, notes.end(), count_of(kinks_));
  const Piece* const pieces = pieces_.data();
  const auto piece_of = [&](std::uint32_t cell, const double& x) {
    const unsigned note = notes[cell];
    if (note < kHasKink) [[likely]]
      return pieces + note;
    const Piece* piece = pieces + (note - kHasKink);
    while (x > piece->until) ++piece;
    return piece;
  };
  for (std::size_t p = 0; p < arguments.size(); p += simd::kLanes) {
    const simd::Pack x = simd::load(&arguments[p]);
    // In this order, NaN ends in the first cell.
    const simd::Pack inside = simd::max(simd::Pack{}, x * density);
    const simd::Bits cells =
        simd::bits_of(simd::min(inside, simd::splat(kCells - 1)) + simd::kRounder);
    const Piece* first = piece_of(static_cast<std::uint32_t>(cells[0]), arguments[p]);
    const Piece* second = piece_of(static_cast<std::uint32_t>(cells[1]), arguments[p + 1]);
    const simd::Pack slope{first->slope, second->slope};
    visit(p, simd::Pack{first->at_zero, second->at_zero} + slope * x, slope);
  }
}

void KinkedLine::add_to(std::span<double> totals, std::span<const double> arguments) const {
  look_up(arguments, [totals](std::size_t p, simd::Pack value, simd::Pack /*slope*/) {
    simd::store(&totals[p], simd::load(&totals[p]) + value);
  });
}

std::vector<double> KinkedLine::slopes(std::span<const double> arguments) const {
  std::vector<double> slopes(arguments.size());
  look_up(arguments, [to = slopes.data()](std::size_t p, simd::Pack /*value*/, simd::Pack slope) {
    simd::store(&to[p], slope);
  });
  return slopes;
}

}  // namespace glidelab
