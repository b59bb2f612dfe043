#include "models/planner/worlds.hpp"

#include <algorithm>
#include <cmath>

#include "models/planner/study.hpp"

namespace glidelab::planner {
namespace {

// Round figures for what a pessimist might fear. They are no estimates.
constexpr double kLowerStockReturn = 0.02;
constexpr double kHigherInflation = 0.02;
constexpr double kLowerRates = 0.015;
constexpr double kCrash = 0.4;
constexpr int kLongerLife = 5;
/// As in the Netherlands in 2022.
constexpr double kInflationSpike = 0.1;

/// Nominal rates follow within the first year, so only what is fixed in money by then loses.
PathTable with_high_inflation(PathTable table, const Bond& bond) {
  table.add_to_inflation(0, table.years(), kHigherInflation);
  table.add_to_yields(BondKind::kNominal, kHigherInflation);
  table.add_to_log_return(kCash, 0, 1, -kHigherInflation);
  table.add_to_log_return(kNominalBond, 0, 1, -kHigherInflation * bond.maturity);
  return table;
}

/// Bonds gain once, and earn less from then on. Stocks earn what they did.
PathTable with_low_rates(PathTable table, const Bond& bond) {
  for (const BondKind kind : {BondKind::kNominal, BondKind::kIndexLinked})
    table.add_to_yields(kind, -kLowerRates);
  table.add_to_log_return(bond_of(bond.kind), 0, 1, kLowerRates * (bond.maturity - 1));
  for (const Asset asset : {kCash, bond_of(bond.kind)})
    table.add_to_log_return(asset, 1, table.years(), -kLowerRates);
  return table;
}

/// Nobody saw it coming, so cash and nominal bonds earn what they did in money.
PathTable with_inflation_spike(PathTable table, int year) {
  if (year + 1 >= table.years()) return table;
  const auto mean_log_money = [&](int at) {
    Column money = table.money_value(kMonths * at);
    simd::log_all(money);
    return mean_of(money);
  };
  const double surprise =
      std::log1p(kInflationSpike) - (mean_log_money(year) - mean_log_money(year + 1));
  table.add_to_inflation(year, year + 1, surprise);
  for (const Asset asset : {kCash, kNominalBond})
    table.add_to_log_return(asset, year, year + 1, -surprise);
  return table;
}

/// Each year's curves are moved so that their mean is today's. Stocks earn what they did.
PathTable with_rates_held(PathTable table, const Bond& bond) {
  const auto mean_log_prices = [&](BondKind kind, int year) {
    const StateVector state = table.states(kMonths * year).mean;
    std::vector<double> logs;
    for (const BondLoading& each : table.curve(kind, kMonths * year))
      logs.push_back(each.log_price(state));
    return logs;
  };
  for (const BondKind kind : {BondKind::kNominal, BondKind::kIndexLinked}) {
    const std::vector<double> today = mean_log_prices(kind, 0);
    std::vector<double> last_change(today.size());
    for (int year = 1; year < table.years(); ++year) {
      std::vector<double> change = today;
      simd::add_multiple(change, -1, mean_log_prices(kind, year));
      table.add_to_log_prices(kind, year, change);
      if (kind == BondKind::kNominal)
        table.add_to_log_return(kCash, year - 1, year, -last_change[1]);
      if (kind == bond.kind)
        table.add_to_log_return(bond_of(kind), year - 1, year,
                                change[bond.maturity - 1] - last_change[bond.maturity]);
      last_change = std::move(change);
    }
  }
  return table;
}

PathTable with_stock_change(PathTable table, int from_year, int until_year, double change) {
  table.add_to_log_return(kStocks, from_year, until_year, change);
  return table;
}

/// The first month after today in which someone's pensions start, or else today.
int next_pension_start(const Household& household) {
  int next = 0;
  for (int person = 0; person < count_of(household.people); ++person) {
    const int start = Life(household, person).start;
    if (start > 0 && (next == 0 || start < next)) next = start;
  }
  return next;
}

World lived(const char* name, const Household& household, const PathTable& table,
            const std::optional<Plans>& advised) {
  const Schedule schedule(household);
  Conditions conditions(schedule, table);
  const Plans plans = own_plans(schedule);
  World world{name, project(conditions, plans, Detail::kWeathers)};
  if (!advised) return world;
  const double target = world.projection.target.value_or(0);
  const Welfare other = value(conditions, *advised, target).welfare;
  const Welfare own = value(conditions, plans, target).welfare;
  const Estimate effect = own.effect_against(other);
  world.cec = own.cec().value;
  world.advised_cec = other.cec().value;
  const double monthly = in_years(other.cec().value);
  world.plan_cost = {0 - monthly * effect.value, monthly * effect.std_error};
  return world;
}

}  // namespace

std::vector<World> other_worlds(const Household& household, const PathTable& table,
                                const std::optional<Plans>& advised) {
  std::vector<World> worlds;
  const auto add = [&](const char* name, const PathTable& paths) {
    worlds.push_back(lived(name, household, paths, advised));
  };
  const int crash_year = std::max(next_pension_start(household) / kMonths - 1, 0);
  add("as_given", table);
  add("lower_stock_returns", with_stock_change(table, 0, table.years(), -kLowerStockReturn));
  add("high_inflation", with_high_inflation(table, household.bond));
  add("low_rates", with_low_rates(table, household.bond));
  add("crash", with_stock_change(table, crash_year, crash_year + 1, std::log(1 - kCrash)));
  if (household.mortality != Longevity::kNone) {
    Household hardier = household;
    hardier.years_younger = kLongerLife;
    worlds.push_back(lived("longer_life", hardier, table, advised));
  }
  add("rates_stay", with_rates_held(table, household.bond));
  add("inflation_spike",
      with_inflation_spike(table, (next_pension_start(household) + kMonths - 1) / kMonths));
  return worlds;
}

}  // namespace glidelab::planner
