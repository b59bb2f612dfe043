#pragma once

#include <optional>
#include <vector>

#include "household/age_table.hpp"
#include "household/inflation.hpp"
#include "household/person.hpp"
#include "household/wage_profile.hpp"
#include "market/market.hpp"
#include "solver/options.hpp"
#include "solver/plan.hpp"

/// Saving, investing and unhedgeable inflation: Chen, Beetsma and van Wijnbergen (2019).
namespace glidelab::lifecycle {

/// Equation 20: the real wage is that of `Wage`, times exp(nu).
struct Income {
  Wage wage;
  double state_pension = 0;
  /// Equation 30: nu = -(1 - indexation) times last year's unexpected inflation.
  double indexation = 1;
  /// The wage follows the hedgeable index instead of the person's own.
  bool follows_hedgeable_index = false;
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
};

}  // namespace glidelab::lifecycle
