#pragma once

#include <memory>
#include <vector>

#include "models/planner/conditions.hpp"

namespace glidelab::planner {

/// The derivatives of welfare in a step's shares of stocks and of the bond, taken from cash, and in
/// the log of its whole return.
struct MixGradient {
  double stocks = 0;
  double bonds = 0;
  double growth = 0;
};

/// The terms under which one account's capital grows and becomes a lifelong pension, on every path.
/// It sees the steps in their order. Tax, partners and bridges are not its concern.
class Contract {
 public:
  Contract() = default;
  Contract(const Contract&) = delete;
  Contract& operator=(const Contract&) = delete;
  virtual ~Contract() = default;

  /// At the start of the step in which the account's pension starts.
  virtual void start_pension(int step) = 0;
  /// The yearly pension in the current step: in today's money if the account's pension is real, and
  /// otherwise in the money of the day.
  [[nodiscard]] virtual const Column& pension() const = 0;
  /// Moves on to the next step. `mix` is the person's plan, for a contract that offers a choice.
  virtual void advance(int step, const Mix& mix) = 0;
  /// What is still the person's own at the start of the current step. Empty if nothing is.
  [[nodiscard]] virtual Column capital(int step) const = 0;

  /// For a contract that offers a choice, and has kept its history. From welfare's derivatives in
  /// the log of each step's pension, empty where there is none, it adds sums over the paths to each
  /// step's gradient.
  virtual void add_gradient(const std::vector<Column>& /*d_log_pension*/,
                            std::vector<MixGradient>& /*gradient*/) const {}
};

/// The contract of one of the schedule's accounts.
std::unique_ptr<Contract> contract_for(Conditions& conditions, int account, bool keeps_history);

}  // namespace glidelab::planner
