#include "models/planner/account.hpp"

#include <cmath>

#include "models/planner/levelling.hpp"

namespace glidelab::planner {

Account::Account(Conditions& conditions, int number, bool keeps_history)
    : conditions_(conditions),
      schedule_(conditions.schedule()),
      number_(number),
      terms_(schedule_.accounts[number]),
      life_(schedule_.lives[terms_.person]),
      is_funded_(schedule_.is_funded(terms_)),
      keeps_history_(keeps_history),
      pot_(conditions.paths(), terms_.share * life_.pot),
      ones_(life_.member.scheme.payout == Payout::kRealAnnuity ? conditions.paths() : 0, 1) {}

bool Account::pays(const Step& step) const {
  return (is_funded_ || terms_.bridge) && step.from >= terms_.start &&
         step.from < schedule_.end_of(terms_);
}

const Column& Account::unit_value(int step, Moment moment) const {
  return ones_.empty() ? conditions_.money_value(step, moment) : ones_;
}

void Account::buy_pension(int step, const Column& earlier) {
  const Scheme& scheme = life_.member.scheme;
  const Column& unit = unit_value(step, Moment::kStart);
  const auto bought = [&](const Column& prices) {
    Column pension(pot_.size());
    for (std::size_t p = 0; p < pot_.size(); ++p)
      pension[p] = (1 - scheme.payout_cost) * pot_[p] / (prices[p] * unit[p]);
    return pension;
  };
  const bool buys = is_funded_ && terms_.in_payment == 0;
  lifelong_ =
      buys ? bought(conditions_.lifelong_price(number_)) : Column(pot_.size(), terms_.in_payment);
  if (scheme.payout == Payout::kVariableAnnuity && scheme.smoothing_years > 1)
    smoothing_.emplace(scheme.smoothing_years, lifelong_, keeps_history_);
  if (!terms_.bridge) return;
  first_lifelong_ = lifelong_;
  temporary_ = buys ? bought(conditions_.bridge_price(number_)) : Column(pot_.size());
  earlier_ = earlier;
  bridge_share_ = bridge_shares(1, 1, shortfall_);
}

Column Account::bridge_shares(double scale, double earlier_scale,
                              BridgeShortfall& shortfall) const {
  const int step = schedule_.step_of(terms_.start);
  const Levelling levelling(schedule_, terms_.person, terms_.start, terms_.bridge.value());
  const Column& unit = unit_value(step, Moment::kStart);
  const Column& money = conditions_.money_value(step);
  Column shares(pot_.size());
  for (std::size_t p = 0; p < shares.size(); ++p) {
    const auto [share, outcome] =
        levelling.choose(scale * first_lifelong_[p] * unit[p], scale * temporary_[p] * unit[p],
                         earlier_scale * earlier_[p], money[p]);
    shares[p] = share;
    shortfall.at_legal_limit += outcome == Levelling::Outcome::kAtLegalLimit ? 1 : 0;
    shortfall.out_of_money += outcome == Levelling::Outcome::kOutOfMoney ? 1 : 0;
  }
  shortfall.at_legal_limit /= count_of(shares);
  shortfall.out_of_money /= count_of(shares);
  return shares;
}

void Account::pay(int step, Moment moment, Drawn& drawn) const {
  const Column& unit = unit_value(step, moment);
  const int paths = count_of(pot_);
  const double to_partner = life_.partner_pension;
  if (!terms_.bridge) {
    for (int p = 0; p < paths; ++p) drawn.pot_pension[p] += lifelong_[p] * unit[p];
    for (int p = 0; p < count_of(drawn.for_partner); ++p)
      drawn.for_partner[p] += to_partner * lifelong_[p] * unit[p];
    return;
  }
  const BridgeTerms& bridge = *terms_.bridge;
  const Column& money = conditions_.money_value(step, moment);
  const double during = bridges(schedule_.steps[step]) ? 1 : 0;
  const Amounts change{during * bridge.temporary.indexed - bridge.lifelong.indexed,
                       during * bridge.temporary.nominal - bridge.lifelong.nominal};
  const Column& share = bridge_share_;
  for (int p = 0; p < paths; ++p)
    drawn.pot_pension[p] +=
        ((1 - share[p]) * lifelong_[p] + during * share[p] * temporary_[p]) * unit[p];
  for (int p = 0; p < paths; ++p) drawn.rights[p] += share[p] * change.at(money[p]);
  for (int p = 0; p < count_of(drawn.for_partner); ++p)
    drawn.for_partner[p] += to_partner * (1 - share[p]) * lifelong_[p] * unit[p];
}

double Account::kept_after_fee(int step) const {
  return std::pow(1 - life_.fee, schedule_.steps[step].years());
}

Column Account::growth(int step, const Mix& mix) const {
  const Column& cash = conditions_.growth(kCash, step);
  const Column& stocks = conditions_.growth(kStocks, step);
  const Column& bond = conditions_.growth(kBond, step);
  const double kept = kept_after_fee(step);
  const double in_cash = kept * std::max(1 - mix.stocks - mix.bonds, 0.0);
  const double in_stocks = kept * mix.stocks;
  const double in_bond = kept * mix.bonds;
  Column factors(pot_.size());
  for (std::size_t p = 0; p < factors.size(); ++p)
    factors[p] = in_cash * cash[p] + in_stocks * stocks[p] + in_bond * bond[p];
  return factors;
}

void Account::invest(int step, const Mix& mix) {
  const Step& period = schedule_.steps[step];
  Column factors = growth(step, mix);
  if (period.from < terms_.start) {
    // Contributions come in evenly, so half of them is invested over the step.
    const double half = schedule_.inflow(terms_, period) * period.years() / 2;
    for (std::size_t p = 0; p < pot_.size(); ++p) pot_[p] = (pot_[p] + half) * factors[p] + half;
    return;
  }
  const Column& revaluation = conditions_.revaluation(number_, step);
  for (std::size_t p = 0; p < factors.size(); ++p) factors[p] *= revaluation[p];
  if (smoothing_) {
    smoothing_->advance(lifelong_, factors, conditions_.planned_change(number_, step),
                        conditions_.paid_over_remaining(number_, step), period.years());
  } else {
    for (std::size_t p = 0; p < factors.size(); ++p) lifelong_[p] *= factors[p];
  }
}

void Account::add_capital(int step, Column& total) const {
  const Step& period = schedule_.steps[step];
  if (!is_funded_ || period.from >= life_.end) return;
  if (period.from <= terms_.start && terms_.in_payment == 0) {
    for (std::size_t p = 0; p < total.size(); ++p) total[p] += pot_[p];
  } else if (life_.member.scheme.payout == Payout::kVariableAnnuity) {
    Column capital = conditions_.capital(number_, step);
    const Column& money = conditions_.money_value(step);
    const Column& pension = smoothing_ ? smoothing_->affordable() : lifelong_;
    for (std::size_t p = 0; p < bridge_share_.size(); ++p) capital[p] *= 1 - bridge_share_[p];
    for (std::size_t p = 0; p < total.size(); ++p) total[p] += capital[p] * pension[p] * money[p];
  }
}

}  // namespace glidelab::planner
