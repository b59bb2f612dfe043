#pragma once

#include "models/planner/schedule.hpp"

namespace glidelab::planner {

/// How much of a person's lifelong pension is turned into a bridge.
class Levelling {
 public:
  enum class Outcome { kLevel, kAtLegalLimit, kOutOfMoney };
  struct Choice {
    double share;
    Outcome outcome;
  };

  Levelling(const Schedule& schedule, int person, const BridgeTerms& terms);

  /// `lifelong` and `temporary` are what the pots that can be moved would pay for life, and during
  /// the bridge. `unmoved` is the pension from those that cannot.
  [[nodiscard]] Choice choose(double lifelong, double temporary, double unmoved,
                              double money_value) const;

 private:
  const LegalLimits& limits_;
  const BridgeTerms& terms_;
  bool is_net_;
  /// The leanest step of the bridge, and the first with the state pension.
  const Step& before_;
  const Step& after_;
  int person_;
};

}  // namespace glidelab::planner
