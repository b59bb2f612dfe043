#pragma once

#include <vector>

#include "models/planner/verdict.hpp"

namespace glidelab::planner {

/// How savings and spending go in one step. Amounts other than the balance are yearly.
struct BudgetStep {
  /// At its start.
  Fan balance;
  /// Net income at its start, with what savings add to it.
  Fan income_with_savings;
  /// The median of the dated costs.
  double costs = 0;
  /// The median of what cannot be paid, one-off amounts included.
  double shortfall = 0;
  Estimate paid;
  /// Their median at its start.
  double benefits = 0;
};

/// When the money runs short, and by how much.
struct SavingsCourse {
  std::vector<BudgetStep> steps;
  /// At the end of the last life.
  Fan left;
  /// The first month that cannot be paid, or the end of the last life.
  Fan run_out;
  /// All that cannot be paid, added up.
  Fan total_shortfall;
  /// The share of paths on which a one-off payment is larger than the savings.
  double one_off_unpaid = 0;
  /// The chance that, once all have retired, income pays for the spending, or savings do so for
  /// life.
  Estimate paid_once_retired;
  /// The chance that the target is affordable if income above it is spent.
  Estimate affordable_without_saving;
};

void pool(BudgetStep& total, const BudgetStep& part, double share);
void pool(SavingsCourse& total, const SavingsCourse& part, double share);

class SavingsObserver final : public Observer {
 public:
  /// Without `by_step`, a step gets only the figures that the summary and the warnings need.
  SavingsObserver(const Conditions& conditions, double target, bool by_step);

  void observe(const Entry& entry) override;
  [[nodiscard]] SavingsCourse course() const;

 private:
  void note_shortfalls(const Entry& entry, BudgetStep& noted);
  [[nodiscard]] Fan income_with_savings(const Entry& entry, const Column& benefits);
  void follow_spender(const Entry& entry);

  SavingsCourse course_;
  bool by_step_;
  bool claims_benefits_;
  int spending_starts_;
  int end_;
  int all_retired_;
  /// 1 where income is enough in that step, and where every step since has been paid.
  Column income_suffices_;
  Column paid_since_;
  Column run_out_;
  Column total_shortfall_;
  Column one_off_unpaid_;
  /// Of the last step, a year.
  Column shortfall_;
  /// The same household, had it saved no surplus, and the paths on which it has always paid.
  Purse spender_;
  Column spender_paid_;
};

}  // namespace glidelab::planner
