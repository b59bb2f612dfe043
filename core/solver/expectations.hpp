#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <span>
#include <type_traits>
#include <vector>

#include "numerics/simd_floats.hpp"
#include "solver/problem.hpp"
#include "solver/state_basis.hpp"
#include "solver/surface.hpp"

namespace glidelab {

/// Expectations of u = (v / reference)^power, with u' and u'' taken in next year's wealth and
/// divided by the power. R is the portfolio's return and E an asset's excess return.
template <int Assets>
struct UtilitySums {
  using Row = std::array<double, Assets>;
  double reference = 0;
  double utility = 0;                 // u
  double marginal = 0;                // u' R
  Row gradient{};                     // u' E
  Row cross{};                        // -savings u'' R E
  std::array<Row, Assets> hessian{};  // -savings u'' E E
};

/// Expectations of next year's welfare over the market's shocks, from one state at a time. This is
/// the solver's hot loop. It runs over the shock nodes in SIMD lanes, of doubles or of floats.
/// Floats serve only a year with one layer.
template <class Real>
class Expectations {
 public:
  /// `next` is next year's welfare on each layer of this year's own states.
  Expectations(const Problem& problem, const Lattice& lattice, int year,
               std::span<const Surface> next);

  /// Computes returns, and next year's welfare on its grid, at every shock node.
  void start_from(const StateVector& state);

  /// After `start_from`, chooses the own state that investments start in.
  void enter(int layer);

  /// Of investing the amount at a point of next year's grid.
  template <int Assets>
  UtilitySums<Assets> integrate(int point, const Weights& weights);

 private:
  using Lanes = simd::Lanes<Real>;
  using Pack = typename Lanes::Pack;
  static constexpr int kLanes = Lanes::kCount;
  static constexpr bool kIsDouble = std::is_same_v<Real, double>;
  /// A fitted slope can dip below zero in a far corner of the state space.
  static constexpr double kLeastElasticity = 1e-9;
  /// A cubic can bend the wrong way between its points, and Newton needs a concave model. This
  /// floor on relative risk aversion only sets the length of a step, not where the steps end.
  static constexpr Real kLeastRiskAversion = 0.01;

  /// One pack of shock nodes. Returns are in next year's unit of account.
  struct Nodes {
    /// What their shocks do, from any state.
    Pack probability;
    std::array<Pack, kMaxAssets> return_surprises;
    std::array<Pack, kMaxFactors> state_surprises;
    Pack scale_surprise;
    Pack extra_income;
    /// From the current state: cash's return is gross, and the others' are in excess of it.
    std::array<Pack, kMaxAssets> returns;
    /// For the current investment: where it falls on next year's grid, and welfare there.
    Pack portfolio_return;
    Pack index;
    Pack per_wealth;
    Pack beyond;
    Jet<Pack> jet;
    Pack level;
    Pack slope;
    Pack concavity;
  };

  void set_nodes();
  void set_coefficients(std::span<const Surface> next);
  /// Writes each lane's row from the polynomials' values.
  void fill_rows(const Pack* coefficients, const Pack* terms, Pack* rows) const;
  void look_up(const Pack* rows, Nodes& nodes) const;
  template <int Assets>
  void find_outcomes(int point, const Weights& weights);

  const Problem& problem_;
  const Lattice& lattice_;
  const Year& year_;
  const StateBasis& next_basis_;
  const LogGrid& grid_;
  Real power_;
  int layers_;
  /// A row holds the level and the slope at each grid point, in an even number of packs.
  std::size_t row_packs_;
  /// Levels are held against this one, and wealth against the amount that is invested, so that
  /// floats keep their digits.
  double base_level_;
  double expected_scale_ = 0;

