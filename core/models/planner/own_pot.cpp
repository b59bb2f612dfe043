#include "models/planner/own_pot.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numerics/simd.hpp"

namespace glidelab::planner {

OwnPot::OwnPot(Conditions& conditions, int account, bool keeps_history)
    : conditions_(conditions),
      schedule_(conditions.schedule()),
      account_(account),
      terms_(schedule_.accounts[account]),
      pot_(conditions.paths(), terms_.amount),
      keeps_history_(keeps_history) {}

void OwnPot::start_pension(int step) {
  pension_.assign(pot_.size(), terms_.in_payment);
  if (terms_.in_payment == 0) {
    const Column& prices = conditions_.lifelong_price(account_, step);
    const Column& unit = conditions_.unit_value(account_, step);
    for (std::size_t p = 0; p < pot_.size(); ++p)
      pension_[p] = (1 - terms_.payout.cost) * pot_[p] / (prices[p] * unit[p]);
  }
  if (terms_.payout.is_variable() && terms_.payout.smoothing_years > 1)
    smoothing_.emplace(terms_.payout.smoothing_years, pension_, keeps_history_);
}

void OwnPot::advance(int step, const Mix& mix) {
  const Step& period = schedule_.steps[step];
  const bool is_paying = period.from >= terms_.start;
  if (is_paying && period.to % kMonths != 0) return;
  const int first = is_paying ? conditions_.year_began(account_, step) : step;
  const double years = in_years(period.to - schedule_.steps[first].from);
  const MixGrowth growth = conditions_.growth_of(mix, terms_.fee, step, years);
  if (keeps_history_) history_.push_back({step, mix, growth, is_paying});
  const int paths = count_of(pot_);
  if (!is_paying) {
    const double half = schedule_.inflow(terms_, period) * period.years() / 2;
    double* const pot = pot_.data();
    for (int p = 0; p < paths; p += simd::kLanes)
      simd::store(&pot[p], (simd::load(&pot[p]) + half) * growth.at(p) + half);
    if (!keeps_history_) return;
    history_.back().last_half = half;
    history_.back().closing = pot_;
    return;
  }
  const double* const revaluation = conditions_.revaluation(account_, first).data();
  if (smoothing_) {
    Column change = growth.on(paths);
    for (int p = 0; p < paths; ++p) change[p] *= revaluation[p];
    smoothing_->advance(pension_, change, conditions_.planned_change(account_, first),
                        conditions_.paid_over_remaining(account_, first), years);
    return;
  }
  double* const pension = pension_.data();
  for (int p = 0; p < paths; p += simd::kLanes)
    simd::store(&pension[p],
                simd::load(&pension[p]) * (growth.at(p) * simd::load(&revaluation[p])));
}

Column OwnPot::capital(int step) const {
  if (schedule_.steps[step].from <= terms_.start && terms_.in_payment == 0) return pot_;
  if (!terms_.payout.is_variable()) return {};
  Column capital = conditions_.capital(account_, step);
  const Column& money = conditions_.money_value(step);
  const Column& pension = smoothing_ ? smoothing_->affordable() : pension_;
  for (std::size_t p = 0; p < capital.size(); ++p) capital[p] *= pension[p] * money[p];
  return capital;
}

std::vector<Column> OwnPot::marginals_in_payment(const std::vector<Column>& d_log_pension) const {
  std::vector<Column> marginals;
  for (const Investment& investment : history_) {
    if (!investment.is_paying) continue;
    Column& in_next_year = marginals.emplace_back(pot_.size());
    const int until = schedule_.steps[investment.step].to + kMonths;
    for (int step = investment.step + 1;
         step < count_of(d_log_pension) && schedule_.steps[step].to <= until; ++step)
      simd::add_multiple(in_next_year, 1, d_log_pension[step]);
  }
  if (smoothing_) return smoothing_->carry_back(marginals);
  for (int i = count_of(marginals) - 2; i >= 0; --i)
    simd::add_multiple(marginals[i], 1, marginals[i + 1]);
  return marginals;
}

void OwnPot::add_gradient(const std::vector<Column>& d_log_pension,
                          std::vector<MixGradient>& gradient) const {
  const int paths = count_of(pot_);
  // Every payment is in proportion to the pot that bought the pension.
  Column d_pot(paths);
  for (const Column& marginal : d_log_pension) {
    if (!marginal.empty()) simd::add_multiple(d_pot, 1, marginal);
  }
  for (int p = 0; p < paths; ++p) d_pot[p] = pot_[p] > 0 ? d_pot[p] / pot_[p] : 0;

  std::vector<Column> in_payment = marginals_in_payment(d_log_pension);
  Column d_log_growth(paths);
  for (int i = count_of(history_) - 1; i >= 0; --i) {
    const Investment& investment = history_[i];
    if (investment.is_paying) {
      d_log_growth = std::move(in_payment.back());
      in_payment.pop_back();
    } else {
      const MixGrowth growth = investment.growth;
      for (int p = 0; p < paths; p += simd::kLanes) {
        const simd::Pack later = simd::load(&d_pot[p]);
        simd::store(&d_log_growth[p],
                    later * (simd::load(&investment.closing[p]) - investment.last_half));
        simd::store(&d_pot[p], later * growth.at(p));
      }
    }
    add_mix_gradient(investment, d_log_growth, gradient[investment.step]);
  }
}

void OwnPot::add_mix_gradient(const Investment& investment, const Column& d_log_growth,
                              MixGradient& gradient) const {
  using simd::Pack;
  const Column& cash = conditions_.yearly_growth(kCash, investment.step);
  const Column& stocks = conditions_.yearly_growth(kStocks, investment.step);
  const Column& bond = conditions_.bond_growth(investment.step);
  Pack in_stocks{};
  Pack in_bond{};
  Pack in_growth{};
  for (int p = 0; p < count_of(d_log_growth); p += simd::kLanes) {
    const Pack safe = simd::load(&cash[p]);
    const Pack stock_excess = simd::load(&stocks[p]) - safe;
    const Pack bond_excess = simd::load(&bond[p]) - safe;
    const Pack d_log = simd::load(&d_log_growth[p]);
    const Pack d_yearly =
        d_log / (safe + investment.mix.stocks * stock_excess + investment.mix.bonds * bond_excess);
    in_stocks += d_yearly * stock_excess;
    in_bond += d_yearly * bond_excess;
    in_growth += d_log;
  }
  gradient.stocks += investment.growth.years * simd::sum(in_stocks);
  gradient.bonds += investment.growth.years * simd::sum(in_bond);
  gradient.growth += simd::sum(in_growth);
}

}  // namespace glidelab::planner
