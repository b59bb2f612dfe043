#pragma once

#include <array>
#include <vector>

#include "models/payg/closed_form.hpp"
#include "numerics/statistics.hpp"

namespace glidelab::payg {

/// A person's balance sheet at one moment.
struct Position {
  double total = 0;
  double human = 0;
  double pension = 0;
  double financial = 0;
  /// Equations 27 to 29: the wanted amounts less those implied by human and pension wealth.
  Holdings holdings;

  Position(const ClosedForm& model, Scheme scheme, double year, double total_wealth, double wage);
};

/// By year of life, under one scheme.
struct Life {
  std::vector<Fan> total, human, pension, financial, consumption, indexed, stocks, nominal;
  Estimate simulated_cec;
};

void pool(Life& total, const Life& part, double share);

/// Samples wealth and the wage exactly, twice a year, on antithetic paths.
Life simulate(const ClosedForm& model, Scheme scheme, const ConsumptionRule& rule);

/// Equations 39 to 43 and 52 to 54: what a scheme does to the shares of financial wealth.
struct PortfolioChange {
  /// Of net pension wealth itself.
  Holdings direct;
  /// Of financial wealth having shrunk against human wealth.
  Holdings crowding_out;
  /// The two together, in money.
  Holdings amounts;
};

/// By year, on the path without shocks, where the parts add up. Means over paths would not serve:
/// shares explode where financial wealth passes zero. A year in which it is zero has no shares.
std::vector<std::optional<PortfolioChange>> portfolio_changes(const ClosedForm& model,
                                                              Scheme scheme,
                                                              const ConsumptionRule& rule);

/// Equations 30 to 32, likewise: what human wealth does to the shares of financial wealth.
std::vector<std::optional<Holdings>> human_wealth_changes(const ClosedForm& model,
                                                          const ConsumptionRule& rule);

}  // namespace glidelab::payg
