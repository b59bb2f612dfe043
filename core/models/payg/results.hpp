#pragma once

#include <string>

#include "scenario/output.hpp"

namespace glidelab::payg {

struct ShareResults {
  Outputs out;
  output::Summary indexed_share =
      out.summary("indexed_share", Unit::kShare, "The share in indexed bonds.");
  output::Summary stock_share = out.summary("stock_share", Unit::kShare, "The share in stocks.");
  output::Summary nominal_share =
      out.summary("nominal_share", Unit::kShare, "The share in nominal bonds.");
};

struct LifeResults {
  Outputs out;
  output::Series total_wealth =
      out.by_age("total_wealth", Unit::kMoney, "Financial, human and net pension wealth.");
  output::Series financial_wealth = out.by_age("financial_wealth", Unit::kMoney, "Savings.");
  output::Series consumption =
      out.by_age("consumption", Unit::kMoneyPerYear, "The best consumption.");
  output::Series indexed = out.by_age("indexed", Unit::kMoney, "The amount in indexed bonds.");
  output::Series stocks = out.by_age("stocks", Unit::kMoney, "The amount in stocks.");
  output::Series nominal = out.by_age("nominal", Unit::kMoney, "The amount in nominal bonds.");
};

struct SchemeResults {
  Outputs out;
  output::Summary effect = out.summary("effect", Unit::kEffect, "The scheme's effect on the CEC.");
  output::Summary pension_wealth =
      out.summary("pension_wealth", Unit::kMoney, "Future benefits less future taxes, today.");
  output::Summary break_even_ratio = out.summary(
      "break_even_ratio", Unit::kNone, "The support ratio at which those are worth nothing.");
  output::Summary approximate_break_even_ratio =
      out.when("short of its asymptote")
          .summary("approximate_break_even_ratio", Unit::kNone,
                   "Equation 38's approximation of that ratio.");
  output::Series pension_by_age =
      out.by_age("pension_wealth", Unit::kMoney, "Future benefits less future taxes.");
  LifeResults life{out};
};

/// Three columns of a table, one for each asset.
struct HoldingColumns {
  HoldingColumns(const output::Table& table, const std::string& prefix, Unit unit,
                 const char* meaning)
      : indexed(table.number((prefix + "_indexed").c_str(), unit, meaning)),
        stocks(table.number((prefix + "_stocks").c_str(), unit, meaning)),
        nominal(table.number((prefix + "_nominal").c_str(), unit, meaning)) {}

  output::Column indexed, stocks, nominal;
};

struct PortfolioChangeTable : output::Table {
  output::Column age = number("age", Unit::kAge, "On the path without shocks.");
  HoldingColumns direct{*this, "direct", Unit::kShare,
                        "The change in the asset's share from net pension wealth itself."};
  HoldingColumns crowding{*this, "crowding", Unit::kShare,
                          "The change in the asset's share because financial wealth has shrunk."};
  HoldingColumns amount{*this, "amount", Unit::kMoney, "Both changes, in money."};
  HoldingColumns share{*this, "share", Unit::kShare, "Both changes together."};
};

struct HumanWealthChangeTable : output::Table {
  output::Column age = number("age", Unit::kAge, "On the path without shocks.");
  HoldingColumns share{*this, "share", Unit::kShare, "The change in the asset's share."};
};

/// Under one consumption rule.
struct ChangeResults {
  Outputs out;
  PortfolioChangeTable dc{out.table("dc_portfolio_change",
                                    "What the defined-contribution scheme does to the portfolio.")};
  PortfolioChangeTable db{
      out.table("db_portfolio_change", "What the defined-benefit scheme does to the portfolio.")};
  HumanWealthChangeTable human{
      out.table("human_wealth_change", "What human wealth does to the portfolio.")};
};

struct SupportRatioTable : output::Table {
  output::Column support_ratio = number("support_ratio", Unit::kNone, "Workers per retiree.");
  output::Column dc_effect =
      number("dc_effect", Unit::kEffect, "Of the defined-contribution scheme.", kWithGaps);
  output::Column db_effect = number(
      "db_effect", Unit::kEffect,
      "Of the defined-benefit scheme. Null if it would take more than everything.", kWithGaps);
};

struct Results {
  Outputs out;
  ShareResults shares{out.prefixed("", "Of total wealth, under the best policy.")};
  ShareResults wage_shares{out.prefixed("wage_", "Of the portfolio that replicates the wage.")};
  output::Summary wage_discount_rate =
      out.summary("wage_discount_rate", Unit::kRate, "The rate at which wages are valued.");
  output::Summary human_wealth =
      out.summary("human_wealth", Unit::kMoney, "What all wages to come are worth today.");
  output::Summary consumption_now = out.summary("consumption_now", Unit::kMoneyPerYear,
                                                "The best consumption today, without a scheme.");
  output::Summary cec = out.summary("cec", Unit::kMoneyPerYear,
                                    "Certainty-equivalent consumption (CEC), without a scheme.");
  output::Summary simulated_cec =
      out.summary("simulated_cec", Unit::kMoneyPerYear,
                  "The CEC from simulation, which checks the closed form.");
  output::Summary support_ratio = out.summary("support_ratio", Unit::kNone, "Workers per retiree.");
  output::Series human_by_age =
      out.by_age("human_wealth", Unit::kMoney, "What the wages to come are worth.");
  LifeResults life{out.prefixed("", "Without a scheme.")};
  SchemeResults dc{out.prefixed("dc_", "Under the defined-contribution scheme.")};
  SchemeResults db{out.prefixed("db_", "Under the defined-benefit scheme.")};
  ChangeResults changes{out};
  ChangeResults printed_changes{out.when("for a risk aversion of 0.75 or more")
                                    .prefixed("printed_", "Under the printed consumption rule.")};
  SupportRatioTable support_ratios{
      out.table("support_ratios", "The schemes' effects by support ratio.")};
  Outputs planned = out.when("with a plan");
  output::Summary plan_effect = planned.summary("plan_effect", Unit::kEffect,
                                                "The printed consumption rule against the best.");
  output::Series plan_consumption =
      planned.by_age("plan_consumption", Unit::kMoneyPerYear, "Under the printed rule.");
};

inline const Results& results() { return declared<Results>(); }

}  // namespace glidelab::payg
