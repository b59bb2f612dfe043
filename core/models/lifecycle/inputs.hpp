#pragma once

#include <array>
#include <optional>
#include <vector>

#include "household/age_table.hpp"
#include "household/inflation.hpp"
#include "household/person.hpp"
#include "market/market.hpp"
#include "solver/options.hpp"
#include "solver/plan.hpp"

/// Saving, investing and unhedgeable inflation: Chen, Beetsma and van Wijnbergen (2019).
namespace glidelab::lifecycle {

/// Equation 20: the real wage is exp(g + kappa + nu), scaled so that this year's is `wage`.
struct Income {
  double wage = 1;
  double state_pension = 0;
  /// Equation 28: g = a t + b t^2 / 10 + c t^3 / 100, with t in years since age 25.
  std::array<double, 3> age_profile{};
  /// Standard deviation of kappa, which lasts one year and has mean zero.
  double transitory_volatility = 0;
  /// Equation 30: nu = -(1 - indexation) times last year's unexpected inflation.
  double indexation = 1;
  /// The wage follows the hedgeable index instead of the person's own.
  bool follows_hedgeable_index = false;

  [[nodiscard]] double profile_growth(int from_age, int to_age) const {
    const auto g = [&](double t) {
      return t * (age_profile[0] + t * (age_profile[1] / 10 + t * age_profile[2] / 100));
    };
    return std::exp(g(to_age - 25) - g(from_age - 25));
  }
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
