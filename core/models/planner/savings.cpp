#include "models/planner/savings.hpp"

#include <algorithm>

namespace glidelab::planner {

void pool(SavingsOutcome& total, const SavingsOutcome& part, double share) {
  pool(total.balance, part.balance, share);
  pool(total.spending, part.spending, share);
  pool(total.left, part.left, share);
  pool(total.run_out, part.run_out, share);
  pool(total.lasts, part.lasts, share);
  glidelab::pool(total.one_off_unpaid, part.one_off_unpaid, share);
  pool(total.sustainable, part.sustainable, share);
  pool(total.sustainable_median, part.sustainable_median, share);
}

Purse::Purse(Conditions& conditions, const Savings& savings,
             const std::vector<Column>& net_at_start, const std::vector<Column>& net_in_middle,
             double target)
    : schedule_(conditions.schedule()),
      savings_(savings),
      net_at_start_(net_at_start),
      net_in_middle_(net_in_middle),
      target_(target),
      paths_(conditions.paths()),
      retired_(schedule_.first_retired()),
      one_offs_(schedule_.steps.size()),
      run_out_(paths_, schedule_.steps.back().to),
      unpaid_(paths_) {
  for (int step = 0; step < count_of(schedule_.steps); ++step) {
    Column& growth = growth_.emplace_back(conditions.growth(kCash, step));
    const Column& stocks = conditions.growth(kStocks, step);
    for (int p = 0; p < paths_; ++p) growth[p] += savings.stocks * (stocks[p] - growth[p]);
  }
  for (const OneOff& one_off : savings.one_offs)
    one_offs_[schedule_.step_of(one_off.date - schedule_.household.today)] += one_off.amount;
  follow();
}

Purse::SavingsStep Purse::savings_step(int step) const {
  const Step& period = schedule_.steps[step];
  const SavingsTax& tax = schedule_.household.rules.savings_tax;
  return {tax.exemption * (period.living() == kTogether ? 2 : 1), tax.on_wealth(savings_.stocks),
          period.years() / 2, growth_[step].data()};
}

simd::Pack Purse::SavingsStep::of(int path, simd::Pack balance, simd::Pack flow) const {
  const simd::Pack factor = simd::load(&growth[path]);
  const simd::Pack due = tax_rate * simd::max(balance - exemption, simd::Pack{});
  return balance * factor + (flow - due) * half_length * (1.0 + factor);
}

void Purse::follow() {
  Column balance(paths_, savings_.amount);
  for (int step = 0; step < count_of(schedule_.steps); ++step) {
    const Step& period = schedule_.steps[step];
    for (int p = 0; p < paths_; ++p) {
      balance[p] += one_offs_[step];
      if (balance[p] < 0) unpaid_[p] = 1;
      balance[p] = std::max(balance[p], 0.0);
    }
    const Column& before = balances_.emplace_back(balance);
    Column flow(paths_, savings_.deposit);
    for (int p = 0; step >= retired_ && p < paths_; ++p)
      flow[p] = std::min(net_in_middle_[step][p] - target_ * period.need(), 0.0);
    const SavingsStep pass = savings_step(step);
    for (int p = 0; p < paths_; p += simd::kLanes)
      simd::store(&balance[p], pass.of(p, simd::load(&balance[p]), simd::load(&flow[p])));
    Column& covered = covered_.emplace_back(paths_, 1);
    for (int p = 0; p < paths_; ++p) {
      if (balance[p] >= 0) continue;
      covered[p] = before[p] / (before[p] - balance[p]);
      if (flow[p] < 0)
        run_out_[p] = std::min(run_out_[p], period.from + covered[p] * (period.to - period.from));
      balance[p] = 0;
    }
  }
  balances_.push_back(std::move(balance));
}

template <class FlowIn>
Column Purse::holds(int step, int until, FlowIn flow_in) const {
  Column balance = balances_[step];
  Column lowest(paths_);
  double* const balances = balance.data();
  double* const lows = lowest.data();
  for (int s = step, paths = paths_; s < until; ++s) {
    const auto flow = flow_in(s);
    const SavingsStep pass = savings_step(s);
    const double next = s + 1 < until ? one_offs_[s + 1] : 0;
    const double outlay = std::min(next, 0.0);
    for (int p = 0; p < paths; p += simd::kLanes) {
      const simd::Pack after = pass.of(p, simd::load(&balances[p]), flow(p));
      simd::store(&lows[p], simd::min(simd::load(&lows[p]), after + outlay));
      simd::store(&balances[p], after + next);
    }
  }
  for (double& least : lowest) least = least < 0 ? 0 : 1;
  return lowest;
}

Column Purse::fills_gap(int step, int until) const {
  const Column& net = net_at_start_[step];
  const double need = schedule_.steps[step].need();
  Column filled = holds(step, until, [&](int s) {
    return [scale = schedule_.steps[s].need() / need, wanted = target_ * need, income = net.data()](
               int p) { return scale * simd::min(simd::load(&income[p]) - wanted, simd::Pack{}); };
  });
  for (int p = 0; p < paths_; ++p) filled[p] = net[p] >= target_ * need ? 1 : filled[p];
  return filled;
}

Column Purse::highest_level_spending() const {
  // No level is higher than what the first step alone could pay.
  const Step& first = schedule_.steps[retired_];
  Column low(paths_);
  Column high(paths_);
  for (int p = 0; p < paths_; ++p)
    high[p] =
        (net_in_middle_[retired_][p] + 2 * balances_[retired_][p] / first.years()) / first.need();
  Column level(paths_);
  // To about a thousandth of a unit of money.
  constexpr int kHalvings = 26;
  for (int round = 0; round < kHalvings; ++round) {
    for (int p = 0; p < paths_; ++p) level[p] = (low[p] + high[p]) / 2;
    const Column held = holds(retired_, count_of(schedule_.steps), [&](int s) {
      return [need = schedule_.steps[s].need(), net = net_in_middle_[s].data(),
              spent = level.data()](int p) {
        return simd::load(&net[p]) - need * simd::load(&spent[p]);
      };
    });
    for (int p = 0; p < paths_; ++p) (held[p] > 0 ? low : high)[p] = level[p];
  }
  return low;
}

SavingsOutcome Purse::outcome() const {
  SavingsOutcome result;
  for (int step = 0; step < count_of(schedule_.steps); ++step) {
    result.balance.push_back(fan_of(balances_[step]));
    Column spending = net_at_start_[step];
    const double wanted = target_ * schedule_.steps[step].need();
    for (int p = 0; step >= retired_ && p < paths_; ++p) {
      if (balances_[step][p] > 0)
        spending[p] += covered_[step][p] * std::max(wanted - spending[p], 0.0);
    }
    result.spending.push_back(spending.empty() ? Fan{} : fan_of(spending));
  }
  result.left = fan_of(balances_.back());
  result.run_out = fan_of(run_out_);
  Column lasts = run_out_;
  for (double& month : lasts) month = month < schedule_.steps.back().to ? 0 : 1;
  result.lasts = BatchSums(lasts, kPair).mean();
  result.one_off_unpaid = mean_of(unpaid_);
  const Column levels = highest_level_spending();
  result.sustainable = quantile_estimate(levels, 0.1, kPair);
  result.sustainable_median = quantile_estimate(levels, 0.5, kPair);
  return result;
}

}  // namespace glidelab::planner
