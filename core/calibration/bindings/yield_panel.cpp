#include "calibration/bindings/yield_panel.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

#include "base/size.hpp"

namespace glidelab::calibration {
namespace {

const std::vector<std::string>& kind_names() {
  static const std::vector<std::string> names{"par", "swap", "zero", "continuous"};
  return names;
}

bool is_real(std::string_view text) {
  return mentions(text, {"real", "reële", "reeel", "tips*", "fii", "dfii", "indexed", "linked"});
}

std::optional<double> maturity_of(const Series& series) {
  for (const std::string& text : series.descriptions()) {
    // Such as "12-month inflation".
    if (kPrices.is_named_so(text) && !is_real(text)) continue;
    if (const std::optional<double> maturity = read_maturity(text)) return maturity;
  }
  return std::nullopt;
}

using Columns = std::multimap<double, const Series*>;

/// A selector may end in =YEARS, for a column whose name has no maturity.
void add_selected(const Study& study, const std::string& option, const std::string& selector,
                  Columns& columns) {
  const std::size_t equals = selector.rfind('=');
  const std::optional<double> given =
      equals == std::string::npos ? std::nullopt : read_maturity(selector.substr(equals + 1));
  const std::size_t before = columns.size();
  for (const Series* series :
       study.data.named(given ? selector.substr(0, equals) : selector, option)) {
    if (const auto maturity = given ? given : maturity_of(*series))
      columns.emplace(*maturity, series);
  }
  if (columns.size() > before) return;
  throw InputError("ambiguous_data", option,
                   fmt::format("The name {} tells no maturity. Add it in years, as in \"{}=10\".",
                               excerpt(selector), selector));
}

Columns selected_columns(const Study& study, const std::string& option) {
  Columns columns;
  for (const std::string& selector : study.options(option))
    add_selected(study, option, selector, columns);
  return columns;
}

Columns find_columns(const Study& study, const std::string& option) {
  Columns columns = selected_columns(study, option);
  if (!columns.empty()) return columns;
  const bool wants_real = option == "real_yields";
  const Columns taken = selected_columns(study, wants_real ? "yields" : "real_yields");
  for (const Series* series : study.data.all(
           [&](const Series& one) { return is_described_as(one, is_real) == wants_real; })) {
    const bool is_taken = std::any_of(taken.begin(), taken.end(),
                                      [&](const auto& entry) { return entry.second == series; });
    const auto is_named_by = [&](const char* other) {
      const std::string selector = study.option(other).value_or("");
      // A file may hold yields beside what the option is for.
      const bool names_file = selector == series->file() && series->source->series_count > 1;
      return !selector.empty() && !names_file && series->answers_to(selector);
    };
    if (const auto maturity = maturity_of(*series);
        maturity && !is_taken && !is_named_by("prices") && !is_named_by("stocks"))
      columns.emplace(*maturity, series);
  }
  if (!columns.empty() || wants_real) return columns;
  throw InputError("ambiguous_data", option,
                   "No column's name tells a maturity, as \"10 years\" or \"3M\" does. Name each "
                   "column of yields "
                   "with its maturity in years, as in \"Long rate=10\".");
}

Field yield_columns_option(About about) {
  return fields::list(std::move(about), fields::text({}, 400), 0, 200).optional();
}

}  // namespace

std::vector<Field> yield_options() {
  using namespace fields;
  return {
      choice({"yield_kind", "Kind of yields",
              "\"par\": bonds with two coupons a year, as the US Treasury quotes. \"swap\": one "
              "coupon a year. "
              "\"zero\": zero-coupon, compounded yearly. \"continuous\": zero-coupon, compounded "
              "continuously."},
             kind_names())
          .optional(),
      yield_columns_option(
          {"yields", "Yields",
           "Files or columns with nominal yields; COLUMN=10 gives a maturity in years. Left out, "
           "all whose names tell a maturity."}),
      choice({"yields_unit", "Yields: unit", "Per year."}, {"percent", "fraction"}).optional()};
}

Field real_yields_option() {
  return yield_columns_option(
      {"real_yields", "Real yields",
       "The same for index-linked bonds. Left out, those named real or TIPS."});
}

Field maturities_option(About about) {
  return fields::list(std::move(about), fields::number({}, Unit::kYears, 0.01, 100), 1, 20)
      .optional();
}

YieldKind read_yield_kind(const Study& study, const Series& example) {
  const std::optional<std::string> given = study.option("yield_kind");
  if (!given) {
    throw InputError("ambiguous_data", "yield_kind",
                     fmt::format("What kind of yields does {} hold? \"par\": of bonds with two "
                                 "coupons a year, as the US "
                                 "Treasury's. \"swap\": with one. \"zero\" or \"continuous\": "
                                 "zero-coupon, compounded yearly "
                                 "or continuously.",
                                 example.file()),
                     kind_names());
  }
  return static_cast<YieldKind>(std::find(kind_names().begin(), kind_names().end(), *given) -
                                kind_names().begin());
}

Scale read_yield_scale(const Study& study, const Series& series,
                       std::span<const Observation> observations) {
  const std::optional<std::string> given = study.option("yields_unit");
  return given ? scale_named(*given) : infer_yield_scale(series, observations, "yields_unit");
}

void require_plausible_yield(const Series& series, Observation observation) {
  if (observation.flaw == Flaw::kNone && !(std::abs(observation.value) < 1))
    observation.flaw = Flaw::kOutOfRange;
  require_sound(series, observation);
}

std::string yield_reading(Scale scale, YieldKind kind) {
  constexpr std::array<const char*, 4> kReadings{
      "par yield, bootstrapped", "swap rate, bootstrapped", "zero-coupon yield, compounded yearly",
      "zero-coupon yield, compounded continuously"};
  return fmt::format("{} ({})", kReadings[static_cast<int>(kind)], name_of(scale));
}

YieldPanel::YieldPanel(Study& study, const std::string& option) : study_(&study), option_(option) {
  const Columns columns = find_columns(study, option);
  if (columns.empty()) return;
  std::vector<std::vector<Observation>> observations;
  // A short rate alone may be too near zero to tell its unit, so a file's yields are judged
  // together.
  std::map<const Source*, std::vector<Observation>> by_file;
  for (const auto& [maturity, series] : columns) {
    if (columns.count(maturity) > 1) {
      const Series& twin = *std::next(columns.lower_bound(maturity))->second;
      const bool across_files = twin.source != series->source;
      throw InputError(
          "ambiguous_data", option,
          fmt::format("Both {} and {} hold a {:g}-year yield. Which are the ones to use?",
                      series->place(), twin.place(), maturity),
          across_files ? std::vector{series->file(), twin.file()}
                       : std::vector{series->labels[0], twin.labels[0]});
    }
    const auto& own = observations.emplace_back(observations_of(*series, study.data.conventions()));
    by_file[series->source].insert(by_file[series->source].end(), own.begin(), own.end());
  }
  kind_ = read_yield_kind(study, *columns.begin()->second);
  std::map<const Source*, Scale> scales;
  for (const auto& [maturity, series] : columns) {
    if (!scales.contains(series->source))
      scales[series->source] = read_yield_scale(study, *series, by_file[series->source]);
    tracks_.emplace_back(*series, std::move(observations[tracks_.size()]), Track::Form::kSnapshot,
                         scales[series->source]);
    maturities_.push_back(maturity);
  }
}

int YieldPanel::find(double maturity, const std::string& option) const {
  for (int i = 0; i < count_of(maturities_); ++i) {
    if (std::abs(maturities_[i] - maturity) < 0.005) return i;
  }
  throw InputError("missing_maturity", option,
                   fmt::format("There is no {:g}-year yield; the files have {:.3g}.", maturity,
                               fmt::join(maturities_, ", ")));
}

std::vector<const Track*> YieldPanel::tracks() const {
  std::vector<const Track*> all;
  all.reserve(tracks_.size());
  for (const Track& track : tracks_) all.push_back(&track);
  return all;
}

Coverage YieldPanel::coverage_at(int position, int months) const {
  return coverage_of(tracks_[position], months);
}

Coverage YieldPanel::coverage(int months, int count) const {
  if (count_of(tracks_) < count) {
    throw InputError(
        "missing_maturity", option_,
        fmt::format("The files have the maturities {:.3g}; this estimate needs at least {}.",
                    fmt::join(maturities_, ", "), count));
  }
  std::vector<int> firsts;
  std::vector<int> lasts;
  for (const Track& track : tracks_) {
    firsts.push_back(track.available(months, Aggregate::kLast).first);
    lasts.push_back(track.available(months, Aggregate::kLast).last);
  }
  std::sort(firsts.begin(), firsts.end());
  std::sort(lasts.rbegin(), lasts.rend());
  return {tracks_.back().extent(), {months, firsts[count - 1], lasts[count - 1]}};
}

Matrix YieldPanel::zero_yields(const Span& span) const {
  Matrix yields =
      Matrix::Constant(span.size(), count_of(tracks_), std::numeric_limits<double>::quiet_NaN());
  for (int t = 0; t < span.size(); ++t) {
    std::vector<Quote> curve;
    std::vector<std::pair<int, Observation>> quoted;
    for (int i = 0; i < count_of(tracks_); ++i) {
      const std::optional<Observation> quote = tracks_[i].at_end_of(span.first + t, span.months);
      if (!quote || quote->flaw == Flaw::kMissing || quote->flaw == Flaw::kNoRow) continue;
      require_plausible_yield(tracks_[i].series(), *quote);
      curve.push_back({maturities_[i], quote->value});
      quoted.emplace_back(i, *quote);
    }
    curve = zero_curve(curve, kind_);
    for (int k = 0; k < count_of(curve); ++k) {
      auto& [position, quote] = quoted[k];
      yields(t, position) = quote.value = curve[k].yield;
      require_plausible_yield(tracks_[position].series(), quote);
    }
  }
  return yields;
}

std::string YieldPanel::first_gap(int position, const Span& span) const {
  const Track& track = tracks_[position];
  const Span whole = track.available(span.months, Aggregate::kLast);
  if (whole.first > span.first || whole.last < span.last) {
    return fmt::format("{} gives only {}", track.extent(),
                       whole.size() > 0 ? whole.name() : "part of a period");
  }
  const std::optional<Observation> flawed = track.flaw_in(span, Aggregate::kLast);
  if (flawed && flawed->flaw == Flaw::kUnreadable) require_sound(track.series(), *flawed);
  return flawed ? describe_flaw(track.series(), *flawed) : "";
}

void YieldPanel::require_complete(int position, const Span& span) const {
  const std::string gap = first_gap(position, span);
  if (!gap.empty())
    throw InputError("gap_in_data", "", gap + ". Choose other years or maturities.");
}

std::vector<int> YieldPanel::complete_positions(const Span& span,
                                                const std::vector<int>& among) const {
  std::vector<int> complete;
  for (const int position : among) {
    const std::string gap = first_gap(position, span);
    if (gap.empty()) {
      complete.push_back(position);
    } else {
      study_->warn(
          "maturity_left_out", "years",
          fmt::format("The {:.3g}-year yield is left out: {}.", maturities_[position], gap));
    }
  }
  return complete;
}

void YieldPanel::explain(int position, const Span& span, const std::string& use) const {
  const Track& track = tracks_[position];
  const Span whole = track.available(span.months, Aggregate::kLast);
  const Span used{span.months, std::max(span.first, whole.first), std::min(span.last, whole.last)};
  const std::string role =
      fmt::format("{:.3g}-year {}yield{}{}", maturities_[position],
                  option_ == "yields" ? "" : "real ", use.empty() ? "" : ", ", use);
  study_->explain(role, track.series(), yield_reading(track.scale(), kind_), used.name());
}

}  // namespace glidelab::calibration
