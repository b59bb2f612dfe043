#include "scenario/market_report.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "market/outlook.hpp"

namespace glidelab {
namespace {

constexpr int kLongestShown = 60;

void report_curves(const MarketResults& results, const MarketInput& input, Report& report) {
  const Market& market = input.market;
  const MarketResults::Curve& curve = results.yield_curve;
  Rows& rows = report.add(curve);
  for (int maturity = 1; maturity <= kLongestShown; ++maturity) {
    rows.add(
        {curve.maturity(maturity),
         curve.nominal(market.yield({BondKind::kNominal, maturity}, market.initial_state())),
         curve.real(market.yield({BondKind::kIndexLinked, maturity}, market.initial_state()))});
  }
  if (!input.curve.empty()) {
    const MarketResults::CurveFit& fit = results.curve_fit;
    Rows& fitted = report.add(fit);
    for (std::size_t i = 0; i < input.curve.size(); ++i) {
      fitted.add({fit.maturity(input.curve[i].maturity), fit.given(input.curve[i].yield),
                  fit.fitted(input.fitted_yields[i])});
    }
  }
  if (const std::optional<double> rate = market.ultimate_forward_rate()) {
    report.add(results.ultimate_forward_rate, *rate);
  } else {
    report.warnings().push_back(
        {"no_ultimate_forward_rate", "market",
         "This market has no ultimate forward rate: with its prices of risk, yields do not settle "
         "as the maturity grows. Yields up to 60 years are not affected."});
  }
}

void report_anchors(const MarketResults& results, const MarketInput& input, Report& report) {
  if (!input.anchors) return;
  const Anchors& anchors = *input.anchors;
  const double today = input.market.yield({BondKind::kNominal, 10}, input.market.initial_state());
  const MarketResults::Anchors& table = results.market_anchors;
  Rows& rows = report.add(table);
  const auto add = [&](const char* name, std::optional<double> value) {
    rows.add({table.anchor(name), table.value(value.value_or(0))});
  };
  add("inflation", anchors.inflation);
  add("stock_return", anchors.stock_return);
  add("stock_volatility", anchors.stock_volatility);
  add("long_run_short_rate", anchors.long_run_short_rate);
  add("long_run_yield", anchors.long_run_yield);
  add("ten_year_yield", std::expm1(today));
}

/// Tables 5, 8 and 9 of Meeuwis (2013), at today's state.
void report_bond_returns(const MarketResults& results, const Market& market, Report& report) {
  const MarketResults::BondReturns& table = results.bond_returns;
  Rows& rows = report.add(table);
  for (const BondKind kind : {BondKind::kNominal, BondKind::kIndexLinked}) {
    for (const int maturity : {5, 10, 30}) {
      const AffineForm log_return = market.log_return({kind, maturity});
      const AffineForm premium = risk_premium(market, log_return);
      std::vector row{table.bond(fmt::format(
                          "{}_{}", kind == BondKind::kNominal ? "nominal" : "real", maturity)),
                      table.risk_premium(premium.expected(market.initial_state())),
                      table.volatility(std::sqrt(log_return.variance()))};
      for (int k = 0; k < market.physical().shocks; ++k)
        row.push_back(table.shock[k + 1](log_return.shock[k]));
      for (int i = 0; i < market.factors(); ++i)
        row.push_back(table.premium_on[i + 1](premium.state[i]));
      rows.add(std::move(row));
    }
  }
}

/// Tables 6 and 10 of Meeuwis (2013). A premium that is constant has no correlations.
void report_correlations(const MarketResults& results, const Market& market, Report& report) {
  const Transition& year = market.physical();
  const AffineForm nominal = market.log_return({BondKind::kNominal, 10});
  const AffineForm real = market.log_return({BondKind::kIndexLinked, 10});
  const auto next_year = [&](const AffineForm& form) {
    return year.at_year_end({form.constant, form.state});
  };
  const MarketResults::Correlations& table = results.correlations;
  Rows& rows = report.add(table);
  const auto add = [&](const char* name, const AffineForm& form) {
    if (form.variance() < 1e-20) return;
    rows.add({table.with(name), table.stocks(correlation(form, year.stock_return)),
              table.nominal_10(correlation(form, nominal)),
              table.real_10(correlation(form, real))});
  };
  add("stocks", year.stock_return);
  add("nominal_10", nominal);
  add("real_10", real);
  add("short_rate", next_year(yield_form(market, {BondKind::kNominal, 1})));
  add("premium_nominal_10", next_year(risk_premium(market, nominal)));
  add("premium_real_10", next_year(risk_premium(market, real)));
}

}  // namespace

void MarketResults::add_to(Report& report, const MarketInput& input, int years) const {
  const Market& market = input.market;
  report_curves(*this, input, report);
  report_anchors(*this, input, report);
  if (report.wanted()(bond_returns)) report_bond_returns(*this, market, report);
  if (report.wanted()(correlations)) report_correlations(*this, market, report);
  if (!report.wanted().any_of(one_year_yield, ten_year_yield, inflation, stock_return)) return;
  const std::vector<StateDistribution> states = state_distributions(market, years);
  const auto add = [&](const output::Series& series, const AffineForm& form) {
    report.add(series, 0, fans_ahead(form, states));
  };
  add(one_year_yield, yield_form(market, {BondKind::kNominal, 1}));
  add(ten_year_yield, yield_form(market, {BondKind::kNominal, 10}));
  add(inflation, market.physical().inflation);
  add(stock_return, market.physical().stock_return);
}

}  // namespace glidelab
