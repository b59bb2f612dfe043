#include "models/dc/tail_sampling.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

namespace glidelab::dc {
namespace {

/// Slopes are taken over this many deviations to either side, so that they see an edge nearby.
constexpr double kProbe = 1.5;
/// A larger shift would follow the solution's extrapolation more than the solution.
constexpr double kMostShift = 4;

}  // namespace

Shift shift_towards_tail(const Account& account, const Lattice& lattice, const Solution& solution,
                         int year, const Saver& saver) {
  const Career& career = account.career();
  const std::vector<AffineForm>& assets = account.problem().assets;
  const StateBasis& basis = lattice.bases[year + 1];
  std::vector<double> terms(2 * static_cast<std::size_t>(basis.terms()));
  double* const lower_terms = &terms[basis.terms()];

  // Next year's amounts without a shock. A probe multiplies each by a factor.
  Weights holdings{};
  for (int i = 0; i < count_of(assets); ++i)
    holdings[i] = saver.savings * saver.weights[i] * simd::exp(assets[i].expected(saver.state));
  const AffineForm& wage_growth = career.systematic_shock();
  const AffineForm& inflation = lattice.transition.inflation;
  const double usual_wage = saver.wage_level * simd::exp(wage_growth.expected(saver.state));
  const double usual_money = saver.money_value * simd::exp(-inflation.expected(saver.state));
  const StateVector usual_state = lattice.transition.advance(saver.state, {});
  const double wage_share = account.wage_share(year + 1);

  // Log welfare after a probe up, less that after a probe down, of a market shock or else the
  // wage's.
  const auto rise_with = [&](std::optional<int> shock) {
    const auto exposure = [&](const AffineForm& form) { return shock ? form.shock[*shock] : 0; };
    const auto factors = [](double loading) {
      return loading == 0 ? simd::splat(1) : simd::exp(simd::Pack{kProbe, -kProbe} * loading);
    };
    simd::Pack pot{};
    for (int i = 0; i < count_of(assets); ++i) {
      if (holdings[i] != 0) pot += holdings[i] * factors(exposure(assets[i]));
    }
    const simd::Pack wage =
        usual_wage *
        factors(shock ? exposure(wage_growth) : std::sqrt(career.idiosyncratic_variance()));
    const simd::Pack money = usual_money * factors(-exposure(inflation));
    const simd::Pack unit = 1.0 + wage_share * (wage - 1.0);
    StateVector upper = usual_state;
    StateVector lower = usual_state;
    for (int i = 0; i < kMaxFactors; ++i) {
      upper[i] += kProbe * exposure(lattice.transition.next_state[i]);
      lower[i] -= kProbe * exposure(lattice.transition.next_state[i]);
    }
    basis.evaluate(upper, lower, terms.data(), lower_terms);
    const simd::Pack levels =
        simd::log(unit) + solution.levels(year + 1, pot / unit,
                                          {account.own_state(year + 1, wage[0], money[0]),
                                           account.own_state(year + 1, wage[1], money[1])},
                                          {terms.data(), lower_terms});
    return levels[0] - levels[1];
  };
  const double power = PowerUtility(account.problem().risk_aversion).power();
  const auto shift_for = [&](double rise) {
    const double slope = power * rise / (2 * kProbe);
    return std::isfinite(slope) ? std::clamp(slope, -kMostShift, kMostShift) : 0;
  };

  Shift shift;
  for (int k = 0; k < lattice.transition.shocks; ++k) shift.market[k] = shift_for(rise_with(k));
  if (career.idiosyncratic_variance() > 0) shift.wage = shift_for(rise_with(std::nullopt));
  return shift;
}

}  // namespace glidelab::dc
