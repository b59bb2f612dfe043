#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "base/month.hpp"
#include "household/age_table.hpp"
#include "household/mortality.hpp"
#include "market/market.hpp"
#include "models/planner/solidarity/terms.hpp"
#include "pension/annuity.hpp"
#include "rules/rules.hpp"
#include "solver/plan.hpp"

namespace glidelab::planner {

// What a household will have to live on. Amounts are yearly rates in today's money. What is left
// out follows from the rules.

/// A right becomes capital under the solidarity contract: its value times one plus the uplift.
struct Conversion {
  Month date;
  double uplift = 0;
};

struct EarnedRight {
  std::string fund;
  std::optional<Conversion> conversion;
  /// The share of inflation that it follows, in place of `indexed`.
  std::optional<double> indexation;
  double amount = 0;
  std::optional<Age> from_age;
  std::optional<Age> until_age;
  bool indexed = true;
  bool movable = true;
  /// What the partner gets from it after this person's death.
  double partner_pension = 0;
};

/// Which income a bridge keeps level until the state pension starts.
enum class Bridge { kNet, kGross, kNone };

enum class ContractKind { kIndividual, kSolidarity, kThirdPillar };

struct Scheme {
  /// The fund's preset, and those of its terms that are not known and stand in for its own.
  std::string fund;
  std::vector<std::string> assumed;
  std::optional<ContractKind> contract;
  SolidarityTerms solidarity;
  std::optional<AgeTable> contribution_rate;
  std::optional<double> own_share;
  std::optional<double> franchise;
  std::optional<double> wage_cap;
  /// Paid by the person beside the rate, while working.
  double fixed_contribution = 0;
  std::optional<double> fee;
  Payout payout = Payout::kVariableAnnuity;
  double payout_cost = 0;
  int smoothing_years = 1;
  double fixed_decrease = 0;
  std::optional<double> partner_pension;
  Bridge bridge = Bridge::kNet;
};

/// Capital that takes no more contributions. What is left out is as in the person's scheme.
struct OtherPot {
  double amount = 0;
  ContractKind contract = ContractKind::kIndividual;
  std::optional<double> fee;
  std::optional<Payout> payout;
  GlidePath plan;
};

/// A provider's gross pension in bad, expected and good weather.
using Statement = std::array<double, 3>;

struct Member {
  Month born;
  std::optional<Age> retirement_age;
  std::optional<Age> pension_age;
  /// The part of the pensions that starts at `pension_age`, if work goes on.
  double drawn_share = 1;
  std::optional<Age> state_pension_age;
  std::optional<double> state_pension;
  double years_abroad = 0;
  double wage = 0;
  /// Then the wage is profit.
  bool self_employed = false;
  /// For tax relief, left from past years.
  double unused_room = 0;
  AgeTable real_growth;
  AgeTable work_share{1};
  double pot = 0;
  std::optional<Age> contributed_since;
  /// A pension from an earlier pot that is being paid.
  double pension_now = 0;
  Scheme scheme;
  GlidePath plan;
  std::vector<EarnedRight> rights;
  std::vector<OtherPot> other_pots;
  std::optional<Statement> statement;
};

struct OneOff {
  Month date;
  /// Below zero, it is taken out.
  double amount = 0;
};

struct Savings {
  double amount = 0;
  double deposit = 0;
  double stocks = 0;
  std::vector<OneOff> one_offs;

  [[nodiscard]] bool is_empty() const { return amount == 0 && deposit == 0 && one_offs.empty(); }
};

/// Yearly spending on top of the target, from one month up to another.
struct Cost {
  std::string name;
  double amount = 0;
  std::optional<Month> from;
  std::optional<Month> until;
  bool indexed = true;

  [[nodiscard]] bool runs_in(Month month) const {
    return (!from || month - *from >= 0) && (!until || month - *until < 0);
  }
};

enum class Longevity { kCohort, kPeriod, kNone };

struct Household {
  Month today;
  /// One, or two who live together.
  std::vector<Member> people;
  std::optional<double> target;
  std::vector<Cost> costs;
  /// The chance that counts as a yes.
  double confidence = 0.5;
  std::optional<Month> spending_from;
  bool benefits = false;
  double rent = 0;
  /// Of the log of its own prices against the index, a year: the volatility, and the drift.
  double price_risk = 0;
  double own_inflation = 0;
  double risk_aversion = 5;
  double time_preference = 0;
  Longevity mortality = Longevity::kCohort;
  LeeCarter life_table;
  int final_age = 100;
  /// Each person dies as someone this much younger does.
  int years_younger = 0;
  std::optional<Savings> savings;
  Rules rules;
  Market market;
  Bond bond;
};

/// Another glide path for everyone, to value beside the own.
struct Profile {
  std::string name;
  GlidePath plan;
};

/// Of the best path: its share of stocks never rises with age, or it may.
enum class Shape { kFalling, kFree };

struct Analysis {
  Shape shape = Shape::kFalling;
  /// The best CEC of an earlier run, which spares the search.
  std::optional<double> known_best_cec;
  bool loss_curve = false;
  bool payouts = false;
  bool inflation = false;
  bool best_plan = true;
  std::vector<Profile> profiles;
  /// Whose retirement or payment the questions change.
  std::optional<int> person;
  bool earliest_retirement = false;
  bool retirement_ages = false;
  bool extra_contribution = false;
  bool levers = false;
  bool worlds = false;
  bool age_rule = false;
  bool extra_saving = false;

  [[nodiscard]] bool values_plans() const {
    return best_plan || known_best_cec || loss_curve || payouts || inflation;
  }
};

/// A couple needs this many times one person's income: the square-root scale.
constexpr double kCoupleScale = 1.4142135623730951;

/// The order of `real_returns`.
enum Asset { kCash, kStocks, kNominalBond, kLinkedBond };

/// The paths hold the household's bond in both kinds, so that they serve a variant with the other.
inline std::vector<Bond> both_kinds_of(const Bond& bond) {
  return {{BondKind::kNominal, bond.maturity}, {BondKind::kIndexLinked, bond.maturity}};
}
inline Asset bond_of(BondKind kind) {
  return kind == BondKind::kNominal ? kNominalBond : kLinkedBond;
}

}  // namespace glidelab::planner
