#include "solver/surface.hpp"

#include "market/paths.hpp"

namespace glidelab {

void Surface::add(int point, std::span<const double> projection, double level, double slope) {
  const simd::Pack pair{level, slope * (grid_[point] + grid_.offset()) / grid_.density()};
  simd::Pack* row = &coefficients_[static_cast<std::size_t>(point) * terms_];
  for (int k = 0; k < terms_; ++k) row[k] += pair * projection[k];
}

Jet<double> Surface::mean_of(double amount) const {
  // All terms but the constant have mean zero.
  const std::vector<double> terms(terms_);
  Jet<double> jet = at_index(grid_.index(amount), terms.data());
  jet.slope *= grid_.density() / (amount + grid_.offset());
  return jet;
}

std::vector<double> Surface::levels(std::span<const double> amounts,
                                    const Features& features) const {
  std::vector<double> result = indices_on(grid_, amounts);
  for (int p = 0; p < count_of(result); p += 2) {
    // Twins share their market state, and nearly always their cell.
    const double* terms = features.of(market_of(p));
    const LogGrid::Places places = grid_.places(simd::load(&result[p]));
    const Ends first = ends_of(places.first, terms);
    const Ends second = places.second == places.first ? first : ends_of(places.second, terms);
    const Jet<simd::Pack> jet = hermite(places.fraction, first.data(), second.data());
    simd::store(&result[p], jet.value + jet.slope * places.beyond);
  }
  return result;
}

std::vector<double> indices_on(const LogGrid& grid, std::span<const double> amounts) {
  std::vector<double> indices(amounts.begin(), amounts.end());
  simd::transform(indices, [&](simd::Pack amount) { return grid.index(amount); });
  return indices;
}

}  // namespace glidelab
