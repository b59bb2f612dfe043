#pragma once

#include <optional>
#include <string>
#include <vector>

#include "models/planner/projection.hpp"

namespace glidelab::planner {

/// Variants of a household, on the same paths and with the same target.
class Questions {
 public:
  Questions(const Schedule& schedule, const PathTable& table, double target);

  [[nodiscard]] const Projection& as_given() const { return as_given_; }

  /// The first-listed person's earliest retirement from which every phase starts, in the median,
  /// at the target or above.
  [[nodiscard]] std::optional<Age> earliest_retirement() const;

  struct Retirement {
    Age age;
    Projection projection;
  };
  /// That person's retirement at each whole age that the law allows, and at the state pension age.
  [[nodiscard]] std::vector<Retirement> retirement_ages() const;

  struct Contribution {
    /// Both in whole units a month.
    double gross;
    double net;
  };
  /// The least fixed contribution, by the first person who works, that meets the target in that
  /// sense.
  [[nodiscard]] std::optional<Contribution> extra_contribution() const;

  struct Lever {
    std::string name;
    int person;
    /// Of work.
    int extra_months;
    Projection projection;
  };
  /// Those that apply and that the law allows.
  [[nodiscard]] std::vector<Lever> levers() const;

  struct Place {
    std::string name;
    /// A year, before tax relief.
    double paid_in;
    SavingsOutcome outcome;
  };
  /// As given, and with `kExtraPerMonth` of net income in the pot and in savings. Empty if the
  /// first-listed person no longer works.
  [[nodiscard]] std::vector<Place> places_to_save() const;

  static constexpr double kExtraPerMonth = 100;

 private:
  [[nodiscard]] bool may_stop(int person, int month) const;
  /// Months from today in which the first-listed person may retire.
  [[nodiscard]] std::vector<int> possible_stops() const;
  [[nodiscard]] Household stopping_in(int person, int month) const;
  [[nodiscard]] Household paying_more(int person, double per_year) const;

  const Schedule& schedule_;
  const PathTable& table_;
  Household household_;
  Projection as_given_;
};

}  // namespace glidelab::planner
