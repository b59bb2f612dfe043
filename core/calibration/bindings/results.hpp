#pragma once

#include <vector>

#include "scenario/output.hpp"

namespace glidelab::calibration {

struct ParameterTable : output::Table {
  output::Column parameter = text("parameter", "Its name, with its place in a vector or matrix.");
  output::Column value = number("value", Unit::kNone, "The estimate.");
  output::Column std_error = number("std_error", Unit::kNone, "Its standard error.");
};

struct ColumnTable : output::Table {
  output::Column role = text("role", "What the estimator took it for.");
  output::Column file = text("file", "Where it stands.");
  output::Column column = text("column", "Its heading.");
  output::Column read_as = text("read_as", "Its unit or scale.");
  output::Column used = text("used", "The period that was used.");
};

struct FileTable : output::Table {
  output::Column file = text("file", "Its name.");
  output::Column separator = text("separator", "Between its cells.");
  output::Column layout = text("layout", "How its series are arranged.");
  output::Column keys = text("keys", "Its first and last date or age.");
  output::Column rows = number("rows", Unit::kNone, "How many were read.");
  output::Column dropped_rows = number("dropped_rows", Unit::kNone, "How many were not.");
};

struct DroppedRowTable : output::Table {
  output::Column file = text("file", "Its name.");
  output::Column row = number("row", Unit::kNone, "The row's number.");
  output::Column reason = text("reason", "Why it was not read.");
  output::Column excerpt = text("text", "How it starts.");
};

struct SampleTable : output::Table {
  output::Column frequency = text("frequency", "Such as `monthly`.");
  output::Column first = text("first", "The first period.");
  output::Column last = text("last", "The last period.");
  output::Column observations = number("observations", Unit::kNone, "How many periods.");
};

struct MarketEstimate {
  struct Fit : output::Table {
    output::Column maturity = number("maturity", Unit::kYears, "Of a yield.");
    output::Column root_mean_squared_error =
        number("root_mean_squared_error", Unit::kRate, "Of the fitted yield.");
  };
  struct Starts : output::Table {
    output::Column start = number("start", Unit::kNone, "Its number.");
    output::Column log_likelihood =
        number("log_likelihood", Unit::kNone, "Where it ended.", kWithGaps);
    output::Column converged = text("converged", "`yes` or `no`.");
  };

  Outputs out;
  output::Summary short_rate_mean =
      out.summary("short_rate_mean", Unit::kRate, "The short rate's long-run mean.");
  output::Summary inflation_mean =
      out.summary("inflation_mean", Unit::kRate, "Inflation's long-run mean.");
  output::Summary stock_premium =
      out.summary("stock_premium", Unit::kRate, "The return on stocks over the short rate.");
  output::Summary log_likelihood = out.summary("log_likelihood", Unit::kNone, "At the estimate.");
  output::Summary converged =
      out.summary("converged", Unit::kNone, "1 if the search ended on a clear peak, else 0.");
  output::Summary starts_at_best =
      out.summary("starts_at_best", Unit::kNone, "How many searches reached that peak.");
  output::Summary yield_error =
      out.summary("yield_error", Unit::kRate, "The root mean squared error of the fitted yields.");
  Fit fit{out.table("fit", "The error at each maturity.")};
  Starts starts{out.table("starts", "Each search.")};
};

struct VarMarketEstimate {
  struct Fit : output::Table {
    output::Column maturity = number("maturity", Unit::kYears, "Of a yield.");
    output::Column kind = text("kind", "`nominal` or `real`.");
    output::Column observations = number("observations", Unit::kNone, "How many there are of it.");
    output::Column root_mean_squared_error =
        number("root_mean_squared_error", Unit::kRate, "Of the fitted yield.");
  };
  struct Equations : output::Table {
    output::Column variable = text("variable", "The one explained.");
    output::Column r_squared =
        number("r_squared", Unit::kShare, "The share of its variance that is explained.");
    output::Column error_of_mean =
        number("error_of_mean_by_equation_99", Unit::kRate,
               "The standard error of its mean, as Meeuwis computes it.");
  };

