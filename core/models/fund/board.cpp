#include "models/fund/board.hpp"

#include <algorithm>
#include <optional>

#include "models/fund/projection.hpp"
#include "numerics/search.hpp"

namespace glidelab::fund {
namespace {

constexpr double kDeepestCut = 0.9;

/// Of a plan that ends with this instrument.
Stance stance_of(Instrument instrument) {
  if (instrument == Instrument::kCut) return Stance::kCut;
  return instrument == Instrument::kIndexation ? Stance::kLessIndexation
                                               : Stance::kHigherContribution;
}

/// Of two plans' stances, the one that went further.
Stance further(const Policy& policy, Stance first, Stance second) {
  if (std::max(first, second) > Stance::kHigherContribution) return std::max(first, second);
  for (const Instrument instrument : policy.restoration_order) {
    if (first == stance_of(instrument)) return second;
    if (second == stance_of(instrument)) return first;
  }
  return first;
}

/// Tries the instruments in the policy's order, each from its mildest setting to its harshest.
Decision restore(const Policy& policy, const Projection& projection, double target, bool may_cut,
                 double liabilities) {
  Instruments chosen{.contribution_rate = policy.contribution_rate};
  const auto surplus_now = [&] { return projection.surplus(chosen, target) / liabilities; };
  double reached = surplus_now();
  const auto suffices = [&](double& instrument, double harshest) {
    if (reached >= 0) return true;
    const double mildest = instrument;
    const auto surplus = [&](double harshness) {
      instrument = mildest + harshness * (harshest - mildest);
      return reached = surplus_now();
    };
    const std::optional<double> harshness = find_root(surplus, {0, reached}, 1, 1, 1e-9);
    instrument = harshness ? mildest + *harshness * (harshest - mildest) : harshest;
    return harshness.has_value();
  };
  for (const Instrument instrument : policy.restoration_order) {
    const bool enough =
        (instrument == Instrument::kIndexation && suffices(chosen.price_indexation, 0)) ||
        (instrument == Instrument::kContribution &&
         suffices(chosen.contribution_rate, policy.contribution_cap)) ||
        (instrument == Instrument::kCut && may_cut && suffices(chosen.adjustment, -kDeepestCut));
    if (!enough) continue;
    if (chosen.adjustment < 0) return {Stance::kCut, chosen};
    // A plan that needs no instrument at all counts as the mildest.
    return {instrument == Instrument::kCut ? Stance::kLessIndexation : stance_of(instrument),
            chosen};
  }
  return {may_cut ? Stance::kBeyondRepair : Stance::kFallingShort, chosen};
}

}  // namespace

Decision Board::distribute(double funding_ratio) const {
  const double restored = std::min(1 / uncut_share_, funding_ratio / policy_->middle_threshold);
  const double ladder = (funding_ratio / restored - policy_->middle_threshold) /
                        (policy_->upper_threshold - policy_->middle_threshold);
  return {restored > 1 + 1e-12 ? Stance::kUndoingCuts : Stance::kHealthy,
          {1, std::max(ladder, 0.0), policy_->contribution_rate, restored - 1}};
}

Decision Board::decide(const Accounts& accounts, const Surroundings& world) {
  const Policy& policy = *policy_;
  const Books& books = accounts.books();
  const double ratio = books.funding_ratio();
  // One year less, or a new plan if none is running.
  const auto count_down = [&](int years_left, int recovery) {
    return years_left > 1 && !policy.rolling_deadline ? years_left - 1 : recovery;
  };
  long_years_left_ = ratio < policy.middle_threshold - kThresholdRounding
                         ? count_down(long_years_left_, policy.long_recovery)
                         : 0;
  short_years_left_ = ratio < policy.lower_threshold - kThresholdRounding
                          ? count_down(short_years_left_, policy.short_recovery)
                          : 0;
  ByCohort room;
  const std::span<double> new_payments = std::span(room).first(accounts.payments().size());
  if (long_years_left_ > 0) accounts.new_payments(world, new_payments);
  const auto plan = [&](int years, double target, bool may_cut) {
    return restore(policy, Projection(policy, accounts, new_payments, world.economy, years), target,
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
    decision.stance = further(policy, decision.stance, urgent.stance);
  }
  uncut_share_ = std::max(uncut_share_ * (1 + decision.instruments.adjustment), 1e-100);
  return decision;
}

}  // namespace glidelab::fund
