#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "household/mortality.hpp"
#include "numerics/linear_algebra.hpp"

/// A collective pension fund with indexed debt: Beetsma and Bucciol (2010). Amounts are nominal,
/// and rates are compounded yearly. A cohort's index is its age less the entry age.
namespace glidelab::fund {

struct PopulationInputs {
  int entry_age = 25;
  int cohorts = 75;
  /// Equations 14 and 15.
  double birth_growth = 0;
  double birth_persistence = 0;
  double birth_volatility = 0;
  /// Its last index is that of year 0.
  LeeCarter mortality;
  /// After this year, neither births nor mortality have a trend.
  int trend_years = 40;
  /// Equation 1: the efficiency of each income group, and seniority by cohort.
  std::vector<double> efficiency;
  std::vector<double> seniority;
};

enum Variable { kInflation, kWageGrowth, kShortRate, kStockReturn, kVariables };

/// Equation 19, in deviations from the means: spreads' = persistence spreads + effects economy +
/// exposures shocks.
struct YieldEquation {
  std::vector<int> maturities;
  Vector mean_spreads;
  Matrix persistence;
  Matrix effects;
  Matrix exposures;
};

struct EconomyInputs {
  /// Equations 17 and 18, in the order of `Variable`.
  Eigen::Vector4d means;
  Eigen::Matrix4d persistence;
  Eigen::Matrix4d covariance;
  /// In place of equation 19: the spread over the short rate rises to its 30-year level along a
  /// parabola, and one factor moves it.
  double long_spread = 0;
  double short_spread_volatility = 0;
  double long_spread_volatility = 0;
  double spread_persistence = 0;
  /// Replaces that stand-in.
  std::optional<YieldEquation> yield_equation;
};

/// Equations 3 and 4, as shares of the average wage.
struct FirstPillar {
  double benefit = 0;
  double floor = 0;
  double ceiling = 0;
};

enum class Debt { kNominal, kPrice, kWage, kLongevity };
enum class NominalBond { kTenYear, kOneYear };
/// What a restoration plan can use.
enum class Instrument { kIndexation, kContribution, kCut };
enum class Shocks { kNone, kPrice, kWage, kDemographic, kAll };

/// In years.
constexpr int kLongestRecovery = 40;

/// All that two compared funds may differ in.
struct Policy {
  Debt debt = Debt::kNominal;
  double stock_share = 0.5;
  int working_years = 40;
  double contribution_rate = 0;
  double contribution_cap = 0;
  double lower_threshold = 1.05;
  double middle_threshold = 1.25;
  double upper_threshold = 1.5;
  int short_recovery = 5;
  int long_recovery = 15;
  NominalBond nominal_bond = NominalBond::kTenYear;
  std::array<Instrument, 3> restoration_order{Instrument::kIndexation, Instrument::kContribution,
                                              Instrument::kCut};
  /// If so, a plan gets its whole recovery period anew each year.
  bool rolling_deadline = false;

  bool operator==(const Policy&) const = default;
};

struct Inputs {
  PopulationInputs population;
  EconomyInputs economy;
  FirstPillar first_pillar;
  double accrual_rate = 0;
  double franchise = 0;
  double initial_funding_ratio = 1.25;
  Shocks shocks = Shocks::kAll;
  Policy policy;
  /// Both funds start from the rights and assets that this one has built up.
  Policy benchmark;
  double risk_aversion = 3;
  double discount_factor = 0.96;
  int years = 325;
  int runs = 1000;
  std::uint64_t seed = 1;
  /// Members' incomes and utilities take most of the time.
  bool values_members = true;
  bool is_preview = false;

  /// Those alive in year 1, and those who enter later and die within the simulation.
  [[nodiscard]] int tracked_cohorts() const {
    return population.cohorts + std::max(years - population.cohorts, 0);
  }
};

}  // namespace glidelab::fund