  Outputs out;
  output::Summary yield_error =
      out.summary("yield_error", Unit::kRate, "The root mean squared error of the fitted yields.");
  output::Summary largest_priced_eigenvalue =
      out.summary("largest_priced_eigenvalue", Unit::kNone,
                  "Of the state's persistence under pricing. Below 1, long yields settle.");
  output::Summary short_rate_mean =
      out.summary("short_rate_mean", Unit::kRate, "The short rate's long-run mean.");
  output::Summary spread_mean = out.summary(
      "spread_mean", Unit::kRate, "The yield spread's long-run mean, in a market of four factors.");
  output::Summary inflation_mean =
      out.summary("inflation_mean", Unit::kRate, "Inflation's long-run mean.");
  output::Summary excess_return_mean =
      out.summary("excess_return_mean", Unit::kRate,
                  "The long-run mean of the log return on stocks over the short rate.");
  Fit fit{out.table("fit", "The error of each yield.")};
  Equations equations{out.table("equations", "The autoregression's equations.")};
};

struct StateEstimate {
  struct Fit : output::Table {
    output::Column maturity = number("maturity", Unit::kYears, "Of a yield.");
    output::Column yield = number("yield", Unit::kRate, "As given.");
    output::Column fitted = number("fitted", Unit::kRate, "At the estimated state.");
  };

  Outputs out;
  output::Summary state = out.summary("state_#", Unit::kNone, "A factor's value today.");
  output::Summary yield_error =
      out.summary("yield_error", Unit::kRate, "The root mean squared error of the fitted yields.");
  Fit fit{out.table("fit", "The curve, given and fitted.")};
};

struct InflationEstimate {
  Outputs out;
  output::Summary unhedgeable_volatility = out.summary(
      "unhedgeable_volatility", Unit::kRate, "Of the inflation that bonds do not follow.");
  output::Summary group_volatility =
      out.summary("group_volatility", Unit::kRate, "Of a group's inflation against everyone's.");
  output::Summary volatility_per_period = out.summary("volatility_per_period", Unit::kShare,
                                                      "Either volatility, per period of the data.");
  output::Summary autocorrelation =
      out.summary("autocorrelation", Unit::kNone, "Of the unhedgeable part.");
  output::Summary r_squared =
      out.summary("r_squared", Unit::kShare,
                  "The share of inflation's variance that the hedges explain, by regression.");
};

struct WageEstimate {
  struct Fit : output::Table {
    output::Column age = number("age", Unit::kAge, "In the data.");
    output::Column wage = number("wage", Unit::kMoneyPerYear, "The geometric mean at that age.");
    output::Column fitted = number("fitted", Unit::kMoneyPerYear, "By the estimated profile.");
  };

  Outputs out;
  output::Summary theta =
      out.summary("theta_#", Unit::kNone, "A coefficient of the log wage's cubic in age, from 0.");
  output::Summary residual_volatility =
      out.summary("residual_volatility", Unit::kShare, "Of the log wage around the profile.");
  output::Summary r_squared = out.summary(
      "r_squared", Unit::kShare, "The share of the log wage's variance that age explains.");
  Fit fit{out.table("fit", "The wage by age.")};
};

struct MortalityEstimate {
  Outputs out;
  output::Summary drift = out.summary("drift", Unit::kNone, "The mortality index's yearly change.");
  output::Summary volatility = out.summary("volatility", Unit::kNone, "Of that change.");
  output::Summary explained =
      out.summary("explained", Unit::kShare,
                  "The share of the log death rates' variance that the index explains.");
  output::Series index = out.by_year("index", Unit::kNone, "The mortality index.");
  output::Series level = out.by_age("level", Unit::kNone, "The log death rate.");
  output::Series loading =
      out.by_age("loading", Unit::kNone, "The log death rate's response to the index.");
};

struct FundEstimates {
  struct Equations : output::Table {
    output::Column variable = text("variable", "The one explained.");
    output::Column r_squared =
        number("r_squared", Unit::kShare, "The share of its variance that is explained.");
  };
  struct Fit : output::Table {
    output::Column maturity = number("maturity", Unit::kYears, "Of a yield.");
    output::Column volatility = number("volatility", Unit::kRate, "Of its spread's shock.");
    output::Column r_squared =
        number("r_squared", Unit::kShare, "The share of its spread's variance that is explained.");
  };

