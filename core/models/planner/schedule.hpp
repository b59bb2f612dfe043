#pragma once

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "base/size.hpp"
#include "models/planner/entitlements.hpp"
#include "rules/tax.hpp"

namespace glidelab::planner {

/// What a person has for certain during a step.
struct Earner {
  bool alive = false;
  /// After their own contributions.
  double wage = 0;
  /// All that goes into the pot.
  double contribution = 0;
  Amounts rights;
  /// Both by `Living`.
  std::array<double, 2> state_pension{};
  std::array<std::shared_ptr<const NetIncome>, 2> net;
};

/// Months in which nothing changes but the market. It lies within one of the market's years.
struct Step {
  int from = 0;
  int to = 0;
  std::vector<Earner> people;
  /// What happens at its start, as "work_ends_1 state_pension_starts_2". If any, a phase starts.
  std::string events;

  [[nodiscard]] double years() const { return in_years(to - from); }
  [[nodiscard]] bool starts_phase() const { return from == 0 || !events.empty(); }
  [[nodiscard]] bool all_alive() const { return people.front().alive && people.back().alive; }
  [[nodiscard]] Living living() const {
    return count_of(people) == 2 && all_alive() ? kTogether : kAlone;
  }
  /// What those who are left need, of what the whole household does.
  [[nodiscard]] double need() const { return all_alive() ? 1 : 1 / kCoupleScale; }
};

/// The household's future, as far as no market or plan bears on it.
class Schedule {
 public:
  /// Throws InputError for a household that cannot be.
  explicit Schedule(const Household& household);

  const Household& household;
  std::vector<Life> lives;
  std::vector<Entitlements> entitlements;
  std::vector<AccountTerms> accounts;
  std::vector<Step> steps;

  [[nodiscard]] int people() const { return count_of(lives); }
  /// The step that holds a month, or the first for one that is past.
  [[nodiscard]] int step_of(int month) const;
  /// The first-listed person has just retired.
  [[nodiscard]] int first_retired() const { return step_of(lives.front().stop); }
  /// All work has ended, and every pension has started.
  [[nodiscard]] int all_retired() const { return step_of(all_retired_); }
  /// The first step of the next phase, or the number of steps.
  [[nodiscard]] int phase_end(int step) const;
  [[nodiscard]] int years() const { return (steps.back().to + kMonths - 1) / kMonths; }

  /// What goes into an account during a step.
  [[nodiscard]] double inflow(const AccountTerms& account, const Step& step) const;
  /// Whether it ever holds money.
  [[nodiscard]] bool is_funded(const AccountTerms& account) const;
  /// The month in which its last pension ends, the partner's included.
  [[nodiscard]] int end_of(const AccountTerms& account) const;
  [[nodiscard]] bool is_invested(const AccountTerms& account, const Step& step) const;
  /// The last whole age at which a person has an invested pot, or -1.
  [[nodiscard]] int last_invested_age(int person) const;

 private:
  void cut_into_steps();
  [[nodiscard]] Earner earner(int person, int month, const Earner* before) const;

  int all_retired_ = 0;
};

}  // namespace glidelab::planner
