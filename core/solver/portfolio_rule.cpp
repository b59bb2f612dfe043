#include "solver/portfolio_rule.hpp"

#include "market/paths.hpp"

namespace glidelab {

PortfolioRule::PortfolioRule(const LogGrid& savings, const StateBasis& basis, int assets,
                             std::span<const Investment> investments)
    : grid_(savings),
      terms_(basis.terms()),
      assets_(assets),
      linear_(static_cast<std::size_t>(savings.size()) * terms_),
      hessians_(savings.size()) {
  const int points = savings.size();
  for (int point = 0; point < points; ++point) {
    WeightMatrix& hessian = hessians_[point];
    for (int node = 0; node < basis.nodes(); ++node) {
      const Investment& investment = investments[node * points + point];
      for (int i = 1; i < assets; ++i) {
        for (int j = 1; j < assets; ++j) {
          hessian[i][j] += basis.probability(node) * investment.hessian[i][j];
        }
      }
    }
    for (int node = 0; node < basis.nodes(); ++node) {
      const Investment& investment = investments[node * points + point];
      Weights linear = investment.gradient;
      for (int i = 1; i < assets; ++i) linear[i] += dot(hessian[i], investment.weights);
      const std::span<const double> projection = basis.projection(node);
      for (int k = 0; k < terms_; ++k) {
        linear_[point * terms_ + k][0] += simd::load(&linear[1]) * projection[k];
        linear_[point * terms_ + k][1] += simd::load(&linear[3]) * projection[k];
      }
    }
  }
}

template <int Assets>
void PortfolioRule::fill(double index, const double* terms, SimplexProgramme& programme) const {
  constexpr int kPacks = Assets / simd::kLanes;
  const LogGrid::Place place = grid_.place(index);
  const auto* row = &linear_[static_cast<std::size_t>(place.cell) * terms_];
  std::array<simd::Pack, kPacks> left{};
  std::array<simd::Pack, kPacks> right{};
  for (int k = 0; k < terms_; ++k) {
    for (int i = 0; i < kPacks; ++i) {
      left[i] += row[k][i] * terms[k];
      right[i] += row[terms_ + k][i] * terms[k];
    }
  }
  for (int i = 0; i < kPacks; ++i) {
    simd::store(&programme.linear[1 + 2 * i], left[i] + place.fraction * (right[i] - left[i]));
  }
  const WeightMatrix& below = hessians_[place.cell];
  const WeightMatrix& above = hessians_[place.cell + 1];
  for (int i = 1; i < Assets; ++i) {
    for (int j = 1; j < Assets; ++j) {
      programme.hessian[i][j] = below[i][j] + place.fraction * (above[i][j] - below[i][j]);
    }
  }
}

SimplexProgramme PortfolioRule::programme(double index, const double* terms) const {
  SimplexProgramme result;
  fill<kMaxAssets>(index, terms, result);
  return result;
}

void PortfolioRule::allocate(std::span<const double> savings, const Features& features,
                             std::span<Weights> weights) const {
  const std::vector<double> indices = indices_on(grid_, savings);
  with_asset_count(assets_, [&](auto assets) {
    SimplexProgramme programme;
    for (int p = 0; p < count_of(savings); ++p) {
      if (p % 2 == 1) {
        weights[p] = weights[p - 1];  // twins differ little, if at all
        if (grid_.size() == 2 || indices[p] == indices[p - 1]) continue;
      }
      fill<assets()>(indices[p], features.of(market_of(p)), programme);
      maximise_on_simplex<assets()>(programme, weights[p]);
    }
  });
}

}  // namespace glidelab
