#pragma once

#include "scenario/market_section.hpp"
#include "scenario/report.hpp"

namespace glidelab {

struct MarketResults {
  struct Curve : output::Table {
    output::Column maturity = number("maturity", Unit::kYears, "Of a zero-coupon bond.");
    output::Column nominal =
        number("nominal", Unit::kRate, "The nominal yield, continuously compounded.");
    output::Column real =
        number("real", Unit::kRate, "The index-linked yield, continuously compounded.");
  };
  struct CurveFit : output::Table {
    output::Column maturity = number("maturity", Unit::kYears, "As given.");
    output::Column given = number("given", Unit::kRate, "The yield as given.");
    output::Column fitted = number("fitted", Unit::kRate, "The model's yield at the fitted state.");
  };
  struct Anchors : output::Table {
    output::Column anchor = choice("anchor", "The market's field.",
                                   {"inflation", "stock_return", "stock_volatility",
                                    "long_run_short_rate", "long_run_yield", "ten_year_yield"});
    output::Column value = number("value", Unit::kRate, "Its value in this market.");
  };
  struct BondReturns : output::Table {
    output::Column bond = text("bond", "Its kind and maturity, such as `nominal_10`.");
    output::Column risk_premium =
        number("risk_premium", Unit::kRate, "The expected return over cash.");
    output::Column volatility = number("volatility", Unit::kRate, "Of the log return.");
    output::Column shock = number("shock_#", Unit::kRate, "The log return's exposure to a shock.",
                                  {.when = "for each shock"});
    output::Column premium_on =
        number("premium_on_#", Unit::kNone, "The premium's loading on a factor.",
               {.when = "for each factor"});
  };
  struct Correlations : output::Table {
    output::Column with = text("with", "A return, the short rate or a bond's premium.");
    output::Column stocks =
        number("stocks", Unit::kNone, "Its correlation with the return on stocks.");
    output::Column nominal_10 =
        number("nominal_10", Unit::kNone, "With the return on ten-year nominal bonds.");
    output::Column real_10 =
        number("real_10", Unit::kNone, "With the return on ten-year index-linked bonds.");
  };

  Outputs out;
  output::Summary ultimate_forward_rate =
      out.when("if long yields settle")
          .summary("ultimate_forward_rate", Unit::kRate,
                   "The forward rate at the longest maturities.");
  output::Series one_year_yield =
      out.by_year("one_year_yield", Unit::kRate, "The nominal one-year yield.");
  output::Series ten_year_yield =
      out.by_year("ten_year_yield", Unit::kRate, "The nominal ten-year yield.");
  output::Series inflation = out.by_year("inflation", Unit::kRate, "Log inflation.");
  output::Series stock_return =
      out.by_year("stock_return", Unit::kRate, "The nominal log return on stocks.");
  Curve yield_curve{out.table("yield_curve", "Today's yields.")};
  CurveFit curve_fit{out.when("with a given curve")
                         .table("curve_fit", "How well the market's state meets the given curve.")};
  Anchors market_anchors{
      out.when("for a market with anchors")
          .table("market_anchors", "The market's long-run figures, and today's ten-year yield.")};
  BondReturns bond_returns{
      out.table("bond_returns", "A year's return on bonds, at today's state.")};
  Correlations correlations{out.table("correlations", "Of a year's shocks.")};

  /// Adds today's yield curves, the bonds' return statistics, and fans of the market over `years`.
  void add_to(Report& report, const MarketInput& input, int years) const;
};

}  // namespace glidelab
