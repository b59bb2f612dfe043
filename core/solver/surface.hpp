#pragma once

#include <span>
#include <vector>

#include "numerics/interpolation.hpp"
#include "numerics/simd.hpp"
#include "solver/state_basis.hpp"

namespace glidelab {

/// The log of a positive function of wealth and the market state: a polynomial in the state at each
/// grid point, cubic between the points, and a straight line beyond them.
class Surface {
 public:
  Surface() = default;
  Surface(const LogGrid& grid, int terms)
      : grid_(grid), terms_(terms), coefficients_(static_cast<std::size_t>(grid.size()) * terms) {}

  [[nodiscard]] const LogGrid& grid() const { return grid_; }

  /// Adds one state node's level, and slope per unit of money, at a grid point.
  void add(int point, std::span<const double> projection, double level, double slope);

  /// Writes the level and the slope per cell of every grid point, at one state.
  void at_points(const double* terms, simd::Pack* points) const;

  /// The level, and its slope per cell, at a real grid index.
  [[nodiscard]] Jet<double> at_index(double index, const double* terms) const {
    const LogGrid::Place place = grid_.place(index);
    const simd::Pack* row = &coefficients_[static_cast<std::size_t>(place.cell) * terms_];
    simd::Pack left = row[0];
    simd::Pack right = row[terms_];
    for (int k = 1; k < terms_; ++k) {
      left += row[k] * terms[k];
      right += row[terms_ + k] * terms[k];
    }
    Jet<double> jet = hermite(place.fraction, left[0], left[1], right[0], right[1]);
    jet.value += jet.slope * place.beyond;
    return jet;
  }

  /// The level on every path.
  [[nodiscard]] std::vector<double> levels(std::span<const double> amounts,
                                           const Features& features) const;

 private:
  LogGrid grid_;
  int terms_ = 0;
  std::vector<simd::Pack> coefficients_;
};

/// Every amount's real index on the grid.
std::vector<double> indices_on(const LogGrid& grid, std::span<const double> amounts);

}  // namespace glidelab
