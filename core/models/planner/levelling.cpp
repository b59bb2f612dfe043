#include "models/planner/levelling.hpp"

#include <algorithm>
#include <cmath>

#include "pension/bridge.hpp"

namespace glidelab::planner {
namespace {

const Step& leanest_step(const Schedule& schedule, int person, const BridgeTerms& terms) {
  const auto steps = schedule.steps.begin();
  return *std::min_element(steps + schedule.step_of(terms.from),
                           steps + schedule.step_of(terms.until),
                           [&](const Step& a, const Step& b) {
                             return a.people[person].rights.at(1) < b.people[person].rights.at(1);
                           });
}

}  // namespace

Levelling::Levelling(const Schedule& schedule, int person, const BridgeTerms& terms)
    : limits_(schedule.household.rules.limits),
      terms_(terms),
      is_net_(schedule.lives[person].member.scheme.bridge == Bridge::kNet),
      before_(leanest_step(schedule, person, terms)),
      after_(schedule.steps[schedule.step_of(terms.until)]),
      person_(person) {}

Levelling::Choice Levelling::choose(double lifelong, double temporary, double unmoved,
                                    double money_value) const {
  const Earner& now = before_.people[person_];
  const Earner& then = after_.people[person_];
  const double in_bridge = terms_.lifelong.at(money_value);
  const double other_now = unmoved + now.rights.at(money_value) - in_bridge;
  const double other_then =
      unmoved + then.rights.at(money_value) - in_bridge + then.state_pension[after_.living()];
  // All is counted in years of bridge, so that pots and rights add up.
  const double means = temporary + terms_.temporary.at(money_value);
  if (means <= 0) return {0, other_now < other_then ? Outcome::kOutOfMoney : Outcome::kLevel};
  const double lifelong_price = means / (lifelong + in_bridge);

  const NetIncome& net_now = *now.net[before_.living()];
  const NetIncome& net_then = *then.net[after_.living()];
  struct Gap {
    double size;
    double slope;
  };
  const auto gap = [&](double bridge) {
    const double rest = AnnuityPrices{bridge, 1, lifelong_price}.buy(means).lifelong;
    const double high = other_now + rest + bridge;
    const double low = other_then + rest;
    if (!is_net_) return Gap{high - low, 1};
    return Gap{net_now.of(high) - net_then.of(low), net_now.slope(high) * (1 - 1 / lifelong_price) +
                                                        net_then.slope(low) / lifelong_price};
  };

  const double legal = limits_.high_low_ratio
                           ? AnnuityPrices{0, 1, lifelong_price}.largest_bridge(
                                 means, *limits_.high_low_ratio, limits_.high_low_disregard)
                           : means;
  double low = 0;
  double high = std::min(means, legal);
  if (gap(high).size < 0)
    return {high / means, legal < means ? Outcome::kAtLegalLimit : Outcome::kOutOfMoney};
  // Newton's method is exact on each straight piece. Where it leaves the bracket, that is halved.
  const double tolerance = 1e-11 * (other_then + means / lifelong_price);
  double bridge = std::clamp(other_then - other_now, low, high);
  for (int round = 0; round < 60 && high - low > tolerance; ++round) {
    const Gap here = gap(bridge);
    if (std::abs(here.size) <= tolerance) break;
    (here.size < 0 ? low : high) = bridge;
    bridge -= here.size / here.slope;
    if (!(bridge > low && bridge < high)) bridge = (low + high) / 2;
  }
  return {bridge / means, Outcome::kLevel};
}

}  // namespace glidelab::planner
