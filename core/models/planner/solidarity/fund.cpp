#include "models/planner/solidarity/fund.hpp"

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

/// The real return over a year on the bonds that would pay the retired members' later pensions.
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
  const Column before = table.money_value(kMonths * year);
  const Column after = table.money_value(kMonths * (year + 1));
  for (std::size_t p = 0; p < growth.size(); ++p) growth[p] *= after[p] / before[p];
  return growth;
}

Fund run(const PathTable& table, const FundKey& key) {
  const Population& members = key.population;
  const ReserveTerms& terms = key.reserve;
  const int paths = table.paths();
  Fund fund{members};
  Column reserves(paths, terms.start);
  Column ratios(paths, 1);
  // As a share of the pensions without it.
  Column top_ups(paths);
  for (int year = 0; year < key.years; ++year) {
    Fund::Year& out = fund.years.emplace_back(Fund::Year{ratios, Column(paths), Column(paths)});
    const Column& cash_growth = table.growth(kCash, year);
    const Column& stock_growth = table.growth(kStocks, year);
    // The prices of the table's last year have no year after them.
    const bool is_hedged = members.retired_protection > 1 - 1e-9 || year + 1 == key.years;
    const Column hedge_growth = is_hedged ? cash_growth : protection_return(table, members, year);
    for (int p = 0; p < paths; p += simd::kLanes) {
      const Pack cash = simd::load(&cash_growth[p]);
      const Pack hedge = simd::load(&hedge_growth[p]);
      const Pack excess = simd::load(&stock_growth[p]) - cash;
      const Pack shared = after_levy(excess, terms.fill);

      const Pack fund_growth = simd::max(cash + members.exposure * excess, simd::splat(0.01));
      const Pack filled =
          simd::load(&reserves[p]) * (1 + members.pensions - members.contributions) +
          members.exposure * (excess - shared) / fund_growth;
      const Pack reserve = simd::min(filled, simd::splat(terms.cap));
      const Pack overflow = 1.0 + filled - reserve;

      const Pack result =
          (cash + members.retired_protection * (hedge - cash) + members.retired_exposure * shared) /
          hedge;
      const Spread now = spread(simd::load(&ratios[p]), 1 / members.annuity_factor,
                                result * overflow, key.spreading_years);
      const Pack gap = simd::max((1.0 + simd::load(&top_ups[p])) / now.adjustment - 1.0, Pack{});
      const Pack cover = simd::min(
          terms.most_paid * reserve / simd::max(members.pensions * gap, simd::splat(1e-12)),
          simd::splat(1));

      simd::store(&reserves[p], reserve - cover * members.pensions * gap);
      simd::store(&top_ups[p], cover * gap * (1 - members.newcomers));
      simd::store(&ratios[p], now.ratio);
      simd::store(&out.overflow[p], overflow);
      simd::store(&out.cover[p], cover);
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
