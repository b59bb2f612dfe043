#pragma once

#include <array>
#include <optional>
#include <vector>

#include "models/planner/conditions.hpp"
#include "numerics/simd.hpp"
#include "numerics/statistics.hpp"

namespace glidelab::planner {

/// Antithetic paths come in pairs.
constexpr int kPair = 2;

struct SavingsOutcome {
  /// By step: the balance at its start, and net income with what savings add to it.
  std::vector<Fan> balance;
  std::vector<Fan> spending;
  /// At the end of the last life.
  Fan left;
  /// The first month in which the target cannot be met, or the end of the last life.
  Fan run_out;
  Estimate lasts;
  /// The share of paths on which a one-off payment is larger than the savings.
  double one_off_unpaid = 0;
  /// The highest level spending that holds on nine paths in ten, and on half of them.
  Estimate sustainable;
  Estimate sustainable_median;
};

void pool(SavingsOutcome& total, const SavingsOutcome& part, double share);

/// Free savings on every path. Over a step of length f with real growth G,
///
///   balance' = balance G + (flow - tax) f (1 + G) / 2,
///
/// where the flow is the deposit until the first-listed person retires, and minus the gap between
/// net income and the target after that. Nothing is borrowed.
class Purse {
 public:
  /// Net income at the start and in the middle of each step, from that retirement on.
  Purse(Conditions& conditions, const Savings& savings, const std::vector<Column>& net_at_start,
        const std::vector<Column>& net_in_middle, double target);

  /// 1 on the paths where savings can make up, from `step` to before `until`, what income lacks at
  /// the start of `step`.
  [[nodiscard]] Column fills_gap(int step, int until) const;

  [[nodiscard]] SavingsOutcome outcome() const;

 private:
  /// Moves balances from after one step's one-offs to before the next's. They may end below zero.
  struct SavingsStep {
    double exemption;
    double tax_rate;
    double half_length;
    const double* growth;

    /// For the pack of paths from this one on. Paths come in fours, so packs are whole.
    [[nodiscard]] simd::Pack of(int path, simd::Pack balance, simd::Pack flow) const;
  };

  void follow();
  [[nodiscard]] SavingsStep savings_step(int step) const;
  /// 1 on the paths where balances never go below zero. `flow_in(step)(path)` is a pack's flow.
  template <class FlowIn>
  [[nodiscard]] Column holds(int step, int until, FlowIn flow_in) const;
  /// Per path. Income above that level is saved.
  [[nodiscard]] Column highest_level_spending() const;

  const Schedule& schedule_;
  const Savings& savings_;
  const std::vector<Column>& net_at_start_;
  const std::vector<Column>& net_in_middle_;
  double target_;
  int paths_;
  int retired_;
  /// By step, and the balances once more for the end.
  std::vector<Column> growth_;
  std::vector<double> one_offs_;
  std::vector<Column> balances_;
  /// The share of the step for which the gap is filled.
  std::vector<Column> covered_;
  Column run_out_;
  Column unpaid_;
};

}  // namespace glidelab::planner
