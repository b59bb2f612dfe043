#include "solver/portfolio_rule.hpp"

#include "market/paths.hpp"
#include "numerics/simplex_faces.hpp"

namespace glidelab {

PortfolioRule::PortfolioRule(const LogGrid& savings, const StateBasis& basis, int assets,
                             std::span<const Investment> investments, int stride)
    : grid_(savings),
      terms_(basis.terms()),
      assets_(assets),
      linear_(static_cast<std::size_t>(savings.size()) * terms_),
      hessians_(savings.size()) {
  with_asset_count(assets, [&](auto count) { fit<count()>(basis, investments, stride); });
}

template <int Assets>
void PortfolioRule::fit(const StateBasis& basis, std::span<const Investment> investments,
                        int stride) {
  const int points = grid_.size();
  for (int point = 0; point < points; ++point) {
    WeightMatrix hessian{};
    for (int node = 0; node < basis.nodes(); ++node) {
      const Investment& investment = investments[node * stride + point];
      for (int i = 1; i < Assets; ++i) {
        for (int j = 1; j < Assets; ++j)
          hessian[i][j] += basis.probability(node) * investment.hessian[i][j];
      }
    }
    hessians_[point] = hessian;
    Linear* row = &linear_[static_cast<std::size_t>(point) * terms_];
    for (int node = 0; node < basis.nodes(); ++node) {
      const Investment& investment = investments[node * stride + point];
      Weights linear = investment.gradient;
      for (int i = 1; i < Assets; ++i) {
        for (int j = 1; j < Assets; ++j) linear[i] += hessian[i][j] * investment.weights[j];
      }
      const Linear packed{simd::Pack{linear[1], linear[2]}, simd::Pack{linear[3], linear[4]}};
      const std::span<const double> projection = basis.projection(node);
      for (std::size_t k = 0; k < projection.size(); ++k) {
        for (int i = 0; i < Assets / simd::kLanes; ++i) row[k][i] += packed[i] * projection[k];
      }
    }
  }
}

template <int Assets>
inline PortfolioRule::Ends PortfolioRule::ends_of(int cell, const double* terms) const {
  const Linear* left = &linear_[static_cast<std::size_t>(cell) * terms_];
  const Linear* right = left + terms_;
  Ends ends{left[0], right[0]};
  for (int k = 1; k < terms_; ++k) {
    for (int i = 0; i < Assets / simd::kLanes; ++i) {
      ends[0][i] += left[k][i] * terms[k];
      ends[1][i] += right[k][i] * terms[k];
    }
  }
  return ends;
}

void PortfolioRule::add_programme(double weight, double index, const double* terms,
                                  SimplexProgramme& sum) const {
  const LogGrid::Place place = grid_.place(index);
  const auto between = [&](double left, double right) {
    return weight * (left + place.fraction * (right - left));
  };
  with_asset_count(assets_, [&](auto assets) {
    const Ends ends = ends_of<assets()>(place.cell, terms);
    for (int i = 1; i < assets(); ++i) {
      sum.linear[i] +=
          between(ends[0][(i - 1) / 2][(i - 1) % 2], ends[1][(i - 1) / 2][(i - 1) % 2]);
      for (int j = 1; j < assets(); ++j)
        sum.hessian[i][j] += between(hessians_[place.cell][i][j], hessians_[place.cell + 1][i][j]);
    }
  });
}

template <int Assets>
inline void PortfolioRule::solve_pair(const LogGrid::Places& places, const Ends& first,
                                      const Ends& second, Weights& first_weights,
                                      Weights& second_weights) const {
  using simd::Pack;
  using Row = typename SimplexFaces<Assets>::Row;
  const auto between = [&](Pack left, Pack right) {
    return left + places.fraction * (right - left);
  };
  const WeightMatrix* one = &hessians_[places.first];
  const WeightMatrix* other = &hessians_[places.second];
  Row linear{};
  std::array<Row, Assets> hessian{};
#pragma GCC unroll 4
  for (int i = 1; i < Assets; ++i) {
    const auto at_end = [&](int end) {
      return simd::transposed(first[end][(i - 1) / 2], second[end][(i - 1) / 2])[(i - 1) % 2];
    };
    linear[i] = between(at_end(0), at_end(1));
#pragma GCC unroll 4
    for (int j = 1; j <= i; ++j)
      hessian[i][j] =
          between(Pack{one[0][i][j], other[0][i][j]}, Pack{one[1][i][j], other[1][i][j]});
  }
  const Row best = SimplexFaces<Assets>::maximise(linear, hessian);
#pragma GCC unroll 5
  for (int i = 0; i < Assets; ++i) {
    first_weights[i] = best[i][0];
    second_weights[i] = best[i][1];
  }
}

template <int Assets>
void PortfolioRule::allocate_groups(std::span<const double> indices, const Features& features,
                                    std::span<Weights> weights) const {
  // The lanes are a group's two market paths. Twins nearly always share their cell.
  for (int p = 0; p < count_of(indices); p += kPathGroup) {
    const auto [elder, younger] =
        simd::transposed(simd::load(&indices[p]), simd::load(&indices[p + 2]));
    const double* first_terms = features.of(market_of(p));
    const double* second_terms = features.of(market_of(p) + 1);
    Ends first{};
    Ends second{};
    LogGrid::Places places{-1, -1};
    for (int twin = 0; twin < 2; ++twin) {
      if (twin == 1 && (grid_.size() == 2 || !simd::any(elder != younger))) {
        weights[p + 1] = weights[p];
        weights[p + 3] = weights[p + 2];
        break;
      }
      const LogGrid::Places before =
          std::exchange(places, grid_.places(twin == 0 ? elder : younger));
      if (places.first != before.first) first = ends_of<Assets>(places.first, first_terms);
      if (places.second != before.second) second = ends_of<Assets>(places.second, second_terms);
      solve_pair<Assets>(places, first, second, weights[p + twin], weights[p + twin + 2]);
    }
  }
}

void PortfolioRule::allocate(std::span<const double> savings, const Features& features,
                             std::span<Weights> weights) const {
  const std::vector<double> indices = indices_on(grid_, savings);
  const int grouped = count_of(savings) / kPathGroup * kPathGroup;
  with_asset_count(assets_, [&](auto assets) {
    allocate_groups<assets()>(std::span(indices).first(grouped), features, weights);
    for (int p = grouped; p < count_of(savings); ++p) {
      SimplexProgramme programme;
      add_programme(1, indices[p], features.of(market_of(p)), programme);
      maximise_on_simplex<assets()>(programme, weights[p]);
    }
  });
}

}  // namespace glidelab
