#include "models/planner/conditions.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numerics/simd.hpp"

namespace glidelab::planner {
namespace {

BondKind kind_of(const AccountTerms& terms) {
  return terms.payout.is_real() ? BondKind::kIndexLinked : BondKind::kNominal;
}

struct GrowthKey {
  int month;
  int until;
  double stocks;

  bool operator==(const GrowthKey&) const = default;
};

struct MoneyValueKey {
  int month;
  double months_later;

  bool operator==(const MoneyValueKey&) const = default;
};

}  // namespace

simd::Pack MixGrowth::part_of(simd::Pack whole) const {
  return simd::exp(years * simd::log(whole));
}

Column MixGrowth::on(int paths) const {
  Column factors(paths);
  for (int p = 0; p < paths; p += simd::kLanes) simd::store(&factors[p], at(p));
  return factors;
}

struct Conditions::AnnuityKey {
  int month;
  /// Where the step's end matters.
  int until;
  Kind kind;
  int start;
  Payout payout;
  double fixed_decrease;
  Payments payments;

  bool operator==(const AnnuityKey&) const = default;
};

Conditions::Conditions(const Schedule& schedule, const PathTable& table)
    : schedule_(schedule), table_(table) {
  for (int account = 0; account < count_of(schedule.accounts); ++account) {
    payments_.emplace_back(expected_payments(account, schedule.accounts[account].start));
  }
}

template <class MakeKey, class Make>
const Column& Conditions::cached(Kind kind, int number, int step, MakeKey key, Make make) {
  std::shared_ptr<const Column>& column = columns_[{kind, number, step}];
  if (!column) column = table_.cache().get(key(), paths() * sizeof(double), make);
  return *column;
}

template <class Make>
const Column& Conditions::cached_for_annuity(Kind kind, int account, int step, Make make) {
  return cached(
      kind, account, step, [&] { return annuity_key(kind, account, step); }, make);
}

Conditions::AnnuityKey Conditions::annuity_key(Kind kind, int account, int step) const {
  const AccountTerms& terms = schedule_.accounts[account];
  const Step& period = schedule_.steps[step];
  return {period.from,
          kind == Kind::kDeferred ? period.to : 0,
          kind,
          terms.start,
          terms.payout.kind,
          terms.payout.fixed_decrease,
          payments_[account]};
}

const States& Conditions::states(int step) {
  if (step != states_step_) states_ = table_.states(schedule_.steps[step].from);
  states_step_ = step;
  return states_;
}

MixGrowth Conditions::growth_of(const Mix& mix, double fee, int step, double years) const {
  return {{yearly_growth(kCash, step).data(), yearly_growth(kStocks, step).data(),
           bond_growth(step).data()},
          {(1 - fee) * (1 - mix.stocks - mix.bonds), (1 - fee) * mix.stocks, (1 - fee) * mix.bonds},
          years};
}

const Column& Conditions::savings_growth(int step) {
  const Step& period = schedule_.steps[step];
  const GrowthKey key{period.from, period.to, schedule_.savings.stocks};
  if (key.stocks == 0 && period.years() == 1) return yearly_growth(kCash, step);
  return cached(
      Kind::kGrowth, 0, step, [&] { return key; },
      [&] {
        return growth_of({key.stocks, 0}, 0, step, period.years()).on(paths());
      });
}

const Column& Conditions::money_value(int step, Moment moment) {
  const Step& period = schedule_.steps[step];
  const MoneyValueKey key{period.from,
                          moment == Moment::kStart ? 0 : (period.to - period.from) / 2.0};
  return cached(
      Kind::kMoney, static_cast<int>(moment), step, [&] { return key; },
      [&] { return table_.money_value(key.month + key.months_later); });
}

const Column& Conditions::unit_value(int account, int step, Moment moment) {
  if (!schedule_.accounts[account].payout.is_real()) return money_value(step, moment);
  ones_.resize(paths(), 1);
  return ones_;
}

/// A fixed decrease takes effect on each anniversary of today.
double Conditions::decrease(int account, int month) const {
  const AccountTerms& terms = schedule_.accounts[account];
  if (!terms.payout.is_variable() || terms.payout.fixed_decrease == 0) return 1;
  return std::pow(1 - terms.payout.fixed_decrease,
                  in_years(std::max(month - month % kMonths - terms.start, 0)));
}

std::vector<double> Conditions::expected_payments(int account, int start) const {
  const AccountTerms& terms = schedule_.accounts[account];
  const Life& own = schedule_.lives[terms.person];
  const Life& partner = schedule_.lives[schedule_.people() - 1 - terms.person];
  const double to_partner =
      partner.alive_in(start) > 0 ? terms.partner_share / partner.alive_in(start) : 0;
  const int end = std::max(count_of(own.alive), to_partner > 0 ? count_of(partner.alive) : 0);
  std::vector<double> payments;
  for (int month = start; month < end; ++month) {
    const double alive = own.alive_in(month) / own.alive_in(start);
    payments.push_back(decrease(account, month) *
                       (alive + (1 - alive) * to_partner * partner.alive_in(month)));
  }
  return payments;
}

std::span<const double> Conditions::payments_from(int account, int month) const {
  return std::span(*payments_[account].by_month).subspan(month - schedule_.accounts[account].start);
}

Annuity Conditions::annuity(int account, int step, int month) const {
  const AccountTerms& terms = schedule_.accounts[account];
  return Annuity::monthly(table_.curve(kind_of(terms), schedule_.steps[step].from),
                          table_.factors(), payments_from(account, month),
                          month - schedule_.steps[step].from);
}

const Column& Conditions::lifelong_price(int account, int step) {
  return cached_for_annuity(Kind::kLifelong, account, step, [&] {
    const int month = schedule_.steps[step].from;
    Column prices = annuity(account, step, month).prices(states(step));
    const double payment = payments_from(account, month).front();
    for (double& price : prices) price /= payment;
    return prices;
  });
}

Column Conditions::deferred_price(int account, int step, int from) {
  const int now = schedule_.steps[step].from;
  const int start = std::max(from, now);
  const Life& life = schedule_.lives[schedule_.accounts[account].person];
  Column prices = Annuity::monthly(table_.curve(BondKind::kNominal, now), table_.factors(),
                                   expected_payments(account, start), start - now)
                      .prices(states(step));
  for (double& price : prices) price *= life.alive_in(start) / life.alive_in(now);
  return prices;
}

const Column& Conditions::deferred_growth(int account, int step) {
  return cached_for_annuity(Kind::kDeferred, account, step, [&] {
    const int start = schedule_.accounts[account].start;
    const auto log_prices = [&](int at) {
      if (schedule_.steps[at].from < start)
        return annuity(account, at, start).approximate_log_prices(states(at));
      Column exact = lifelong_price(account, at);
      simd::log_all(exact);
      return exact;
    };
    const Column first = log_prices(step);
    Column growth = log_prices(step + 1);
    simd::add_multiple(growth, -1, first);
    simd::exp_all(growth);
    const Column& before = money_value(step);
    const Column& after = money_value(step + 1);
    for (int p = 0; p < paths(); ++p) growth[p] *= after[p] / before[p];
    return growth;
  });
}

const Column& Conditions::bridge_price(int account, int step) {
  const AccountTerms& terms = schedule_.accounts[account];
  const Life& life = schedule_.lives[terms.person];
  const int from = schedule_.steps[step].from;
  std::vector<double> alive;
  for (int month = from; month < life.state_pension_from; ++month)
    alive.push_back(life.alive_in(month) / life.alive_in(from));
  AnnuityKey key = annuity_key(Kind::kBridge, account, step);
  key.payments = Payments(alive);
  return cached(
      Kind::kBridge, account, step, [&] { return key; },
      [&] {
        return Annuity::monthly(table_.curve(kind_of(terms), from), table_.factors(), alive)
            .prices(states(step));
      });
}

const Column& Conditions::log_price(int account, int step) {
  return cached_for_annuity(Kind::kLogPrice, account, step, [&] {
    return annuity(account, step, schedule_.steps[step].from).approximate_log_prices(states(step));
  });
}

int Conditions::year_began(int account, int step) const {
  return schedule_.step_of(
      std::max(next_anniversary(step) - kMonths, schedule_.accounts[account].start));
}

const Column& Conditions::revaluation(int account, int step) {
  return cached_for_annuity(Kind::kRevaluation, account, step, [&] {
    const int next = schedule_.step_of(next_anniversary(step));
    Column factors =
        annuity(account, step, next_anniversary(step)).approximate_log_prices(states(step));
    const double* const later = log_price(account, next).data();
    const double planned = planned_change(account, step);
    const double* const before = money_value(step).data();
    const double* const after = money_value(next).data();
    for (int p = 0, count = paths(); p < count; p += simd::kLanes) {
      simd::store(&factors[p], simd::exp(simd::load(&factors[p]) - simd::load(&later[p])) *
                                   (planned * simd::load(&before[p]) / simd::load(&after[p])));
    }
    return factors;
  });
}

double Conditions::planned_change(int account, int step) const {
  return decrease(account, next_anniversary(step)) / decrease(account, schedule_.steps[step].from);
}

Column Conditions::capital(int account, int step) {
  const double payment = payments_from(account, schedule_.steps[step].from).front();
  Column prices = log_price(account, step);
  simd::transform(prices, [scale = 1 / payment](simd::Pack log) { return scale * simd::exp(log); });
  return prices;
}

const Column& Conditions::paid_over_remaining(int account, int step) {
  return cached_for_annuity(Kind::kPaid, account, step, [&] {
    Column ratios =
        annuity(account, step, next_anniversary(step)).approximate_log_prices(states(step));
    simd::add_multiple(ratios, -1, log_price(account, step));
    // The two approximations may cross in a wild market.
    simd::transform(
        ratios, [](simd::Pack log) { return simd::max(simd::exp(-log) - 1.0, simd::splat(1e-6)); });
    return ratios;
  });
}

}  // namespace glidelab::planner
