#include "reading/observations.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/diagnostics.hpp"
#include "reading/text.hpp"

namespace glidelab::reading {
namespace {

DecimalMark decimal_mark_of(const Series& series, const Conventions& conventions) {
  if (conventions.decimal_mark) return *conventions.decimal_mark;
  const Table& table = series.source->table;
  MarkEvidence evidence;
  Cell doubtful;
  for (const int row : series.rows()) {
    const Cell cell = table.cell(row, series.column);
    evidence.add(cell.text);
    if (doubtful.text.empty() && evidence.doubtful_points + evidence.doubtful_commas > 0)
      doubtful = cell;
  }
  if (const auto mark = evidence.verdict() ? evidence.verdict() : series.source->decimal_mark)
    return *mark;
  // If all cells have the same mark, a wrong reading changes only the scale. That is harmless in an
  // index, and makes a rate implausible, which is asked about.
  if (evidence.doubtful_commas == 0 && (evidence.plain == 0 || table.grid.separator == "comma")) {
    return DecimalMark::kPoint;
  }
  if (evidence.doubtful_points == 0 && evidence.plain == 0) return DecimalMark::kComma;
  if (doubtful.text.empty()) return DecimalMark::kPoint;
  throw InputError("ambiguous_data", "decimal_mark",
                   fmt::format("{}: {} may have decimals or thousands. What is the decimal mark?",
                               table.place(doubtful), excerpt(doubtful.text)),
                   {"point", "comma"});
}

void sort_by_date(const Series& series, std::vector<Observation>& observations) {
  const Source& source = *series.source;
  const auto day = [&](const Observation& observation) {
    const Date& date = source.dates[observation.row];
    return 32 * date.month_number() + date.day;
  };
  std::stable_sort(observations.begin(), observations.end(),
                   [&](const Observation& a, const Observation& b) { return day(a) < day(b); });
  for (std::size_t i = 1; i < observations.size(); ++i) {
    if (day(observations[i]) != day(observations[i - 1])) continue;
    const Cell date = source.table.cell(observations[i].row, source.table.key_column);
    throw InputError("malformed_table", "",
                     fmt::format("{}: {} repeats the date in row {}.", source.table.place(date),
                                 excerpt(date.text), observations[i - 1].cell.row));
  }
}

}  // namespace

std::vector<Observation> observations_of(const Series& series, const Conventions& conventions) {
  const DecimalMark mark = decimal_mark_of(series, conventions);
  std::vector<Observation> observations;
  for (const int row : series.rows()) {
    const Cell cell = series.source->table.cell(row, series.column);
    const std::optional<double> value = read_number(cell.text, mark);
    const Flaw flaw = value                   ? Flaw::kNone
                      : is_missing(cell.text) ? Flaw::kMissing
                                              : Flaw::kUnreadable;
    observations.push_back({value.value_or(0), flaw, cell, row});
  }
  if (series.source->key == Key::kDate) sort_by_date(series, observations);
  return observations;
}

std::string describe_flaw(const Series& series, const Observation& observation) {
  const std::string place = series.source->table.place(observation.cell);
  const std::string text = excerpt(observation.cell.text);
  switch (observation.flaw) {
    case Flaw::kNoRow:
      return place + ": the dates have a gap just before this one";
    case Flaw::kMissing:
      return place + (observation.cell.text.empty() ? ": the value is missing"
                                                    : ": " + text + " is no value");
    case Flaw::kNotPositive:
      return place + ": " + text + " must be above zero";
    case Flaw::kOutOfRange:
      return place + ": " + text + " is too far from zero for such a rate";
    default:
      return place + ": " + text + " is not a number like the others";
  }
}

void require_sound(const Series& series, const Observation& observation) {
  if (observation.flaw == Flaw::kNone) return;
  const bool is_gap = observation.flaw == Flaw::kNoRow || observation.flaw == Flaw::kMissing;
  throw InputError(is_gap ? "gap_in_data" : "bad_value", "",
                   describe_flaw(series, observation) + ". Mend it, or leave it out of the range.");
}

}  // namespace glidelab::reading
