#pragma once

#include <vector>

#include "models/planner/account.hpp"

namespace glidelab::planner {

/// A glide path per person.
using Plans = std::vector<GlidePath>;

Plans own_plans(const Schedule& schedule);

/// All of a household's accounts under given plans. Each step in turn is opened, may be asked for
/// its income, and is then invested.
class Pensions {
 public:
  Pensions(Conditions& conditions, const Plans& plans, bool keeps_history = false);

  void open(int step);
  void invest(int step);

  /// Whether the step's income can differ between paths.
  [[nodiscard]] bool varies(int step) const;
  /// Works out what each person draws, on the first `paths` paths: all, unless it does not vary.
  /// `with_survivors` if someone's income will be asked as if the other had died.
  void pay(int step, Moment moment, int paths, bool with_survivors);

  /// These follow `pay`. Someone who lives alone after a partner has that partner's pensions.
  [[nodiscard]] const Drawn& drawn(int person) const { return drawn_[person]; }
  [[nodiscard]] Column gross_pension(int person, Living living) const;
  /// Of the household as the step has it.
  [[nodiscard]] Column net_income() const;
  [[nodiscard]] Column net_income(int person, Living living) const;

  [[nodiscard]] const std::vector<Account>& accounts() const { return accounts_; }
  [[nodiscard]] Column capital(int step, int person) const;
  [[nodiscard]] Mix mix(int step, int person) const;

 private:
  Conditions& conditions_;
  const Schedule& schedule_;
  const Plans& plans_;
  std::vector<Account> accounts_;
  std::vector<Drawn> drawn_;
  /// Of the last `pay`.
  int step_ = 0;
  Moment moment_ = Moment::kStart;
};

}  // namespace glidelab::planner
