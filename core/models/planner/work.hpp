#pragma once

#include <vector>

#include "models/planner/life.hpp"
#include "rules/tax.hpp"

namespace glidelab::planner {

/// What goes into the scheme in a month, a year, at this full-time wage and share of work.
double scheme_contribution(const Rules& rules, const Life& life, int month, double full_time_wage,
                           double work_share);

/// The person today in their usual work, without voluntary payments.
Taxpayer usual_worker(const Rules& rules, const Life& life, Living living);

/// A person's wage and contributions through the years, and the tax relief on their own payments.
class Work {
 public:
  struct Terms {
    /// Still without their pensions and household.
    Taxpayer taxpayer;
    double to_scheme = 0;
    double own_payment = 0;
  };

  /// Throws InputError for a wage that grows out of all bounds.
  Work(const Rules& rules, const Life& life);

  [[nodiscard]] Terms in(int month) const;

 private:
  /// With relief within the year's own room, which is returned beside them.
  [[nodiscard]] std::pair<Terms, double> before_catching_up(int month) const;
  void catch_up();

  const Rules& rules_;
  const Life& life_;
  /// By year from today: the full-time wage, and the room that earlier years add.
  std::vector<double> wages_;
  std::vector<double> caught_up_;
};

}  // namespace glidelab::planner
