#pragma once

#include <optional>

#include "household/inflation.hpp"
#include "household/person.hpp"
#include "household/wage_profile.hpp"
#include "market/market.hpp"
#include "solver/options.hpp"

/// Workers insure retirees against unhedgeable inflation: Chen, Beetsma and van Wijnbergen (2022).
/// Amounts are in units of the overall price index.
namespace glidelab::sharing {

/// Each year the young pay the retirees this share of the retirees' wealth (equations 23 and 31):
///
///   share * overall shock - group share * group shock / 2 - premium * shares.
struct Contract {
  double share = 0;
  /// Given, the group shock has its own share, and the premium is paid on both.
  std::optional<double> group_share;
  /// Given, `share` moves to this in a straight line over retirement (equation 32).
  std::optional<double> end_share;
  double premium = 0;
  /// If so, each generation is insured by a later one; otherwise only today's retirees are.
  bool infinite = false;
  /// No transfer takes more than this share of a worker's wealth and wage.
  double cap = 0.5;

  struct Terms {
    double overall = 0;
    double group = 0;
    double premium = 0;

    /// The transfer per unit of retirees' wealth, given the two shocks to the log indices.
    [[nodiscard]] double rate(double overall_shock, double group_shock) const {
      return overall * overall_shock - group * group_shock / 2 - premium;
    }
  };

  /// `progress` runs from 0 at retirement to 1 at death.
  [[nodiscard]] Terms terms(double progress) const {
    const double now = share + progress * (end_share.value_or(share) - share);
    return {now, group_share.value_or(now), premium * (now + group_share.value_or(0))};
  }
};

struct Inputs {
  /// Every generation is like this person, who is starting work.
  Person person;
  Wage wage;
  /// Equation 37: the share of unexpected inflation that the wage ever makes good.
  double indexation = 1;
  /// It has no state, so every year is alike.
  Market market;
  UnhedgeableInflation inflation;
  /// The planner's yearly discount rate for later generations.
  double social_discount = 0.02;
  SolverOptions solver;
  /// Equation 14's +σu², which dividing by a lognormal index adds to the drift of real wealth.
  bool convexity = true;

  /// What the overall index adds to the log of real wealth in a year without a shock.
  [[nodiscard]] double unhedgeable_drift() const {
    return (convexity ? 0.5 : -0.5) * inflation.overall_volatility * inflation.overall_volatility;
  }

  /// Also the years between generations, and the length of a contract.
  [[nodiscard]] int retired_years() const { return person.years() - person.working_years(); }

  /// The terms for the transfer that arrives `years` into a contract.
  [[nodiscard]] Contract::Terms terms(const Contract& contract, int years) const {
    if (years < 1 || years >= retired_years()) return {};
    return contract.terms((years - 0.5) / retired_years());
  }

  bool operator==(const Inputs&) const = default;
};

/// The real bond: it earns the real rate without risk.
constexpr Bond kRealBond{BondKind::kIndexLinked, 1};

}  // namespace glidelab::sharing
