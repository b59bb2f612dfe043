#include "models/planner/solidarity/fund.hpp"

#include <utility>

#include "models/planner/inputs.hpp"
#include "pension/annuity.hpp"

namespace glidelab::planner {
namespace {

using simd::Pack;

struct FundKey {
  Population population;
  int spreading_years;
  ReserveTerms reserve;
  int years;

  bool operator==(const FundKey&) const = default;
};

/// The return in money over a year on the bonds that would pay the retired members' later pensions.
Column protection_return(const PathTable& table, const Population& population, int year) {
  const auto log_prices = [&](int at, std::span<const double> payments) {
    return Annuity(table.curve(BondKind::kNominal, kMonths * at), table.factors(), payments)
        .approximate_log_prices(table.states(kMonths * at));
  };
  std::vector<double> later = population.run_off;
  later.front() = 0;
  Column growth = log_prices(year + 1, std::span(later).subspan(1));
  simd::add_multiple(growth, -1, log_prices(year, later));
  simd::exp_all(growth);
  return growth;
}

/// One pack of paths, in today's money and in years of contributions.
struct Balance {
  Pack working;
  /// The base pensions, and the capital of the retired over their value.
  Pack pensions;
  Pack ratio;
  Pack reserve;
  /// What the reserve adds to them, and the base pensions of those who get any of that.
  Pack top_ups;
  Pack topped_up;
};

/// Real returns over a year, and what a unit of money at its start buys at its end.
struct Returns {
  Pack cash;
  Pack excess;
  Pack hedge;
  Pack erosion;
};

struct Sharing {
  Pack overflow;
  Pack cover;
};

Sharing live(Balance& fund, const Returns& year, const FundKey& key) {
  const Population& members = key.population;
  const ReserveTerms& terms = key.reserve;
  const auto at_least_some = [](Pack growth) { return simd::max(growth, simd::splat(0.01)); };
  const Pack shared = after_levy(year.excess, terms.fill);
  const Pack working = fund.working + 0.5;
  const Pack retired = fund.pensions * (members.annuity_factor * fund.ratio - 1.0);
  const Pack exposed = members.working_exposure * working + members.retired_exposure * retired;
  fund.working = working * at_least_some(year.cash + members.working_exposure * shared) + 0.5;
  const Pack result = (year.cash + members.retired_protection * (year.hedge - year.cash) + members.retired_exposure * shared) / year.hedge;

  // The reserve is invested as the rest is.
  const Pack filled = fund.reserve * at_least_some(year.cash + year.excess * exposed / (working + retired)) + exposed * (year.excess - shared);
  const Pack capital = fund.working + retired * at_least_some(result) * year.cash;
  fund.reserve = simd::min(filled, terms.cap * capital);
  const Pack overflow = 1.0 + (filled - fund.reserve) / capital;

  const Spread now = spread(fund.ratio, 1 / members.annuity_factor, result * overflow, key.spreading_years);
  const Pack left = year.erosion * (1 - members.deaths);
  const Pack touched = simd::select(now.adjustment < 1.0, fund.pensions, fund.topped_up);
  const Pack gap = left * simd::max(fund.top_ups + touched * (1.0 - now.adjustment), Pack{});
  const Pack cover = simd::min(terms.most_paid * fund.reserve / simd::max(gap, simd::splat(1e-12)), simd::splat(1));
  fund.top_ups = cover * gap;
  fund.topped_up = simd::select(gap > 0.0, left * touched * now.adjustment, Pack{});
  fund.reserve -= fund.top_ups;

  const Pack retiring = members.retiring * fund.working * overflow;
  fund.working = fund.working * overflow - retiring;
  fund.pensions = left * fund.pensions * now.adjustment + retiring / (members.first_price * now.ratio);
  fund.ratio = now.ratio;
  return {overflow, cover};
}

Fund run(const PathTable& table, const FundKey& key) {
  const Population& members = key.population;
  const int paths = table.paths();
  const double reserve = key.reserve.start * (members.working_capital + members.pensions * members.annuity_factor);
  std::vector<Balance> balances(paths / simd::kLanes, Balance{simd::splat(members.working_capital), simd::splat(members.pensions), simd::splat(1), simd::splat(reserve)});
  Fund fund{members};
  Column money = table.money_value(0);
  for (int year = 0; year < key.years; ++year) {
    Fund::Year& out = fund.years.emplace_back(Fund::Year{Column(paths), Column(paths), Column(paths)});
    const Column& cash = table.growth(kCash, year);
    const Column& stocks = table.growth(kStocks, year);
    // No pension is revised at the end of the table's last year, and it has no prices for then.
    const bool is_last = year + 1 == key.years;
    const Column before = std::exchange(money, table.money_value(kMonths * (is_last ? year : year + 1)));
    const Column hedge = members.retired_protection > 1 - 1e-9 || is_last ? Column{} : protection_return(table, members, year);
    for (int p = 0; p < paths; p += simd::kLanes) {
      Balance& balance = balances[p / simd::kLanes];
      simd::store(&out.ratio[p], balance.ratio);
      const Pack safe = simd::load(&cash[p]);
      const Pack erosion = simd::load(&money[p]) / simd::load(&before[p]);
      const Sharing sharing = live(balance, {safe, simd::load(&stocks[p]) - safe, hedge.empty() ? safe : simd::load(&hedge[p]) * erosion, erosion}, key);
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
  return table.cache().get_whole<Fund>(key, [&] { return run(table, key); });
}

}  // namespace glidelab::planner
