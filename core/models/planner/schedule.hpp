#pragma once

#include <array>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "base/size.hpp"
#include "models/planner/entitlements.hpp"
#include "models/planner/work.hpp"
#include "rules/household_tax.hpp"

namespace glidelab::planner {

/// Who is alive. Someone without a partner is `kFirst`.
enum Who { kBoth, kFirst, kSecond };

/// Their numbers, in the order of a `HouseholdTax`'s members.
std::span<const int> people_in(Who who);
inline Living living_of(Who who) { return who == kBoth ? kTogether : kAlone; }

/// What a person has for certain during a step.
struct Earner {
  bool alive = false;
  /// After their own contributions.
  double wage = 0;
  /// What goes into pots: the scheme's contribution, and the person's own payment beside it.
  double to_scheme = 0;
  double own_payment = 0;
  /// The part of that payment which the wage cannot pay.
  double paid_in_from_savings = 0;
  Amounts rights;
  /// What the partner would get from those, were this person dead.
  Amounts left_to_partner;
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
  /// By `Who`, for those who can be alive.
  std::array<HouseholdTax, 3> tax;
  /// Whether the household spends its target, or still lives as it does today.
  bool spends = false;
  /// The household's own prices against the index, in its middle. Indexed costs hold that already.
  double own_prices = 1;
  Amounts costs;
  /// Into savings, at its start.
  double one_off = 0;

  [[nodiscard]] double years() const { return in_years(to - from); }
  [[nodiscard]] bool starts_phase() const { return from == 0 || !events.empty(); }
  [[nodiscard]] bool all_alive() const { return people.front().alive && people.back().alive; }
  [[nodiscard]] Who who() const {
    if (count_of(people) == 2 && all_alive()) return kBoth;
    return people.front().alive ? kFirst : kSecond;
  }
  [[nodiscard]] Living living() const { return living_of(who()); }
  [[nodiscard]] double wages() const {
    return people.front().wage + (count_of(people) == 2 ? people.back().wage : 0);
  }
};

/// The household's future, as far as no market or plan bears on it.
class Schedule {
 public:
  /// Throws InputError for a household that cannot be.
  explicit Schedule(const Household& household);

  const Household& household;
  std::vector<Life> lives;
  std::vector<Entitlements> entitlements;
  std::vector<Work> work;
  /// Those that ever hold money.
  std::vector<AccountTerms> accounts;
  Savings savings;
  std::vector<Step> steps;

  [[nodiscard]] int people() const { return count_of(lives); }
  [[nodiscard]] bool is_survivor(Who who) const { return people() == 2 && who != kBoth; }
  /// What these people need, of what the whole household does.
  [[nodiscard]] double need_of(Who who) const { return is_survivor(who) ? 1 / kCoupleScale : 1; }
  /// The first step in which the household spends its target.
  [[nodiscard]] int spending_starts() const { return step_of(spending_from_); }
  /// The step that holds a month, or the first for one that is past.
  [[nodiscard]] int step_of(int month) const;
  /// All work has ended, and every pension has started.
  [[nodiscard]] int all_retired() const { return step_of(all_retired_); }
  /// The first step of the next phase, or the number of steps.
  [[nodiscard]] int phase_end(int step) const;
  [[nodiscard]] int years() const { return (steps.back().to + kMonths - 1) / kMonths; }

  /// What goes into an account during a step.
  [[nodiscard]] double inflow(const AccountTerms& account, const Step& step) const;
  /// The month in which its last pension ends, the partner's included.
  [[nodiscard]] int end_of(const AccountTerms& account) const;
  [[nodiscard]] bool is_invested(const AccountTerms& account, const Step& step) const;
  /// The last whole age at which a person has an invested pot that follows their plan, or -1.
  [[nodiscard]] int last_invested_age(int person) const;

 private:
  [[nodiscard]] int end() const { return std::max(lives.front().end, lives.back().end); }
  /// The month of a date from today to before the end. Throws InputError for another.
  [[nodiscard]] int month_of(Month date, const std::string& path) const;
  [[nodiscard]] int first_month_of_spending() const;
  void cut_into_steps();
  void fill(Step& step, const Step* before) const;
  [[nodiscard]] bool is_funded(const AccountTerms& account) const;
  [[nodiscard]] Earner earner(int person, int month, const Earner* before) const;

  int spending_from_ = 0;
  int all_retired_ = 0;
};

}  // namespace glidelab::planner
