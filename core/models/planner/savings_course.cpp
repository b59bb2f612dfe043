#include "models/planner/savings_course.hpp"

#include <algorithm>

namespace glidelab::planner {

void pool(BudgetStep& total, const BudgetStep& part, double share) {
  for (const auto fan :
       {&BudgetStep::balance, &BudgetStep::income_with_savings, &BudgetStep::shortfall})
    pool(total.*fan, part.*fan, share);
  glidelab::pool(total.costs, part.costs, share);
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

SavingsObserver::SavingsObserver(const Conditions& conditions, double target)
    : end_(conditions.schedule().steps.back().to),
      all_retired_(
          std::max(conditions.schedule().all_retired(), conditions.schedule().spending_starts())),
      income_suffices_(conditions.paths()),
      paid_since_(conditions.paths(), 1),
      run_out_(conditions.paths(), end_),
      total_shortfall_(conditions.paths()),
      one_off_unpaid_(conditions.paths()),
      spender_(conditions, target, Surplus::kEnjoyed),
      spender_paid_(conditions.paths(), 1) {}

void SavingsObserver::follow_spender(const SavingsStep& budget) {
  spender_.live(budget);
  const double wanted = budget.need() * spender_.target() - kHalfCent;
  for (int p = 0; p < count_of(spender_paid_); ++p) {
    const bool is_short = spender_.is_idle()
                              ? budget.period().spends && spender_.lived_on()[p] < wanted
                              : spender_.is_short(p);
    spender_paid_[p] = is_short ? 0 : spender_paid_[p];
  }
}

void SavingsObserver::observe(const Entry& entry) {
  const auto& [step, period, pensions, budget, purse] = entry;
  follow_spender(budget);
  const Column& opening = purse.opening();
  const int paths = count_of(opening);
  const Income& income = pensions.income_at_start();
  Column costs(paths);
  Column with_savings(paths);
  for (int p = 0; p < paths; p += simd::kLanes) {
    simd::store(&costs[p], budget.costs(p));
    simd::store(&with_savings[p], simd::load(&income.net[income.place_of(p)]));
  }
  const double target = budget.need() * purse.target();
  Column paid(paths, 1);
  Column shortfall(paths);
  for (int p = 0; p < paths; ++p) {
    // The share of the step that is paid for.
    double covered = 1;
    if (purse.is_short(p)) {
      const double lacking = std::max(-purse.closing()[p], 0.0);
      const bool is_unpaid = purse.unpaid()[p] > kHalfCent;
      covered = is_unpaid ? 0 : opening[p] / (opening[p] + lacking);
      paid[p] = 0;
      if (step >= all_retired_) paid_since_[p] = 0;
      shortfall[p] = purse.unpaid()[p] / period.years() +
                     (lacking > 0 ? std::max(target - purse.lived_on()[p], 0.0) : 0);
      total_shortfall_[p] += shortfall[p] * period.years();
      run_out_[p] = std::min(run_out_[p], period.from + covered * (period.to - period.from));
      if (is_unpaid) one_off_unpaid_[p] = 1;
    }
    if (step == all_retired_ && paid[p] > 0 && with_savings[p] >= target + costs[p] - kHalfCent)
      income_suffices_[p] = 1;
    if (period.spends && opening[p] > 0)
      with_savings[p] += covered * std::max(target + costs[p] - with_savings[p], 0.0);
  }
  course_.steps.push_back({fan_of(opening), fan_of(with_savings),
                           period.costs.nominal == 0 ? period.costs.indexed : fan_of(costs).p50,
                           fan_of(shortfall), BatchSums(paid, kPair).mean()});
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
