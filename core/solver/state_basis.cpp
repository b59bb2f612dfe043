#include "solver/state_basis.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/simd.hpp"

namespace glidelab {
namespace {

/// A rule, and the direction in which its nodes spread most evenly.
struct StateRule {
  Cubature nodes;
  Vector even_direction;
};

/// Either rule integrates products of two terms exactly, so projecting needs no linear solve. The
/// directions come from minimising the rule's error for E|z - b| over b between -2 and 2.
StateRule state_rule(int dimensions, int degree) {
  if (degree == 2 && dimensions == 4) {
    return {sparse_rule(4), Eigen::Vector4d(0.840, 0.469, 0.259, 0.089)};
  }
  // With one factor, more nodes cost little and resolve its kink.
  StateRule rule{product_rule(dimensions, dimensions == 1 ? 4 * degree : degree + 1),
                 Vector(dimensions)};
  for (int d = 0; d < dimensions; ++d) rule.even_direction[d] = std::pow(0.7, d);
  return rule;
}

/// The reflection that takes one direction to another, or the identity if the second is nil.
Matrix reflection(const Vector& from, const Vector& to) {
  Matrix identity = Matrix::Identity(from.size(), from.size());
  if (to.norm() < 1e-9) return identity;
  const Vector normal = (from.normalized() - to.normalized()).normalized();
  return identity - 2 * normal * normal.transpose();
}

/// A Gauss-Hermite rule along the stock's shock, times a sparse one across it.
Cubature crash_rule(const Transition& year, int nodes) {
  const int dimensions = year.shocks;
  const Vector stock = Eigen::Map<const Vector>(year.stock_return.shock.data(), dimensions);
  // A reflection needs two directions that differ, and the rule is the same in the opposite one.
  const Matrix turn = reflection((stock[0] > 0 ? -1 : 1) * Vector::Unit(dimensions, 0), stock);
  Cubature rule;
  for (const Node& along : gauss_hermite(nodes)) {
    for (CubatureNode node : sparse_rule(dimensions - 1)) {
      node.point.insert(node.point.begin(), along.point);
      const Vector turned = turn * Eigen::Map<const Vector>(node.point.data(), dimensions);
      rule.push_back({{turned.begin(), turned.end()}, node.weight * along.weight});
    }
  }
  return rule;
}

Cubature shock_rule(const Transition& year, const SolverOptions& options) {
  // With few shocks each is large, and a product rule is cheap.
  if (year.shocks <= 2)
    return product_rule(year.shocks, std::max(options.shock_nodes + 1, 2 * options.crash_nodes));
  return options.crash_nodes > 0 ? crash_rule(year, options.crash_nodes) : sparse_rule(year.shocks);
}

}  // namespace

StateBasis::StateBasis(const Market& market, const StateDistribution& distribution, int degree,
                       std::span<const AffineForm> assets)
    : degree_(degree), mean_(to_state(distribution.mean)) {
  Matrix covariance = distribution.covariance;
  for (int i = 0; i < market.factors(); ++i) {
    if (market.matters(i)) continue;
    covariance.row(i).setZero();
    covariance.col(i).setZero();
  }
  const Matrix root = covariance_root(covariance);
  const Matrix inverse = left_inverse(root);
  const int dimensions = static_cast<int>(root.cols());
  for (int d = 0; d < dimensions; ++d) whitening_.push_back(to_state(inverse.row(d)));
  // A term is an earlier term times a polynomial in a later dimension than any that it holds.
  struct Term {
    int degree;
    int next_dimension;
  };
  std::vector<Term> shapes{{0, 0}};
  for (int total = 1; total <= degree; ++total) {
    const int known = count_of(shapes);
    for (int term = 0; term < known; ++term) {
      for (int d = shapes[term].next_dimension; d < dimensions; ++d) {
        products_.push_back({term, d * kMaxDegree + total - shapes[term].degree - 1});
        shapes.push_back({total, d + 1});
      }
    }
  }

  // As an asset's premium passes zero, the portfolio jumps between corners, and welfare has a kink.
  // A rule lined up with that kink sees only a few distinct premia and errs by a percent, so turn
  // it until the premium that varies most lies along its even direction.
  Vector premium = Vector::Zero(dimensions);
  for (const AffineForm& asset : assets) {
    const Vector slopes =
        root.transpose() * to_vector((asset - assets.front()).state, market.factors());
    if (slopes.norm() > premium.norm()) premium = slopes;
  }
  const StateRule rule = state_rule(dimensions, degree);
  const Matrix spread = root * reflection(rule.even_direction, premium);
  for (const CubatureNode& node : rule.nodes) {
    states_.push_back(to_state(distribution.mean +
                               spread * Eigen::Map<const Vector>(node.point.data(), dimensions)));
    probabilities_.push_back(node.weight);
  }
  projections_ = features(states_);
  for (std::size_t i = 0; i < projections_.values.size(); ++i) {
    projections_.values[i] *= probabilities_[i / terms()];
  }
}

StateVector StateBasis::whitened(const StateVector& change) const {
  StateVector result{};
  for (std::size_t d = 0; d < whitening_.size(); ++d) result[d] = dot(whitening_[d], change);
  return result;
}

StateVector StateBasis::place_of(StateVector state) const {
  for (int i = 0; i < kMaxFactors; ++i) state[i] -= mean_[i];
  return whitened(state);
}

void StateBasis::evaluate(const StateVector& first, const StateVector& second, double* first_terms,
                          double* second_terms) const {
  using simd::Pack;
  std::array<Pack, kMaxFactors> deviation;
  for (int i = 0; i < kMaxFactors; ++i) deviation[i] = Pack{first[i], second[i]} - mean_[i];
  std::array<Pack, kMaxFactors> place{};
  for (std::size_t d = 0; d < whitening_.size(); ++d) {
    const StateVector& row = whitening_[d];
    place[d] = (row[0] * deviation[0] + row[1] * deviation[1]) +
               (row[2] * deviation[2] + row[3] * deviation[3]);
  }
  std::array<Pack, kMaxTerms> values;
  terms_at<double>(place, values.data());
  for (int k = 0; k < terms(); ++k) {
    first_terms[k] = values[k][0];
    second_terms[k] = values[k][1];
  }
}

Features StateBasis::features(std::span<const StateVector> states) const {
  const std::size_t width = terms();
  Features result{terms(), std::vector<double>(states.size() * width)};
  for (std::size_t i = 0; i < states.size(); i += 2) {
    const std::size_t other = std::min(i + 1, states.size() - 1);
    evaluate(states[i], states[other], &result.values[i * width], &result.values[other * width]);
  }
  return result;
}

Lattice::Lattice(const Market& market, std::span<const AffineForm> assets, int years,
                 const SolverOptions& options)
    : transition(market.physical()) {
  for (const StateDistribution& distribution : state_distributions(market, years)) {
    bases.emplace_back(market, distribution, options.state_degree, assets);
  }
  const Cubature rule = shock_rule(transition, options);
  for (const CubatureNode& node : rule) {
    shocks.emplace_back();
    std::copy(node.point.begin(), node.point.end(), shocks.back().begin());
    probabilities.push_back(node.weight);
  }
  shocks.resize(simd::padded(count_of(rule)), shocks.front());
  probabilities.resize(shocks.size(), 0);
}

}  // namespace glidelab
