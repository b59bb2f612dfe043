#include "calibration/bindings/scenario_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/size.hpp"
#include "calibration/bindings/stock_returns.hpp"
#include "sets/curves.hpp"
#include "sets/official_set.hpp"
#include "sets/plain_set.hpp"

namespace glidelab::calibration {
namespace {

bool is_nominal(const Series& series) { return !mentions(series.name(), {"real", "reele"}); }

bool is_interest(const Series& series) {
  return is_nominal(series) &&
         mentions(series.name(), {"yield*", "interest", "rente*", "gs", "dgs"}) &&
         !mentions(series.name(), {"dividend*"});
}

/// A history has no options, so its headings must settle each column.
Json history_request(const Dataset& data) {
  Json request = Json::object();
  const auto choose = [&](const char* option, bool (*is_named_so)(std::string_view)) {
    const std::vector<const Series*> found = data.all([&](const Series& series) {
      return is_nominal(series) && is_described_as(series, is_named_so);
    });
    if (found.size() == 1) request[option] = data.selectors(found).front();
    return found.size() == 1;
  };
  choose("dividends", [](std::string_view text) { return mentions(text, {"dividend*"}); });
  const char* unclear = !choose(kStocks.option, kStocks.is_named_so)   ? kStocks.what
                        : !choose(kPrices.option, kPrices.is_named_so) ? kPrices.what
                        : data.all(is_interest).empty()                ? "an interest rate"
                                                                       : nullptr;
  if (unclear == nullptr) return request;
  throw InputError(
      "unknown_column", "",
      fmt::format(
          "With no column called scenario, this is read as a history, and no single heading names "
          "{}. Call the columns Stocks, Dividend, CPI, and Yield 10 or another maturity.",
          unclear));
}

ScenarioSet read_history(const std::vector<DataFile>& files) {
  constexpr int kYear = 12;
  constexpr double kUnnamedMaturity = 10;
  Study study(history_request(Study(Json::object(), files, {Key::kDate}, {}).data), files,
              {Key::kDate}, {});
  const Track stocks = read_stock_returns(study);
  const Track prices = read_growth(study, kPrices);
  std::vector<Coverage> inputs{coverage_of(stocks, kYear), coverage_of(prices, kYear)};
  std::map<double, Track> rates;
  for (const Series* series : study.data.all(is_interest)) {
    const std::vector<Observation> observations =
        observations_of(*series, study.data.conventions());
    const double maturity = read_maturity(series->name()).value_or(kUnnamedMaturity);
    const auto [rate, is_new] =
        rates.try_emplace(maturity, *series, observations, Track::Form::kSnapshot,
                          infer_yield_scale(*series, observations, "yield_unit"));
    if (!is_new)
      throw InputError("missing_maturity", "",
                       series->place() + " names no maturity of its own, as \"Yield 10\" does.");
    // A year needs the rate at its start too.
    ++inputs.emplace_back(coverage_of(rate->second, kYear)).span.first;
  }
  const Span span = join(study, inputs, 2);

  ScenarioSet set{.kind = "history", .scenarios = 1, .years = span.size(), .is_history = true};
  for (const double change : log_changes(study, "stocks", stocks, span))
    set.stock_returns.push_back(static_cast<float>(change));
  for (const double change : log_changes(study, "prices", prices, span))
    set.inflation.push_back(static_cast<float>(change));
  sets::Yields yields;
  for (const auto& [maturity, rate] : rates) {
    if (const auto flaw = rate.flaw_in({kYear, span.first - 1, span.last}, Aggregate::kLast))
      require_sound(rate.series(), *flaw);
    for (int year = span.first - 1; year <= span.last; ++year)
      yields[maturity].push_back(static_cast<float>(
          std::log1p(std::max(rate.value(year, kYear, Aggregate::kLast), -0.5))));
  }
  set.warnings = study.report.warnings();
  if (rates.size() == 1)
    set.warnings.push_back({"flat_curve", "",
                            rates.begin()->second.series().place() +
                                " is the only interest rate, so it stands for every maturity."});
  sets::fit_curves(std::move(yields), set);
  set.name = fmt::format(", {}", span.name());
  return set;
}

ScenarioSet read_any(const std::vector<DataFile>& files, const Progress& progress) {
  const sets::Sheets sheets(files);
  if (auto official = sets::read_official_set(sheets.all(), progress)) return std::move(*official);
  for (const DataFile& file : files) sets::refuse_stacked_edition(file);
  std::optional<ScenarioSet> plain;
  for (const sets::Sheet& sheet : sheets.all()) {
    std::optional<ScenarioSet> found = sets::read_plain_set(sheet, progress);
    if (found && plain)
      throw InputError("inconsistent", "",
                       sheet.place + " is a second table of scenarios. Give one.");
    if (found) plain = std::move(found);
  }
  return plain ? std::move(*plain) : read_history(files);
}

/// Growth factors such as 1.06 would pass for changes of 106%.
void require_changes(const ScenarioSet& set, const std::vector<float>& logs, const char* what) {
  constexpr double kMostUsual = 0.5;
  const auto high = std::count_if(logs.begin(), logs.end(),
                                  [](float each) { return each > std::log1p(kMostUsual); });
  if (2 * static_cast<std::size_t>(high) <= logs.size()) return;
  throw InputError(
      "implausible_data", "",
      fmt::format("{}: most {} are over 50% a year. If they are growth factors, such as 1.06, "
                  "take 1 off; if they are percentages, divide them by 100.",
                  set.name, what));
}

/// Past these bounds, growth over a lifetime leaves the range of a number.
void check_figures(const ScenarioSet& set) {
  require_changes(set, set.stock_returns, "stock returns");
  require_changes(set, set.inflation, "rates of inflation");
  constexpr double kMostChange = 8;
  constexpr double kMostYield = 1;
  for (int year = 0; year < set.years; ++year) {
    for (int scenario = 0; scenario < set.scenarios; ++scenario) {
      const std::size_t at = set.index(year, scenario);
      bool is_sane = std::abs(set.stock_returns[at]) < kMostChange &&
                     std::abs(set.inflation[at]) < kMostChange;
      for (const int n : {1, 10, kMaxMaturity})
        is_sane = is_sane && std::abs(set.log_price(year, scenario, n)) < n * kMostYield;
      if (!is_sane)
        throw InputError("impossible_market", "",
                         fmt::format("{}: in year {} of scenario {}, a yield is over 100% in size, "
                                     "or prices change thousandfold. Are the figures fractions?",
                                     set.name, year, scenario + 1));
    }
  }
}

}  // namespace

ScenarioSet read_scenario_files(const std::vector<DataFile>& files, const Progress& progress) {
  if (files.empty()) throw InputError("no_table", "", "Give at least one file with scenarios.");
  ScenarioSet set = read_any(files, progress);
  set.name = files.front().name +
             (files.size() > 1 ? fmt::format(" and {} more", files.size() - 1) : "") + set.name;
  check_figures(set);
  progress(1);
  return set;
}

}  // namespace glidelab::calibration
