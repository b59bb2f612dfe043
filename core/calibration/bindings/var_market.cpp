#include <fmt/format.h>

#include <cmath>

#include "base/size.hpp"
#include "calibration/bindings/estimators.hpp"
#include "calibration/bindings/stock_returns.hpp"
#include "calibration/bindings/yield_panel.hpp"
#include "calibration/estimators/two_step.hpp"

namespace glidelab::calibration {
namespace {

/// All whole maturities that are not part of the state, for the years in which they are quoted.
void add_to_panel(const YieldPanel& panel, BondKind kind, const Span& span, VarHistory& history) {
  const Matrix yields = panel.zero_yields(span);
  for (int i = 0; i < yields.cols(); ++i) {
    const double maturity = panel.maturities()[i];
    const bool is_state = kind == BondKind::kNominal &&
                          (maturity == 1 || (maturity == 10 && history.states.cols() == 4));
    if (is_state || maturity != std::floor(maturity) || yields.col(i).array().isNaN().all())
      continue;
    history.panel.push_back({{kind, static_cast<int>(maturity)}, yields.col(i)});
    panel.explain(i, span);
  }
}

VarHistory read_var_history(Study& study) {
  const int n = study.request.at("factors");
  const Track prices = read_growth(study, kPrices);
  const Track stocks = read_stock_returns(study);
  const YieldPanel nominal(study, "yields");
  const YieldPanel real(study, "real_yields");
  const int one_year = nominal.find(1, "yields");
  const int ten_year = n == 4 ? nominal.find(10, "yields") : one_year;
  std::vector<Coverage> inputs{nominal.coverage_at(one_year, 12), nominal.coverage_at(ten_year, 12),
                               coverage_of(prices, 12), coverage_of(stocks, 12)};
  // The excess return is over the yield of a year before.
  ++inputs[0].span.first;
  constexpr int kLeastYears = 15;
  const Span span = join(study, inputs, kLeastYears);
  const Span from_year_before{12, span.first - 1, span.last};
  nominal.require_complete(one_year, from_year_before);
  nominal.require_complete(ten_year, span);
  const Matrix yields = nominal.zero_yields(from_year_before);

  VarHistory history{Matrix(span.size(), n)};
  history.states.col(0) = yields.col(one_year).tail(span.size());
  nominal.explain(one_year, from_year_before, "exact");
  if (n == 4) {
    history.states.col(1) = yields.col(ten_year).tail(span.size()) - history.states.col(0);
    nominal.explain(ten_year, span, "exact");
  }
  history.states.col(n - 2) = log_changes(study, "prices", prices, span);
  history.states.col(n - 1) =
      log_changes(study, "stocks", stocks, span) - yields.col(one_year).head(span.size());
  add_to_panel(nominal, BondKind::kNominal, span, history);
  if (history.panel.empty()) {
    throw InputError(
        "missing_maturity", "yields",
        "The prices of risk need yields at a whole maturity besides those in the state.");
  }
  add_to_panel(real, BondKind::kIndexLinked, span, history);
  if (history.panel.back().bond.kind == BondKind::kNominal) {
    study.warn("no_real_yields", "real_yields",
               "Without real yields, inflation's own shock is given a price of risk of zero.");
  }
  return history;
}

void report_two_step_fit(Study& study, const VarHistory& history, const TwoStepEstimate& estimate) {
  const VarMarketEstimate& outputs = results().var_market;
  Rows& fit = study.report.add(outputs.fit);
  for (int i = 0; i < count_of(history.panel); ++i) {
    const VarHistory::Yields& yields = history.panel[i];
    fit.add({outputs.fit.maturity(yields.bond.maturity),
             outputs.fit.kind(yields.bond.kind == BondKind::kNominal ? "nominal" : "real"),
             outputs.fit.observations(yields.values.array().isFinite().count()),
             outputs.fit.root_mean_squared_error(estimate.yield_errors[i])});
  }

  study.report.add(results().var_market.yield_error,
                   estimate.yield_errors.norm() / std::sqrt(count_of(history.panel)));
  study.report.add(results().var_market.largest_priced_eigenvalue, estimate.largest_eigenvalue);

  std::vector<std::pair<const char*, output::Summary>> variables{
      {"short_rate", outputs.short_rate_mean},
      {"spread", outputs.spread_mean},
      {"inflation", outputs.inflation_mean},
      {"excess_return", outputs.excess_return_mean}};
  if (estimate.market.factors() == 3) variables.erase(variables.begin() + 1);
  const VarMarketEstimate::Equations& table = outputs.equations;
  Rows& equations = study.report.add(table);
  for (int i = 0; i < count_of(variables); ++i) {
    const auto& [name, mean] = variables[i];
    study.report.add(mean, {estimate.market.mean[i], estimate.std_errors.mean[i]});
    equations.add({table.variable(name), table.r_squared(estimate.r_squared[i]),
                   table.error_of_mean(estimate.independent_mean_errors[i])});
  }
  constexpr double kBasisPoint = 1e-4;
  if (estimate.restriction_error > 0.01 * kBasisPoint || estimate.largest_eigenvalue >= 1) {
    study.warn("not_converged", "",
               fmt::format("The restrictions are not met: the ten-year yield is off by up to "
                           "{:.2g} basis points, and the "
                           "largest risk-neutral eigenvalue is {:.4f}. Try a longer sample.",
                           estimate.restriction_error / kBasisPoint, estimate.largest_eigenvalue));
  }
}

Json estimate_var_market(Study& study) {
  const VarHistory history = read_var_history(study);
  const TwoStepEstimate estimate =
      estimate_two_step(history, study.request.at("seed"), study.progress);
  Json market = {{"preset", "custom"}, {"kind", "var"}};
  for (const auto& [name, member] : {std::pair{"mean", &VarMarket::mean},
                                     {"risk_prices", &VarMarket::risk_prices},
                                     {"state", &VarMarket::state}}) {
    market[name] = write_vector(estimate.market.*member);
    study.parameters(name, estimate.market.*member, estimate.std_errors.*member);
  }
  for (const auto& [name, member] : {std::pair{"persistence", &VarMarket::persistence},
                                     {"shock_exposures", &VarMarket::shock_exposures},
                                     {"risk_price_loadings", &VarMarket::risk_price_loadings}}) {
    market[name] = write_matrix(estimate.market.*member);
    study.parameters(name, estimate.market.*member, estimate.std_errors.*member);
  }
  report_two_step_fit(study, history, estimate);
  return checked_market(market);
}

}  // namespace

Estimator var_market_estimator() {
  using namespace fields;
  return {{"var-market", "Market, in two steps",
           "The yearly VAR market, from the one-year and longer yields, prices, stock returns and "
           "any real yields."},
          joined({{years_option(),
                   integer({"factors", "Factors",
                            "With four, the ten-year spread is one, and bond premia vary."},
                           Unit::kNone, 3, 4)
                       .with_default(4)},
                  yield_options(),
                  {real_yields_option()},
                  options_for(kPrices),
                  stock_options(),
                  {integer({"seed", "Seed", "Draws the starting points and the bootstrap."},
                           Unit::kNone, 0, 1e9)
                       .with_default(1)}}),
          {Key::kDate},
          "dc",
          estimate_var_market};
}

}  // namespace glidelab::calibration
