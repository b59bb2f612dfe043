#include "models/planner/solidarity/fund.hpp"

#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "models/planner/inputs.hpp"
#include "pension/annuity.hpp"

namespace glidelab::planner {
namespace {

using simd::Pack;

/// So many cohorts in a row retire into one group. Groups take turns in a ring.
constexpr int kCohortsInGroup = 4;
constexpr int kGroups = Population::kYearsRetired / kCohortsInGroup + 1;

struct FundKey {
  Population population;
  int spreading_years;
  ReserveTerms reserve;
  int years;
  int month = 0;

  bool operator==(const FundKey&) const = default;
};

int group_retiring_in(int year) {
  return (year + Population::kYearsRetired) / kCohortsInGroup % kGroups;
}

/// The retired at the start of a year, with their pensions priced on the mean of the paths' curves.
struct Retired {
  Retired(const PathTable& table, const std::vector<double>& alive, int year) {
    const StateVector state = table.states(kMonths * year).mean;
    std::vector<double> bonds;
    for (const BondLoading& bond : table.curve(BondKind::kNominal, kMonths * year))
      bonds.push_back(std::exp(bond.log_price(state)));
    one_year_bond = bonds[1];
    for (int since = 0; since < Population::kYearsRetired; ++since) {
      // Half of a year's pension is paid at its start, and half at its end.
      const double value =
          std::inner_product(alive.begin() + since, alive.end(), bonds.begin(), -alive[since] / 2);
      if (since == 0) first_price = value;
      const int group = group_retiring_in(year - since);
      number[group] += alive[since];
      survival[group] += alive[since + 1];
      price[group] += value;
    }
    for (int group = 0; group < kGroups; ++group) {
      if (number[group] == 0) continue;
      survival[group] /= number[group];
      price[group] /= number[group];
    }
  }

  /// By group: its size in cohorts, the share that lives for another year, and the price of its
  /// pension.
  std::array<double, kGroups> number{};
  std::array<double, kGroups> survival{};
  std::array<double, kGroups> price{};
  double first_price = 0;
  double one_year_bond = 1;
};

/// What each path's own curve does to the price of the retired members' pensions.
struct Prices {
  Prices(const PathTable& table, const std::vector<double>& alive, int year) {
    std::vector<double> payments;
    for (auto from = alive.begin(); from != alive.end(); ++from)
      payments.push_back(std::accumulate(from, alive.end(), 0.0));
    const States states = table.states(kMonths * year);
    const std::vector<BondLoading> curve = table.curve(BondKind::kNominal, kMonths * year);
    const auto priced = [&](const Annuity& annuity) {
      Column prices = annuity.approximate_log_prices(states);
      simd::exp_all(prices);
      return prices;
    };
    const Annuity rest(curve, table.factors(), std::span(payments).subspan(1));
    a_year_on = priced(rest);
    at_mean = rest.price(states.mean);
    payments.front() = 0;
    of_later_years = priced({curve, table.factors(), payments});
  }

