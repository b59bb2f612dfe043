#include "solver/surface.hpp"

#include "market/paths.hpp"

namespace glidelab {

void Surface::add(int point, std::span<const double> projection, double level, double slope) {
  const simd::Pack pair{level, slope * (grid_[point] + grid_.offset()) / grid_.density()};
  simd::Pack* row = &coefficients_[static_cast<std::size_t>(point) * terms_];
  for (int k = 0; k < terms_; ++k) row[k] += pair * projection[k];
}

void Surface::at_points(const double* terms, simd::Pack* points) const {
  constexpr int kBlock = 4;  // independent sums, to hide the latency of each addition
  const std::ptrdiff_t stride = terms_;
  const simd::Pack* row = coefficients_.data();
  int point = 0;
  for (; point + kBlock <= grid_.size(); point += kBlock, row += kBlock * stride) {
    std::array<simd::Pack, kBlock> sums{};
    for (int k = 0; k < terms_; ++k) {
      for (int i = 0; i < kBlock; ++i) sums[i] += row[i * stride + k] * terms[k];
    }
    std::copy(sums.begin(), sums.end(), points + point);
  }
  for (; point < grid_.size(); ++point, row += stride) {
    points[point] = row[0];
    for (int k = 1; k < terms_; ++k) points[point] += row[k] * terms[k];
  }
}

std::vector<double> Surface::levels(std::span<const double> amounts,
                                    const Features& features) const {
  std::vector<double> result = indices_on(grid_, amounts);
  for (int p = 0; p < count_of(result); ++p) {
    result[p] = at_index(result[p], features.of(market_of(p))).value;
  }
  return result;
}

std::vector<double> indices_on(const LogGrid& grid, std::span<const double> amounts) {
  std::vector<double> indices(amounts.begin(), amounts.end());
  simd::transform(indices, [&](simd::Pack amount) { return grid.index(amount); });
  return indices;
}

}  // namespace glidelab
