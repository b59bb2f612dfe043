#include "calibration/estimators/set_fit.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>

#include "base/month.hpp"
#include "calibration/estimators/minimise.hpp"
#include "market/anchors.hpp"
#include "market/path_table.hpp"
#include "numerics/simd.hpp"

namespace glidelab::calibration {
namespace {

/// A set's first years follow its quarter's starting point, which another day's market does not
/// have.
constexpr std::array kHorizons{3, 6, 10, 15, 20, 30, kSetFitYears};
/// The planner's bond.
constexpr Bond kLongBond{BondKind::kNominal, 20};
/// A pension's price moves about as this bond's does.
constexpr int kPensionDuration = 11;

/// Real growth of a mix that is reset each year, or else inflation, or neither; less a share of a
/// bond's log price at the end.
struct Figure {
  std::string name;
  enum Flow { kMix, kInflation, kNone } flow;
  double stocks = 0;
  double bonds = 0;
  int maturity = 0;
  double price_share = 0;

  /// The miss that counts as one: 2% of a pension, rising to 6% in 40 years, or 0.3 points of a
  /// yield.
  [[nodiscard]] double unit(int years) const {
    return flow == kNone ? 0.003 : 0.02 + 0.001 * years;
  }
};

std::vector<Figure> figures() {
  std::vector<Figure> all{{"prices", Figure::kInflation},
                          {"pension from cash", Figure::kMix, 0, 0, kPensionDuration, 1}};
  for (const double stocks : {0.0, 0.2, 0.4, 0.6, 0.8, 1.0})
    all.push_back({fmt::format("pension from {:.0f}% stocks", 100 * stocks), Figure::kMix, stocks,
                   1 - stocks, kPensionDuration, 1});
  for (const int n : {10, 30})
    all.push_back({fmt::format("{}-year yield", n), Figure::kNone, 0, 0, n, 1.0 / n});
  return all;
}

Fan in_set(const PathTable& table, const Figure& figure, int years) {
  Column values(table.paths());
  for (int year = 0; figure.flow == Figure::kMix && year < years; ++year) {
    Column growth(table.paths());
    const std::array shares{1 - figure.stocks - figure.bonds, figure.stocks, figure.bonds};
    for (int asset = 0; asset < count_of(shares); ++asset)
      simd::add_multiple(growth, shares[asset], table.growth(asset, year));
    simd::log_all(growth);
    simd::add_multiple(values, 1, growth);
  }
  const int month = kMonths * years;
  const Column money = table.money_value(month);
  const States states = table.states(month);
  const BondLoading bond = table.curve(BondKind::kNominal, month)[figure.maturity];
  for (int p = 0; p < table.paths(); ++p) {
    values[p] -= figure.flow == Figure::kInflation
                     ? simd::log(money[p])
                     : figure.price_share * bond.log_price(states.on_path(p));
  }
  return fan_of(values);
}

/// The same in closed form, with a mix's log return to second order.
Fan in_market(const Market& market, const Figure& figure, int years) {
  const Transition& year = market.physical();
  AffineForm flow = figure.flow == Figure::kInflation ? year.inflation : AffineForm{};
  if (figure.flow == Figure::kMix) {
    const AffineForm cash = market.log_return({BondKind::kNominal, 1});
    const AffineForm stocks = year.stock_return - cash;
    const AffineForm bonds = market.log_return(kLongBond) - cash;
    const AffineForm excess = figure.stocks * stocks + figure.bonds * bonds;
    flow = cash + excess - year.inflation;
    flow.constant +=
        (figure.stocks * stocks.variance() + figure.bonds * bonds.variance() - excess.variance()) /
        2;
  }
  const BondLoading& bond = market.loading({BondKind::kNominal, figure.maturity});
  AffineForm sum = -figure.price_share * AffineForm{bond.a, bond.b};
  double variance = 0;
  for (int t = 0; t < years; ++t) {
    sum = flow + year.at_year_end({sum.constant, sum.state});
    variance += sum.variance();
  }
  const double mean = sum.expected(market.initial_state());
  const double reach = kNormal95 * std::sqrt(variance);
  return {mean, mean - reach, mean, mean + reach};
}

/// The yearly real log returns' deviations in the long run, of stocks, the bond, both half, and
/// cash. They decide what a mix gains from being reset, and so which mix is best.
constexpr std::array<std::array<double, 3>, 4> kYearlyMixes{
    {{0, 1, 0}, {0, 0, 1}, {0, 0.5, 0.5}, {1, 0, 0}}};

Vector yearly_spreads(const PathTable& table) {
  constexpr int kSettled = 10;
  Vector spreads(kYearlyMixes.size());
  for (int i = 0; i < spreads.size(); ++i) {
    Column returns;
    for (int year = kSettled; year < table.years(); ++year) {
      Column mixed(table.paths());
      for (int asset = 0; asset < count_of(kYearlyMixes[i]); ++asset) {
        Column logs = table.growth(asset, year);
        simd::log_all(logs);
        simd::add_multiple(mixed, kYearlyMixes[i][asset], logs);
      }
      returns.insert(returns.end(), mixed.begin(), mixed.end());
    }
    spreads[i] = standard_deviation(returns);
  }
  return spreads;
}

Vector yearly_spreads(const Market& market) {
  const Matrix covariance = stationary_distribution(market).covariance;
  Vector spreads(kYearlyMixes.size());
  for (int i = 0; i < spreads.size(); ++i) {
    const auto [cash, stocks, bonds] = kYearlyMixes[i];
    const AffineForm mixed = cash * market.log_return({BondKind::kNominal, 1}) +
                             stocks * market.physical().stock_return +
                             bonds * market.log_return(kLongBond) - market.physical().inflation;
    const Vector slopes = to_vector(mixed.state, market.factors());
    spreads[i] = std::sqrt(mixed.variance() + slopes.dot(covariance * slopes));
  }
  return spreads;
}

/// Goes through the free parameters, each with its usual size. `reversion` is the risk-neutral one.
template <class Visit>
void for_parameters(ContinuousMarket& market, Matrix& reversion, Visit visit) {
  for (double* level : {&market.short_rate_mean, &market.inflation_mean, &market.stock_premium})
    visit(*level, 0.01);
  for (int i = 0; i < 2; ++i) {
    visit(market.short_rate_loadings[i], 0.005);
    visit(market.inflation_loadings[i], 0.005);
    visit(market.risk_prices[i], 0.2);
  }
  for (const int i : {0, 1, 2}) visit(market.price_index_exposures[i], 0.005);
  for (const int i : {0, 1, 3}) visit(market.stock_exposures[i], 0.05);
  for (Matrix* matrix : {&market.mean_reversion, &reversion}) {
    visit((*matrix)(1, 0), 0.2);
    // In logs, so that both stay above zero.
    for (int i = 0; i < 2; ++i) {
      double log_speed = std::log((*matrix)(i, i));
      visit(log_speed, 1);
      (*matrix)(i, i) = std::exp(log_speed);
    }
  }
}

ContinuousMarket moved(ContinuousMarket market, const Vector& steps) {
  Matrix reversion = market.mean_reversion + market.risk_price_loadings;
  int next = 0;
  for_parameters(market, reversion,
                 [&](double& value, double size) { value += size * steps[next++]; });
  market.risk_price_loadings = reversion - market.mean_reversion;
  return market;
}

Market started_at(const ContinuousMarket& parameters, double ten_year_yield) {
  const Market market = make_market(parameters);
  const std::array curve{CurvePoint{10, ten_year_yield}};
  return market.starting_at(
      state_from_curve(market, curve, {&market.loading({BondKind::kNominal, 10}), 1}).state);
}

}  // namespace

SetFit fit_to_set(const ScenarioSet& set, const std::vector<int>& scenarios,
                  const ContinuousMarket& start) {
  constexpr int kFreeParameters = 21;
  // The figures do not pin every parameter down, so each is held lightly to its start.
  constexpr double kPull = 1;
  constexpr double kSpreadUnit = 0.002;
  // A normal cannot meet all three weathers of a skewed set. A pot is about 30%, 45% and 70% of net
  // income in them, and a miss in good weather matters half as much.
  const Vector weights = Vector{{0.3, 0.45, 0.7 / 2}} / 0.45;
  const PathTable table(set, scenarios, {kLongBond}, kSetFitYears);
  const std::vector<Figure> all = figures();
  SetFit fit;
  fit.ten_year_yield =
      std::expm1(-table.curve(BondKind::kNominal, 0)[10].log_price(table.states(0).mean) / 10);
  for (const Figure& figure : all) {
    for (const int years : kHorizons)
      fit.rows.push_back({figure.name, years, in_set(table, figure, years)});
  }
  const Vector spreads = yearly_spreads(table);
  const auto misses = [&](const Vector& steps) {
    const Market market = started_at(moved(start, steps), fit.ten_year_yield);
    Vector residuals(Eigen::Index{3} * count_of(fit.rows) + spreads.size() + kFreeParameters);
    residuals.tail(spreads.size() + kFreeParameters)
        << (yearly_spreads(market) - spreads) / kSpreadUnit,
        kPull * steps;
    for (Eigen::Index i = 0; i < count_of(fit.rows); ++i) {
      SetFit::Row& row = fit.rows[i];
      const Figure& figure = all[i / kHorizons.size()];
      row.fitted = in_market(market, figure, row.years);
      residuals.segment(3 * i, 3) =
          Vector{{row.fitted.p5 - row.set.p5, row.fitted.p50 - row.set.p50,
                  row.fitted.p95 - row.set.p95}}
              .cwiseProduct(weights) /
          figure.unit(row.years);
    }
    return residuals;
  };
  const Vector steps = minimise_squares(misses, Vector::Zero(kFreeParameters));
  misses(steps);
  fit.market = moved(start, steps);
  return fit;
}

}  // namespace glidelab::calibration