  /// Of the payments from next year on, and of the same payments a year later, also at the mean.
  Column of_later_years;
  Column a_year_on;
  double at_mean;
};

/// One pack of paths, in today's money.
struct Balance {
  Pack working;
  Pack reserve;
  /// The capital of the retired over the value of their base pensions.
  Pack ratio;
  /// By group: those pensions, and what the reserve adds to them.
  std::array<Pack, kGroups> pensions{};
  std::array<Pack, kGroups> top_ups{};
};

/// Real returns over a year, and what a unit of money at its start buys at its end.
struct Returns {
  Pack cash;
  Pack excess;
  Pack hedge;
  Pack erosion;
  /// At its start: the price of pensions, over that on the mean curve.
  Pack price_level;
};

/// As in `Fund::Year`.
struct Sharing {
  Pack paid;
  Pack overflow;
  Pack cover;
};

/// A year, up to the retirement of the next cohort.
Sharing live(Balance& fund, const Returns& year, const Retired& retired, const FundKey& key) {
  const Population& members = key.population;
  const auto at_least_some = [](Pack growth) { return simd::max(growth, simd::splat(0.01)); };
  Pack value{};
  Pack paid{};
  for (int group = 0; group < kGroups; ++group) {
    value += retired.price[group] * year.price_level * fund.pensions[group];
    paid += (1 + retired.survival[group] * retired.one_year_bond) / 2 * fund.pensions[group];
  }

  // Returns are shared out, and the reserve is invested as the rest is.
  const Pack shared = after_levy(year.excess, key.reserve.fill);
  const Pack of_working = fund.working + 0.5;
  const Pack of_retired = simd::max(value * fund.ratio - paid, Pack{});
  const Pack exposed =
      members.working_exposure * of_working + members.retired_exposure * of_retired;
  fund.working = of_working * at_least_some(year.cash + members.working_exposure * shared) + 0.5;
  const Pack result =
      at_least_some(year.cash + members.retired_protection * (year.hedge - year.cash) +
                    members.retired_exposure * shared) /
      year.hedge;
  const Pack filled =
      fund.reserve * at_least_some(year.cash + (year.excess * exposed +
                                                members.retired_protection *
                                                    (year.hedge - year.cash) * of_retired) /
                                                   (of_working + of_retired)) +
      exposed * (year.excess - shared);
  const Pack capital = fund.working + of_retired * result * year.hedge;
  fund.reserve = simd::min(filled, key.reserve.cap * capital);
  const Pack overflow = 1.0 + (filled - fund.reserve) / capital;
  fund.working *= overflow;

  // Pensions are adjusted, and topped up.
  const Spread now = spread(fund.ratio, paid / value, result * overflow, key.spreading_years);
  fund.ratio = now.ratio;
  Pack gaps{};
  for (int group = 0; group < kGroups; ++group) {
    const Pack left = retired.survival[group] * year.erosion;
    const Pack before = left * (fund.pensions[group] + fund.top_ups[group]);
    fund.pensions[group] *= left * now.adjustment;
    gaps += fund.top_ups[group] = simd::max(before - fund.pensions[group], Pack{});
  }
  const Pack cover = simd::min(
      key.reserve.most_paid * fund.reserve / simd::max(gaps, simd::splat(1e-12)), simd::splat(1));
  for (Pack& top_up : fund.top_ups) top_up *= cover;
  fund.reserve -= cover * gaps;
  return {paid / value, overflow, cover};
}

Balance opening_balance(const FundKey& key, const Retired& retired) {
  const Population& members = key.population;
  const double pension = members.retiring_capital / retired.first_price;
  const double assets = members.working_capital +
                        pension * std::inner_product(retired.number.begin(), retired.number.end(),
                                                     retired.price.begin(), 0.0);
  Balance balance{simd::splat(members.working_capital), simd::splat(key.reserve.start * assets),
                  simd::splat(1)};
  for (int group = 0; group < kGroups; ++group)
    balance.pensions[group] = simd::splat(pension * retired.number[group]);
  return balance;
}

Fund run(const PathTable& table, const FundKey& key) {
  const Population& members = key.population;
  const int paths = table.paths();
  const double retiring =
      members.retiring_capital / (members.working_capital + members.retiring_capital);
  Retired retired(table, members.alive, 0);
  std::vector<Balance> balances(paths / simd::kLanes, opening_balance(key, retired));
  Prices prices(table, members.alive, 0);
  Fund fund;
  Column money = table.money_value(0);
  for (int year = 0; year < key.years; ++year) {
    const Fund::Floats blank(paths);
    Fund::Year& out = fund.years.emplace_back(Fund::Year{blank, blank, blank, blank, blank});
    const Column& cash = table.growth(kCash, year);
    const Column& stocks = table.growth(kStocks, year);
    // No pension is revised at the end of the table's last year, and it has no prices for then.
    const int next = std::min(year + 1, key.years - 1);
    const Retired at_start = std::exchange(retired, Retired(table, members.alive, next));
    const Column before = std::exchange(money, table.money_value(kMonths * next));
    const Prices earlier = std::exchange(prices, Prices(table, members.alive, next));
    for (int p = 0; p < paths; p += simd::kLanes) {
      Balance& balance = balances[p / simd::kLanes];
      simd::store(&out.ratio[p], balance.ratio);
      const Pack safe = simd::load(&cash[p]);
      const Pack erosion = simd::load(&money[p]) / simd::load(&before[p]);
      const Pack protection =
          simd::load(&prices.a_year_on[p]) / simd::load(&earlier.of_later_years[p]) * erosion;
      simd::store(&out.hedge[p], protection);
      const Sharing sharing = live(balance,
                                   {safe, simd::load(&stocks[p]) - safe, protection, erosion,
                                    simd::load(&earlier.a_year_on[p]) / earlier.at_mean},
                                   at_start, key);
      balance.pensions[group_retiring_in(year + 1)] +=
          retiring * balance.working /
          (retired.first_price * simd::load(&prices.a_year_on[p]) / prices.at_mean * balance.ratio);
      balance.working *= 1 - retiring;
      simd::store(&out.paid[p], sharing.paid);
      simd::store(&out.overflow[p], sharing.overflow);
      simd::store(&out.cover[p], sharing.cover);
    }
  }
  return fund;
}

}  // namespace

std::shared_ptr<const Fund> fund_on(const PathTable& table, const Population& population,
                                    const SolidarityTerms& terms) {
  const FundKey key{population, terms.spreading_years, terms.reserve, table.years()};
  constexpr std::size_t kColumns = sizeof(Fund::Year) / sizeof(Fund::Floats);
  return table.cache().get(key, kColumns * sizeof(float) * table.paths() * table.years(),
                           [&] { return run(table, key); });
}

}  // namespace glidelab::planner
