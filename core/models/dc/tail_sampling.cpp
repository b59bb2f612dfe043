#include "models/dc/tail_sampling.hpp"

#include <algorithm>
#include <cmath>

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
  const auto log_welfare = [&](const ShockVector& shock, double wage_shock) {
    double pot = 0;
    for (int i = 0; i < count_of(assets); ++i)
      pot += saver.savings * saver.weights[i] * simd::exp(assets[i](saver.state, shock));
    const double wage =
        saver.wage_level * simd::exp(career.systematic_shock()(saver.state, shock) +
                                     std::sqrt(career.idiosyncratic_variance()) * wage_shock);
    const double money =
        saver.money_value * simd::exp(-lattice.transition.inflation(saver.state, shock));
    const double unit = 1 + account.wage_share(year + 1) * (wage - 1);
    const StateVector next = lattice.transition.advance(saver.state, shock);
    const Features terms = lattice.bases[year + 1].features(std::span(&next, 1));
    return simd::log(unit) +
           solution
               .value(year + 1, pot / unit, account.own_state(year + 1, wage, money), terms.of(0))
               .level;
  };
  const double power = PowerUtility(account.problem().risk_aversion).power();
  const auto shift_for = [&](double rise) {
    const double slope = power * rise / (2 * kProbe);
    return std::isfinite(slope) ? std::clamp(slope, -kMostShift, kMostShift) : 0;
  };

  Shift shift;
  for (int k = 0; k < lattice.transition.shocks; ++k) {
    ShockVector up{};
    ShockVector down{};
    up[k] = kProbe;
    down[k] = -kProbe;
    shift.market[k] = shift_for(log_welfare(up, 0) - log_welfare(down, 0));
  }
  if (career.idiosyncratic_variance() > 0)
    shift.wage = shift_for(log_welfare({}, kProbe) - log_welfare({}, -kProbe));
  return shift;
}

}  // namespace glidelab::dc
