#include "reading/track.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/diagnostics.hpp"
#include "base/size.hpp"

namespace glidelab::reading {
namespace {

int month_of(const Series& series, const Observation& observation) {
  return series.source->dates[observation.row].month_number();
}

/// The longest step of 1, 3, 6 or 12 months on which all dates lie.
int step_of(const Series& series, const std::vector<Observation>& observations) {
  if (observations.size() < 2) return series.source->dates[0].months;
  int step = 12;
  for (std::size_t i = 1; i < observations.size(); ++i) {
    const int gap = month_of(series, observations[i]) - month_of(series, observations[i - 1]);
    step = gap == 0 ? 1 : std::gcd(step, gap);
  }
  return step == 2 || step == 4 ? 1 : step;
}

void convert(Observation& observation, Track::Form form, Scale scale) {
  if (observation.flaw != Flaw::kNone) return;
  observation.value *= factor_of(scale);
  if (form == Track::Form::kLevel && observation.value <= 0) observation.flaw = Flaw::kNotPositive;
  if (form != Track::Form::kChange) return;
  constexpr double kMostLogChange = 30;
  if (scale != Scale::kLog) observation.value = std::log1p(observation.value);
  if (!(std::abs(observation.value) < kMostLogChange)) observation.flaw = Flaw::kOutOfRange;
}

/// A later day of the same month. Days without a value are holidays.
void merge(Observation& month, const Observation& day, Track::Form form) {
  if (day.flaw == Flaw::kMissing || (month.flaw != Flaw::kNone && month.flaw != Flaw::kMissing))
    return;
  const double before = form == Track::Form::kChange ? month.value : 0;
  month = day;
  month.value += before;
}

}  // namespace

std::string Span::name() const {
  return period_name(first, months) + (first == last ? "" : " to " + period_name(last, months));
}

double Track::rows_per_year(const Series& series, const std::vector<Observation>& observations) {
  const int months = month_of(series, observations.back()) - month_of(series, observations.front());
  return std::max(12.0 / step_of(series, observations),
                  12.0 * (count_of(observations) - 1) / std::max(months, 12));
}

Track::Track(const Series& series, std::vector<Observation> observations, Form form, Scale scale)
    : series_(&series), form_(form), scale_(scale), months_(step_of(series, observations)) {
  for (Observation& observation : observations) convert(observation, form, scale);
  // Zeros at either end of an index stand for values that are not known.
  const auto counts = [](const Observation& one) {
    return one.flaw != Flaw::kMissing && !(one.flaw == Flaw::kNotPositive && one.value == 0);
  };
  const auto begin = std::find_if(observations.begin(), observations.end(), counts);
  if (begin == observations.end())
    throw InputError("gap_in_data", "", series.place() + " has no values.");
  const auto end = std::find_if(observations.rbegin(), observations.rend(), counts).base();
  if (begin != observations.begin()) lead_ = *(begin - 1);
  if (end != observations.end()) trail_ = *end;

  first_ = month_of(series, *begin) / months_;
  for (auto next = begin; next != end; ++next) {
    const int index = month_of(series, *next) / months_ - first_;
    if (index < count_of(rows_)) {
      merge(rows_.back(), *next, scale == Scale::kPercentOnYear ? Form::kSnapshot : form);
      continue;
    }
    rows_.resize(index, {0, Flaw::kNoRow, next->cell, next->row});
    rows_.push_back(*next);
  }
}

std::string Track::extent() const {
  const Table& table = series_->source->table;
  const Cell& last = rows_.back().cell;
  return table.place(rows_.front().cell) + (table.is_wide
                                                ? " to column " + std::to_string(last.column)
                                                : " to row " + std::to_string(last.row));
}

int Track::reach(int months, Aggregate aggregate) const {
  const int rows = months / months_;
  if (form_ == Form::kLevel) return aggregate == Aggregate::kMean ? 2 * rows - 1 : rows;
  return form_ == Form::kChange && scale_ != Scale::kPercentOnYear ? rows - 1 : 0;
}

Span Track::available(int months, Aggregate aggregate) const {
  const int rows = months / months_;
  return {months, (first_ + reach(months, aggregate)) / rows,
          (first_ + count_of(rows_)) / rows - 1};
}

std::optional<Observation> Track::flaw_in(const Span& span, Aggregate aggregate) const {
  const int from = last_row_of(span.first, span.months) - reach(span.months, aggregate);
  for (int row = from; row <= last_row_of(span.last, span.months); ++row) {
    if (rows_[row].flaw != Flaw::kNone) return rows_[row];
  }
  return std::nullopt;
}

double Track::value(int period, int months, Aggregate aggregate) const {
  const int last = last_row_of(period, months);
  const auto sum = [&](int end, int count) {
    double total = 0;
    for (int row = end - count + 1; row <= end; ++row) total += rows_[row].value;
    return total;
  };
  if (form_ != Form::kLevel) return sum(last, reach(months, aggregate) + 1);
  const int rows = months / months_;
  const int count = aggregate == Aggregate::kMean ? rows : 1;
  return std::log(sum(last, count)) - std::log(sum(last - rows, count));
}

std::optional<Observation> Track::at_end_of(int period, int months) const {
  const int row = last_row_of(period, months);
  if (row < 0 || row >= count_of(rows_)) return std::nullopt;
  return rows_[row];
}

}  // namespace glidelab::reading
