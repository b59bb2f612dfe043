#include "models/planner/conditions.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numerics/simd.hpp"

namespace glidelab::planner {
namespace {

BondKind kind_of(const Life& life) {
  return life.member.scheme.payout == Payout::kRealAnnuity ? BondKind::kIndexLinked
                                                           : BondKind::kNominal;
}

}  // namespace

Conditions::Conditions(const Schedule& schedule, const PathTable& table)
    : schedule_(schedule), table_(table) {
  for (int account = 0; account < count_of(schedule.accounts); ++account) {
    payments_.push_back(expected_payments(account));
    payment_names_.push_back(table.cache().name_of(payments_.back()));
  }
}

template <class Make>
const Column& Conditions::kept(Kind kind, int number, int step, ColumnCache::Key terms, Make make) {
  std::shared_ptr<const Column>& column = columns_[{kind, number, step}];
  if (column) return *column;
  const Step& months = schedule_.steps[step];
  for (const int term : {static_cast<int>(kind), months.from, months.to}) terms.push_back(term);
  column = table_.cache().get(terms, make);
  return *column;
}

ColumnCache::Key Conditions::annuity_terms(int account) const {
  const AccountTerms& terms = schedule_.accounts[account];
  const Life& life = schedule_.lives[terms.person];
  return {payment_names_[account], 1.0 * terms.start,
          1.0 * static_cast<int>(life.member.scheme.payout), life.member.scheme.fixed_decrease};
}

const States& Conditions::states(int step) {
  if (step != states_step_) states_ = table_.states(schedule_.steps[step].from);
  states_step_ = step;
  return states_;
}

const Column& Conditions::growth(Asset asset, int step) {
  const Step& months = schedule_.steps[step];
  if (months.to - months.from == kMonths) return table_.growth(asset, months.from / kMonths);
  return kept(Kind::kGrowth, asset, step, {1.0 * static_cast<int>(asset)},
              [&] { return table_.growth(asset, months.from, months.to); });
}

const Column& Conditions::money_value(int step, Moment moment) {
  const Step& months = schedule_.steps[step];
  return kept(Kind::kMoney, static_cast<int>(moment), step, {1.0 * static_cast<int>(moment)}, [&] {
    return table_.money_value(moment == Moment::kStart ? months.from
                                                       : (months.from + months.to) / 2.0);
  });
}

/// A fixed decrease takes effect on each anniversary of today.
double Conditions::decrease(int account, int month) const {
  const AccountTerms& terms = schedule_.accounts[account];
  const Scheme& scheme = schedule_.lives[terms.person].member.scheme;
  if (scheme.payout != Payout::kVariableAnnuity || scheme.fixed_decrease == 0) return 1;
  return std::pow(1 - scheme.fixed_decrease,
                  in_years(std::max(month - month % kMonths - terms.start, 0)));
}

std::vector<double> Conditions::expected_payments(int account) const {
  const AccountTerms& terms = schedule_.accounts[account];
  const Life& own = schedule_.lives[terms.person];
  const Life& partner = schedule_.lives[schedule_.people() - 1 - terms.person];
  const double to_partner =
      partner.alive_in(terms.start) > 0 ? own.partner_pension / partner.alive_in(terms.start) : 0;
  const int end = std::max(count_of(own.alive), to_partner > 0 ? count_of(partner.alive) : 0);
  std::vector<double> payments;
  for (int month = terms.start; month < end; ++month) {
    const double alive = own.alive_in(month) / own.alive_in(terms.start);
    payments.push_back(decrease(account, month) *
                       (alive + (1 - alive) * to_partner * partner.alive_in(month)));
  }
  return payments;
}

Annuity Conditions::annuity(int account, int step, int month) const {
  const AccountTerms& terms = schedule_.accounts[account];
  return Annuity::monthly(
      table_.curve(kind_of(schedule_.lives[terms.person]), schedule_.steps[step].from),
      table_.factors(), std::span(payments_[account]).subspan(month - terms.start),
      month - schedule_.steps[step].from);
}

const Column& Conditions::lifelong_price(int account) {
  const int start = schedule_.accounts[account].start;
  const int step = schedule_.step_of(start);
  return kept(Kind::kLifelong, account, step, annuity_terms(account),
              [&] { return annuity(account, step, start).prices(states(step)); });
}

const Column& Conditions::bridge_price(int account) {
  const AccountTerms& terms = schedule_.accounts[account];
  const Life& life = schedule_.lives[terms.person];
  const int step = schedule_.step_of(terms.start);
  std::vector<double> alive;
  for (int month = terms.start; month < life.state_pension_from; ++month)
    alive.push_back(life.alive_in(month) / life.alive_in(terms.start));
  ColumnCache::Key key = annuity_terms(account);
  key.insert(key.end(), alive.begin(), alive.end());
  return kept(Kind::kBridge, account, step, std::move(key), [&] {
    return Annuity::monthly(table_.curve(kind_of(life), terms.start), table_.factors(), alive)
        .prices(states(step));
  });
}

const Column& Conditions::log_price(int account, int step) {
  return kept(Kind::kLogPrice, account, step, annuity_terms(account), [&] {
    return annuity(account, step, schedule_.steps[step].from).approximate_log_prices(states(step));
  });
}

const Column& Conditions::revaluation(int account, int step) {
  return kept(Kind::kRevaluation, account, step, annuity_terms(account), [&] {
    const Step& months = schedule_.steps[step];
    Column factors = annuity(account, step, months.to).approximate_log_prices(states(step));
    simd::add_multiple(factors, -1, log_price(account, step + 1));
    simd::exp_all(factors);
    const double planned = planned_change(account, step);
    const Column& before = money_value(step);
    const Column& after = money_value(step + 1);
    for (int p = 0; p < paths(); ++p) factors[p] *= planned * before[p] / after[p];
    return factors;
  });
}

double Conditions::planned_change(int account, int step) const {
  return decrease(account, schedule_.steps[step].to) /
         decrease(account, schedule_.steps[step].from);
}

Column Conditions::capital(int account, int step) {
  const double payment =
      payments_[account][schedule_.steps[step].from - schedule_.accounts[account].start];
  Column prices = log_price(account, step);
  simd::transform(prices, [scale = 1 / payment](simd::Pack log) { return scale * simd::exp(log); });
  return prices;
}

const Column& Conditions::paid_over_remaining(int account, int step) {
  return kept(Kind::kPaid, account, step, annuity_terms(account), [&] {
    Column ratios =
        annuity(account, step, schedule_.steps[step].to).approximate_log_prices(states(step));
    simd::add_multiple(ratios, -1, log_price(account, step));
    // The two approximations may cross in a wild market.
    simd::transform(
        ratios, [](simd::Pack log) { return simd::max(simd::exp(-log) - 1.0, simd::splat(1e-6)); });
    return ratios;
  });
}

}  // namespace glidelab::planner
