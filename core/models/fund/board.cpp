#include "models/fund/board.hpp"

#include <algorithm>
#include <optional>

#include "models/fund/projection.hpp"
#include "numerics/search.hpp"

namespace glidelab::fund {
namespace {

constexpr double kDeepestCut = 0.9;

/// Tries the instruments in the law's order, each from its mildest setting to its harshest.
Decision restore(const Policy& policy, const Projection& projection, double target, bool may_cut,
                 double liabilities) {
  Decision decision{Stance::kLessIndexation, {.contribution_rate = policy.contribution_rate}};
  Instruments& chosen = decision.instruments;
  const auto suffices = [&](double& instrument, double harshest) {
    const double mildest = instrument;
    const auto surplus = [&](double harshness) {
      instrument = mildest + harshness * (harshest - mildest);
      return projection.surplus(chosen, target) / liabilities;
    };
    const double start = surplus(0);
    const std::optional<double> harshness =
        start >= 0 ? 0 : find_root(surplus, {0, start}, 1, 1, 1e-9);
    instrument = harshness ? mildest + *harshness * (harshest - mildest) : harshest;
    return harshness.has_value();
  };
  if (suffices(chosen.price_indexation, 0)) return decision;
  decision.stance = Stance::kHigherContribution;
  if (suffices(chosen.contribution_rate, policy.contribution_cap)) return decision;
  decision.stance = Stance::kFallingShort;
  if (may_cut)
    decision.stance =
        suffices(chosen.adjustment, -kDeepestCut) ? Stance::kCut : Stance::kBeyondRepair;
  return decision;
}

/// One year less, or a new plan if none is running.
int count_down(int years_left, int recovery) { return years_left > 1 ? years_left - 1 : recovery; }

}  // namespace

Decision Board::distribute(double funding_ratio) const {
  const double restored = std::min(1 / uncut_share_, funding_ratio / policy_->middle_threshold);
  const double ladder = (funding_ratio / restored - policy_->middle_threshold) /
                        (policy_->upper_threshold - policy_->middle_threshold);
  return {restored > 1 + 1e-12 ? Stance::kUndoingCuts : Stance::kHealthy,
          {1, std::max(ladder, 0.0), policy_->contribution_rate, restored - 1}};
}

Decision Board::decide(const Accounts& accounts, const Demography& demography,
                       const Economy& economy) {
  const Policy& policy = *policy_;
  const Books& books = accounts.books();
  const double ratio = books.funding_ratio();
  long_years_left_ = ratio < policy.middle_threshold - kThresholdRounding
                         ? count_down(long_years_left_, policy.long_recovery)
                         : 0;
  short_years_left_ = ratio < policy.lower_threshold - kThresholdRounding
                          ? count_down(short_years_left_, policy.short_recovery)
                          : 0;
  const auto plan = [&](int years, double target, bool may_cut) {
    return restore(policy, Projection(policy, accounts, demography, economy, years), target,
                   may_cut, books.liabilities);
  };

  Decision decision = long_years_left_ > 0 ? plan(long_years_left_, policy.middle_threshold, false)
                                           : distribute(std::max(ratio, policy.middle_threshold));
  if (short_years_left_ > 0) {
    const Decision urgent = plan(short_years_left_, policy.lower_threshold, true);
    Instruments& both = decision.instruments;
    both.price_indexation = std::min(both.price_indexation, urgent.instruments.price_indexation);
    both.contribution_rate = std::max(both.contribution_rate, urgent.instruments.contribution_rate);
    both.adjustment = urgent.instruments.adjustment;
    decision.stance = std::max(decision.stance, urgent.stance);
  }
  uncut_share_ = std::max(uncut_share_ * (1 + decision.instruments.adjustment), 1e-100);
  return decision;
}

}  // namespace glidelab::fund
