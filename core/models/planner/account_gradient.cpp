#include "models/planner/account_gradient.hpp"

#include "numerics/simd.hpp"

namespace glidelab::planner {

AccountGradient::AccountGradient(const Account& account)
    : account_(account),
      d_welfare_d_log_pension_(account.schedule_.steps.size()),
      d_welfare_d_log_pot_(account.pot_.size()),
      d_welfare_d_bridge_share_(account.pot_.size()) {}

void AccountGradient::note_marginal(int step, const Column& own, const Column& partner) {
  const Step& period = account_.schedule_.steps[step];
  if (!account_.is_funded() || !account_.pays(period)) return;
  const Column& unit = account_.unit_value(step, Moment::kMiddle);
  const double to_partner = account_.life_.partner_pension;
  Column& lifelong = d_welfare_d_log_pension_[step] = own;
  for (std::size_t p = 0; p < own.size(); ++p)
    lifelong[p] = (own[p] + to_partner * partner[p]) * account_.lifelong_[p] * unit[p];
  if (const std::optional<BridgeTerms>& bridge = account_.terms().bridge) {
    const Column& money = account_.conditions_.money_value(step, Moment::kMiddle);
    const double during = account_.bridges(period) ? 1 : 0;
    for (std::size_t p = 0; p < own.size(); ++p) {
      const double temporary = during * own[p] * account_.temporary_[p] * unit[p];
      const double rights = during * bridge->temporary.at(money[p]) - bridge->lifelong.at(money[p]);
      d_welfare_d_bridge_share_[p] += temporary - lifelong[p] + own[p] * rights;
      d_welfare_d_log_pot_[p] += account_.bridge_share_[p] * temporary;
      lifelong[p] *= 1 - account_.bridge_share_[p];
    }
  }
  simd::add_multiple(d_welfare_d_log_pot_, 1, lifelong);
}

void AccountGradient::note_investment(int step, const Mix& mix) {
  const Step& period = account_.schedule_.steps[step];
  if (!account_.is_invested(period)) return;
  Investment& investment = investments_.emplace_back(Investment{step, mix});
  if (period.from >= account_.terms().start) return;
  const double half = account_.schedule_.inflow(account_.terms(), period) * period.years() / 2;
  investment.amount = account_.pot_;
  for (double& amount : investment.amount) amount += half;
}

void AccountGradient::note_bridge(int step, const AccountGradient& later) {
  const Column& earlier = later.account_.earlier_;
  Drawn own{Column(earlier.size())};
  account_.pay(step, Moment::kStart, own);
  for (std::size_t p = 0; p < earlier.size(); ++p)
    own.pot_pension[p] = earlier[p] > 0 ? own.pot_pension[p] / earlier[p] : 0;
  later_bridge_ = {step, &later, std::move(own.pot_pension)};
}

Column AccountGradient::through_bridge(bool of_pot) const {
  constexpr double kStep = 1e-4;
  BridgeShortfall unused;
  Column marginal = account_.bridge_shares(of_pot ? 1 + kStep : 1, of_pot ? 1 : 1 + kStep, unused);
  for (std::size_t p = 0; p < marginal.size(); ++p)
    marginal[p] = d_welfare_d_bridge_share_[p] * (marginal[p] - account_.bridge_share_[p]) / kStep;
  return marginal;
}

std::vector<Column> AccountGradient::marginals_in_payment() const {
  std::vector<Column> marginals;
  for (const Investment& investment : investments_) {
    if (!investment.amount.empty()) continue;
    const std::size_t next = investment.step + 1;
    marginals.push_back(next < d_welfare_d_log_pension_.size() ? d_welfare_d_log_pension_[next]
                                                               : Column{});
    marginals.back().resize(d_welfare_d_log_pot_.size());
  }
  if (account_.smoothing_) return account_.smoothing_->carry_back(marginals);
  for (int i = count_of(marginals) - 2; i >= 0; --i)
    simd::add_multiple(marginals[i], 1, marginals[i + 1]);
  return marginals;
}

Column AccountGradient::marginal_of_pot() const {
  Column marginal = d_welfare_d_log_pot_;
  if (account_.terms().bridge) simd::add_multiple(marginal, 1, through_bridge(true));
  for (std::size_t p = 0; p < marginal.size(); ++p)
    marginal[p] = account_.pot_[p] > 0 ? marginal[p] / account_.pot_[p] : 0;
  return marginal;
}

void AccountGradient::add_to(std::vector<MixGradient>& gradient) {
  if (investments_.empty()) return;
  if (later_bridge_) {
    Column marginal = later_bridge_->account->through_bridge(false);
    for (std::size_t p = 0; p < marginal.size(); ++p) marginal[p] *= later_bridge_->part[p];
    simd::add_multiple(d_welfare_d_log_pension_[later_bridge_->step], 1, marginal);
    simd::add_multiple(d_welfare_d_log_pot_, 1, marginal);
  }
  const int paths = count_of(d_welfare_d_log_pot_);
  Column of_pot = marginal_of_pot();
  std::vector<Column> in_payment = marginals_in_payment();
  Column d_welfare_d_growth(paths);
  for (int i = count_of(investments_) - 1; i >= 0; --i) {
    const auto& [step, mix, amount] = investments_[i];
    const Column growth = account_.growth(step, mix);
    if (amount.empty()) {
      for (int p = 0; p < paths; ++p) d_welfare_d_growth[p] = in_payment.back()[p] / growth[p];
      in_payment.pop_back();
    } else {
      for (int p = 0; p < paths; ++p) d_welfare_d_growth[p] = of_pot[p] * amount[p];
      for (int p = 0; p < paths; ++p) of_pot[p] *= growth[p];
    }
    const auto weighted = [&](const Column& returns) {
      return simd::sum_of(paths, [&](int p) { return d_welfare_d_growth[p] * returns[p]; });
    };
    const double kept = account_.kept_after_fee(step);
    const double cash = weighted(account_.conditions_.growth(kCash, step));
    gradient[step].stocks += kept * (weighted(account_.conditions_.growth(kStocks, step)) - cash);
    gradient[step].bonds += kept * (weighted(account_.conditions_.growth(kBond, step)) - cash);
    gradient[step].growth += weighted(growth);
  }
}

}  // namespace glidelab::planner
