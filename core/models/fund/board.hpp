#pragma once

#include "models/fund/accounts.hpp"

namespace glidelab::fund {

/// How far the board had to go. A plan that succeeds is named after the last instrument it needs.
enum class Stance {
  kUndoingCuts,
  kHealthy,
  kLessIndexation,
  kHigherContribution,
  /// Even the highest contribution does not reach the middle threshold in time. Rights stay.
  kFallingShort,
  kCut,
  /// Even the deepest cut does not reach the lower threshold in time.
  kBeyondRepair
};
constexpr int kStances = 7;

/// A funding ratio this close below a threshold is at it.
constexpr double kThresholdRounding = 1e-9;

struct Decision {
  Stance stance = Stance::kHealthy;
  Instruments instruments;
};

/// The policy rule of section 3.3.
///
/// Above the middle threshold, earlier cuts are undone, and then indexation climbs its ladder.
/// Below it a long restoration plan runs, and below the lower threshold a short one as well. A plan
/// keeps its deadline, and is set anew each year: the mildest instruments whose projection reaches
/// the threshold by then. If shocks make it miss the deadline, a new plan starts. Under a
/// rolling deadline, one starts every year.
class Board {
 public:
  explicit Board(const Policy& policy) : policy_(&policy) {}

  /// Next year's instruments.
  Decision decide(const Accounts& accounts, const Surroundings& world);

 private:
  [[nodiscard]] Decision distribute(double funding_ratio) const;

  const Policy* policy_;
  int long_years_left_ = 0;
  int short_years_left_ = 0;
  /// What the cuts that are not yet undone have left of the rights.
  double uncut_share_ = 1;
};

}  // namespace glidelab::fund
