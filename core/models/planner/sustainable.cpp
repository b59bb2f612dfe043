#include "models/planner/sustainable.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "numerics/statistics.hpp"

namespace glidelab::planner {
namespace {

using simd::Pack;

constexpr double kEndless = std::numeric_limits<double>::infinity();

double one_off_after(std::span<const SavingsStep> steps, std::size_t step) {
  return step + 1 < steps.size() ? steps[step + 1].period().one_off : 0;
}

/// The levels if there were no benefits and no tax on wealth. Someone who spends that much mostly
/// holds too little to be taxed, so this is near at a fraction of the work of a Newton step.
Column untaxed_levels(std::span<const SavingsStep> steps, const Column& opening) {
  Column balances = opening;
  Column drains(opening.size());
  Column levels(opening.size(), kEndless);
  for (std::size_t s = 0; s < steps.size(); ++s) {
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): no store can change a local copy
    const SavingsStep step = steps[s];
    const double one_off = one_off_after(steps, s);
    const double outlay = std::min(one_off, 0.0);
    for (int p = 0, paths = count_of(opening); p < paths; p += simd::kLanes) {
      const Pack growth = step.growth(p);
      const Pack weight = step.flow_weight(growth);
      const Pack balance =
          simd::load(&balances[p]) * growth + (step.means(p).net - step.costs(p)) * weight;
      const Pack drain = simd::load(&drains[p]) * growth + step.need() * weight;
      simd::store(&levels[p], simd::min(simd::load(&levels[p]), (balance + outlay) / drain));
      simd::store(&balances[p], balance + one_off);
      simd::store(&drains[p], drain);
    }
  }
  return levels;
}

/// Newton's step for the packs that start at `packs`: how far each level may rise before the first
/// balance reaches zero. Balances fall in a straight line with the level, but for the tax on
/// wealth.
std::vector<Pack> room_above(std::span<const SavingsStep> steps, const Column& opening,
                             const Column& levels, const std::vector<int>& packs) {
  std::vector<Pack> balances;
  balances.reserve(packs.size());
  for (const int p : packs) balances.push_back(simd::load(&opening[p]));
  // What each unit of the level has taken from the balance.
  std::vector<Pack> drains(packs.size());
  std::vector<Pack> room(packs.size(), simd::splat(kEndless));
  for (std::size_t s = 0; s < steps.size(); ++s) {
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): no store can change a local copy
    const SavingsStep step = steps[s];
    const double one_off = one_off_after(steps, s);
    const double outlay = std::min(one_off, 0.0);
    for (std::size_t i = 0; i < packs.size(); ++i) {
      const int p = packs[i];
      const SavingsStep::Outcome outcome =
          step.pass(p, step.means(p), balances[i], simd::load(&levels[p]), Surplus::kSaved);
      const Pack kept =
          outcome.growth - step.tax().rate_on_wealth(balances[i]) * outcome.flow_weight;
      drains[i] = drains[i] * simd::max(kept, Pack{}) + step.need() * outcome.flow_weight;
      room[i] = simd::min(room[i], (outcome.balance + outlay) / drains[i]);
      balances[i] = outcome.balance + one_off;
    }
  }
  return room;
}

}  // namespace

Column sustainable_levels(std::span<const SavingsStep> steps, const Column& opening, double target,
                          const Column& affordable, std::span<const double> confidences) {
  // A year, in money. Newton's step is good to well within a quarter of itself, so a level that
  // stops this far short of it is on the side that can be paid.
  constexpr double kTolerance = 0.5;
  constexpr double kMargin = 0.25;
  // Against a level: a step after which little error is left, and a distance that covers that.
  constexpr double kSmall = 0.02;
  constexpr double kNear = 0.01;
  constexpr int kMostRounds = 40;

  const int paths = count_of(opening);
  Column levels = untaxed_levels(steps, opening);
  Column low(paths, -kEndless);
  Column high(paths, kEndless);
  for (int p = 0; p < paths; ++p) {
    (affordable[p] > 0 ? low : high)[p] = target;
    levels[p] = std::clamp(levels[p], low[p], high[p]);
  }
  const auto settle = [&](int p, double level) {
    levels[p] = std::max(std::min(level, std::nextafter(high[p], -kEndless)), low[p]);
    low[p] = high[p] = levels[p];
  };

  std::vector<double> shares;
  for (const double confidence : confidences) shares.push_back(1 - confidence);
  std::sort(shares.begin(), shares.end());
  std::vector<int> packs;
  for (int p = 0; p < paths; p += simd::kLanes) packs.push_back(p);
  for (int round = 0; round < kMostRounds && !packs.empty(); ++round) {
    const std::vector<Pack> room = room_above(steps, opening, levels, packs);
    Column rough = levels;
    for (std::size_t i = 0; i < packs.size(); ++i)
      simd::store(&rough[packs[i]], simd::load(&levels[packs[i]]) + room[i]);
    // Few paths lie far apart, and cost little.
    constexpr int kManyPaths = 1024;
    const std::vector<double> wanted =
        paths >= kManyPaths ? quantiles(rough, shares) : std::vector<double>{};
    for (std::size_t i = 0; i < simd::kLanes * packs.size(); ++i) {
      const int p = packs[i / simd::kLanes] + static_cast<int>(i % simd::kLanes);
      if (low[p] == high[p]) continue;
      const double rise = room[i / simd::kLanes][i % simd::kLanes];
      const double next = levels[p] + rise;
      // The ledger has the last word on the target itself.
      if (levels[p] != target) (rise >= 0 ? low : high)[p] = levels[p];
      const auto is_near = [&](double quantile) {
        return std::abs(next - quantile) < std::abs(rise) / 2 + kNear * std::abs(quantile);
      };
      if (std::abs(rise) > kTolerance && std::abs(rise) < kSmall * std::abs(next) &&
          !wanted.empty() && std::none_of(wanted.begin(), wanted.end(), is_near)) {
        settle(p, next);
      } else if (std::abs(rise) < kTolerance) {
        settle(p, next - kMargin * std::abs(rise));
      } else if (next > low[p] && next < high[p]) {
        levels[p] = next;
      } else if (high[p] - low[p] > kTolerance && std::isfinite(high[p] - low[p])) {
        levels[p] = std::midpoint(low[p], high[p]);
      } else {
        settle(p, std::isfinite(low[p]) ? low[p] : next);
      }
    }
    std::erase_if(packs, [&](int p) { return low[p] == high[p] && low[p + 1] == high[p + 1]; });
  }
  for (int p = 0; p < paths; ++p) {
    if (low[p] != high[p]) settle(p, std::isfinite(low[p]) ? low[p] : levels[p]);
  }
  return levels;
}

}  // namespace glidelab::planner
