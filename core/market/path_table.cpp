#include "market/path_table.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

#include "base/month.hpp"
#include "numerics/simd.hpp"
#include "numerics/statistics.hpp"

namespace glidelab {
namespace {

template <class Value>
std::shared_ptr<const Value> shared(Value value) {
  return std::make_shared<const Value>(std::move(value));
}

Column between(Column start, const Column& end, double along) {
  for (std::size_t p = 0; p < start.size(); ++p) start[p] += along * (end[p] - start[p]);
  return start;
}

States states_of(int paths, std::vector<Column> factors) {
  StateVector mean{};
  std::transform(factors.begin(), factors.end(), mean.begin(), mean_of);
  return {paths, mean, shared(std::move(factors))};
}

/// The mean log price level by year, as far as any bond reaches. Past the set's end, inflation
/// stays as in its last year. A history has one mean for all years.
std::vector<double> expected_log_prices(const ScenarioSet& set) {
  const int span = set.is_history ? set.years : set.scenarios;
  std::vector<double> levels{0};
  double mean = 0;
  for (int year = 0; year < set.years + kMaxMaturity; ++year) {
    if (year < (set.is_history ? 1 : set.years)) {
      const float* first = &set.inflation[set.index(year, 0)];
      mean = std::accumulate(first, first + span, 0.0) / span;
    }
    levels.push_back(levels.back() + mean);
  }
  return levels;
}

}  // namespace

PathTable::PathTable(const Market& market, std::vector<AffineForm> assets, int paths)
    : inflation_(market.physical().inflation),
      assets_(std::move(assets)),
      paths_(paths),
      log_money_{shared(Column(paths))},
      curves_{{{market.curve(BondKind::kNominal)}, {market.curve(BondKind::kIndexLinked)}}} {}

PathTable::PathTable(const ScenarioSet& set, std::span<const int> scenarios,
                     const std::vector<Bond>& bonds, int years)
    : paths_(count_of(scenarios)), log_money_{shared(Column(paths_))} {
  const auto column = [&](auto of_scenario) {
    Column values(paths_);
    std::transform(scenarios.begin(), scenarios.end(), values.begin(), of_scenario);
    return values;
  };
  const auto in_year = [&](const std::vector<float>& values, int year) {
    return column([&](int scenario) { return values[set.index(year, scenario)]; });
  };
  for (Curve& curve : curves_) {
    for (const StateVector& loading : set.loadings) curve.loadings.push_back({0, loading});
  }
  const std::vector<double> prices = expected_log_prices(set);
  for (int year = 0; year <= years; ++year) {
    std::vector<Column> state;
    state.reserve(set.states.size());
    for (const std::vector<float>& factor : set.states) state.push_back(in_year(factor, year));
    states_.push_back(states_of(paths_, std::move(state)));
    std::vector<double> offsets = set.intercepts[set.is_history ? 0 : year];
    curves_[0].offsets.push_back(offsets);
    for (int n = 0; n <= kMaxMaturity; ++n) offsets[n] += prices[year + n] - prices[year];
    curves_[1].offsets.push_back(std::move(offsets));
  }
  for (const Column& factor : *states_.front().factors)
    starts_vary_ = starts_vary_ || std::adjacent_find(factor.begin(), factor.end(),
                                                      std::not_equal_to()) != factor.end();

  for (int year = 0; year < years; ++year) {
    const Column inflation = in_year(set.inflation, year);
    const auto held = [&](int maturity) {
      return column([&](int scenario) {
        return set.log_price(year + 1, scenario, maturity - 1) -
               set.log_price(year, scenario, maturity);
      });
    };
    auto& assets = growth_.emplace_back();
    const auto add = [&](Column returns, BondKind kind = BondKind::kNominal) {
      simd::add_multiple(
          returns, -1,
          kind == BondKind::kNominal ? inflation : Column(paths_, prices[year + 1] - prices[year]));
      simd::exp_all(returns);
      assets.push_back(shared(std::move(returns)));
    };
    add(held(1));
    add(in_year(set.stock_returns, year));
    for (const Bond& bond : bonds) add(held(bond.maturity), bond.kind);
    Column money = *log_money_.back();
    simd::add_multiple(money, -1, inflation);
    log_money_.push_back(shared(std::move(money)));
  }
}

void PathTable::record(const MarketPaths& paths) {
  states_.push_back(states_of(paths_, paths.factors()));
  auto& year = growth_.emplace_back();
  for (const AffineForm& asset : assets_) year.push_back(shared(paths.growth(asset)));
  Column money = paths.realise(-1.0 * inflation_);
  simd::add_multiple(money, 1, *log_money_.back());
  log_money_.push_back(shared(std::move(money)));
}

Column PathTable::money_value(double month) const {
  const int year = static_cast<int>(month) / kMonths;
  const double along = in_years(month - kMonths * year);
  Column value =
      along > 0 ? between(*log_money_[year], *log_money_[year + 1], along) : *log_money_[year];
  simd::exp_all(value);
  return value;
}

States PathTable::states(int month) const {
  const int year = month / kMonths;
  States states = states_[year];
  if (month % kMonths > 0) {
    std::vector<Column> factors = *states.factors;
    for (std::size_t i = 0; i < factors.size(); ++i) {
      factors[i] = between(std::move(factors[i]), (*states_[year + 1].factors)[i],
                           in_years(month % kMonths));
    }
    states = states_of(paths_, std::move(factors));
  }
  states.vary = (month > 0 || starts_vary_) && factors() > 0;
  return states;
}

std::vector<BondLoading> PathTable::curve(BondKind kind, int month) const {
  const auto& [loadings, offsets] = curves_[static_cast<int>(kind)];
  if (offsets.empty()) return loadings;
  const int year = month / kMonths;
  const Column offset = month % kMonths > 0
                            ? between(offsets[year], offsets[year + 1], in_years(month % kMonths))
                            : offsets[year];
  std::vector<BondLoading> bonds = loadings;
  for (int n = 0; n <= kMaxMaturity; ++n) bonds[n].a += offset[n];
  return bonds;
}

void PathTable::add_to_log_return(int asset, int from_year, int until_year, double change) {
  cache_.clear();
  const double factor = simd::exp(change);
  for (int year = from_year; year < until_year; ++year) {
    Column changed = growth(asset, year);
    for (double& value : changed) value *= factor;
    growth_[year][asset] = shared(std::move(changed));
  }
}

void PathTable::add_to_inflation(int from_year, int until_year, double change) {
  cache_.clear();
  for (int year = from_year + 1; year < count_of(log_money_); ++year) {
    Column changed = *log_money_[year];
    for (double& money : changed) money -= (std::min(year, until_year) - from_year) * change;
    log_money_[year] = shared(std::move(changed));
  }
}

void PathTable::add_to_log_prices(BondKind kind, int year, std::span<const double> changes) {
  cache_.clear();
  std::vector<std::vector<double>>& offsets = curves_[static_cast<int>(kind)].offsets;
  offsets.resize(states_.size(), std::vector<double>(kMaxMaturity + 1));
  simd::add_multiple(offsets[year], 1, changes);
}

void PathTable::add_to_yields(BondKind kind, double change) {
  std::vector<double> changes;
  for (int n = 0; n <= kMaxMaturity; ++n) changes.push_back(-n * change);
  for (int year = 1; year < count_of(states_); ++year) add_to_log_prices(kind, year, changes);
}

}  // namespace glidelab
