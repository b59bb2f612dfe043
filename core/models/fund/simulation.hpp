#pragma once

#include <functional>
#include <vector>

#include "models/fund/board.hpp"
#include "models/fund/welfare.hpp"

namespace glidelab::fund {

/// One fund in one run.
struct Fund {
  const Policy* policy;
  Accounts accounts;
  Board board;
  LifetimeUtility utility;
  /// What was in force in the year just closed, and what is set for the next.
  Decision in_force;
  Decision next;
};

/// The world after a year of one run.
struct Moment {
  int year;
  const Economy& economy;
  const Demography& demography;
  double price_level;
  /// The policy's fund, and then the benchmark's unless it is the same.
  const std::vector<Fund>& funds;
};

/// What all runs share: year 0, and the population that is expected without shocks.
class Simulator {
 public:
  explicit Simulator(const Inputs& inputs);

  [[nodiscard]] const Demography& initial_population() const { return demography_; }
  [[nodiscard]] const Accounts& initial_accounts() const { return accounts_; }
  /// By year from 1 on.
  [[nodiscard]] const std::vector<double>& expected_life() const { return expected_life_; }

  /// The chance of living to 65 and to 80, by year from 1 on.
  [[nodiscard]] const std::vector<std::array<double, 2>>& expected_survival() const {
    return expected_survival_;
  }

  /// A run's shocks depend on the seed and its number alone. `observe` sees years 0 to the last.
  /// Without `members`, only the funds' totals are kept, and no utility.
  void run(int number, const std::function<void(const Moment&)>& observe,
           bool members = true) const;

 private:
  /// A year of the population without shocks, with what follows from it for each fund.
  struct ExpectedYear {
    Demography demography;
    /// Empty where the runs have demographic shocks.
    std::vector<Foreseen> by_fund;
  };

  [[nodiscard]] bool has_demographic_shocks() const;
  [[nodiscard]] std::vector<const Policy*> policies() const;
  [[nodiscard]] ExpectedYear expected_year(int year, const Demography& demography) const;
  [[nodiscard]] const std::vector<ExpectedYear>& expected_years() const;

  const Inputs& inputs_;
  Demography demography_;
  Economy economy_;
  Accounts accounts_;
  /// Without demographic shocks, all runs live these. The first run fills them in.
  mutable std::vector<ExpectedYear> expected_years_;
  std::vector<double> expected_life_;
  std::vector<std::array<double, 2>> expected_survival_;
};

}  // namespace glidelab::fund
