#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "base/size.hpp"
#include "calibration/bindings/estimators.hpp"
#include "calibration/bindings/sample.hpp"
#include "calibration/estimators/lee_carter.hpp"
#include "scenario/mortality_section.hpp"

namespace glidelab::calibration {
namespace {

std::optional<int> age_of(const Series& series) {
  for (const std::string& label : series.labels) {
    if (const auto ages = read_ages(label); ages && ages->from == ages->to) return ages->from;
  }
  return std::nullopt;
}

/// Its labels but the age, as in "mx" or "Female".
std::string measure_of(const Series& series) {
  std::string measure;
  for (const std::string& label : series.labels) {
    if (!read_ages(label)) measure += (measure.empty() ? "" : ":") + label;
  }
  return measure.empty() ? series.file() : measure;
}

/// One series per age, all of one measure.
std::map<int, const Series*> choose_rates(const Study& study) {
  const std::optional<std::string> selector = study.option("rates");
  std::vector<const Series*> chosen =
      study.data.all([](const Series& series) { return age_of(series).has_value(); });
  if (chosen.empty()) {
    throw InputError("no_table", "",
                     study.data.sources()[0].table.grid.file +
                         " has no death rates by year and single age. It needs a column "
                         "named Age, or the ages as column names.");
  }
  const auto keep_if_any = [&](const std::string& wanted) {
    const auto answers = [&](const Series* series) { return series->answers_to(wanted); };
    if (std::none_of(chosen.begin(), chosen.end(), answers)) return false;
    std::erase_if(chosen, std::not_fn(answers));
    return true;
  };
  const bool is_known = !selector || keep_if_any(*selector);
  if (is_known && !keep_if_any("mx")) keep_if_any("qx");
  std::map<int, const Series*> by_age;
  std::vector<std::string> measures;
  for (const Series* series : chosen) {
    by_age.emplace(age_of(*series).value_or(0), series);
    const std::string measure =
        (study.data.sources().size() > 1 ? series->file() + ":" : "") + measure_of(*series);
    if (measures.size() < 400 && std::count(measures.begin(), measures.end(), measure) == 0)
      measures.push_back(measure);
  }
  if (is_known && by_age.size() == chosen.size()) return by_age;
  throw InputError(is_known ? "ambiguous_data" : "unknown_column", "rates",
                   is_known ? "Which column holds the death rates?"
                            : fmt::format("No column is called {}.", excerpt(*selector)),
                   measures);
}

/// Fractions are plausible if they lie within a factor of eight of a usual Gompertz curve.
Scale scale_of_rates(const Study& study, const std::map<int, const Series*>& by_age) {
  if (const std::optional<std::string> given = study.option("rates_unit"))
    return scale_named(*given);
  const auto& [age, series] = *std::next(by_age.begin(), count_of(by_age) / 2);
  const std::vector<Observation> observations = observations_of(*series, study.data.conventions());
  if (is_marked_percent(*series, observations)) return Scale::kPercent;
  const double usual = 1e-3 + 4e-5 * std::exp(0.093 * age);
  const auto plausible =
      std::count_if(observations.begin(), observations.end(),
                    [&](const Observation& one) { return one.value > 0 && one.value < 8 * usual; });
  if (5 * plausible >= count_of(observations)) return Scale::kFraction;
  const Cell& cell = observations.back().cell;
  throw InputError("ambiguous_data", "rates_unit",
                   fmt::format("{}: in what unit is the death rate {}?",
                               series->source->table.place(cell), excerpt(cell.text)),
                   {"fraction", "percent", "per-thousand", "log"});
}

double log_death_rate(const Track& track, int year, bool is_probability) {
  Observation observation = track.at_end_of(year, 12).value_or(Observation{});
  const double rate =
      track.scale() == Scale::kLog ? std::exp(observation.value) : observation.value;
  constexpr double kMostRate = 20;
  // Nobody died, which has no logarithm and says little.
  if (observation.flaw == Flaw::kNone && rate == 0) return NAN;
  if (observation.flaw == Flaw::kNone && rate < 0) observation.flaw = Flaw::kNotPositive;
  if (observation.flaw == Flaw::kNone && rate > (is_probability ? 1 : kMostRate))
    observation.flaw = Flaw::kOutOfRange;
  require_sound(track.series(), observation);
  // Deaths fall in the middle of the year on average.
  return std::log(is_probability ? rate / (1 - rate / 2) : rate);
}

void check_zero_rates(Study& study, const Matrix& log_rates, int first_age, const Span& span) {
  const Eigen::ArrayXXi zeros = log_rates.array().isNaN().cast<int>();
  if (zeros.sum() == 0) return;
  Eigen::Index age = 0;
  Eigen::Index year = 0;
  if (zeros.rowwise().sum().maxCoeff(&age) > zeros.cols() / 2) {
    throw InputError("degenerate_data", "ages",
                     fmt::format("At age {}, over half of the death rates are zero. Leave that age "
                                 "out, or take a larger population.",
                                 first_age + age));
  }
  if (zeros.colwise().sum().maxCoeff(&year) > zeros.rows() / 2) {
    throw InputError(
        "degenerate_data", "years",
        fmt::format("In {}, over half of the death rates are zero. Leave that year out.",
                    span.first + year));
  }
  zeros.maxCoeff(&age, &year);
  study.warn("zero_rates", "rates",
             fmt::format("Death rates of zero are left out of the fit: {} in all, such as at age "
                         "{} in {}. Many of them would make the rates too high.",
                         zeros.sum(), first_age + age, span.first + year));
}

Json report_lee_carter(Study& study, const LeeCarterFit& fit, const Span& span) {
  const LeeCarter& model = fit.model;
  study.headline(results().mortality.drift,
                 {model.drift, model.volatility / std::sqrt(span.size() - 1)});
  study.headline(results().mortality.volatility,
                 {model.volatility, model.volatility / std::sqrt(2.0 * (span.size() - 2))});
  study.report.add(results().mortality.explained, fit.explained);
  study.report.add(results().mortality.index, span.first,
                   std::span(fit.index.data(), fit.index.size()));
  study.report.add(results().mortality.level, model.first_age, fit.levels);
  study.report.add(results().mortality.loading, model.first_age, fit.loadings);
  return checked_block(life_table_fields(), {{"first_age", model.first_age},
                                             {"levels", model.levels},
                                             {"loadings", model.loadings},
                                             {"last_year", model.last_year},
                                             {"last_index", model.last_index},
                                             {"drift", model.drift},
                                             {"volatility", model.volatility}});
}

Json estimate_mortality(Study& study) {
  std::map<int, const Series*> by_age = choose_rates(study);
  const Series& example = *by_age.begin()->second;
  const Range ages = read_range(study, "ages");
  const int first_age = ages.from.value_or(by_age.begin()->first);
  const int last_age = std::max(ages.to.value_or(by_age.rbegin()->first), first_age);
  for (int age = first_age; age <= last_age; ++age) {
    if (by_age.contains(age)) continue;
    throw InputError(
        "gap_in_data", "ages",
        fmt::format("{} has no death rates for age {}; its ages run from {} to {}.", example.file(),
                    age, by_age.begin()->first, by_age.rbegin()->first));
  }
  std::erase_if(
      by_age, [&](const auto& entry) { return entry.first < first_age || entry.first > last_age; });
  const Scale scale = scale_of_rates(study, by_age);
  const bool is_probability =
      study.option("rates_kind")
          .value_or(mentions(measure_of(example), {"qx", "q", "probab*", "sterftekans*"})
                        ? "qx"
                        : "mx") == "qx";

  std::vector<Track> tracks;
  std::vector<Coverage> inputs;
  for (const auto& [age, series] : by_age) {
    tracks.emplace_back(*series, observations_of(*series, study.data.conventions()),
                        Track::Form::kSnapshot, scale);
    inputs.push_back(coverage_of(tracks.back(), 12));
  }
  constexpr int kLeastYears = 5;
  const Span span = join(study, inputs, kLeastYears);
  Matrix log_rates(count_of(tracks), span.size());
  for (int i = 0; i < log_rates.rows(); ++i) {
    for (int t = 0; t < span.size(); ++t)
      log_rates(i, t) = log_death_rate(tracks[i], span.first + t, is_probability);
    if (study.report.warnings().empty()) warn_of_ends(study, tracks[i], span, Aggregate::kLast);
  }
  check_zero_rates(study, log_rates, first_age, span);
  Series shown = example;
  shown.labels = {measure_of(example)};
  study.explain(
      "rates", shown,
      fmt::format("{} ({})", is_probability ? "chance of dying in the year" : "central death rate",
                  name_of(scale)),
      fmt::format("{}, ages {} to {}", span.name(), first_age, last_age));
  return report_lee_carter(study, estimate_lee_carter(log_rates, first_age, span.last), span);
}

}  // namespace

Estimator mortality_estimator() {
  using namespace fields;
  return {
      {"mortality", "Mortality", "Lee-Carter, from death rates by year and age."},
      {years_option(),
       range_option({"ages", "Ages", "The first and last age, as in 25:99. Left out, all."}),
       column_option(
           {"rates", "Death rates", "Their column. Left out, mx, or else qx, or the only one."}),
       choice({"rates_unit", "Death rates: unit", "Per year."},
              {"fraction", "percent", "per-thousand", "log"})
           .optional(),
       choice({"rates_kind", "Kind of death rates",
               "Central rates, or chances of dying. Left out, mx unless the column is named qx."},
              {"mx", "qx"})
           .optional()},
      {Key::kDate},
      "dc",
      estimate_mortality};
}

}  // namespace glidelab::calibration