  Outputs economy;
  output::Summary inflation = economy.summary("inflation", Unit::kRate, "The long-run mean.");
  output::Summary wage_growth = economy.summary("wage_growth", Unit::kRate, "The long-run mean.");
  output::Summary short_rate = economy.summary("short_rate", Unit::kRate, "The long-run mean.");
  output::Summary stock_return = economy.summary("stock_return", Unit::kRate, "The long-run mean.");
  Equations equations{economy.table("equations", "The autoregression's equations.")};
  Outputs yields = economy.when("from `fund-yields`");
  output::Summary longest_spread =
      yields.summary("longest_spread", Unit::kRate, "The mean spread of the longest maturity.");
  Fit fit{yields.table("fit", "The equation of each maturity.")};
  output::Summary largest_eigenvalue = economy.when("from `fund-economy` and `fund-yields`")
                                           .summary("largest_eigenvalue", Unit::kNone,
                                                    "Of the persistence. Below 1, shocks die out.");
  Outputs births = economy.when("from `births`");
  output::Summary birth_growth =
      births.summary("birth_growth", Unit::kRate, "The mean growth of births.");
  output::Summary birth_persistence =
      births.summary("birth_persistence", Unit::kNone, "Of that growth.");
  output::Summary birth_volatility =
      births.summary("birth_volatility", Unit::kRate, "Of its shocks.");
};

struct ScenarioSetEstimate {
  struct Fit : output::Table {
    output::Column figure = text("figure", "What is compared.");
    output::Column years = number("years", Unit::kYears, "At this horizon.");
    output::Column set_p5 = number("set_p5", Unit::kNone, "In the set, in bad weather.");
    output::Column fitted_p5 =
        number("fitted_p5", Unit::kNone, "In the fitted market, in bad weather.");
    output::Column set_p50 = number("set_p50", Unit::kNone, "In the set, as expected.");
    output::Column fitted_p50 =
        number("fitted_p50", Unit::kNone, "In the fitted market, as expected.");
    output::Column set_p95 = number("set_p95", Unit::kNone, "In the set, in good weather.");
    output::Column fitted_p95 =
        number("fitted_p95", Unit::kNone, "In the fitted market, in good weather.");
  };

  Outputs out;
  output::Summary pension_error = out.summary(
      "pension_error", Unit::kShare, "The root mean squared gap between the log pensions of both.");
  output::Summary scenarios = out.summary("scenarios", Unit::kNone, "How many were used.");
  output::Summary stock_return =
      out.summary("stock_return", Unit::kRate, "The fitted market's anchor.");
  output::Summary stock_volatility =
      out.summary("stock_volatility", Unit::kRate, "The fitted market's anchor.");
  output::Summary inflation = out.summary("inflation", Unit::kRate, "The fitted market's anchor.");
  output::Summary long_run_yield =
      out.summary("long_run_yield", Unit::kRate, "The fitted market's anchor.");
  Fit fit{out.table("fit", "The set beside the fitted market.")};
};

struct Results {
  Outputs out;
  ParameterTable parameters{out.table("parameters", "All that was estimated.")};
  ColumnTable columns{out.table("columns", "The series that were used.")};
  FileTable files{out.table("files", "How each table was read.")};
  DroppedRowTable dropped_rows{
      out.table("dropped_rows", "The first 50 rows of each table that were not read.")};
  Outputs sampled = out.when("from an estimator with a sample");
  output::Summary observations = sampled.summary("observations", Unit::kNone, "The sample's size.");
  SampleTable sample{sampled.table("sample", "The periods that all series cover.")};

  MarketEstimate market{out.when("from `market`")};
  VarMarketEstimate var_market{out.when("from `var-market`")};
  StateEstimate state{out.when("from `state`")};
  InflationEstimate inflation{out.when("from `inflation` or `group-inflation`")};
  WageEstimate wage{out.when("from `wage`")};
  MortalityEstimate mortality{out.when("from `mortality`")};
  FundEstimates fund{out.when("from `fund-economy`")};
  ScenarioSetEstimate scenario_set{out.when("from `scenario-set`")};
};

inline const Results& results() { return declared<Results>(); }

}  // namespace glidelab::calibration
