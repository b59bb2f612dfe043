#pragma once

#include <span>
#include <string>

#include "scenario/report.hpp"
#include "solver/forward.hpp"

namespace glidelab {

/// A figure for the life that remains, by age. Its first entry and the one at retirement are also
/// summaries.
struct RemainingLifeResults {
  RemainingLifeResults(const Outputs& out, const std::string& name, Unit unit, const char* meaning);

  void add_to(Report& report, int age, std::span<const Estimate> by_age, int working_years) const;
  [[nodiscard]] bool is_in(const Wanted& wanted) const {
    return wanted.any_of(today, retired, series);
  }

  output::Summary today;
  output::Summary retired;
  output::Series series;
};

/// What unhedgeable inflation does to a life.
struct InflationWelfareResults {
  Outputs out;
  RemainingLifeResults cec{out, "cec", Unit::kMoneyPerYear,
                           "Certainty-equivalent consumption (CEC) of the remaining life."};
  RemainingLifeResults inflation_effect{out, "inflation_effect", Unit::kEffect,
                                        "The effect of all unhedgeable inflation."};
  RemainingLifeResults overall_effect{out, "overall_effect", Unit::kEffect,
                                      "The effect of the unhedgeable inflation that everyone has."};
  RemainingLifeResults group_effect{out, "group_effect", Unit::kEffect,
                                    "The effect of the group's own inflation."};
  RemainingLifeResults hedged_cec{out, "hedged_cec", Unit::kMoneyPerYear,
                                  "The CEC without unhedgeable inflation."};
};

struct PortfolioResults {
  Outputs out;
  output::Series stock_share =
      out.by_age("stock_share", Unit::kShare, "The share of wealth in stocks.");
  output::Series bond_share =
      out.by_age("bond_share", Unit::kShare, "The share of wealth in bonds.");
  output::Series cash_share =
      out.by_age("cash_share", Unit::kShare, "The share of wealth in cash.");
  output::Series duration = out.by_age("duration", Unit::kYears, "The portfolio's duration.");

  void add_to(Report& report, int age, const PortfolioFans& fans) const;
};

struct SolverCheckResults {
  Outputs out;
  output::Summary simulated_cec =
      out.summary("simulated_cec", Unit::kMoneyPerYear,
                  "The CEC from simulating the solved policy, which checks the solver's own.");
  output::Summary quadrature_cec =
      out.when("under the regression method")
          .summary("quadrature_cec", Unit::kMoneyPerYear, "The CEC that the default solver finds.");
};

struct RiskQuestionTable : output::Table {
  explicit RiskQuestionTable(const Outputs& out)
      : output::Table(
            out.table("risk_questions",
                      "Choices between a sure pension and even odds of a low and a high one.")) {}

  output::Column risk_aversion =
      number("risk_aversion", Unit::kNone, "Of someone who is indifferent.");
  output::Column low = number("low", Unit::kMoneyPerYear, "The gamble's low pension.");
  output::Column high = number("high", Unit::kMoneyPerYear, "The gamble's high pension.");
  output::Column sure = number("sure", Unit::kMoneyPerYear, "The sure pension.");
  output::Column if_gamble = number("if_gamble", Unit::kNone,
                                    "The risk aversion that stands for those who take the gamble.");
  output::Column if_sure = number(
      "if_sure", Unit::kNone, "The risk aversion that stands for those who take the sure pension.");

  void add_to(Report& report, double expected_pension) const;
};

}  // namespace glidelab
