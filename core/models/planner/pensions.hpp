#pragma once

#include <array>
#include <memory>
#include <optional>
#include <vector>

#include "models/planner/bridge_pension.hpp"
#include "models/planner/contract.hpp"

namespace glidelab::planner {

/// A glide path per person.
using Plans = std::vector<GlidePath>;

Plans own_plans(const Schedule& schedule);

/// The yearly income of those who are alive. Where it is the same on all paths, its columns hold
/// one pack.
struct Income {
  Who who;
  /// By member, the state pension included.
  HouseholdTax::Pensions pensions;
  Column net;

  /// Where the columns hold the pack of paths from this one on.
  [[nodiscard]] int place_of(int path) const { return count_of(net) > simd::kLanes ? path : 0; }
};

/// Welfare's derivatives on each path in a person's pension during a step, and in that of the
/// partner who survives them. Either is empty if it plays no part.
struct Marginal {
  Column own;
  Column left;
};

/// The ledger's sources: a household's pensions under given plans. Each step in turn is opened, is
/// asked for its income, and is closed.
class Pensions {
 public:
  /// `gradient` needs the history.
  Pensions(Conditions& conditions, const Plans& plans, bool keeps_history = false);

  /// Starts the pensions and bridges that are due.
  void open(int step);
  /// Invests all capital until the next step.
  void close();

  /// Someone who lives alone after a partner has that partner's pensions too.
  [[nodiscard]] Income income(Who who, Moment moment) const;
  /// Of the household as the step has it, for the observers that show it.
  const Income& income_at_start();
  /// The part of income which comes from pots, before tax.
  [[nodiscard]] Column from_pots(Who who, Moment moment) const;
  /// A person's variable pensions in the money of the day, before any bridge. Empty if there is
  /// none.
  [[nodiscard]] Column variable_pension(int person) const;
  [[nodiscard]] Column capital(int person) const;
  [[nodiscard]] BridgeShortfall bridge_shortfall(int person) const;

  /// After the last step, by the chain rule: from a person's marginals by step, to the gradient of
  /// their plan by step.
  [[nodiscard]] std::vector<MixGradient> gradient(int person,
                                                  const std::vector<Marginal>& marginals) const;

 private:
  struct Account {
    int number;
    const AccountTerms& terms;
    std::unique_ptr<Contract> contract;
    /// By step: its pension in the middle, in today's money, had none gone into a bridge.
    std::vector<Column> history;
  };

  [[nodiscard]] const Step& period() const { return schedule_.steps[step_]; }
  [[nodiscard]] bool pays(const Account& account) const;
  /// The bridge that takes a share of an account's pension in a step, if any.
  [[nodiscard]] const BridgePension* bridge_of(const Account& account, int step) const;
  [[nodiscard]] Column real_pension(const Account& account, Moment moment) const;
  void start_bridge(int person);
  /// The number of paths on which the step's income is worked out.
  [[nodiscard]] int paths_needed() const;
  /// Adds a person's lifelong pensions from pots, or what they would leave to the partner.
  void add_lifelong(int person, bool as_left, Moment moment, Column& total) const;
  /// Adds all that one of these people gets from pots.
  void add_pots(int person, Who who, Moment moment, Column& total) const;
  /// Adds to each account's derivatives what runs through the person's bridge.
  void carry_through_bridge(int person, const std::vector<Marginal>& marginals,
                            std::vector<std::vector<Column>>& d_log_pensions) const;

  Conditions& conditions_;
  const Schedule& schedule_;
  const Plans& plans_;
  bool keeps_history_;
  /// By the schedule's numbers.
  std::vector<Account> accounts_;
  std::array<std::optional<BridgePension>, 2> bridges_;
  int step_ = 0;
  std::optional<Income> income_at_start_;
};

}  // namespace glidelab::planner
