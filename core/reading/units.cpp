#include "reading/units.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "base/diagnostics.hpp"
#include "base/size.hpp"
#include "numerics/statistics.hpp"
#include "reading/text.hpp"

namespace glidelab::reading {
namespace {

constexpr std::array<const char*, 6> kScaleNames{"level", "percent",         "fraction",
                                                 "log",   "percent-on-year", "per-thousand"};

double median(std::vector<double> values) {
  const auto middle = values.begin() + count_of(values) / 2;
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

/// What tells a level from a rate. Zeros are left out, because they often stand for missing values.
struct Shape {
  int count = 0;
  double size = 0;
  double negative_share = 0;
  double rising_share = 0;
  /// The usual step from row to row, relative to the value.
  double step = 0;
  /// The same relative to the spread of the values: about 1 for noise, and near 0 for a trend.
  double roughness = 0;
};

Shape shape_of(std::span<const Observation> observations) {
  std::vector<double> values;
  for (const Observation& observation : observations) {
    if (observation.flaw == Flaw::kNone && observation.value != 0)
      values.push_back(observation.value);
  }
  Shape shape{count_of(values)};
  if (shape.count < 2) return shape;
  const double centre = median(values);
  std::vector<double> sizes;
  std::vector<double> deviations;
  std::vector<double> steps;
  std::vector<double> relative_steps;
  for (int i = 0; i < shape.count; ++i) {
    sizes.push_back(std::abs(values[i]));
    deviations.push_back(std::abs(values[i] - centre));
    shape.negative_share += values[i] < 0 ? 1.0 / shape.count : 0;
    if (i == 0) continue;
    steps.push_back(std::abs(values[i] - values[i - 1]));
    relative_steps.push_back(steps.back() / sizes.back());
    shape.rising_share += values[i] > values[i - 1] ? 1.0 / (shape.count - 1) : 0;
  }
  shape.size = median(sizes);
  shape.step = median(relative_steps);
  shape.roughness = median(steps) / std::max(1.4 * median(deviations), 1e-300);
  return shape;
}

bool looks_like_level(const Shape& shape, double rows_per_year, Variable variable) {
  if (shape.negative_share > std::max(0.01, 1.5 / shape.count)) return false;
  const double yearly_step = shape.step * std::sqrt(rows_per_year);
  // Gross returns lie near one, and are noise.
  if (shape.size > 0.7 && shape.size < 1.5 && shape.roughness > 0.6) return false;
  if (variable == Variable::kStocks) return yearly_step < 0.35;
  return shape.size > 0.5 && (yearly_step < 0.06 || shape.rising_share > 0.9 ||
                              (shape.size > 50 && yearly_step < 0.15));
}

bool looks_like_rate(const Shape& shape) {
  return (shape.size < 30 && shape.step > 0.2) || shape.size < 0.2;
}

[[noreturn]] void ask_scale(const Series& series, std::span<const Observation> observations,
                            const std::string& option, const char* question,
                            std::vector<std::string> choices) {
  const auto last = std::find_if(
      observations.rbegin(), observations.rend(),
      [](const Observation& one) { return one.flaw == Flaw::kNone && one.value != 0; });
  const Cell& cell = last == observations.rend() ? observations.back().cell : last->cell;
  throw InputError(
      "ambiguous_data", option,
      fmt::format("{}: is {} {}?", series.source->table.place(cell), excerpt(cell.text), question),
      std::move(choices));
}

}  // namespace

const char* name_of(Scale scale) { return kScaleNames[static_cast<int>(scale)]; }

Scale scale_named(const std::string& name) {
  return static_cast<Scale>(std::find(kScaleNames.begin(), kScaleNames.end(), name) -
                            kScaleNames.begin());
}

double factor_of(Scale scale) {
  if (scale == Scale::kPercent || scale == Scale::kPercentOnYear) return 0.01;
  return scale == Scale::kPerThousand ? 0.001 : 1;
}

bool is_marked_percent(const Series& series, std::span<const Observation> observations) {
  const auto says_so = [](std::string_view text) {
    return text.find('%') != std::string_view::npos ||
           mentions(text, {"percent*", "pct", "procent*"});
  };
  const std::vector<std::string> texts = series.descriptions();
  const std::vector<DroppedRow>& notes = series.source->table.dropped;
  return std::any_of(texts.begin(), texts.end(), says_so) ||
         std::any_of(observations.begin(), observations.end(),
                     [](const Observation& one) { return one.cell.text.ends_with('%'); }) ||
         std::any_of(notes.begin(), notes.end(), [&](const DroppedRow& note) {
           return lower_case(note.text).starts_with("unit") && says_so(note.text);
         });
}

Scale infer_growth_scale(const Series& series, std::span<const Observation> observations,
                         double rows_per_year, Variable variable, const std::string& option) {
  const Shape shape = shape_of(observations);
  const bool marked = is_marked_percent(series, observations);
  if (!marked && shape.count >= 2 && looks_like_level(shape, rows_per_year, variable))
    return Scale::kLevel;
  if (marked || (shape.count >= 2 && looks_like_rate(shape))) {
    // The usual yearly size: that of noise for stocks and births, and of a trend for the others.
    const bool is_noise = variable == Variable::kStocks || variable == Variable::kBirths;
    const double yearly = shape.size * (is_noise ? std::sqrt(rows_per_year) : rows_per_year);
    const double least = variable == Variable::kStocks ? 0.01 : 0.0008;
    // Above 12% a year, a monthly or quarterly rate may well be one on the year before.
    const double most = is_noise || rows_per_year == 1 ? 0.5 : 0.12;
    const bool as_percent = (marked || yearly / 100 >= least) && yearly / 100 <= most;
    const bool as_fraction = !marked && yearly >= least && yearly <= most;
    const bool may_be_on_year = !is_noise && rows_per_year > 1 && shape.roughness < 0.4;
    if (as_percent != as_fraction && !may_be_on_year)
      return as_percent ? Scale::kPercent : Scale::kFraction;
  }
  ask_scale(series, observations, option,
            "the level of an index, or a change in percent or as a fraction",
            {"level", "percent", "fraction", "log", "percent-on-year"});
}

Scale infer_yield_scale(const Series& series, std::span<const Observation> observations,
                        const std::string& option) {
  if (is_marked_percent(series, observations)) return Scale::kPercent;
  double largest = 0;
  for (const Observation& observation : observations)
    largest = std::max(largest, std::abs(observation.value));
  // No curve passes 30%, and none lies wholly within a tenth of a percent of zero.
  if (largest > 0.3) return Scale::kPercent;
  if (largest < 0.1) return Scale::kFraction;
  ask_scale(series, observations, option, "in percent or a fraction", {"percent", "fraction"});
}

}  // namespace glidelab::reading
