#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>

#include "base/size.hpp"
#include "calibration/bindings/estimators.hpp"
#include "calibration/bindings/stock_returns.hpp"
#include "calibration/bindings/yield_panel.hpp"
#include "calibration/estimators/affine_market.hpp"
#include "scenario/market_section.hpp"

namespace glidelab::calibration {
namespace {

/// The nearest, in ratio, to each target in turn, without repeats.
std::vector<int> nearest_to(const std::vector<double>& targets, std::vector<int> among,
                            const YieldPanel& panel) {
  std::vector<int> chosen;
  for (const double target : targets) {
    if (among.empty()) break;
    const auto distance = [&](int position) {
      return std::abs(std::log(panel.maturities()[position] / target));
    };
    const auto best = std::min_element(among.begin(), among.end(),
                                       [&](int a, int b) { return distance(a) < distance(b); });
    chosen.push_back(*best);
    among.erase(best);
  }
  std::sort(chosen.begin(), chosen.end());
  return chosen;
}

std::vector<int> positions_in(const Study& study, const char* option, const YieldPanel& panel) {
  std::vector<int> positions;
  for (const double maturity : study.request.value(option, std::vector<double>()))
    positions.push_back(panel.find(maturity, option));
  std::sort(positions.begin(), positions.end());
  positions.erase(std::unique(positions.begin(), positions.end()), positions.end());
  return positions;
}

/// The exact ones first. Left to itself, it comes as near as the data allow to the paper's choice.
std::vector<int> choose_maturities(const Study& study, const YieldPanel& panel, const Span& span,
                                   int factors) {
  std::vector<int> exact = positions_in(study, "exact", panel);
  std::vector<int> used = positions_in(study, "maturities", panel);
  if (!exact.empty() && count_of(exact) != factors) {
    throw InputError("inconsistent", "exact",
                     fmt::format("{} must have {} different maturities, one per factor.",
                                 quote(study.request.at("exact")), factors));
  }
  if (used.empty()) {
    std::vector<int> all(panel.maturities().size());
    std::iota(all.begin(), all.end(), 0);
    const std::vector<int> complete = panel.complete_positions(span, all);
    for (int position = 0; count_of(complete) <= factors; ++position)
      panel.require_complete(position, span);
    used = nearest_to({1, 10, 30, 0.25, 5, 3, 20}, complete, panel);
  }
  if (exact.empty())
    exact = nearest_to(factors == 2 ? std::vector{1.0, 10.0} : std::vector{1.0, 30.0, 10.0}, used,
                       panel);
  std::erase_if(used,
                [&](int position) { return std::count(exact.begin(), exact.end(), position) > 0; });
  if (used.empty()) {
    throw InputError(
        "inconsistent", "maturities",
        fmt::format("{} is too few; {} factors need at least {}.",
                    quote(study.request.value("maturities", Json())), factors, factors + 1));
  }
  used.insert(used.begin(), exact.begin(), exact.end());
  for (const int position : used) panel.require_complete(position, span);
  return used;
}

MarketHistory read_market_history(Study& study) {
  const int factors = study.request.at("factors");
  const Track prices = read_growth(study, kPrices);
  const Track stocks = read_stock_returns(study);
  const YieldPanel panel(study, "yields");
  std::vector<const Track*> tracks = panel.tracks();
  tracks.insert(tracks.end(), {&prices, &stocks});
  const int months = months_for(study, tracks, 3);

  std::vector<Coverage> inputs{coverage_of(prices, months), coverage_of(stocks, months)};
  // The first date needs only its yields.
  for (Coverage& input : inputs) --input.span.first;
  inputs.push_back(panel.coverage(months, factors + 1));
  for (const char* option : {"exact", "maturities"}) {
    for (const int position : positions_in(study, option, panel))
      inputs.push_back(panel.coverage_at(position, months));
  }
  constexpr int kLeastDates = 30;
  const Span span = join(study, inputs, kLeastDates);
  const Span steps{months, span.first + 1, span.last};

  MarketHistory history{months / 12.0, {}, factors};
  history.inflation = without_seasons(study, log_changes(study, "prices", prices, steps), months);
  history.stock_returns = log_changes(study, "stocks", stocks, steps);
  const std::vector<int> positions = choose_maturities(study, panel, span, factors);
  history.yields = panel.zero_yields(span)(Eigen::indexing::all, positions);
  for (const int position : positions) {
    panel.explain(position, span, count_of(history.maturities) < factors ? "exact" : "");
    history.maturities.push_back(panel.maturities()[position]);
  }
  return history;
}

void report_fit(Study& study, const MarketHistory& history, const AffineEstimate& estimate) {
  const MarketEstimate& outputs = results().market;
  Rows& fit = study.report.add(outputs.fit);
  Rows& starts = study.report.add(outputs.starts);
  int at_best = 0;
  for (const AffineEstimate::Start& start : estimate.starts) {
    at_best += start.log_likelihood > estimate.log_likelihood - 0.05 ? 1 : 0;
    starts.add({outputs.starts.start(starts.cells().size() + 1),
                outputs.starts.log_likelihood(std::isfinite(start.log_likelihood)
                                                  ? std::optional(start.log_likelihood)
                                                  : std::nullopt),
                outputs.starts.converged(start.converged ? "yes" : "no")});
  }
  std::vector<std::pair<double, double>> errors;
  errors.reserve(history.maturities.size());
  for (int i = 0; i < count_of(history.maturities); ++i)
    errors.emplace_back(history.maturities[i], estimate.yield_errors[i]);
  std::sort(errors.begin(), errors.end());
  for (const auto& [maturity, error] : errors)
    fit.add({outputs.fit.maturity(maturity), outputs.fit.root_mean_squared_error(error)});
  study.report.add(results().market.log_likelihood, estimate.log_likelihood);
  study.report.add(results().market.converged, estimate.converged ? 1 : 0);
  study.report.add(results().market.starts_at_best, at_best);
  study.report.add(
      results().market.yield_error,
      estimate.yield_errors.norm() / std::sqrt(count_of(history.maturities) - history.factors));

  if (!estimate.converged) {
    study.warn("not_converged", "starts",
               "The search did not end on a clear peak, so the standard errors are rough. Try more "
               "starts, two factors or a longer sample.");
  } else if (at_best == 1 && estimate.starts.size() > 1) {
    study.warn("peak_found_once", "starts",
               "Only one start reached this peak, so there may be a higher one. Try more starts.");
  }
  if (!estimate.binding_restrictions.empty()) {
    study.warn("restrictions_bind", "",
               fmt::format("The estimate lies on the edge of what is allowed: {}. Standard errors "
                           "take that as given.",
                           fmt::join(estimate.binding_restrictions, "; ")));
  }
}

/// A rate that is unknown to within a point, or a premium to within two, changes a pension by a
/// third.
void warn_of_weak_parameters(Study& study, const MarketHistory& history,
                             const AffineEstimate& estimate) {
  constexpr double kPoint = 0.01;
  const ContinuousMarket& market = estimate.market;
  const ContinuousMarket& errors = estimate.std_errors;
  std::vector<std::string> weak;
  const auto check = [&](const std::string& name, double value, double error, double most) {
    if (error > most) weak.push_back(fmt::format("{} is {:.3f} ± {:.3f}", name, value, error));
  };
  check("short_rate_mean", market.short_rate_mean, errors.short_rate_mean, kPoint);
  check("inflation_mean", market.inflation_mean, errors.inflation_mean, kPoint);
  check("stock_premium", market.stock_premium, errors.stock_premium, 2 * kPoint);
  for (int i = 0; i < market.factors(); ++i) {
    const double speed = market.mean_reversion(i, i);
    check(fmt::format("mean_reversion[{0}][{0}]", i), speed, errors.mean_reversion(i, i), speed);
  }
  if (!weak.empty())
    study.warn("weakly_identified", "years",
               fmt::format("The sample cannot pin these down: {}. Take a longer one, or set the "
                           "market's anchors yourself.",
                           fmt::join(weak, "; ")));
  const double usual = history.yields.col(0).mean();
  if (std::abs(market.short_rate_mean - usual) > 2 * kPoint) {
    study.warn("mean_far_from_sample", "means",
               fmt::format(
                   "short_rate_mean is {:.3f}, where the sample's {:g}-year yield averages {:.3f}.",
                   market.short_rate_mean, history.maturities[0], usual));
  }
  if (market.short_rate_mean < market.inflation_mean) {
    study.warn("negative_real_rate", "years",
               "In this sample cash earned less than inflation, and the market takes that to last "
               "for ever.");
  }
}

Json estimate_market(Study& study) {
  const MarketHistory history = read_market_history(study);
  const AffineEstimate estimate = estimate_affine_market(
      history,
      {study.request.at("starts"), study.request.at("seed"), study.request.at("means") == "sample"},
      study.progress);
  using Model = ContinuousMarket;
  for (const auto& [summary, member] :
       {std::pair{&results().market.short_rate_mean, &Model::short_rate_mean},
        {&results().market.inflation_mean, &Model::inflation_mean},
        {&results().market.stock_premium, &Model::stock_premium}}) {
    study.headline(*summary, {estimate.market.*member, estimate.std_errors.*member});
  }
  for (const auto& [name, member] : {std::pair{"short_rate_loadings", &Model::short_rate_loadings},
                                     {"inflation_loadings", &Model::inflation_loadings},
                                     {"price_index_exposures", &Model::price_index_exposures},
                                     {"stock_exposures", &Model::stock_exposures},
                                     {"risk_prices", &Model::risk_prices},
                                     {"state", &Model::state}}) {
    study.parameters(name, estimate.market.*member, estimate.std_errors.*member);
  }
  for (const auto& [name, member] : {std::pair{"mean_reversion", &Model::mean_reversion},
                                     {"risk_price_loadings", &Model::risk_price_loadings}}) {
    study.parameters(name, estimate.market.*member, estimate.std_errors.*member);
  }
  report_fit(study, history, estimate);
  warn_of_weak_parameters(study, history, estimate);
  return checked_market(write_continuous_market(estimate.market));
}

}  // namespace

Estimator market_estimator() {
  using namespace fields;
  return {
      {"market", "Market, by maximum likelihood",
       "The continuous affine market, from yields at four or more maturities, prices and stock "
       "returns."},
      joined({{years_option(),
               integer({"factors", "Factors", "That move interest and expected inflation."},
                       Unit::kNone, 2, 3)
                   .with_default(3)},
              yield_options(),
              options_for(kPrices),
              stock_options(),
              {frequency_option("Left out, quarterly, or yearly if a file is."), seasonal_option(),
               maturities_option({"maturities", "Maturities",
                                  "The yields to fit. Left out, up to seven without gaps, near "
                                  "0.25, 1, 3, 5, 10, 20 and 30 years."}),
               maturities_option({"exact", "Exact maturities",
                                  "One per factor, observed without error. Left out, those nearest "
                                  "to 1, 10 and 30 years."}),
               choice({"means", "Long-run means",
                       "\"sample\": yields and inflation keep the sample's means. \"likelihood\": "
                       "they are estimated with the rest, as in the paper, which can run off."},
                      {"sample", "likelihood"})
                   .with_default("sample"),
               integer({"starts", "Starts", "How many starting points the search has."},
                       Unit::kNone, 1, 100)
                   .with_default(AffineOptions().starts),
               integer({"seed", "Seed", "Draws the starting points."}, Unit::kNone, 0, 1e9)
                   .with_default(1)}}),
      {Key::kDate},
      "lifecycle",
      estimate_market};
}

}  // namespace glidelab::calibration
