#pragma once

#include <vector>

#include "models/planner/account.hpp"

namespace glidelab::planner {

/// The derivatives of welfare in a step's shares of stocks and of the bond, taken from cash, and in
/// the log of its whole return.
struct MixGradient {
  double stocks = 0;
  double bonds = 0;
  double growth = 0;
};

/// Pathwise derivatives for one account, by the chain rule from the last step back.
class AccountGradient {
 public:
  explicit AccountGradient(const Account& account);

  /// Welfare's derivatives on each path in the step's pension, and in the partner's pension.
  void note_marginal(int step, const Column& own, const Column& partner);
  /// Before the account invests.
  void note_investment(int step, const Mix& mix);

  /// Once `later` has bought its pension, whose bridge is sized with this one's pension in mind.
  void note_bridge(int step, const AccountGradient& later);

  /// After the last step. Adds sums over the paths to the gradient of each step.
  void add_to(std::vector<MixGradient>& gradient);

 private:
  struct Investment {
    int step;
    Mix mix;
    /// Empty once the pension has started.
    Column amount;
  };

  struct LaterBridge {
    int step;
    const AccountGradient* account;
    /// This account's part of the pensions that the bridge counted on.
    Column part;
  };

  /// Through the bridge's share: in the log of the pot, or of the earlier pensions.
  [[nodiscard]] Column through_bridge(bool of_pot) const;
  /// In the log of each step's return after the pension's start.
  [[nodiscard]] std::vector<Column> marginals_in_payment() const;
  /// In the pot at the start of the pension.
  [[nodiscard]] Column marginal_of_pot() const;

  const Account& account_;
  std::vector<Investment> investments_;
  /// By step: in the log of the lifelong pension.
  std::vector<Column> d_welfare_d_log_pension_;
  Column d_welfare_d_log_pot_;
  Column d_welfare_d_bridge_share_;
  std::optional<LaterBridge> later_bridge_;
};

}  // namespace glidelab::planner
