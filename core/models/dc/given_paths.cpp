#include "models/dc/given_paths.hpp"

#include <algorithm>
#include <cmath>

#include "base/month.hpp"
#include "numerics/simd.hpp"
#include "solver/welfare.hpp"

namespace glidelab::dc {
namespace {

/// What each pot buys in a year of retirement.
std::vector<Purchase> purchases(const Account& account, const PathTable& table, int retired,
                                const Column& pots) {
  const Inputs& inputs = account.inputs();
  const int month = kMonths * (inputs.person.working_years() + retired);
  const States states = table.states(month);
  const auto prices = [&](BondKind kind, bool only_bridge) {
    return Annuity(table.curve(kind, month), table.factors(),
                   account.retirement().expected_payments(retired, only_bridge))
        .prices(states);
  };
  const Column bridge = prices(BondKind::kIndexLinked, true);
  const Column lifelong = prices(
      inputs.scheme.payout == Payout::kNominalAnnuity ? BondKind::kNominal : BondKind::kIndexLinked,
      false);
  std::vector<Purchase> bought(pots.size());
  for (std::size_t p = 0; p < pots.size(); ++p)
    bought[p] = AnnuityPrices{inputs.income.state_pension, bridge[p], lifelong[p]}.buy(pots[p]);
  return bought;
}

void invest(Column& pots, const Mix& mix, double carry, const PathTable& table, int year) {
  Column growth(pots.size());
  const std::array shares{1 - mix.stocks - mix.bonds, mix.stocks, mix.bonds};
  for (int asset = 0; asset < count_of(shares); ++asset)
    simd::add_multiple(growth, carry * shares[asset], table.growth(asset, year));
  for (std::size_t p = 0; p < pots.size(); ++p) pots[p] *= growth[p];
}

}  // namespace

PlanOnPaths follow_plan(const Account& account, const GlidePath& plan, const PathTable& table) {
  const Inputs& inputs = account.inputs();
  const Retirement& retirement = account.retirement();
  const int start = inputs.person.working_years();
  const auto invest_in = [&](int year, Column& pots) {
    invest(pots, plan.at(inputs.person.age + year), account.carry(year + 1), table, year);
  };
  Column pots(table.paths(), inputs.person.wealth);
  for (int year = 0; year < start; ++year) {
    for (double& pot : pots) pot += account.career().inflow(year, 1);
    invest_in(year, pots);
  }

  PlanOnPaths result;
  std::vector<Column> incomes;
  std::vector<Purchase> bought;
  const Column first_money = table.money_value(kMonths * start);
  for (int k = 0; k < count_of(retirement.years()); ++k) {
    const RetiredYear& year = retirement.years()[k];
    if (k == 0 || inputs.scheme.payout == Payout::kVariableAnnuity)
      bought = purchases(account, table, k, pots);
    const Column money = table.money_value(kMonths * (start + k));
    Column& income = incomes.emplace_back(pots.size());
    for (std::size_t p = 0; p < pots.size(); ++p) {
      const double kept =
          inputs.scheme.payout == Payout::kNominalAnnuity ? money[p] / first_money[p] : 1;
      const double paid = (year.bridged ? bought[p].bridge : 0) + kept * bought[p].lifelong;
      income[p] = year.indexed + year.unindexed * money[p] + paid;
      pots[p] = std::max(pots[p] - paid, 0.0);
    }
    if (start + k < inputs.invested_years()) invest_in(start + k, pots);
    result.pension.push_back(fan_of(income));
  }
  const std::array levels{0.05, 0.5, 0.95};
  for (std::size_t i = 0; i < levels.size(); ++i)
    result.first_pension[i] = quantile_estimate(incomes.front(), levels[i], 2);

  const auto usual = std::max_element(result.pension.begin(), result.pension.end(),
                                      [](const Fan& a, const Fan& b) { return a.p50 < b.p50; });
  Welfare welfare(PowerUtility(inputs.person.risk_aversion), std::log(usual->p50));
  for (int k = 0; k < count_of(incomes); ++k) {
    const double weight = retirement.years()[k].weight / retirement.total_weight();
    simd::log_all(incomes[k]);
    if (weight > 0) welfare.add(weight, std::move(incomes[k]));
  }
  result.cec = welfare.cec();
  return result;
}

}  // namespace glidelab::dc