  std::vector<Nodes> nodes_;
  /// Rows per layer and term.
  std::vector<Pack> coefficients_;
  /// Rows per layer and node.
  std::vector<Pack> rows_;
  /// Per node: what the year adds to the own state. Empty if the market does not move it.
  std::vector<OwnState> own_changes_;
  /// Rows per node in the own state that it leads to, where that lies between layers.
  std::vector<Pack> blended_;
  /// Those in use.
  const Pack* table_ = nullptr;
};

template <class Real>
Expectations<Real>::Expectations(const Problem& problem, const Lattice& lattice, int year,
                                 std::span<const Surface> next)
    : problem_(problem),
      lattice_(lattice),
      year_(problem.years[year]),
      next_basis_(lattice.bases[year + 1]),
      grid_(next.front().grid()),
      power_(static_cast<Real>(PowerUtility(problem.risk_aversion).power())),
      layers_(count_of(next)),
      row_packs_((grid_.size() + kLanes - 1) / kLanes * std::size_t{2}),
      base_level_(next.front().mean_at(grid_.size() / 2)),
      nodes_((lattice.shocks.size() + kLanes - 1) / kLanes),
      coefficients_(next.size() * next_basis_.terms() * row_packs_),
      rows_(next.size() * nodes_.size() * kLanes * row_packs_) {
  set_nodes();
  set_coefficients(next);
  const auto moves = [](const AffineForm& change) {
    return change.constant != 0 || change.variance() > 0 || change.state != StateVector{};
  };
  if (layers_ > 1 && std::any_of(year_.own_change.begin(), year_.own_change.end(), moves)) {
    own_changes_.resize(lattice.shocks.size());
    blended_.resize(rows_.size() / layers_);
  }
}

template <class Real>
void Expectations<Real>::set_nodes() {
  for (int node = 0; node < count_of(nodes_) * kLanes; ++node) {
    // Spare lanes repeat the first node, without weight.
    const bool is_spare = node >= count_of(lattice_.shocks);
    const ShockVector& shock = lattice_.shocks[is_spare ? 0 : node];
    Nodes& pack = nodes_[node / kLanes];
    const auto set = [&](Pack& lanes, double x) { lanes[node % kLanes] = static_cast<Real>(x); };
    const double scale = dot(year_.log_scale.shock, shock);
    set(pack.probability, is_spare ? 0 : lattice_.probabilities[node]);
    for (int i = 0; i < count_of(problem_.assets); ++i)
      set(pack.return_surprises[i], simd::exp(dot(problem_.assets[i].shock, shock) - scale));
    set(pack.scale_surprise, scale);
    if (year_.exposed_income != 0)
      set(pack.extra_income,
          year_.exposed_income * (simd::exp(dot(year_.income_surprise, shock)) - 1));
    StateVector surprise{};
    for (int i = 0; i < kMaxFactors; ++i)
      surprise[i] = dot(lattice_.transition.next_state[i].shock, shock);
    const StateVector whitened = next_basis_.whitened(surprise);
    for (int i = 0; i < kMaxFactors; ++i) set(pack.state_surprises[i], whitened[i]);
  }
}

template <class Real>
void Expectations<Real>::set_coefficients(std::span<const Surface> next) {
  Pack* row = coefficients_.data();
  for (const Surface& surface : next) {
    for (int term = 0; term < next_basis_.terms(); ++term, row += row_packs_) {
      for (int point = 0; point < grid_.size(); ++point) {
        const simd::Pack pair = surface.coefficient(point, term);
        Pack& pack = row[2 * point / kLanes];
        pack[2 * point % kLanes] = static_cast<Real>(pair[0] - (term == 0 ? base_level_ : 0));
        pack[2 * point % kLanes + 1] = static_cast<Real>(pair[1]);
      }
    }
  }
}

template <class Real>
void Expectations<Real>::fill_rows(const Pack* coefficients, const Pack* terms, Pack* rows) const {
  const std::size_t packs = row_packs_;
  const int count = next_basis_.terms();
  // Two packs for each lane at a time: independent sums that share their loads.
  for (std::size_t first = 0; first < packs; first += 2) {
    const Pack* pair = coefficients + first;
    std::array<std::array<Pack, 2>, kLanes> sums;
    sums.fill({pair[0], pair[1]});
    for (int term = 1; term < count; ++term) {
      pair += packs;
      const Pack values = terms[term];
#pragma GCC unroll 4
      for (int lane = 0; lane < kLanes; ++lane) {
        sums[lane][0] += pair[0] * values[lane];
        sums[lane][1] += pair[1] * values[lane];
      }
    }
#pragma GCC unroll 4
    for (int lane = 0; lane < kLanes; ++lane) {
      rows[lane * packs + first] = sums[lane][0];
      rows[lane * packs + first + 1] = sums[lane][1];
    }
  }
}

template <class Real>
void Expectations<Real>::start_from(const StateVector& state) {
  expected_scale_ = year_.log_scale.expected(state);
  for (int i = 0; i < count_of(problem_.assets); ++i) {
    const Pack expected =
        Lanes::splat(simd::exp(problem_.assets[i].expected(state) - expected_scale_));
    for (Nodes& nodes : nodes_)
      nodes.returns[i] =
          nodes.return_surprises[i] * expected - (i == 0 ? Pack{} : nodes.returns[0]);
  }
  const StateVector centre = next_basis_.place_of(lattice_.transition.advance(state, {}));
  std::array<Pack, kMaxFactors> expected_place;
  for (int i = 0; i < kMaxFactors; ++i) expected_place[i] = Lanes::splat(centre[i]);
  std::array<Pack, StateBasis::kMaxTerms> terms;
  for (std::size_t k = 0; k < nodes_.size(); ++k) {
    std::array<Pack, kMaxFactors> place = expected_place;
    for (int i = 0; i < kMaxFactors; ++i) place[i] += nodes_[k].state_surprises[i];
    next_basis_.terms_at<Real>(place, terms.data());
    for (int layer = 0; layer < layers_; ++layer) {
      fill_rows(&coefficients_[row_packs_ * layer * next_basis_.terms()], terms.data(),
                &rows_[(layer * nodes_.size() + k) * kLanes * row_packs_]);
    }
  }
  for (std::size_t node = 0; node < own_changes_.size(); ++node) {
    for (int i = 0; i < kOwnStates; ++i)
      own_changes_[node][i] = year_.own_change[i](state, lattice_.shocks[node]);
  }
}

template <class Real>
void Expectations<Real>::enter(int layer) {
  const std::size_t per_layer = rows_.size() / layers_;
  table_ = own_changes_.empty() ? &rows_[layer * per_layer] : blended_.data();
  if constexpr (kIsDouble) {
    for (std::size_t node = 0; node < own_changes_.size(); ++node) {
      OwnState own = year_.own[layer];
      for (int i = 0; i < kOwnStates; ++i) own[i] += own_changes_[node][i];
      blend_rows(year_.own.smooth(own), &rows_[node * row_packs_], per_layer,
                 std::span(blended_).subspan(node * row_packs_, grid_.size()));
    }
  }
}

template <class Real>
inline void Expectations<Real>::look_up(const Pack* rows, Nodes& nodes) const {
  const int last = grid_.size() - 1;
  // In this order, NaN ends in the first cell.
  const Pack inside = simd::min(simd::max(Pack{}, nodes.index), Lanes::splat(last));
  const Pack shifted = simd::min(inside - Real{0.5}, Lanes::splat(last - 1)) + Lanes::kRounder;
  const Pack fraction = inside - (shifted - Lanes::kRounder);
  const auto cells = simd::bits_of(shifted);
  nodes.beyond = nodes.index - inside;
  if constexpr (kIsDouble) {
    nodes.jet = hermite(fraction, rows + static_cast<std::uint32_t>(cells[0]),
                        rows + row_packs_ + static_cast<std::uint32_t>(cells[1]));
  } else {
    // Both ends of a cell make one pack.
    const auto ends = [&](int lane) {
      Pack both;
      const auto* row = reinterpret_cast<const char*>(rows + lane * row_packs_);
      std::memcpy(&both, row + (cells[lane] & 0xFFFFU) * 2 * sizeof(Real), sizeof both);
      return both;
    };
    const auto [value0, slope0, value1, slope1] =
        simd::transposed(ends(0), ends(1), ends(2), ends(3));
    nodes.jet = hermite(fraction, value0, slope0, value1, slope1);
  }
}

template <class Real>
template <int Assets>
void Expectations<Real>::find_outcomes(int point, const Weights& weights) {
  const double whole = grid_[point] + grid_.offset();
  const Pack unit = Lanes::splat(1 / whole);
  const Pack savings = Lanes::splat(grid_[point] / whole);
  const Pack offset = Lanes::splat(grid_.offset() / whole);
  const Pack least = Lanes::splat(kLeastWealthPerOffset * grid_.offset() / whole);
  const Pack density = Lanes::splat(grid_.density());
  const Pack start = Lanes::splat(point);
  const Pack power = Lanes::splat(power_);
  std::array<Pack, Assets> shares;
  for (int i = 1; i < Assets; ++i) shares[i] = Lanes::splat(weights[i]);
  // Each result waits on a long chain of others. Short loops keep more chains in flight.
  for (Nodes& nodes : nodes_) {
    Pack portfolio_return = nodes.returns[0];
    for (int i = 1; i < Assets; ++i) portfolio_return += shares[i] * nodes.returns[i];
    const Pack wealth =
        simd::max(savings * portfolio_return + nodes.extra_income * unit, least) + offset;
    nodes.portfolio_return = portfolio_return;
    nodes.index = start + simd::log(wealth) * density;
    nodes.per_wealth = Real{1} / wealth;
  }
  const Pack* rows = table_;
  for (Nodes& nodes : nodes_) {
    look_up(rows, nodes);
    rows += kLanes * row_packs_;
  }
  for (Nodes& nodes : nodes_) {
    const Jet<Pack>& jet = nodes.jet;
    const Pack elasticity = simd::max(jet.slope * density, Lanes::splat(kLeastElasticity));
    const Pack bend = nodes.beyond == Real{0} ? jet.curvature * (density * density) : Pack{};
    const Pack concavity = elasticity * (Real{1} - power * elasticity) - bend;
    nodes.level = jet.value + jet.slope * nodes.beyond + nodes.scale_surprise;
    nodes.slope = elasticity * nodes.per_wealth;
    nodes.concavity = simd::max(concavity, kLeastRiskAversion * elasticity) *
                      (nodes.per_wealth * nodes.per_wealth);
  }
}

template <class Real>
template <int Assets>
UtilitySums<Assets> Expectations<Real>::integrate(int point, const Weights& weights) {
  find_outcomes<Assets>(point, weights);
  Real reference = nodes_.front().level[0];
  if constexpr (!kIsDouble) {
    // Floats would overflow against any but the outcome that weighs most.
    Pack most = power_ * nodes_.front().level;
    for (const Nodes& nodes : nodes_) most = simd::max(most, power_ * nodes.level);
    reference = std::max({most[0], most[1], most[2], most[3]}) / power_;
  }
  const Pack power = Lanes::splat(power_);
  Pack utility{};
  Pack marginal{};
  for (Nodes& nodes : nodes_) {
    const Pack term = nodes.probability * simd::exp(power * (nodes.level - reference));
    nodes.slope *= term;
    nodes.concavity *= term;
    utility += term;
    marginal += nodes.slope * nodes.portfolio_return;
  }
  std::array<Pack, Assets> gradient{};
  std::array<Pack, Assets> cross{};
  std::array<std::array<Pack, Assets>, Assets> hessian{};
  for (const Nodes& nodes : nodes_) {
    for (int i = 1; i < Assets; ++i) {
      const Pack exposed = nodes.concavity * nodes.returns[i];
      gradient[i] += nodes.slope * nodes.returns[i];
      cross[i] += exposed * nodes.portfolio_return;
      for (int j = 1; j <= i; ++j) hessian[i][j] += exposed * nodes.returns[j];
    }
  }
  const double unit = 1 / (grid_[point] + grid_.offset());
  const double bend = grid_[point] * unit * unit;
  UtilitySums<Assets> sums{reference + base_level_ + expected_scale_, simd::sum(utility),
                           unit * simd::sum(marginal)};
  for (int i = 1; i < Assets; ++i) {
    sums.gradient[i] = unit * simd::sum(gradient[i]);
    sums.cross[i] = bend * simd::sum(cross[i]);
    for (int j = 1; j <= i; ++j)
      sums.hessian[i][j] = sums.hessian[j][i] = bend * simd::sum(hessian[i][j]);
  }
  return sums;
}

}  // namespace glidelab
