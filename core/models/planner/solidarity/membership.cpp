#include "models/planner/solidarity/membership.hpp"

#include <cmath>

namespace glidelab::planner {

using simd::Pack;

Membership::Membership(Conditions& conditions, int account)
    : conditions_(conditions),
      schedule_(conditions.schedule()),
      account_(account),
      terms_(schedule_.accounts[account]),
      life_(schedule_.lives[terms_.person]),
      rule_(life_.member.scheme.solidarity),
      fund_(fund_on(
          conditions.table(),
          Population(schedule_.household.life_table, schedule_.household.today.year(), rule_),
          rule_)),
      capital_(conditions.paths(), terms_.amount) {
  convert(0);
}

void Membership::convert(int step) {
  if (!terms_.conversion || terms_.conversion->month != schedule_.steps[step].from) return;
  const auto& [month, uplift, right] = *terms_.conversion;
  const Column prices = conditions_.deferred_price(account_, step, right.from);
  const Column& money = conditions_.money_value(step);
  Amounts amount;
  amount.add(right.amount * (1 + uplift), right.indexation);
  for (std::size_t p = 0; p < prices.size(); ++p) capital_[p] = amount.at(money[p]) * prices[p];
}

void Membership::start_pension(int step) {
  const Fund::Floats& ratio = fund_->years[schedule_.steps[step].from / kMonths].ratio;
  ratio_.assign(ratio.begin(), ratio.end());
  pension_.assign(capital_.size(), terms_.in_payment);
  if (terms_.in_payment == 0) {
    const Column& prices = conditions_.lifelong_price(account_, step);
    const Column& money = conditions_.money_value(step);
    for (std::size_t p = 0; p < pension_.size(); ++p)
      pension_[p] = capital_[p] / (prices[p] * ratio_[p] * money[p]);
  }
  base_pension_ = pension_;
}

template <class Protection>
Column Membership::growth(int step, double years, Protection protection, bool as_retired) const {
  const int month = schedule_.steps[step].from;
  const double exposure = share_at(rule_.excess_share, life_.plan_age_in(month));
  const double protected_share = share_at(rule_.protection, life_.plan_age_in(month));
  const double fill = rule_.reserve.fill;
  const double kept = std::pow(1 - terms_.fee, years);
  const double* const cash = conditions_.yearly_growth(kCash, step).data();
  const double* const stocks = conditions_.yearly_growth(kStocks, step).data();
  const float* const overflow = fund_->years[month / kMonths].overflow.data();
  const float* const group_hedge = fund_->years[month / kMonths].hedge.data();
  const Column hedge = protected_share > 0 ? protection() : Column{};
  const auto over_span = [years](Pack yearly) {
    return years < 1 ? simd::exp(years * simd::log(simd::max(yearly, simd::splat(1e-12)))) : yearly;
  };
  Column factors(capital_.size());
  for (int p = 0; p < count_of(factors); p += simd::kLanes) {
    const Pack safe = simd::load(&cash[p]);
    Pack factor = over_span(safe + exposure * after_levy(simd::load(&stocks[p]) - safe, fill));
    if (protected_share > 0) {
      const Pack own = simd::load(&hedge[p]);
      const Pack in_cash = over_span(safe);
      // All retired members get one adjustment, so their excess return counts against the group's
      // bonds.
      const Pack scale = as_retired ? own / over_span(simd::load(&group_hedge[p])) : simd::splat(1);
      factor += protected_share * (own - in_cash + (scale - 1.0) * (factor - in_cash));
    }
    simd::store(&factors[p], kept * simd::max(factor, Pack{}) *
                                 (1.0 + years * (simd::load(&overflow[p]) - 1.0)));
  }
  return factors;
}

void Membership::accumulate(int step) {
  const Step& period = schedule_.steps[step];
  const Column factors = growth(
      step, period.years(), [&] { return conditions_.deferred_growth(account_, step); }, false);
  const double survival_gain = life_.alive_in(period.from) / life_.alive_in(period.to);
  const double half = schedule_.inflow(terms_, period) * period.years() / 2;
  for (std::size_t p = 0; p < factors.size(); ++p)
    capital_[p] = (capital_[p] + half) * factors[p] * survival_gain + half;
  convert(step + 1);
}

void Membership::revise(int step) {
  const Step& period = schedule_.steps[step];
  const int first = conditions_.year_began(account_, step);
  const double years = in_years(period.to - schedule_.steps[first].from);
  const Column& revaluation = conditions_.revaluation(account_, first);
  const Column factors = growth(
      step, years,
      [&] {
        Column hedge = revaluation;
        simd::transform(hedge, [](Pack inverse) { return 1.0 / inverse; });
        return hedge;
      },
      true);
  const Fund::Floats& paid = fund_->years[period.from / kMonths].paid;
  const Fund::Floats& cover = fund_->years[period.from / kMonths].cover;
  for (int p = 0; p < count_of(factors); p += simd::kLanes) {
    const Spread now =
        spread(simd::load(&ratio_[p]), years * simd::load(&paid[p]),
               simd::load(&factors[p]) * simd::load(&revaluation[p]), rule_.spreading_years);
    const Pack base = simd::load(&base_pension_[p]) * now.adjustment;
    simd::store(&ratio_[p], now.ratio);
    simd::store(&base_pension_[p], base);
    simd::store(&pension_[p],
                base + simd::load(&cover[p]) * simd::max(simd::load(&pension_[p]) - base, Pack{}));
  }
}

void Membership::advance(int step, const Mix& /*mix*/) {
  const Step& period = schedule_.steps[step];
  if (period.from < terms_.start) {
    accumulate(step);
  } else if (period.to % kMonths == 0) {
    revise(step);
  }
}

Column Membership::capital(int step) const {
  if (schedule_.steps[step].from <= terms_.start && terms_.in_payment == 0) return capital_;
  Column capital = conditions_.capital(account_, step);
  const Column& money = conditions_.money_value(step);
  for (std::size_t p = 0; p < capital.size(); ++p)
    capital[p] *= base_pension_[p] * ratio_[p] * money[p];
  return capital;
}

}  // namespace glidelab::planner
