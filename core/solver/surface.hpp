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

  /// Of one term, in a grid point's level and in its slope per cell.
  [[nodiscard]] simd::Pack coefficient(int point, int term) const {
    return coefficients_[static_cast<std::size_t>(point) * terms_ + term];
  }

  /// The level, and its slope per cell, at a real grid index.
  [[nodiscard]] Jet<double> at_index(double index, const double* terms) const {
    const LogGrid::Place place = grid_.place(index);
    const Ends ends = ends_of(place.cell, terms);
    Jet<double> jet = hermite(place.fraction, ends[0][0], ends[0][1], ends[1][0], ends[1][1]);
    jet.value += jet.slope * place.beyond;
    return jet;
  }

  /// The level at a grid point, averaged over the states.
  [[nodiscard]] double mean_at(int point) const {
    return coefficients_[static_cast<std::size_t>(point) * terms_][0];
  }

  /// The level of an amount, averaged over the states, and its slope per unit of money.
  [[nodiscard]] Jet<double> mean_of(double amount) const;

  /// The level of two amounts, each in a state of its own.
  [[nodiscard]] simd::Pack levels(simd::Pack amounts,
                                  const std::array<const double*, 2>& terms) const {
    const LogGrid::Places places = grid_.places(grid_.index(amounts));
    const Ends first = ends_of(places.first, terms[0]);
    const Ends second = ends_of(places.second, terms[1]);
    const Jet<simd::Pack> jet = hermite(places.fraction, first.data(), second.data());
    return jet.value + jet.slope * places.beyond;
  }

  /// The level on every path.
  [[nodiscard]] std::vector<double> levels(std::span<const double> amounts,
                                           const Features& features) const;

 private:
  /// The level and slope at both ends of a cell, in one state.
  using Ends = std::array<simd::Pack, 2>;

  [[nodiscard]] Ends ends_of(int cell, const double* terms) const {
    const simd::Pack* row = &coefficients_[static_cast<std::size_t>(cell) * terms_];
    Ends ends{row[0], row[terms_]};
    for (int k = 1; k < terms_; ++k) {
      ends[0] += row[k] * terms[k];
      ends[1] += row[terms_ + k] * terms[k];
    }
    return ends;
  }

  LogGrid grid_;
  int terms_ = 0;
  std::vector<simd::Pack> coefficients_;
};

/// Every amount's real index on the grid.
std::vector<double> indices_on(const LogGrid& grid, std::span<const double> amounts);

}  // namespace glidelab
