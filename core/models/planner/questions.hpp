#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/progress.hpp"
#include "models/planner/projection.hpp"

namespace glidelab::planner {

/// Variants of a household, on the same paths and with the same target. They change one person's
/// retirement or payments: the chosen one's, or else those of the first who still works.
class Questions {
 public:
  /// `pilot` may be null, and is as in `pilot_paths`.
  Questions(const Schedule& schedule, const PathTable& table, const PathTable* pilot,
            std::optional<double> target, std::optional<int> person);

  [[nodiscard]] int person() const { return person_; }
  [[nodiscard]] const Projection& as_given() const { return as_given_; }

  /// The first month that meets the target. Later is not always better, so each is tried in turn.
  [[nodiscard]] std::optional<Age> earliest_retirement(const Progress& progress) const;

  struct Retirement {
    Age age;
    Projection projection;
  };
  /// Retirement at each whole age that is open, and at the state pension age.
  [[nodiscard]] std::vector<Retirement> retirement_ages() const;

  struct Contribution {
    /// Both in whole units a month.
    double gross;
    double net;
  };
  /// The least extra fixed contribution that meets the target.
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
    Verdict verdict;
  };
  /// As given, and with `kExtraPerMonth` of net income in the pot and in savings. Empty if the
  /// person no longer works.
  [[nodiscard]] std::vector<Place> places_to_save() const;

  static constexpr double kExtraPerMonth = 100;

 private:
  [[nodiscard]] bool may_stop(int person, int month) const;
  /// Months from today in which the person may retire.
  [[nodiscard]] std::vector<int> possible_stops() const;
  [[nodiscard]] bool is_hopeless(const Household& variant) const;
  [[nodiscard]] Household stopping_in(int person, int month) const;
  [[nodiscard]] Household paying_more(int person, double per_year) const;

  const Schedule& schedule_;
  const PathTable& table_;
  const PathTable* pilot_;
  int person_;
  Household household_;
  Projection as_given_;
};

}  // namespace glidelab::planner
