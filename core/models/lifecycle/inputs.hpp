#pragma once

#include <optional>
#include <vector>

#include "household/age_table.hpp"
#include "household/inflation.hpp"
#include "household/mortality.hpp"
#include "household/person.hpp"
#include "household/wage_profile.hpp"
#include "market/market.hpp"
#include "solver/options.hpp"
#include "solver/plan.hpp"

/// Saving, investing and unhedgeable inflation: Chen, Beetsma and van Wijnbergen (2019).
/// With mortality, lasting wage shocks and a bequest it is Cocco, Gomes and Maenhout's (2005).
namespace glidelab::lifecycle {

/// Equation 20: the real wage is that of `Wage`, times exp(nu).
struct Income {
  Wage wage;
  double state_pension = 0;
  /// Equation 30: nu = -(1 - indexation) times last year's unexpected inflation.
  double indexation = 1;
  /// The wage follows the hedgeable index instead of the person's own.
  bool follows_hedgeable_index = false;
  /// Of a shock to the log wage that lasts, with mean zero, into each working year.
  double volatility = 0;
  /// A pension beside the state's, as a share of the lasting wage in the last working year.
  double replacement_rate = 0;

  bool operator==(const Income&) const = default;
};

/// What a run may leave out.
struct Scope {
  /// The life without unhedgeable inflation, and those with one source of it.
  bool hedged = true;
  bool by_source = true;
  bool trajectories = true;
  /// Welfare from later ages on, beside today's.
  bool later_ages = true;
  /// The grids' error in the certainty equivalents. It cancels in effects.
  bool grid_error = true;

  bool operator==(const Scope&) const = default;
};

struct Inputs {
  Person person;
  Income income;
  Market market;
  std::vector<Bond> bonds;
  UnhedgeableInflation inflation;
  /// Section 6: this share of the wage is saved and the rest consumed. Empty lets the person
  /// choose.
  std::optional<AgeTable> contribution_rate;
  GlidePath plan;
  SolverOptions solver;
  /// Empty: alive through the final age. Wealth is not annuitised.
  std::optional<Mortality> mortality;
  /// b: wealth W that is left at death, after that year's return, is worth b u(W / b).
  double bequest = 0;
  Scope scope;

  /// With a bequest, a last one follows the final age, in which all that is left is bequeathed.
  [[nodiscard]] int solved_years() const { return person.years() + (bequest > 0 ? 1 : 0); }
  [[nodiscard]] bool has_lasting_shocks() const {
    return income.volatility > 0 && person.working_years() > 1;
  }
  /// Whether a lasting change in the wage leaves a state pension behind. The wage is then a second
  /// state, which the solver only approximates.
  [[nodiscard]] bool is_approximate() const {
    return income.state_pension > 0 &&
           (has_lasting_shocks() || (income.follows_hedgeable_index && inflation.any()));
  }

  bool operator==(const Inputs&) const = default;
};

}  // namespace glidelab::lifecycle
