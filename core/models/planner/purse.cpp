#include "models/planner/purse.hpp"

namespace glidelab::planner {
namespace {

/// By member of the household that is alive.
HouseholdTax::PensionPacks state_pensions_in(const Step& period, Who who) {
  const auto of = [&](int person) {
    return simd::splat(period.people[person].state_pension[living_of(who)]);
  };
  return {of(people_in(who).front()), of(people_in(who).back())};
}

}  // namespace

SavingsStep::SavingsStep(Conditions& conditions, int step, std::shared_ptr<const Income> income)
    : period_(&conditions.schedule().steps[step]),
      income_(std::move(income)),
      net_(income_->net.data()),
      pensions_{income_->pensions[0].data(),
                income_->pensions[income_->who == kBoth ? 1 : 0].data()},
      place_mask_(income_->place_of(-1)),
      tax_(&period_->tax[income_->who]),
      spends_(period_->spends),
      state_pensions_(state_pensions_in(*period_, income_->who)),
      need_(period_->spends ? conditions.schedule().need_of(income_->who) * period_->own_prices
                            : 0),
      deposit_(period_->spends ? 0 : conditions.schedule().savings.deposit),
      half_length_(period_->years() / 2),
      indexed_costs_(period_->costs.indexed),
      nominal_costs_(period_->costs.nominal),
      growth_(conditions.savings_growth(step).data()),
      // Any column serves where it is multiplied by zero.
      money_value_(nominal_costs_ == 0 ? growth_
                                       : conditions.money_value(step, Moment::kMiddle).data()) {}

Purse::Purse(const Conditions& conditions, double target, Surplus surplus)
    : target_(target),
      surplus_(surplus),
      is_idle_(conditions.schedule().savings.amount == 0 &&
               !conditions.schedule().household.benefits),
      opening_(conditions.paths()),
      unpaid_(conditions.paths()),
      closing_(conditions.paths(), conditions.schedule().savings.amount),
      lived_on_(conditions.paths()),
      paid_(conditions.paths(), 1) {}

void Purse::live(const SavingsStep& given) {
  using simd::Pack;
  // Local copies, which no store can be taken to change.
  const SavingsStep step = given;  // NOLINT(performance-unnecessary-copy-initialization)
  const Surplus surplus = surplus_;
  const int paths = count_of(lived_on_);
  double* const lived_on = lived_on_.data();
  income_ = step.income();
  is_idle_ = is_idle_ && !step.can_fill(surplus);
  is_all_income_ = is_idle_ && count_of(income_->net) == paths &&
                   step.period().costs.indexed == 0 && !step.period().costs.erodes();
  if (is_all_income_) return;
  if (is_idle_) {
    for (int p = 0; p < paths; p += simd::kLanes)
      simd::store(&lived_on[p], step.means(p).net - step.costs(p));
    return;
  }
  double* const openings = opening_.data();
  double* const unpaid = unpaid_.data();
  double* const closing = closing_.data();
  double* const paid = paid_.data();
  const double one_off = step.period().one_off;
  const Pack target = simd::splat(target_);
  for (int p = 0; p < paths; p += simd::kLanes) {
    const Pack held = simd::max(simd::load(&closing[p]), Pack{}) + one_off;
    const Pack opening = simd::max(held, Pack{});
    const SavingsStep::Outcome outcome = step.pass(p, step.means(p), opening, target, surplus);
    simd::store(&openings[p], opening);
    simd::store(&unpaid[p], opening - held);
    simd::store(&closing[p], outcome.balance);
    simd::store(&lived_on[p], outcome.lived_on());
    simd::store(&paid[p], simd::select(simd::min(outcome.balance, held) < -kHalfCent, Pack{},
                                       simd::splat(1)));
  }
}

void Purse::strike_short(Column& paid) const {
  if (is_idle_) return;
  for (std::size_t p = 0; p < paid.size(); ++p) paid[p] *= paid_[p];
}

}  // namespace glidelab::planner
