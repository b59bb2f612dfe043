#include "models/planner/savings_course.hpp"

#include <algorithm>
#include <array>

namespace glidelab::planner {
namespace {

/// The share of the last step that is paid for on a path.
double covered(const Purse& purse, int path) {
  if (!purse.is_short(path)) return 1;
  const double opening = purse.opening()[path];
  return opening > 0 ? opening / (opening - purse.closing()[path]) : 0;
}

Column benefits_at_start(const Entry& entry) {
  const Income& income = entry.pensions.income_at_start();
  const Column& second = income.pensions[income.who == kBoth ? 1 : 0];
  Column benefits = entry.purse.opening();
  for (int p = 0; p < count_of(benefits); p += simd::kLanes) {
    const int place = income.place_of(p);
    simd::store(&benefits[p], entry.budget.tax().benefits({simd::load(&income.pensions[0][place]),
                                                           simd::load(&second[place])},
                                                          simd::load(&benefits[p])));
  }
  return benefits;
}

}  // namespace

void pool(BudgetStep& total, const BudgetStep& part, double share) {
  for (const auto fan : {&BudgetStep::balance, &BudgetStep::income_with_savings})
    pool(total.*fan, part.*fan, share);
  glidelab::pool(total.costs, part.costs, share);
  glidelab::pool(total.shortfall, part.shortfall, share);
  glidelab::pool(total.benefits, part.benefits, share);
  pool(total.paid, part.paid, share);
}

void pool(SavingsCourse& total, const SavingsCourse& part, double share) {
  for (std::size_t i = 0; i < total.steps.size(); ++i) pool(total.steps[i], part.steps[i], share);
  for (const auto fan :
       {&SavingsCourse::left, &SavingsCourse::run_out, &SavingsCourse::total_shortfall})
    pool(total.*fan, part.*fan, share);
  glidelab::pool(total.one_off_unpaid, part.one_off_unpaid, share);
  pool(total.paid_once_retired, part.paid_once_retired, share);
  pool(total.affordable_without_saving, part.affordable_without_saving, share);
}

SavingsObserver::SavingsObserver(const Conditions& conditions, double target, bool by_step)
    : by_step_(by_step),
      claims_benefits_(conditions.schedule().household.benefits),
      spending_starts_(conditions.schedule().spending_starts()),
      end_(conditions.schedule().steps.back().to),
      all_retired_(
          std::max(conditions.schedule().all_retired(), conditions.schedule().spending_starts())),
      income_suffices_(conditions.paths()),
      paid_since_(conditions.paths(), 1),
      run_out_(conditions.paths(), end_),
      total_shortfall_(conditions.paths()),
      one_off_unpaid_(conditions.paths()),
      shortfall_(conditions.paths()),
      spender_(conditions, target, Surplus::kEnjoyed),
      spender_paid_(conditions.paths(), 1) {}

void SavingsObserver::follow_spender(const Entry& entry) {
  const SavingsStep& budget = entry.budget;
  if (!entry.period.spends) {
    spender_.take_over(entry.purse);
    return entry.purse.strike_short(spender_paid_);
  }
  spender_.live(budget);
  if (spender_.is_idle()) {
    const double wanted = budget.need() * spender_.target() - kHalfCent;
    const Column& lived_on = spender_.lived_on();
    for (int p = 0; p < count_of(spender_paid_); p += simd::kLanes) {
      simd::store(&spender_paid_[p], simd::select(simd::load(&lived_on[p]) < wanted, simd::Pack{},
                                                  simd::load(&spender_paid_[p])));
    }
  } else {
    spender_.strike_short(spender_paid_);
  }
}

void SavingsObserver::note_shortfalls(const Entry& entry, BudgetStep& noted) {
  const auto& [step, period, pensions, budget, purse] = entry;
  noted.paid = purse.is_idle() ? Estimate{1} : BatchSums(purse.paid(), kPair).mean();
  if (noted.paid.value == 1) return;
  using simd::Pack;
  const double target = budget.need() * purse.target();
  const double years = period.years();
  for (int p = 0; p < count_of(shortfall_); p += simd::kLanes) {
    const Pack is_short = 1.0 - simd::load(&purse.paid()[p]);
    const Pack lacking =
        simd::select(simd::load(&purse.closing()[p]) < 0.0,
                     simd::max(target - simd::load(&purse.lived_on()[p]), Pack{}), Pack{});
    const Pack shortfall = is_short * (simd::load(&purse.unpaid()[p]) * (1 / years) + lacking);
    simd::store(&shortfall_[p], shortfall);
    simd::store(&total_shortfall_[p], simd::load(&total_shortfall_[p]) + shortfall * years);
    if (!simd::any(is_short * simd::load(&run_out_[p]) == static_cast<double>(end_))) continue;
    for (int path = p; path < p + simd::kLanes; ++path) {
      if (purse.is_short(path) && run_out_[path] == end_)
        run_out_[path] = period.from + covered(purse, path) * (period.to - period.from);
    }
  }
  if (step >= all_retired_) purse.strike_short(paid_since_);
  for (int p = 0; period.one_off < 0 && p < count_of(shortfall_); ++p) {
    if (purse.unpaid()[p] > kHalfCent) one_off_unpaid_[p] = 1;
  }
  if (by_step_ && noted.paid.value <= 0.5)
    noted.shortfall = quantiles(shortfall_, std::array{0.5})[0];
}

Fan SavingsObserver::income_with_savings(const Entry& entry, const Column& benefits) {
  const auto& [step, period, pensions, budget, purse] = entry;
  const Income& income = pensions.income_at_start();
  if (!period.spends) return fan_of(income.net);
  const double target = budget.need() * purse.target();
  Column total(run_out_.size());
  for (int first = 0; first < count_of(total); first += simd::kLanes) {
    const simd::Pack net = simd::load(&income.net[income.place_of(first)]);
    const simd::Pack gap = target + budget.costs(first) - net -
                           (benefits.empty() ? simd::Pack{} : simd::load(&benefits[first]));
    simd::store(&total[first], net);
    for (int lane = 0, p = first; lane < simd::kLanes; ++lane, ++p) {
      if (gap[lane] > 0 && purse.opening()[p] > 0) total[p] += covered(purse, p) * gap[lane];
      if (step == all_retired_ && gap[lane] <= kHalfCent && !purse.is_short(p))
        income_suffices_[p] = 1;
    }
  }
  return fan_of(total);
}

void SavingsObserver::observe(const Entry& entry) {
  const auto& [step, period, pensions, budget, purse] = entry;
  follow_spender(entry);
  const Column benefits = claims_benefits_ ? benefits_at_start(entry) : Column{};
  BudgetStep& noted = course_.steps.emplace_back(BudgetStep{.costs = period.costs.indexed});
  if (!purse.is_idle()) {
    noted.balance = by_step_ || claims_benefits_ || step == spending_starts_
                        ? fan_of(purse.opening())
                        : Fan{mean_of(purse.opening())};
  }
  if (by_step_ || step == all_retired_)
    noted.income_with_savings = income_with_savings(entry, benefits);
  if (claims_benefits_) noted.benefits = fan_of(benefits).p50;
  note_shortfalls(entry, noted);
  if (by_step_ && period.costs.nominal != 0) {
    Column costs(run_out_.size());
    for (int p = 0; p < count_of(costs); p += simd::kLanes) simd::store(&costs[p], budget.costs(p));
    noted.costs = fan_of(costs).p50;
  }
  if (period.to < end_) return;
  Column left = purse.closing();
  for (double& balance : left) balance = std::max(balance, 0.0);
  course_.left = fan_of(left);
}

SavingsCourse SavingsObserver::course() const {
  SavingsCourse course = course_;
  course.run_out = fan_of(run_out_);
  course.total_shortfall = fan_of(total_shortfall_);
  course.one_off_unpaid = mean_of(one_off_unpaid_);
  course.affordable_without_saving = BatchSums(spender_paid_, kPair).mean();
  Column paid = paid_since_;
  for (std::size_t p = 0; p < paid.size(); ++p) paid[p] = std::max(paid[p], income_suffices_[p]);
  course.paid_once_retired = BatchSums(paid, kPair).mean();
  return course;
}

}  // namespace glidelab::planner
