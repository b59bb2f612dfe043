#include <fmt/format.h>

#include <cmath>
#include <map>

#include "base/size.hpp"
#include "calibration/bindings/estimators.hpp"
#include "calibration/bindings/sample.hpp"
#include "calibration/estimators/regression.hpp"
#include "scenario/sections.hpp"

namespace glidelab::calibration {
namespace {

const Role kIncome{
    "wages", "the wage", Variable::kPrices, [](std::string_view text) {
      return mentions(text, {"wage*", "income*", "earning*", "salar*", "inkomen*", "loon*"});
    }};

/// Equation 28 of Chen, Beetsma and van Wijnbergen (2019).
Vector profile_terms(double age) {
  const double t = age - 25;
  return Vector{{1.0, t, t * t / 10, t * t * t / 100}};
}

/// Log wages by age. A class of ages stands at its middle, and an open class is left out.
std::multimap<double, double> read_log_wages(Study& study, const Series& series) {
  const Table& table = series.source->table;
  const Range range = read_range(study, "ages");
  const std::vector<Observation> observations = observations_of(series, study.data.conventions());
  const auto key_of = [&](const Observation& one) { return table.cell(one.row, table.key_column); };
  const auto ages_of = [&](const Observation& one) {
    return read_ages(key_of(one).text).value_or(AgeRange{});
  };
  // In "25 to 30, 30 to 35" a class ends before its upper age.
  const bool classes_touch =
      std::adjacent_find(
          observations.begin(), observations.end(), [&](const auto& a, const auto& b) {
            return ages_of(a).from < ages_of(a).to &&
                   (ages_of(a).to == ages_of(b).from || ages_of(a).from == ages_of(b).to);
          }) != observations.end();
  std::multimap<double, double> log_wages;
  for (Observation observation : observations) {
    const AgeRange ages = ages_of(observation);
    const double age = (ages.from + ages.to - (classes_touch && ages.from < ages.to ? 1 : 0)) / 2.0;
    if (age < range.from.value_or(0) || age > range.to.value_or(120)) continue;
    const Cell key = key_of(observation);
    if (ages.from == ages.to && !is_number(key.text) &&
        (key.text.find_first_of("+<>") != std::string_view::npos || words_of(key.text).size() > 2 ||
         !is_digit(key.text[0]))) {
      study.warn("open_class", "ages",
                 fmt::format("{}: {} has no middle, and is left out.", table.place(key),
                             excerpt(key.text)));
      continue;
    }
    if (observation.flaw == Flaw::kNone && observation.value <= 0)
      observation.flaw = Flaw::kNotPositive;
    require_sound(series, observation);
    log_wages.emplace(age, std::log(observation.value));
  }
  return log_wages;
}

Json estimate_wage_profile(Study& study) {
  std::vector<const Series*> candidates = candidates_for(study, kIncome);
  if (candidates.empty()) candidates = study.data.all([](const Series&) { return true; });
  const Series& series = study.data.single(candidates, kIncome.option, kIncome.what);
  const std::multimap<double, double> log_wages = read_log_wages(study, series);
  Matrix terms(count_of(log_wages), 4);
  Vector outcomes(terms.rows());
  std::map<double, std::pair<double, int>> sums;
  int row = 0;
  for (const auto& [age, log_wage] : log_wages) {
    terms.row(row) = profile_terms(age);
    outcomes[row++] = log_wage;
    sums[age] = {sums[age].first + log_wage, sums[age].second + 1};
  }
  constexpr int kLeastAges = 6;
  if (count_of(sums) < kLeastAges) {
    throw InputError(
        "short_sample", "",
        fmt::format("{}: from there on, the sample has {} different ages, and needs at least {}.",
                    series.source->table.place(series.source->table.cell(0, series.column)),
                    sums.size(), kLeastAges));
  }
  const LinearFit fit = regress(outcomes, terms);
  for (int i = 0; i < 4; ++i)
    study.headline(results().wage.theta[i], {fit.coefficients(i, 0), fit.std_errors(i, 0)});
  study.report.add(results().wage.residual_volatility,
                   {fit.volatility(0), fit.volatility_error(0)});
  study.report.add(results().wage.r_squared, fit.r_squared[0]);
  study.report.add(results().observations, count_of(log_wages));
  const WageEstimate::Fit& table = results().wage.fit;
  Rows& rows = study.report.add(table);
  for (const auto& [age, sum] : sums) {
    rows.add({table.age(age), table.wage(std::exp(sum.first / sum.second)),
              table.fitted(std::exp(profile_terms(age).dot(fit.coefficients.col(0))))});
  }
  study.explain("wages", series, "amount",
                fmt::format("ages {} to {}", sums.begin()->first, sums.rbegin()->first));
  return checked_block(wage_fields(),
                       {{"age_profile", write_vector(fit.coefficients.col(0).tail(3))}});
}

}  // namespace

Estimator wage_estimator() {
  return {{"wage", "Wage profile",
           "A cubic in age for the log wage, from mean or individual wages by age."},
          {range_option({"ages", "Ages", "The first and last age, as in 25:64. Left out, all."}),
           options_for(kIncome).front()},
          {Key::kAge},
          "lifecycle",
          estimate_wage_profile};
}

}  // namespace glidelab::calibration
