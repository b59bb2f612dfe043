#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "models/planner/inputs.hpp"
#include "pension/contribution.hpp"

namespace glidelab::planner {

enum Living { kTogether, kAlone };

/// One person's dates and terms, with the rules filled in. Months count from today, and are below
/// zero for what is past.
struct Life {
  /// Throws InputError for a life that cannot be, or that the law does not allow.
  Life(const Household& household, int person);

  const Member& member;
  /// As "people[0]".
  std::string path;
  int age_today;
  Age state_pension_age;
  int state_pension_from;
  /// Work ends, the pensions start, and the projection of this life ends.
  int stop;
  int start;
  int end;
  /// The month after the last with a wage, whether `stop` or the work share ends it.
  int wage_ends;
  /// The work share, were it not for a break or a year's dip.
  double usual_work_share;
  /// By `Living`.
  std::array<double, 2> state_pension{};

  AgeTable contribution_rate;
  ContributionBase base;
  ContractKind contract;
  /// As far as the law allows it with the plan.
  double fixed_decrease;
  double own_share;
  double fee;
  /// Zero for someone alone.
  double partner_pension;
  double pot = 0;
  GlidePath plan;
  /// The chance of being alive in each month from today. It runs past `end`, as providers' tables
  /// do.
  std::vector<double> alive;

  /// Whether the solidarity terms apply to anything of theirs.
  [[nodiscard]] bool has_membership() const;
  /// A wage that ended within the last year is still what the household is used to.
  [[nodiscard]] bool has_usual_work() const {
    return member.wage > 0 && usual_work_share > 0 && wage_ends > -kMonths;
  }
  [[nodiscard]] Age age_in(int month) const { return {age_today + month}; }
  [[nodiscard]] int whole_age_in(int month) const { return (age_today + month) / kMonths; }
  /// The age by which the plan sets the mix: that is reset on each anniversary of today.
  [[nodiscard]] int plan_age_in(int month) const { return whole_age_in(month - month % kMonths); }
  [[nodiscard]] double alive_in(int month) const {
    return month < static_cast<int>(alive.size()) ? alive[month] : 0;
  }
};

/// The last age at which the law lets this person's pensions start, if it sets one.
std::optional<Age> latest_start(const Household& household, const Life& life);

/// Whether the law lets this person's pensions start in a month from today on.
bool may_start(const Household& household, const Life& life, int month);

/// The first such month from `month` on, or the end of the life.
int first_allowed_start(const Household& household, const Life& life, int month);

}  // namespace glidelab::planner
