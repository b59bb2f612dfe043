#include "scenario/market_report.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "market/outlook.hpp"

namespace glidelab {
namespace {

constexpr int kLongestShown = 60;

void report_curves(const MarketInput& input, Report& report) {
  const Market& market = input.market;
  Json rows;
  for (int maturity = 1; maturity <= kLongestShown; ++maturity) {
    rows.push_back({maturity, market.yield({BondKind::kNominal, maturity}, market.initial_state()),
                    market.yield({BondKind::kIndexLinked, maturity}, market.initial_state())});
  }
  report.table("yield_curve", {"maturity", "nominal", "real"}, std::move(rows));
  if (!input.curve.empty()) {
    Json fit;
    for (std::size_t i = 0; i < input.curve.size(); ++i) {
      fit.push_back({input.curve[i].maturity, input.curve[i].yield, input.fitted_yields[i]});
    }
    report.table("curve_fit", {"maturity", "given", "fitted"}, std::move(fit));
  }
  if (const std::optional<double> rate = market.ultimate_forward_rate()) {
    report.summary("ultimate_forward_rate", *rate);
  } else {
    report.warnings().push_back(
        {"no_ultimate_forward_rate", "market",
         "This market has no ultimate forward rate: with its prices of risk, yields do not settle "
         "as the maturity grows. Yields up to 60 years are not affected."});
  }
}

void report_anchors(const MarketInput& input, Report& report) {
  if (!input.anchors) return;
  const Anchors& anchors = *input.anchors;
  const double today = input.market.yield({BondKind::kNominal, 10}, input.market.initial_state());
  Json rows;
  const auto add = [&](const char* name, std::optional<double> value) {
    rows.push_back({name, value.value_or(0)});
  };
  add("inflation", anchors.inflation);
  add("stock_return", anchors.stock_return);
  add("stock_volatility", anchors.stock_volatility);
  add("long_run_short_rate", anchors.long_run_short_rate);
  add("long_run_yield", anchors.long_run_yield);
  add("ten_year_yield", std::expm1(today));
  report.table("market_anchors", {"anchor", "value"}, std::move(rows));
}

/// Tables 5, 8 and 9 of Meeuwis (2013), at today's state.
void report_bond_returns(const Market& market, Report& report) {
  std::vector<std::string> columns{"bond", "risk_premium", "volatility"};
  for (int k = 1; k <= market.physical().shocks; ++k) columns.push_back(fmt::format("shock_{}", k));
  for (int i = 1; i <= market.factors(); ++i) columns.push_back(fmt::format("premium_on_{}", i));
  Json rows;
  for (const BondKind kind : {BondKind::kNominal, BondKind::kIndexLinked}) {
    for (const int maturity : {5, 10, 30}) {
      const AffineForm log_return = market.log_return({kind, maturity});
      const AffineForm premium = risk_premium(market, log_return);
      Json row = {fmt::format("{}_{}", kind == BondKind::kNominal ? "nominal" : "real", maturity),
                  premium.expected(market.initial_state()), std::sqrt(log_return.variance())};
      for (int k = 0; k < market.physical().shocks; ++k) row.push_back(log_return.shock[k]);
      for (int i = 0; i < market.factors(); ++i) row.push_back(premium.state[i]);
      rows.push_back(std::move(row));
    }
  }
  report.table("bond_returns", columns, std::move(rows));
}

/// Tables 6 and 10 of Meeuwis (2013). A premium that is constant has no correlations.
void report_correlations(const Market& market, Report& report) {
  const Transition& year = market.physical();
  const AffineForm nominal = market.log_return({BondKind::kNominal, 10});
  const AffineForm real = market.log_return({BondKind::kIndexLinked, 10});
  const auto next_year = [&](const AffineForm& form) {
    return year.at_year_end({form.constant, form.state});
  };
  Json rows;
  const auto add = [&](const char* name, const AffineForm& form) {
    if (form.variance() < 1e-20) return;
    rows.push_back({name, correlation(form, year.stock_return), correlation(form, nominal),
                    correlation(form, real)});
  };
  add("stocks", year.stock_return);
  add("nominal_10", nominal);
  add("real_10", real);
  add("short_rate", next_year(yield_form(market, {BondKind::kNominal, 1})));
  add("premium_nominal_10", next_year(risk_premium(market, nominal)));
  add("premium_real_10", next_year(risk_premium(market, real)));
  report.table("correlations", {"with", "stocks", "nominal_10", "real_10"}, std::move(rows));
}

}  // namespace

void report_market(const MarketInput& input, int years, Report& report) {
  const Market& market = input.market;
  report_curves(input, report);
  report_anchors(input, report);
  report_bond_returns(market, report);
  report_correlations(market, report);
  const std::vector<StateDistribution> states = state_distributions(market, years);
  const auto add = [&](const char* name, const AffineForm& form) {
    report.series(name, {"year", 0}, fans_ahead(form, states));
  };
  add("one_year_yield", yield_form(market, {BondKind::kNominal, 1}));
  add("ten_year_yield", yield_form(market, {BondKind::kNominal, 10}));
  add("inflation", market.physical().inflation);
  add("stock_return", market.physical().stock_return);
}

}  // namespace glidelab
