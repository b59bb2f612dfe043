#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/size.hpp"
#include "calibration/bindings/estimators.hpp"
#include "calibration/bindings/sample.hpp"
#include "calibration/estimators/regression.hpp"
#include "scenario/sections.hpp"

namespace glidelab::calibration {
namespace {

const Role kOwn{"own", "the prices that people pay", Variable::kPrices};
const Role kHedge{"hedge", "the prices that bonds or swaps follow", Variable::kPrices};
const Role kWorkers{"workers", "the workers' prices", Variable::kPrices, [](std::string_view text) {
                      return mentions(text, {"w", "worker*", "werk*"});
                    }};
const Role kRetirees{"retirees", "the retirees' prices", Variable::kPrices,
                     [](std::string_view text) {
                       return mentions(text, {"e", "elderly", "retire*", "ouder*"});
                     }};
const Role kOverall{"overall", "everyone's prices, to regress on both groups'", Variable::kPrices};

/// Simple rates of inflation, as in the paper: a column per track.
struct Rates {
  Matrix values;
  int months;
};

Rates read_rates(Study& study, const std::vector<std::pair<const char*, Track>>& roles) {
  std::vector<const Track*> tracks;
  for (const auto& role : roles) {
    if (std::any_of(tracks.begin(), tracks.end(), [&](const Track* other) {
          return &other->series() == &role.second.series();
        })) {
      throw InputError("inconsistent", role.first,
                       role.second.series().place() + " is used twice; choose another column.");
    }
    tracks.push_back(&role.second);
  }
  const int months = months_for(study, tracks, 3);
  // A published quarterly or yearly figure compares means, so a finer index must too.
  const bool has_means =
      months > 1 && std::any_of(tracks.begin(), tracks.end(), [&](const Track* track) {
        return track->months() == months && track->scale() != Scale::kPercentOnYear;
      });
  const Aggregate aggregate =
      study.option("aggregate").value_or(has_means ? "mean" : "last") == "mean" ? Aggregate::kMean
                                                                                : Aggregate::kLast;
  std::vector<Coverage> inputs;
  inputs.reserve(tracks.size());
  for (const Track* track : tracks) inputs.push_back(coverage_of(*track, months, aggregate));
  const int seasons = study.option("seasonal") == "adjust" ? 12 / months : 1;
  const Span span = join(study, inputs, std::max(2 * seasons, 6) + count_of(tracks));
  Rates rates{Matrix(span.size(), count_of(tracks)), months};
  for (int i = 0; i < count_of(tracks); ++i) {
    rates.values.col(i) = without_seasons(
        study, log_changes(study, roles[i].first, *tracks[i], span, aggregate).array().expm1(),
        months);
  }
  return rates;
}

LinearFit difference_of(const Rates& rates) {
  return regress(rates.values.col(0) - rates.values.col(1), Vector::Ones(rates.values.rows()));
}

/// The residual's yearly volatility goes into the field that is named as the summary.
Json report_residual(Study& study, const LinearFit& fit, int months,
                     const output::Summary& volatility) {
  const double to_year = std::sqrt(12.0 / months);
  study.headline(volatility, {to_year * fit.volatility(0), to_year * fit.volatility_error(0)});
  study.report.add(results().inflation.volatility_per_period,
                   {fit.volatility(0), fit.volatility_error(0)});
  const Autoregression lag = estimate_autoregression(fit.residuals, {});
  const Estimate autocorrelation{lag.fit.coefficients(0, 0), lag.fit.std_errors(0, 0)};
  study.report.add(results().inflation.autocorrelation, autocorrelation);
  if (std::abs(autocorrelation.value) > 2 * autocorrelation.std_error) {
    study.warn(
        "serial_correlation", "",
        fmt::format("The unhedgeable part has an autocorrelation of {:.2f}, where the models "
                    "assume none. Over many "
                    "years the risk is {} than this volatility implies.",
                    autocorrelation.value, autocorrelation.value > 0 ? "larger" : "smaller"));
  }
  return checked_block(inflation_section().field(),
                       {{volatility.name, to_year * fit.volatility(0)}});
}

void report_regression(Study& study, const LinearFit& fit,
                       const std::vector<std::pair<const char*, Track>>& regressors) {
  study.report.add(results().inflation.r_squared, fit.r_squared[0]);
  for (int i = 1; i < fit.coefficients.rows(); ++i) {
    study.parameter("weight of " + regressors[i - 1].second.series().name(),
                    {fit.coefficients(i, 0), fit.std_errors(i, 0)});
  }
}

Json estimate_inflation(Study& study) {
  std::vector<std::pair<const char*, Track>> roles{{"own", read_growth(study, kOwn)}};
  const auto others =
      study.data.all([&](const Series& series) { return &series != &roles[0].second.series(); });
  const auto add_hedge = [&](const std::vector<const Series*>& candidates) {
    roles.emplace_back(
        "hedge", read_growth(study, kHedge, study.data.single(candidates, "hedge", kHedge.what)));
  };
  for (const std::string& selector : study.options("hedge"))
    add_hedge(study.data.named(selector, "hedge"));
  if (others.empty())
    throw InputError("missing_field", "hedge",
                     "There is one series; add a file with the prices that bonds follow.");
  if (roles.size() == 1) add_hedge(others);
  const bool by_difference = study.option("method").value_or(
                                 roles.size() == 2 ? "difference" : "regression") == "difference";
  if (by_difference && roles.size() > 2) {
    throw InputError("inconsistent", "method",
                     fmt::format("\"difference\" takes one hedge, not {}; choose \"regression\".",
                                 roles.size() - 1));
  }
  const Rates rates = read_rates(study, roles);
  const LinearFit fit =
      by_difference ? difference_of(rates)
                    : regress(rates.values.col(0),
                              with_constant(rates.values.rightCols(rates.values.cols() - 1)));
  Json block =
      report_residual(study, fit, rates.months, results().inflation.unhedgeable_volatility);
  if (!by_difference) report_regression(study, fit, {roles.begin() + 1, roles.end()});
  return block;
}

Json estimate_group_inflation(Study& study) {
  std::vector<std::pair<const char*, Track>> roles{{"workers", read_growth(study, kWorkers)},
                                                   {"retirees", read_growth(study, kRetirees)}};
  if (study.option("overall")) roles.emplace_back("overall", read_growth(study, kOverall));
  const Rates rates = read_rates(study, roles);
  Json block = report_residual(study, difference_of(rates), rates.months,
                               results().inflation.group_volatility);
  if (roles.size() == 3)
    report_regression(study, regress(rates.values.col(2), with_constant(rates.values.leftCols(2))),
                      roles);
  return block;
}

std::vector<Field> inflation_sample_options() {
  return {frequency_option("Left out, quarterly, or yearly if a file is."), seasonal_option(),
          fields::choice({"aggregate", "Longer periods",
                          "Whether a longer period takes an index's last value or its mean. Left "
                          "out, the mean if another "
                          "file has such periods, because published ones are means."},
                         {"last", "mean"})
              .optional()};
}

}  // namespace

Estimator inflation_estimator() {
  using namespace fields;
  return {{"inflation", "Unhedgeable inflation",
           "How a country's inflation departs from the inflation that can be hedged."},
          joined({{years_option()},
                  options_for(kOwn),
                  {list({"hedge", "Hedge",
                         "One or more columns with the prices that bonds or swaps follow."},
                        text({}, 400), 0, 40)
                       .optional(),
                   options_for(kHedge).back(),
                   choice({"method", "Method",
                           "Left out, the difference for one hedge, and a regression for more."},
                          {"difference", "regression"})
                       .optional()},
                  inflation_sample_options()}),
          {Key::kDate},
          "lifecycle",
          estimate_inflation};
}

Estimator group_inflation_estimator() {
  return {{"group-inflation", "Workers' against retirees' inflation",
           "How the prices of workers and of retirees depart from each other."},
          joined({{years_option()},
                  options_for(kWorkers),
                  options_for(kRetirees),
                  options_for(kOverall),
                  inflation_sample_options()}),
          {Key::kDate},
          "lifecycle",
          estimate_group_inflation};
}

}  // namespace glidelab::calibration
