#include "calibration/bindings/stock_returns.hpp"

#include <fmt/format.h>

namespace glidelab::calibration {
namespace {

const Role kBill{"bill", "the bill rate that the stock return is in excess of", Variable::kStocks,
                 [](std::string_view text) {
                   return is_among(lower_case(text), {"rf", "bill*", "risk-free*", "risk free*"});
                 }};

bool is_excess_return(std::string_view text) { return mentions(text, {"rf", "excess", "mktrf"}); }

/// For each of the stock's rows, the same row of another column.
std::vector<Observation> alongside(const Study& study, const Series& stocks, const Series& other,
                                   const char* option) {
  if (other.source != stocks.source || other.group != stocks.group || &other == &stocks) {
    throw InputError("inconsistent", option,
                     fmt::format("{} must be another column in the same rows as {}.", other.place(),
                                 stocks.place()));
  }
  return observations_of(other, study.data.conventions());
}

void add_bill_rate(Study& study, const Series& stocks, std::vector<Observation>& returns) {
  const Series& bill = study.data.single(candidates_for(study, kBill), kBill.option, kBill.what);
  const std::vector<Observation> rates = alongside(study, stocks, bill, kBill.option);
  for (std::size_t t = 0; t < returns.size(); ++t) {
    if (returns[t].flaw == Flaw::kNone && rates[t].flaw != Flaw::kNone) returns[t] = rates[t];
    returns[t].value += rates[t].value;
  }
  study.explain("bill", bill, "added to the stock return, in the same unit", "");
}

/// Turns a price index into a total return index.
void add_dividends(Study& study, const Series& stocks, std::vector<Observation>& index,
                   const std::string& selector) {
  const Series& series =
      study.data.single(study.data.named(selector, "dividends"), "dividends", "the dividends");
  const std::vector<Observation> dividends = alongside(study, stocks, series, "dividends");
  const double rows_per_year = Track::rows_per_year(stocks, index);
  double reinvested = 1;
  for (std::size_t t = 0; t < index.size(); ++t) {
    if (index[t].flaw != Flaw::kNone || index[t].value <= 0) continue;
    if (dividends[t].flaw != Flaw::kNone || dividends[t].value <= 0) {
      index[t] = dividends[t];
      continue;
    }
    reinvested *= 1 + dividends[t].value / rows_per_year / index[t].value;
    index[t].value *= reinvested;
  }
  study.explain("dividends", series, "a year's worth per unit of the index, reinvested", "");
}

}  // namespace

const Role kStocks{
    "stocks", "the stock index or return", Variable::kStocks, [](std::string_view text) {
      return mentions(text,
                      {"stock*", "equit*", "mkt*", "msci", "sp", "aex", "stoxx", "aandel*"}) &&
             !mentions(text, {"dividend*"});
    }};

std::vector<Field> stock_options() {
  std::vector<Field> options = options_for(kStocks);
  options.push_back(column_option(
      {"bill", "Bill rate", "For a return in excess of the bill rate: that rate's column."}));
  options.push_back(
      column_option({"dividends", "Dividends",
                     "For a price index: the column with a year's dividends per unit of it."}));
  return options;
}

Track read_stock_returns(Study& study) {
  const Series& series =
      study.data.single(candidates_for(study, kStocks), kStocks.option, kStocks.what);
  const Track plain = read_growth(study, kStocks, series);
  std::vector<Observation> observations = observations_of(series, study.data.conventions());
  const std::optional<std::string> dividends = study.option("dividends");
  const bool is_index = plain.form() == Track::Form::kLevel;
  if (is_index ? study.option("bill").has_value() : dividends.has_value()) {
    throw InputError("inconsistent", is_index ? "bill" : "dividends",
                     fmt::format("does not apply, because {} is read as {}.", series.place(),
                                 is_index ? "an index" : "a return"));
  }
  if (dividends) {
    add_dividends(study, series, observations, *dividends);
  } else if (!is_index && (study.option("bill") || is_excess_return(series.name()))) {
    add_bill_rate(study, series, observations);
  } else if (is_index && !mentions(series.name(), {"total", "gross", "net", "tr"})) {
    study.warn("dividends_assumed", "dividends",
               series.place() +
                   " is taken to include reinvested dividends. If it does not, name their column.");
  }
  return {series, std::move(observations), plain.form(), plain.scale()};
}

}  // namespace glidelab::calibration
