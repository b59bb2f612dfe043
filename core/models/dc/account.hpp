#pragma once

#include <vector>

#include "models/dc/career.hpp"
#include "models/dc/retirement.hpp"
#include "solver/problem.hpp"

namespace glidelab::dc {

/// A member's pension account, stated as a problem for the solver.
///
/// With contributions in proportion to the wage and no other income, the pot over the wage is the
/// only state, and the problem is exact. Otherwise the wage is a second state. The solver's unit of
/// account then follows the wage by the share of all future income that moves with it, and welfare
/// is taken from simulating that policy under the true wage.
class Account {
 public:
  /// Throws InputError if there will never be any income.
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

  /// The share of the income from this year on that moves with the wage.
  [[nodiscard]] double wage_share(int year) const { return wage_shares_[year]; }
  /// Whether the solver's own value is the true one.
  [[nodiscard]] bool is_exact() const;
  /// What fees and the pots of those who die multiply the pot by, on arrival in a year.
  [[nodiscard]] double carry(int year) const;

  [[nodiscard]] Plan plan_for(const GlidePath& path) const;

 private:
  [[nodiscard]] std::vector<double> value_future_income();
  [[nodiscard]] Year make_year(int t, double cushion) const;
  [[nodiscard]] Plan constant_rate_plan() const;

  Inputs inputs_;
  Career career_;
  Retirement retirement_;
  std::vector<double> wage_shares_;
  Problem problem_;
};

}  // namespace glidelab::dc
