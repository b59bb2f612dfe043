#include "market/market.hpp"

#include <algorithm>
#include <cmath>

namespace glidelab {
namespace {

GaussianStep state_step(const Market& market) {
  const int n = market.factors();
  GaussianStep step{Vector(n), Matrix(n, n), Matrix(n, n)};
  const auto& next = market.physical().next_state;
  for (int i = 0; i < n; ++i) {
    step.constant[i] = next[i].constant;
    for (int j = 0; j < n; ++j) {
      step.slope(i, j) = next[i].state[j];
      step.covariance(i, j) = dot(next[i].shock, next[j].shock);
    }
  }
  return step;
}

StateDistribution after(const GaussianStep& step, const StateDistribution& before) {
  return {step.constant + step.slope * before.mean,
          step.covariance + step.slope * before.covariance * step.slope.transpose()};
}

}  // namespace

StateVector to_state(const Vector& values) {
  StateVector state{};
  std::copy(values.begin(), values.end(), state.begin());
  return state;
}

Vector to_vector(const StateVector& state, int factors) {
  return Eigen::Map<const Vector>(state.data(), factors);
}

AffineForm operator+(AffineForm left, const AffineForm& right) {
  left.constant += right.constant;
  for (int i = 0; i < kMaxFactors; ++i) left.state[i] += right.state[i];
  for (int i = 0; i < kMaxShocks; ++i) left.shock[i] += right.shock[i];
  return left;
}

AffineForm operator*(double factor, AffineForm form) {
  form.constant *= factor;
  for (double& x : form.state) x *= factor;
  for (double& x : form.shock) x *= factor;
  return form;
}

Transition Transition::from(const GaussianStep& step, int factors) {
  const Matrix root = covariance_root(step.covariance);
  Transition transition;
  transition.shocks = static_cast<int>(root.cols());
  const auto row = [&](int i) {
    AffineForm form{step.constant[i]};
    for (int j = 0; j < factors; ++j) form.state[j] = step.slope(i, j);
    for (int j = 0; j < transition.shocks; ++j) form.shock[j] = root(i, j);
    return form;
  };
  for (int i = 0; i < factors; ++i) transition.next_state[i] = row(i);
  transition.inflation = row(factors);
  transition.stock_return = row(factors + 1);
  if (step.constant.size() > factors + 2) transition.interest = row(factors + 2);
  return transition;
}

AffineForm Transition::at_year_end(const BondLoading& loading) const {
  AffineForm form{loading.a};
  for (int i = 0; i < kMaxFactors; ++i) form = form + loading.b[i] * next_state[i];
  return form;
}

StateVector Transition::advance(const StateVector& state, const ShockVector& shock) const {
  StateVector next{};
  for (int i = 0; i < kMaxFactors; ++i) next[i] = next_state[i](state, shock);
  return next;
}

Market::Market(int factors, const StateVector& initial_state, const Transition& physical,
               const Transition& risk_neutral, std::optional<double> ultimate_forward_rate)
    : factors_(factors),
      initial_state_(initial_state),
      physical_(physical),
      risk_neutral_(risk_neutral),
      ultimate_rate_(ultimate_forward_rate),
      nominal_(price_growing_payment({}, kMaxMaturity)),
      index_linked_(price_growing_payment(risk_neutral.inflation, kMaxMaturity)) {}

Market Market::starting_at(const StateVector& state) const {
  Market market = *this;
  market.initial_state_ = state;
  return market;
}

const BondLoading& Market::loading(const Bond& bond) const {
  return curve(bond.kind)[bond.maturity];
}

Market Market::priced_at(BondKind kind, const std::vector<double>& log_prices) const {
  Market market = *this;
  std::vector<BondLoading>& bonds =
      kind == BondKind::kNominal ? market.nominal_ : market.index_linked_;
  for (int n = 0; n <= kMaxMaturity; ++n)
    bonds[n].a = log_prices[n] - dot(bonds[n].b, initial_state_);
  return market;
}

double Market::price(const Bond& bond) const {
  return std::exp(loading(bond).log_price(initial_state_));
}

double Market::yield(const Bond& bond, const StateVector& state) const {
  return -loading(bond).log_price(state) / bond.maturity;
}

AffineForm Market::log_return(const Bond& bond) const {
  const BondLoading& bought = loading(bond);
  const AffineForm gain = physical_.at_year_end(loading({bond.kind, bond.maturity - 1})) -
                          AffineForm{bought.a, bought.b};
  return bond.kind == BondKind::kNominal ? gain : gain + physical_.inflation;
}

std::vector<BondLoading> Market::price_growing_payment(const AffineForm& growth,
                                                       int longest) const {
  const AffineForm discounted = growth - risk_neutral_.interest;
  std::vector<BondLoading> prices(longest + 1);
  for (int n = 1; n <= longest; ++n) {
    const AffineForm payoff = discounted + risk_neutral_.at_year_end(prices[n - 1]);
    prices[n] = {payoff.constant + payoff.variance() / 2, payoff.state};
  }
  return prices;
}

bool Market::matters(int factor) const {
  for (const Transition* year : {&physical_, &risk_neutral_}) {
    for (const AffineForm* form : {&year->inflation, &year->stock_return, &year->interest}) {
      if (form->state[factor] != 0) return true;
    }
    for (int other = 0; other < factors_; ++other) {
      if (other != factor && year->next_state[other].state[factor] != 0) return true;
    }
  }
  return false;
}

std::vector<StateDistribution> state_distributions(const Market& market, int years) {
  const int n = market.factors();
  const GaussianStep step = state_step(market);
  std::vector<StateDistribution> result{{to_vector(market.initial_state(), n), Matrix::Zero(n, n)}};
  for (int t = 1; t < years; ++t) result.push_back(after(step, result.back()));
  return result;
}

StateDistribution stationary_distribution(const Market& market) {
  GaussianStep step = state_step(market);
  for (int doubling = 0; doubling < 20; ++doubling) {
    const StateDistribution twice = after(step, {step.constant, step.covariance});
    step = {twice.mean, step.slope * step.slope, twice.covariance};
  }
  return {step.constant, step.covariance};
}

}  // namespace glidelab
