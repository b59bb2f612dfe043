#include "solver/portfolio_step.hpp"

#include <algorithm>
#include <limits>

namespace glidelab {
namespace {

using simd::Pack;

/// These two settle ties in favour of cash, and make the programme strictly concave when assets
/// are alike or nothing is saved. They are far below any premium or variance that matters.
constexpr double kTiePenalty = 1e-11;
constexpr double kRidge = 1e-9;

/// A fitted slope can dip below zero in a far corner of the state space.
constexpr double kLeastElasticity = 1e-9;
/// A cubic can bend the wrong way between its points, and Newton needs a concave model. This floor
/// on relative risk aversion only sets the length of a step, not where the steps end.
constexpr double kLeastRiskAversion = 0.01;

/// From a neighbour's weights Newton takes one or two steps. Beside a steep edge it is far slower:
/// each step on a power of wealth closes only 1 / risk aversion of the gap.
constexpr int kMostSteps = 100;
/// A search that is still going after this many may be cycling, so its steps are halved.
constexpr int kUndampedSteps = 30;
/// If no longer step gains, the weights lie on a kink, and are the best to within this.
constexpr double kLeastStep = 1e-3;
/// A fall in log welfare that rounding can explain; log utility has the largest.
constexpr double kRounding = 1e-7;

}  // namespace

/// Expectations of u = (v / reference)^power, with u' and u'' taken in next year's wealth and
/// divided by the power. R is the portfolio's return and E an asset's excess return.
template <int Assets>
struct PortfolioStep::Sums {
  using Row = std::array<double, Assets>;
  double reference = 0;
  double utility = 0;                 // u
  double marginal = 0;                // u' R
  Row gradient{};                     // u' E
  Row cross{};                        // -savings u'' R E
  std::array<Row, Assets> hessian{};  // -savings u'' E E
};

PortfolioStep::PortfolioStep(const Problem& problem, const Lattice& lattice, int year,
                             std::span<const Surface> next)
    : problem_(problem),
      lattice_(lattice),
      year_(problem.years[year]),
      next_basis_(lattice.bases[year + 1]),
      next_(next),
      grid_(next.front().grid()),
      utility_(problem.risk_aversion),
      packs_(count_of(lattice.shocks) / simd::kLanes),
      shock_returns_(packs_),
      returns_(packs_),
      scale_surprises_(packs_),
      log_scales_(packs_),
      extra_incomes_(packs_),
      lookups_(packs_),
      outcomes_(packs_),
      layers_(next.size() * lattice.shocks.size() * grid_.size()),
      terms_(2 * static_cast<std::size_t>(next_basis_.terms())) {
  for (int node = 0; node < count_of(lattice.shocks); ++node) {
    const ShockVector& shock = lattice.shocks[node];
    for (int i = 0; i < count_of(problem.assets); ++i) {
      shock_returns_[node / 2][i][node % 2] =
          simd::exp(dot(problem.assets[i].shock, shock) - dot(year_.log_scale.shock, shock));
    }
    scale_surprises_[node / 2][node % 2] = dot(year_.log_scale.shock, shock);
    extra_incomes_[node / 2][node % 2] =
        year_.exposed_income * (simd::exp(dot(year_.income_surprise, shock)) - 1);
    state_surprises_.emplace_back();
    for (int i = 0; i < kMaxFactors; ++i) {
      state_surprises_.back()[i] = dot(lattice.transition.next_state[i].shock, shock);
    }
  }
  const auto moves = [](const AffineForm& change) {
    return change.constant != 0 || change.variance() > 0 || change.state != StateVector{};
  };
  if (next.size() > 1 && std::any_of(year_.own_change.begin(), year_.own_change.end(), moves)) {
    own_changes_.resize(lattice.shocks.size());
    blended_.resize(layers_.size() / next.size());
  }
}

void PortfolioStep::start_from(const StateVector& state) {
  for (int i = 0; i < count_of(problem_.assets); ++i) {
    const double expected =
        simd::exp(problem_.assets[i].expected(state) - year_.log_scale.expected(state));
    for (int k = 0; k < packs_; ++k) {
      returns_[k][i] = shock_returns_[k][i] * expected - (i == 0 ? Pack{} : returns_[k][0]);
    }
  }
  const StateVector expected_state = lattice_.transition.advance(state, {});
  const std::size_t points = grid_.size();
  const double expected_scale = year_.log_scale.expected(state);
  double* second_terms = &terms_[next_basis_.terms()];
  for (std::size_t k = 0; k < returns_.size(); ++k) {
    log_scales_[k] = scale_surprises_[k] + expected_scale;
    StateVector first = state_surprises_[2 * k];
    StateVector second = state_surprises_[2 * k + 1];
    for (int i = 0; i < kMaxFactors; ++i) {
      first[i] += expected_state[i];
      second[i] += expected_state[i];
    }
    next_basis_.evaluate(first, second, terms_.data(), second_terms);
    for (std::size_t layer = 0; layer < next_.size(); ++layer) {
      Pack* rows = &layers_[(layer * lattice_.shocks.size() + 2 * k) * points];
      next_[layer].at_points(terms_.data(), second_terms, rows, rows + points);
    }
  }
  for (std::size_t node = 0; node < own_changes_.size(); ++node) {
    for (int i = 0; i < kOwnStates; ++i)
      own_changes_[node][i] = year_.own_change[i](state, lattice_.shocks[node]);
  }
}

void PortfolioStep::enter(int layer) {
  const std::size_t points = grid_.size();
  const std::size_t nodes = lattice_.shocks.size();
  table_ = own_changes_.empty() ? &layers_[layer * nodes * points] : blended_.data();
  for (std::size_t node = 0; node < own_changes_.size(); ++node) {
    OwnState own = year_.own[layer];
    for (int i = 0; i < kOwnStates; ++i) own[i] += own_changes_[node][i];
    blend_rows(year_.own.smooth(own), &layers_[node * points], nodes * points,
               std::span(blended_).subspan(node * points, points));
  }
}

template <int Assets>
void PortfolioStep::find_outcomes(double savings, const Weights& weights) {
  const LogGrid& grid = grid_;
  const std::size_t points = grid.size();
  const double offset = grid.offset();
  const double density = grid.density();
  const double power = utility_.power();
  // Each result waits on a long chain of others. Short loops keep more chains in flight.
  for (int k = 0; k < packs_; ++k) {
    Pack portfolio_return = returns_[k][0];
    for (int i = 1; i < Assets; ++i) portfolio_return += weights[i] * returns_[k][i];
    const Pack wealth = simd::max(savings * portfolio_return + extra_incomes_[k],
                                  simd::splat(kLeastWealthPerOffset * offset));
    outcomes_[k].portfolio_return = portfolio_return;
    lookups_[k].index = grid.index(wealth);
    lookups_[k].per_wealth = 1.0 / (wealth + offset);
  }
  for (Lookup& lookup : lookups_) lookup.places = grid.places(lookup.index);
  for (int k = 0; k < packs_; ++k) {
    const LogGrid::Places& places = lookups_[k].places;
    const Pack* rows = &table_[std::size_t{2} * k * points];
    lookups_[k].jet = hermite(places.fraction, rows + places.first, rows + points + places.second);
  }
  for (int k = 0; k < packs_; ++k) {
    const auto& [index, places, jet, per_wealth] = lookups_[k];
    const Pack elasticity = simd::max(jet.slope * density, simd::splat(kLeastElasticity));
    const Pack bend =
        simd::select(places.beyond == 0.0, jet.curvature * (density * density), Pack{});
    const Pack concavity = elasticity * (1.0 - power * elasticity) - bend;
    Outcome& outcome = outcomes_[k];
    outcome.level = jet.value + jet.slope * places.beyond + log_scales_[k];
    outcome.slope = elasticity * per_wealth;
    outcome.concavity =
        simd::max(concavity, kLeastRiskAversion * elasticity) * (per_wealth * per_wealth);
  }
}

template <int Assets>
PortfolioStep::Sums<Assets> PortfolioStep::integrate(double savings, const Weights& weights) {
  find_outcomes<Assets>(savings, weights);
  const double reference = outcomes_[0].level[0];
  Pack utility{};
  Pack marginal{};
  for (int k = 0; k < packs_; ++k) {
    Outcome& outcome = outcomes_[k];
    const Pack term = simd::load(&lattice_.probabilities[static_cast<std::size_t>(k) * 2]) *
                      utility_.relative(outcome.level - reference);
    outcome.slope *= term;
    outcome.concavity *= term;
    utility += term;
    marginal += outcome.slope * outcome.portfolio_return;
  }
  std::array<Pack, Assets> gradient{};
  std::array<Pack, Assets> cross{};
  std::array<std::array<Pack, Assets>, Assets> hessian{};
  for (int k = 0; k < packs_; ++k) {
    const Outcome& outcome = outcomes_[k];
    for (int i = 1; i < Assets; ++i) {
      const Pack exposed = outcome.concavity * returns_[k][i];
      gradient[i] += outcome.slope * returns_[k][i];
      cross[i] += exposed * outcome.portfolio_return;
      for (int j = 1; j <= i; ++j) hessian[i][j] += exposed * returns_[k][j];
    }
  }
  Sums<Assets> sums{reference, simd::sum(utility), simd::sum(marginal)};
  for (int i = 1; i < Assets; ++i) {
    sums.gradient[i] = simd::sum(gradient[i]);
    sums.cross[i] = savings * simd::sum(cross[i]);
    for (int j = 1; j <= i; ++j) {
      sums.hessian[i][j] = sums.hessian[j][i] = savings * simd::sum(hessian[i][j]);
    }
  }
  return sums;
}

template <int Assets>
void PortfolioStep::summarise(const Sums<Assets>& sums, Investment& result) const {
  result.value = {sums.reference + utility_.log_ratio(sums.utility), sums.marginal / sums.utility};
  const double unit = 1 / sums.marginal;
  for (int i = 1; i < Assets; ++i) {
    result.gradient[i] = sums.gradient[i] * unit - kTiePenalty - kRidge * result.weights[i];
    for (int j = 1; j < Assets; ++j)
      result.hessian[i][j] = sums.hessian[i][j] * unit + (i == j ? kRidge : 0);
  }
}

template <int Assets>
bool PortfolioStep::newton(double savings, double tolerance, Investment& result) {
  Weights best = result.weights;
  double best_level = -std::numeric_limits<double>::infinity();
  const auto settle = [&](bool converged) {
    result.weights = best;
    summarise(integrate<Assets>(savings, best), result);
    return converged;
  };
  for (int round = 1; round <= kMostSteps; ++round) {
    const Weights weights = result.weights;
    const Sums<Assets> sums = integrate<Assets>(savings, weights);
    summarise(sums, result);
    if (result.value.level < best_level - kRounding) {
      // The step passed a bend that the quadratic model did not know of, so go back halfway.
      double length = 0;
      for (int i = 0; i < Assets; ++i) {
        length = std::max(length, std::abs(weights[i] - best[i]));
        result.weights[i] = (weights[i] + best[i]) / 2;
      }
      if (length < kLeastStep) return settle(true);
      continue;
    }
    best = weights;
    best_level = result.value.level;
    Weights linear = result.gradient;
    for (int i = 1; i < Assets; ++i) {
      for (int j = 1; j < Assets; ++j) linear[i] += result.hessian[i][j] * weights[j];
    }
    maximise_on_simplex<Assets>(linear, result.hessian, result.weights);

    double gain = 0;  // in certainty-equivalent return
    double marginal_gain = 0;
    for (int i = 1; i < Assets; ++i) {
      const double step = result.weights[i] - weights[i];
      const double before = result.gradient[i];
      for (int j = 1; j < Assets; ++j) {
        result.gradient[i] -= result.hessian[i][j] * (result.weights[j] - weights[j]);
      }
      gain += step * (before + result.gradient[i]) / 2;
      marginal_gain += step * (sums.gradient[i] - sums.cross[i]);
    }
    const double level_gain = gain * savings * result.value.slope;
    // Where welfare hardly depends on savings, rounding can keep the weights from settling.
    if (round > kUndampedSteps && level_gain <= tolerance) return settle(true);
    if (gain <= tolerance) {
      result.value.level += level_gain;
      result.value.slope *=
          simd::exp(marginal_gain / sums.marginal - utility_.power() * level_gain);
      return true;
    }
    // A kink in next year's welfare can make full steps cycle.
    for (int i = 0; i < Assets && round > kUndampedSteps; ++i)
      result.weights[i] = (weights[i] + result.weights[i]) / 2;
  }
  return settle(false);
}

void PortfolioStep::value(double savings, Investment& investment) {
  with_asset_count(count_of(problem_.assets), [&](auto assets) {
    summarise(integrate<assets()>(savings, investment.weights), investment);
  });
}

bool PortfolioStep::optimise(double savings, double tolerance, Investment& investment) {
  bool converged = false;
  with_asset_count(count_of(problem_.assets), [&](auto assets) {
    converged = newton<assets()>(savings, tolerance, investment);
  });
  return converged;
}

}  // namespace glidelab
