#pragma once

#include <optional>
#include <vector>

#include "household/age_table.hpp"
#include "household/inflation.hpp"
#include "household/mortality.hpp"
#include "household/person.hpp"
#include "market/market.hpp"
#include "pension/annuity.hpp"
#include "pension/contribution.hpp"
#include "solver/options.hpp"
#include "solver/plan.hpp"

/// The glide path of a defined-contribution pension: Meeuwis (2013), and what participants need
/// beyond it.
namespace glidelab::dc {

/// A pension earned elsewhere, paid from `from_age` until the year before `until_age`.
struct OtherPension {
  static constexpr int kNoEnd = 200;

  double amount = 0;
  int from_age = 0;
  int until_age = kNoEnd;
  /// If not, the amount stays the same in money and loses to inflation from today on.
  bool indexed = true;

  bool operator==(const OtherPension&) const = default;
};

/// Equations 41 and 43: the log real wage grows by real_growth plus a lasting shock, of which
/// stock_exposure times the stock's surprise is one part.
struct Income {
  double wage = 1;  ///< for full-time work
  AgeTable real_growth;
  double volatility = 0;
  double stock_exposure = 0;
  AgeTable work_share{1};
  double state_pension = 0;
  int state_pension_age = 0;
  std::vector<OtherPension> other_pensions;

  bool operator==(const Income&) const = default;
};

/// A year's contribution is rate * work_share * base.
struct Scheme {
  AgeTable contribution_rate;
  ContributionBase base;
  /// Share of the pot, taken at the end of each year in which it is invested.
  double fee = 0;
  Payout payout = Payout::kRealAnnuity;

  bool operator==(const Scheme&) const = default;
};

struct Inputs {
  Person person;
  /// Empty: alive through the final age.
  std::optional<Mortality> mortality;
  Income income;
  Scheme scheme;
  Market market;
  Bond bond;
  UnhedgeableInflation inflation;
  SolverOptions solver;
  /// With cover, a nominal annuity keeps its first payment's value, and unhedgeable inflation has
  /// its mean effect for certain. Only the backward solver knows of this.
  bool has_inflation_cover = false;

  /// A log change in purchasing power, as the member bears it.
  [[nodiscard]] Normal borne(const Normal& change) const {
    return has_inflation_cover ? Normal{change.mean + change.variance / 2, 0} : change;
  }

  /// Years in which the pot is invested.
  [[nodiscard]] int invested_years() const {
    return scheme.payout == Payout::kVariableAnnuity ? person.years() - 1 : person.working_years();
  }

  bool operator==(const Inputs&) const = default;
};

}  // namespace glidelab::dc
