#include "rules/tax.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "numerics/simd.hpp"

namespace glidelab {
namespace {

using Base = TaxSchedule::Base;
using Kind = TaxSchedule::Kind;

/// Before the floor of zero.
double scheduled(const TaxSchedule& schedule, double base) {
  double amount = 0;
  double from = 0;
  double rate = 0;
  for (const Bracket& bracket : schedule.brackets) {
    if (bracket.from > base) break;
    amount = bracket.amount.value_or(amount + rate * (bracket.from - from));
    from = bracket.from;
    rate = bracket.rate;
  }
  return amount + rate * (base - from);
}

bool applies(const TaxSchedule& schedule, const Taxpayer& taxpayer) {
  using Stage = TaxSchedule::Stage;
  const Stage stage =
      taxpayer.has_state_pension_age ? Stage::kFromStatePension : Stage::kBeforeStatePension;
  return (schedule.stage == Stage::kAny || schedule.stage == stage) &&
         (taxpayer.alone || !schedule.only_alone) &&
         (!schedule.born_from || taxpayer.born - *schedule.born_from >= 0) &&
         (!schedule.born_before || taxpayer.born - *schedule.born_before < 0);
}

bool counts_pension(const TaxSchedule& schedule) {
  return schedule.base == Base::kIncome || schedule.base == Base::kPension;
}

double base_without_pension(const TaxSchedule& schedule, const Taxpayer& taxpayer) {
  if (schedule.base == Base::kGrossWage) return taxpayer.wage;
  const double wage = taxpayer.wage - taxpayer.own_contribution;
  return schedule.base == Base::kIncome ? wage - taxpayer.deduction : wage;
}

struct Assessment {
  double after_credits = 0;  ///< may be below zero
  double levies = 0;
};

Assessment assess(const Rules& rules, const Taxpayer& taxpayer, double pension) {
  Assessment due;
  for (const TaxSchedule& schedule : rules.taxes) {
    if (!applies(schedule, taxpayer)) continue;
    const double start = base_without_pension(schedule, taxpayer);
    const auto at = [&](double more) { return std::max(scheduled(schedule, start + more), 0.0); };
    const double amount =
        at(counts_pension(schedule) ? pension : 0) - (schedule.base == Base::kPension ? at(0) : 0);
    (schedule.kind == Kind::kLevy ? due.levies : due.after_credits) +=
        schedule.kind == Kind::kCredit ? -amount : amount;
  }
  return due;
}

/// A jump in a schedule becomes a slope over this much income.
constexpr double kCent = 0.01;

/// Sorts the points, and adds those where a function that is linear between and beyond them
/// crosses zero.
template <class Function>
void add_zeros(std::vector<double>& points, Function function) {
  std::sort(points.begin(), points.end());
  const int count = count_of(points);
  for (int i = 0; i < count; ++i) {
    const bool is_last = i + 1 == count;
    const double left = points[i];
    const double right = is_last ? 2 * left + 1 : points[i + 1];
    const double share = function(left) / (function(left) - function(right));
    if (share > 0 && (share < 1 || is_last) && share < 1e9)
      points.push_back(left + share * (right - left));
  }
}

/// The pensions at which the marginal rate may change, rising from zero.
std::vector<double> kinks_of(const Rules& rules, const Taxpayer& taxpayer) {
  std::vector<double> all{0};
  for (const TaxSchedule& schedule : rules.taxes) {
    if (!applies(schedule, taxpayer) || !counts_pension(schedule)) continue;
    std::vector<double> points;
    for (const Bracket& bracket : schedule.brackets) {
      points.push_back(bracket.from);
      if (bracket.amount && bracket.from > 0) points.push_back(bracket.from - kCent);
    }
    add_zeros(points, [&](double base) { return scheduled(schedule, base); });
    const double start = base_without_pension(schedule, taxpayer);
    for (const double point : points) {
      if (point > start) all.push_back(point - start);
    }
  }
  add_zeros(all, [&](double pension) { return assess(rules, taxpayer, pension).after_credits; });
  std::sort(all.begin(), all.end());
  all.erase(
      std::unique(all.begin(), all.end(), [](double a, double b) { return b - a < kCent / 2; }),
      all.end());
  return all;
}

}  // namespace

double tax_due(const Rules& rules, const Taxpayer& taxpayer, double pension) {
  const Assessment due = assess(rules, taxpayer, pension);
  return std::max(due.after_credits, 0.0) + due.levies;
}

NetIncome::NetIncome(const Rules& rules, const Taxpayer& taxpayer)
    : taxpayer_(taxpayer),
      without_pension_(taxpayer.wage_after_contributions() - tax_due(rules, taxpayer, 0)) {
  std::vector<double> points = kinks_of(rules, taxpayer);
  points.push_back(2 * points.back() + 1 + taxpayer.wage);
  double before = 0;
  for (int i = 0; i + 1 < count_of(points); ++i) {
    const double tax =
        tax_due(rules, taxpayer, points[i + 1]) - tax_due(rules, taxpayer, points[i]);
    const double kept = 1 - tax / (points[i + 1] - points[i]);
    if (std::abs(kept - before) < 1e-10) continue;
    kinks_.push_back({points[i], kept - before});
    before = kept;
  }
}

double NetIncome::of(double pension) const {
  double net = without_pension_;
  for (const Kink& kink : kinks_) net += kink.change * std::max(pension - kink.at, 0.0);
  return net;
}

double NetIncome::slope(double pension) const {
  double kept = 0;
  for (const Kink& kink : kinks_) kept += pension >= kink.at ? kink.change : 0;
  return kept;
}

template <class Term>
void NetIncome::add_kinks(std::span<double> totals, std::span<const double> pensions, double start,
                          Term term) const {
  // Several packs at once share the reading of each kink.
  constexpr std::size_t kPacks = 4;
  const auto add = [&]<std::size_t Count>(std::size_t first) {
    std::array<simd::Pack, Count> amounts;
    std::array<simd::Pack, Count> sums;
    for (std::size_t i = 0; i < Count; ++i) {
      amounts[i] = simd::load(&pensions[first + i * simd::kLanes]);
      sums[i] = simd::load(&totals[first + i * simd::kLanes]) + start;
    }
    for (const Kink& kink : kinks_) {
      for (std::size_t i = 0; i < Count; ++i)
        sums[i] += term(amounts[i], simd::splat(kink.at), simd::splat(kink.change));
    }
    for (std::size_t i = 0; i < Count; ++i) simd::store(&totals[first + i * simd::kLanes], sums[i]);
  };
  std::size_t p = 0;
  for (; p + kPacks * simd::kLanes <= pensions.size(); p += kPacks * simd::kLanes)
    add.template operator()<kPacks>(p);
  for (; p < pensions.size(); p += simd::kLanes) add.template operator()<1>(p);
}

void NetIncome::add_to(std::span<double> totals, std::span<const double> pensions) const {
  using simd::Pack;
  add_kinks(totals, pensions, without_pension_, [](Pack pension, Pack at, Pack change) {
    return change * simd::max(pension - at, Pack{});
  });
}

std::vector<double> NetIncome::slopes(std::span<const double> pensions) const {
  using simd::Pack;
  std::vector<double> kept(pensions.size());
  add_kinks(kept, pensions, 0, [](Pack pension, Pack at, Pack change) {
    return simd::select(pension >= at, change, Pack{});
  });
  return kept;
}

}  // namespace glidelab
