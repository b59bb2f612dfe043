#pragma once

#include <span>
#include <vector>

#include "models/dc/career.hpp"
#include "models/dc/retirement.hpp"
#include "solver/problem.hpp"

namespace glidelab::dc {

/// A member's pension account, stated as a problem for the solver.
///
/// With contributions in proportion to the wage and no other income, all amounts scale with the
/// wage, and the pot over the wage is the only state. Otherwise a risky wage is a state of its own.
/// So is the value of money, for a member with a pension that is fixed in money.
///
/// The regression method has no such states. Its unit of account follows the wage by the share of
/// all future income that moves with it, and its policy is valued under the true processes.
class Account {
 public:
  /// Throws InputError if there may never be any income.
  explicit Account(Inputs inputs);
  Account(const Account&) = delete;
  Account(Account&&) = delete;
  Account& operator=(const Account&) = delete;
  Account& operator=(Account&&) = delete;
  ~Account() = default;

  [[nodiscard]] const Inputs& inputs() const { return inputs_; }
  [[nodiscard]] const Career& career() const { return career_; }
  [[nodiscard]] const Retirement& retirement() const { return retirement_; }
  [[nodiscard]] const Problem& problem() const { return problem_; }

  /// Whether rare, very small pots can decide welfare.
  [[nodiscard]] bool is_steep() const { return steep_; }
  /// The share by which the solver's unit of account follows the wage, from this year on.
  [[nodiscard]] double wage_share(int year) const { return wage_shares_[year]; }
  /// From the wage over its median, and what a unit of today's money still buys.
  [[nodiscard]] OwnState own_state(int year, double wage_level, double money_value) const {
    const simd::Pack logs = simd::log(simd::Pack{wage_level, money_value});
    return {logs[0], logs[1] - median_log_money_[year]};
  }
  /// What fees and the pots of those who die multiply the pot by, on arrival in a year.
  [[nodiscard]] double carry(int year) const;

  [[nodiscard]] Plan plan_for(const GlidePath& path) const;

 private:
  [[nodiscard]] std::vector<double> find_wage_shares() const;
  [[nodiscard]] double gap_variance() const;
  [[nodiscard]] Year make_year(int t) const;
  [[nodiscard]] std::vector<Arrival> arrivals(int t, const OwnState& own) const;
  void add_own_states(int t, Year& year) const;
  [[nodiscard]] Plan constant_rate_plan() const;

  Inputs inputs_;
  Career career_;
  Retirement retirement_;
  bool wage_is_state_;
  bool steep_;
  double gap_variance_;
  std::vector<double> wage_shares_;
  std::vector<double> median_log_money_;
  Problem problem_;
};

}  // namespace glidelab::dc
