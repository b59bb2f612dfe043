#include "numerics/kinked_line.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

namespace glidelab {

KinkedLine::KinkedLine(std::span<const double> points, std::span<const double> values)
    : at_zero_(values[0]), pieces_{{0, HUGE_VAL, at_zero_, 0}} {
  for (std::size_t i = 0; i + 1 < points.size(); ++i) {
    const double slope = (values[i + 1] - values[i]) / (points[i + 1] - points[i]);
    Piece& last = pieces_.back();
    if (std::abs(slope - last.slope) < 1e-8) continue;
    kinks_.push_back({points[i], slope - last.slope});
    last.until = points[i];
    pieces_.push_back(
        {points[i], HUGE_VAL, last.value + last.slope * (last.until - last.from), slope});
  }
}

double KinkedLine::slope(double x) const {
  double total = 0;
  for (const Kink& kink : kinks_) total += x >= kink.at ? kink.change : 0;
  return total;
}

template <class Visit>
void KinkedLine::look_up(std::span<const double> arguments, Visit visit) const {
  // Even cells up to the last kink each note a piece that starts before them.
  constexpr int kCells = 1024;
  const double density = (kCells - 2) / std::max(pieces_.back().from, 1.0);
  std::array<std::uint16_t, kCells> first_pieces{};
  int filled = 0;
  for (int piece = 0; piece < count_of(pieces_); ++piece) {
    // Cell n holds what rounds to n.
    const int end =
        static_cast<int>(std::min<double>(pieces_[piece].until * density + 1.5001, kCells));
    std::fill(first_pieces.begin() + filled, first_pieces.begin() + end, piece);
    filled = end;
  }
  const Piece* const pieces = pieces_.data();
  for (std::size_t p = 0; p < arguments.size(); p += simd::kLanes) {
    // In this order, NaN ends in the first cell.
    const simd::Pack inside = simd::max(simd::Pack{}, simd::load(&arguments[p]) * density);
    const simd::Bits cells =
        simd::bits_of(simd::min(inside, simd::splat(kCells - 1)) + simd::kRounder);
    for (int lane = 0; lane < simd::kLanes; ++lane) {
      const double x = arguments[p + lane];
      const Piece* piece = pieces + first_pieces[static_cast<std::uint32_t>(cells[lane])];
      piece += x > piece->until ? 1 : 0;
      while (x > piece->until) ++piece;
      visit(p + lane, x, *piece);
    }
  }
}

void KinkedLine::add_to(std::span<double> totals, std::span<const double> arguments) const {
  look_up(arguments, [totals](std::size_t p, double x, const Piece& piece) {
    totals[p] += piece.value + piece.slope * (x - piece.from);
  });
}

std::vector<double> KinkedLine::slopes(std::span<const double> arguments) const {
  std::vector<double> slopes(arguments.size());
  look_up(arguments,
          [to = slopes.data()](std::size_t p, double, const Piece& piece) { to[p] = piece.slope; });
  return slopes;
}

}  // namespace glidelab
