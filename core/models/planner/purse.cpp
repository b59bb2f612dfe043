#include "models/planner/purse.hpp"

namespace glidelab::planner {

SavingsStep::SavingsStep(Conditions& conditions, int step, std::shared_ptr<const Income> income)
    : period_(&conditions.schedule().steps[step]),
      income_(std::move(income)),
      last_member_(tax().members() - 1),
      need_(period_->spends ? conditions.schedule().need_of(income_->who) : 0),
      deposit_(period_->spends ? 0 : conditions.schedule().savings.deposit),
      half_length_(period_->years() / 2),
      costs_(period_->costs),
      growth_(conditions.savings_growth(step).data()),
      // Any column serves where it is multiplied by zero.
      money_value_(costs_.nominal == 0 ? growth_
                                       : conditions.money_value(step, Moment::kMiddle).data()) {}

Purse::Purse(const Conditions& conditions, double target, Surplus surplus)
    : target_(target),
      surplus_(surplus),
      is_idle_(surplus == Surplus::kEnjoyed && conditions.schedule().savings.is_empty()),
      opening_(conditions.paths()),
      unpaid_(conditions.paths()),
      closing_(conditions.paths(), conditions.schedule().savings.amount),
      lived_on_(conditions.paths()) {}

void Purse::live(const SavingsStep& step) {
  using simd::Pack;
  const int paths = count_of(closing_);
  if (is_idle_) {
    for (int p = 0; p < paths; p += simd::kLanes)
      simd::store(&lived_on_[p], step.means(p).net - step.costs(p));
    return;
  }
  const double one_off = step.period().one_off;
  const Pack target = simd::splat(target_);
  for (int p = 0; p < paths; p += simd::kLanes) {
    const Pack held = simd::max(simd::load(&closing_[p]), Pack{}) + one_off;
    const Pack opening = simd::max(held, Pack{});
    const SavingsStep::Outcome outcome = step.pass(p, step.means(p), opening, target, surplus_);
    simd::store(&opening_[p], opening);
    simd::store(&unpaid_[p], opening - held);
    simd::store(&closing_[p], outcome.balance);
    simd::store(&lived_on_[p], outcome.lived_on());
  }
}

}  // namespace glidelab::planner
