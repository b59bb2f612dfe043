#include "calibration/bindings/sample.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "calibration/estimators/regression.hpp"

namespace glidelab::calibration {
namespace {

const char* frequency_name(int months) {
  if (months == 1) return "monthly";
  return months == 3 ? "quarterly" : months == 6 ? "half-yearly" : "yearly";
}

std::string reading_of(const Track& track, int months, Aggregate aggregate) {
  const bool is_level = track.form() == Track::Form::kLevel;
  const std::string scale =
      is_level ? "index level" : fmt::format("change ({})", name_of(track.scale()));
  std::string reading = fmt::format("{} {}", frequency_name(track.months()), scale);
  if (months == track.months()) return reading;
  const char* method = !is_level                       ? "compounded"
                       : aggregate == Aggregate::kMean ? "by its means"
                                                       : "by its last values";
  return fmt::format("{}, made {} {}", reading, frequency_name(months), method);
}

}  // namespace

const Role kPrices{
    "prices", "the price index or inflation", Variable::kPrices, [](std::string_view text) {
      return mentions(text,
                      {"cpi*", "hicp", "inflat*", "consumer", "consumenten*", "prijs*", "pce*"}) ||
             is_among(lower_case(text), {"prices", "price index", "price_index", "price level"});
    }};

const Role kWages{"wages", "the wage index or wage growth", Variable::kPrices,
                  [](std::string_view text) {
                    return mentions(text, {"wage*", "loon*", "lonen", "cao*", "salar*"});
                  }};

std::vector<Field> options_for(const Role& role) {
  std::string label = role.option;
  label[0] = static_cast<char>(label[0] - 'a' + 'A');
  return {column_option({role.option, label, fmt::format("The column with {}.", role.what)}),
          fields::choice({std::string(role.option) + "_unit", label + ": unit",
                          "An index level, or a change over one row's period. \"percent-on-year\" "
                          "is the change on a "
                          "year before."},
                         {"level", "percent", "fraction", "log", "percent-on-year"})
              .optional()};
}

Field years_option() {
  return range_option(
      {"years", "Years",
       "The first and last year, as in 1970:2019. Left out, all that the files share."});
}

Field frequency_option(const std::string& meaning) {
  return fields::choice({"frequency", "Frequency", meaning}, {"monthly", "quarterly", "yearly"})
      .optional();
}

Field seasonal_option() {
  return fields::choice(
             {"seasonal", "Seasons",
              "Whether to take each season's mean out of inflation, keeping the overall mean."},
             {"adjust", "keep"})
      .with_default("adjust");
}

bool is_described_as(const Series& series, bool (*test)(std::string_view description)) {
  const std::vector<std::string> texts = series.descriptions();
  return std::any_of(texts.begin(), texts.end(), test);
}

std::vector<const Series*> candidates_for(const Study& study, const Role& role) {
  const auto suits = [&](const Series& series) {
    return role.is_named_so != nullptr && is_described_as(series, role.is_named_so);
  };
  const std::optional<std::string> selector = study.option(role.option);
  if (!selector) return study.data.all(suits);
  std::vector<const Series*> named = study.data.named(*selector, role.option);
  // A file's name, say, leaves a choice that the columns' names may settle.
  if (std::any_of(named.begin(), named.end(), [&](const Series* one) { return suits(*one); })) {
    std::erase_if(named, [&](const Series* one) { return !suits(*one); });
  }
  return named;
}

Track read_growth(Study& study, const Role& role) {
  return read_growth(study, role,
                     study.data.single(candidates_for(study, role), role.option, role.what));
}

Track read_growth(Study& study, const Role& role, const Series& series) {
  std::vector<Observation> observations = observations_of(series, study.data.conventions());
  const std::string option = std::string(role.option) + "_unit";
  const std::optional<std::string> given = study.option(option);
  const Scale scale =
      given ? scale_named(*given)
            : infer_growth_scale(series, observations, Track::rows_per_year(series, observations),
                                 role.variable, option);
  return {series, std::move(observations),
          scale == Scale::kLevel ? Track::Form::kLevel : Track::Form::kChange, scale};
}

int months_for(const Study& study, const std::vector<const Track*>& tracks, int usual) {
  const std::optional<std::string> given = study.option("frequency");
  int months = !given ? usual : given == "monthly" ? 1 : given == "quarterly" ? 3 : 12;
  for (const Track* track : tracks) {
    if (given && track->months() > months) {
      throw InputError("inconsistent", "frequency",
                       fmt::format("\"{}\" is not allowed, because {} is {}.", *given,
                                   track->series().place(), frequency_name(track->months())));
    }
    months = std::max(months, track->months());
  }
  return months;
}

Coverage coverage_of(const Track& track, int months, Aggregate aggregate) {
  return {track.extent(), track.available(months, aggregate)};
}

Span join(Study& study, const std::vector<Coverage>& inputs, int least) {
  const Coverage& latest_start =
      *std::max_element(inputs.begin(), inputs.end(),
                        [](const auto& a, const auto& b) { return a.span.first < b.span.first; });
  const Coverage& earliest_end =
      *std::min_element(inputs.begin(), inputs.end(),
                        [](const auto& a, const auto& b) { return a.span.last < b.span.last; });
  Span span{latest_start.span.months, latest_start.span.first, earliest_end.span.last};
  const int per_year = 12 / span.months;
  const auto gives = [](const Coverage& input) {
    return fmt::format("{} gives {}", input.place,
                       input.span.size() > 0 ? input.span.name() : "no whole period");
  };
  const Range years = read_range(study, "years");
  const bool starts_late = years.from && span.first / per_year > *years.from;
  if (starts_late || (years.to && span.last / per_year < *years.to)) {
    throw InputError(
        "out_of_range", "years",
        fmt::format("{} goes beyond the data: {}.", excerpt(study.option("years").value_or("")),
                    gives(starts_late ? latest_start : earliest_end)));
  }
  if (years.from) span.first = std::max(span.first, *years.from * per_year);
  if (years.to) span.last = std::min(span.last, (*years.to + 1) * per_year - 1);
  if (span.size() < least) {
    throw InputError(
        "short_sample", years.from || years.to ? "years" : "",
        fmt::format("The sample has {} {} observations, and needs at least {}. {}{}.",
                    std::max(span.size(), 0), frequency_name(span.months), least,
                    gives(latest_start),
                    &latest_start == &earliest_end ? "" : ", and " + gives(earliest_end)));
  }
  study.report.add(results().observations, span.size());
  const SampleTable& table = results().sample;
  study.report.add(table).add({table.frequency(frequency_name(span.months)),
                               table.first(period_name(span.first, span.months)),
                               table.last(period_name(span.last, span.months)),
                               table.observations(span.size())});
  return span;
}

void warn_of_ends(Study& study, const Track& track, const Span& span, Aggregate aggregate) {
  const Span whole = track.available(span.months, aggregate);
  const Range years = read_range(study, "years");
  const int per_year = 12 / span.months;
  if (track.lead() && whole.first == span.first && span.first > years.from.value_or(0) * per_year) {
    study.warn("data_cut_short", "",
               describe_flaw(track.series(), *track.lead()) + ", so the sample starts after it.");
  }
  if (track.trail() && whole.last == span.last &&
      span.last + 1 < (years.to.value_or(9999) + 1) * per_year) {
    study.warn("data_cut_short", "",
               describe_flaw(track.series(), *track.trail()) + ", so the sample ends before it.");
  }
}

Vector log_changes(Study& study, const std::string& role, const Track& track, const Span& span,
                   Aggregate aggregate) {
  if (const auto flawed = track.flaw_in(span, aggregate)) require_sound(track.series(), *flawed);
  warn_of_ends(study, track, span, aggregate);
  study.explain(role, track.series(), reading_of(track, span.months, aggregate), span.name());
  Vector changes(span.size());
  for (int t = 0; t < span.size(); ++t)
    changes[t] = track.value(span.first + t, span.months, aggregate);
  return changes;
}

Vector without_seasons(const Study& study, const Vector& changes, int months) {
  return study.option("seasonal") == "adjust" && months < 12
             ? seasonally_adjusted(changes, 12 / months)
             : changes;
}

}  // namespace glidelab::calibration
