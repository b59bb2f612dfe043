#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "base/size.hpp"
#include "calibration/bindings/estimators.hpp"
#include "calibration/bindings/stock_returns.hpp"
#include "calibration/bindings/yield_panel.hpp"
#include "calibration/estimators/regression.hpp"
#include "models/fund/estimable_binding.hpp"

namespace glidelab::calibration {
namespace {

constexpr int kLeastFundYears = 15;

const Role kBirths{"births", "the number of births, or its growth", Variable::kBirths,
                   [](std::string_view text) {
                     return mentions(text, {"birth*", "gebo*", "levendgebo*", "total"});
                   }};

Vector yearly_rates(Study& study, const char* role, const Track& track, const Span& span) {
  return log_changes(study, role, track, span).array().expm1();
}

Matrix covariance_errors(const LinearFit& fit) {
  const Vector variances = fit.covariance.diagonal();
  return ((fit.covariance.cwiseAbs2() + variances * variances.transpose()) / fit.degrees_of_freedom)
      .cwiseSqrt();
}

/// Writes `persistence` and `covariance` into the section and the report.
void report_dynamics(Study& study, const Autoregression& model, Json& section) {
  const Matrix covariance = model.fit.covariance.selfadjointView<Eigen::Lower>();
  section["persistence"] = write_matrix(model.persistence());
  section["covariance"] = write_matrix(covariance);
  study.parameters("persistence", model.persistence(),
                   model.fit.std_errors.topRows(model.means.size()).transpose());
  study.parameters("covariance", covariance, covariance_errors(model.fit));
  study.report.add(results().fund.largest_eigenvalue,
                   eigenvalues(model.persistence()).cwiseAbs().maxCoeff());
}

Json estimate_fund_economy(Study& study) {
  const Track prices = read_growth(study, kPrices);
  const Track wages = read_growth(study, kWages);
  const Track stocks = read_stock_returns(study);
  const YieldPanel panel(study, "yields");
  const int one_year = panel.find(1, "yields");
  const Span span = join(study,
                         {coverage_of(prices, 12), coverage_of(wages, 12), coverage_of(stocks, 12),
                          panel.coverage_at(one_year, 12)},
                         kLeastFundYears);
  panel.require_complete(one_year, span);
  panel.explain(one_year, span);
  Matrix variables(span.size(), 4);
  variables.col(0) = yearly_rates(study, "prices", prices, span);
  variables.col(1) = yearly_rates(study, "wages", wages, span);
  variables.col(2) = panel.zero_yields(span).col(one_year).array().expm1();
  variables.col(3) = yearly_rates(study, "stocks", stocks, span);

  const Autoregression model = estimate_autoregression(variables, {});
  Json economy;
  const FundEstimates& outputs = results().fund;
  Rows& equations = study.report.add(outputs.equations);
  for (const output::Summary& mean :
       {outputs.inflation, outputs.wage_growth, outputs.short_rate, outputs.stock_return}) {
    const auto i = static_cast<int>(economy.size());
    economy[mean.name] = model.means[i];
    study.headline(mean, {model.means[i], model.mean_errors[i]});
    equations.add({outputs.equations.variable(mean.name),
                   outputs.equations.r_squared(model.fit.r_squared[i])});
  }
  report_dynamics(study, model, economy);

  return checked_block(fields::group({"economy"}, fund::fund_var_fields()), economy,
                       [&] { fund::read_var_dynamics(economy, "economy", 4); });
}

/// The spreads over the one-year yield, compounded yearly. As in the paper, a missing yield is
/// interpolated between the other maturities of its year.
Matrix read_spreads(Study& study, const YieldPanel& panel, const std::vector<int>& positions,
                    const Span& span) {
  const Matrix yields = panel.zero_yields(span).array().expm1();
  const int one_year = panel.find(1, "yields");
  Matrix spreads(span.size(), count_of(positions));
  for (int t = 0; t < span.size(); ++t) {
    std::vector<Quote> curve;
    for (int i = 0; i < yields.cols(); ++i) {
      if (!std::isnan(yields(t, i))) curve.push_back({panel.maturities()[i], yields(t, i)});
    }
    for (int k = 0; k < spreads.cols(); ++k)
      spreads(t, k) = yield_at(curve, panel.maturities()[positions[k]]) - yields(t, one_year);
  }
  for (const int position : positions) {
    panel.explain(position, span);
    const auto missing = yields.col(position).array().isNaN().count();
    if (missing == 0) continue;
    if (2 * missing > span.size()) panel.require_complete(position, span);
    study.warn("yields_interpolated", "maturities",
               fmt::format("The {:g}-year yield is taken from its neighbours in {} years: {}.",
                           panel.maturities()[position], missing, panel.first_gap(position, span)));
  }
  return spreads;
}

std::vector<int> spread_positions(const Study& study, const YieldPanel& panel) {
  std::vector<double> maturities = study.request.value("maturities", panel.maturities());
  std::sort(maturities.begin(), maturities.end());
  std::vector<int> positions;
  for (const double maturity : maturities) {
    if (maturity >= 2 && maturity <= fund::kLongestFundMaturity &&
        maturity == std::floor(maturity)) {
      positions.push_back(panel.find(maturity, "maturities"));
    } else if (study.request.contains("maturities")) {
      throw InputError("out_of_range", "maturities",
                       fmt::format("{} is not allowed; each must be whole, from 2 to {}.", maturity,
                                   fund::kLongestFundMaturity));
    }
  }
  if (positions.empty() || count_of(positions) > fund::kMostFundSpreads) {
    throw InputError(
        "missing_maturity", "maturities",
        fmt::format("There are {} whole maturities from 2 to {} years; choose 1 to {}.",
                    positions.size(), fund::kLongestFundMaturity, fund::kMostFundSpreads));
  }
  return positions;
}

Json estimate_fund_yields(Study& study) {
  const YieldPanel panel(study, "yields");
  const int one_year = panel.find(1, "yields");
  const std::vector<int> positions = spread_positions(study, panel);
  // By their place in the economy's VAR, in which the one-year rate is third.
  std::map<int, std::pair<const char*, Track>> drivers;
  if (!candidates_for(study, kPrices).empty())
    drivers.emplace(0, std::pair{"prices", read_growth(study, kPrices)});
  if (!candidates_for(study, kWages).empty())
    drivers.emplace(1, std::pair{"wages", read_growth(study, kWages)});
  if (!candidates_for(study, kStocks).empty())
    drivers.emplace(3, std::pair{"stocks", read_stock_returns(study)});
  std::vector<Coverage> inputs{panel.coverage_at(one_year, 12), panel.coverage(12, 2)};
  for (const auto& driver : drivers) inputs.push_back(coverage_of(driver.second.second, 12));
  const Span span = join(study, inputs, std::max(kLeastFundYears, 2 * count_of(positions) + 8));
  panel.require_complete(one_year, span);
  panel.explain(one_year, span);

  std::vector<int> places{2};
  Matrix lags(span.size(), count_of(drivers) + 1);
  lags.col(0) = panel.zero_yields(span).col(one_year).array().expm1();
  for (const auto& [place, driver] : drivers) {
    lags.col(count_of(places)) = yearly_rates(study, driver.first, driver.second, span);
    places.push_back(place);
  }
  if (drivers.size() < 3)
    study.warn(
        "drivers_left_out", "",
        "Of prices, wages and stocks, those that the files lack have no effect on the spreads.");
  const Autoregression model =
      estimate_autoregression(read_spreads(study, panel, positions, span), lags);

  Matrix effects = Matrix::Zero(count_of(positions), 4);
  Matrix effect_errors = effects;
  effects(Eigen::indexing::all, places) =
      model.fit.coefficients.bottomRows(lags.cols()).transpose();
  effect_errors(Eigen::indexing::all, places) =
      model.fit.std_errors.bottomRows(lags.cols()).transpose();
  Json equation;
  const FundEstimates::Fit& table = results().fund.fit;
  Rows& fit = study.report.add(table);
  for (int k = 0; k < count_of(positions); ++k) {
    const auto maturity = static_cast<int>(panel.maturities()[positions[k]]);
    equation["maturities"].push_back(maturity);
    fit.add({table.maturity(maturity), table.volatility(model.fit.volatility(k)),
             table.r_squared(model.fit.r_squared[k])});
  }
  equation["spreads"] = write_vector(model.means);
  equation["effects"] = write_matrix(effects);
  study.report.add(results().fund.longest_spread,
                   {model.means.tail(1)[0], model.mean_errors.tail(1)[0]});
  study.parameters("spreads", model.means, model.mean_errors);
  study.parameters("effects", effects, effect_errors);
  report_dynamics(study, model, equation);

  return {{"economy", checked_block(fund::yield_equation_fields(), equation, [&] {
             fund::read_var_dynamics(equation, "yield_equation", count_of(positions));
           })}};
}

Json estimate_births(Study& study) {
  std::vector<const Series*> candidates = candidates_for(study, kBirths);
  if (candidates.empty()) candidates = study.data.all([](const Series&) { return true; });
  const Track births =
      read_growth(study, kBirths, study.data.single(candidates, kBirths.option, kBirths.what));
  const Span span = join(study, {coverage_of(births, 12, Aggregate::kMean)}, kLeastFundYears);
  const Autoregression model = estimate_autoregression(
      log_changes(study, "births", births, span, Aggregate::kMean).array().expm1(), {});
  Json population;
  for (const auto& [summary, estimate] :
       {std::pair{results().fund.birth_growth, Estimate{model.means[0], model.mean_errors[0]}},
        {results().fund.birth_persistence,
         {model.fit.coefficients(0, 0), model.fit.std_errors(0, 0)}},
        {results().fund.birth_volatility,
         {model.fit.volatility(0), model.fit.volatility_error(0)}}}) {
    population[summary.name] = estimate.value;
    study.headline(summary, estimate);
  }
  return checked_block(fields::group({"population"}, fund::birth_fields()), population);
}

}  // namespace

Estimator fund_economy_estimator() {
  return {{"fund-economy", "The fund's economy",
           "A yearly VAR of inflation, wage growth, the one-year rate and the stock return."},
          joined({{years_option()},
                  yield_options(),
                  options_for(kPrices),
                  options_for(kWages),
                  stock_options()}),
          {Key::kDate},
          "fund",
          estimate_fund_economy};
}

Estimator fund_yields_estimator() {
  return {
      {"fund-yields", "The fund's yield curve",
       "Spreads over the one-year rate, on their own lags and the economy's."},
      joined({{years_option(), maturities_option({"maturities", "Maturities",
                                                  "Left out, all whole ones from 2 to 30 years."})},
              yield_options(),
              options_for(kPrices),
              options_for(kWages),
              stock_options()}),
      {Key::kDate},
      "fund",
      estimate_fund_yields};
}

Estimator births_estimator() {
  return {{"births", "The fund's births", "The growth of births, as a mean and an AR(1) shock."},
          joined({{years_option()}, options_for(kBirths)}),
          {Key::kDate},
          "fund",
          estimate_births};
}

}  // namespace glidelab::calibration
