#pragma once

#include <optional>
#include <vector>

#include "models/planner/contract.hpp"
#include "models/planner/smoothing.hpp"

namespace glidelab::planner {

/// The individual contract: the person chooses the mix, and the pot buys a fixed pension or stays
/// invested behind a variable one. Over a step with return G and contributions C,
///
///   pot' = (pot + C / 2) G + C / 2,   and   variable pension' = pension G / G*,
///
/// where G* is the return that would have kept the payments as planned.
class OwnPot final : public Contract {
 public:
  OwnPot(Conditions& conditions, int account, bool keeps_history);

  void start_pension(int step) override;
  [[nodiscard]] const Column& pension() const override { return pension_; }
  void advance(int step, const Mix& mix) override;
  [[nodiscard]] Column capital(int step) const override;
  void add_gradient(const std::vector<Column>& d_log_pension,
                    std::vector<MixGradient>& gradient) const override;

 private:
  struct Investment {
    /// The step in which it ends.
    int step;
    Mix mix;
    MixGrowth growth;
    bool is_paying;
    /// Until then: the pot at its end, of which the last half of the contributions has earned
    /// nothing.
    Column closing;
    double last_half = 0;
  };

  /// Welfare's derivatives in the log of each return after the pension's start.
  [[nodiscard]] std::vector<Column> marginals_in_payment(
      const std::vector<Column>& d_log_pension) const;
  void add_mix_gradient(const Investment& investment, const Column& d_log_growth,
                        MixGradient& gradient) const;

  Conditions& conditions_;
  const Schedule& schedule_;
  int account_;
  const AccountTerms& terms_;
  Column pot_;
  Column pension_;
  std::optional<Smoothing> smoothing_;
  bool keeps_history_;
  std::vector<Investment> history_;
};

}  // namespace glidelab::planner
