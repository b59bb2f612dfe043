#pragma once

#include "scenario/market_report.hpp"
#include "scenario/shared_results.hpp"

namespace glidelab::lifecycle {

struct RiskAversionTable : output::Table {
  output::Column risk_aversion = number("risk_aversion", Unit::kNone, "As asked for.");
  output::Column effect =
      number("effect", Unit::kEffect, "`inflation_effect`. Empty where the solver's check fails.",
             kWithGaps);
  output::Column std_error = number("std_error", Unit::kShare, "Of that effect.", kWithGaps);
};

struct Results {
  Outputs out;
  InflationWelfareResults welfare{out};
  SolverCheckResults check{out};
  output::Summary consumption_now =
      out.summary("consumption_now", Unit::kMoneyPerYear, "The best consumption this year.");
  output::Summary stock_share_now =
      out.summary("stock_share_now", Unit::kShare, "The best share in stocks this year.");
  output::Summary mean_duration =
      out.summary("mean_duration", Unit::kYears, "The portfolio's duration, averaged over life.");
  output::Summary equivalent_contribution_rate =
      out.when("with a wage")
          .summary("equivalent_contribution_rate", Unit::kShare,
                   "Equation 32: the share of the wage that the best policy saves, as one rate.");
  output::Series overall_cec = out.by_age(
      "overall_cec", Unit::kMoneyPerYear,
      "The CEC of the remaining life, with only the unhedgeable inflation that everyone has.");
  output::Series group_cec =
      out.by_age("group_cec", Unit::kMoneyPerYear,
                 "The CEC of the remaining life, with only the group's own inflation.");
  PortfolioResults portfolio{out};
  output::Series each_bond =
      out.when("for each bond on the menu")
          .by_age("bond_#_share", Unit::kShare, "The share of wealth in that bond.");
  output::Series consumption =
      out.by_age("consumption", Unit::kMoneyPerYear, "Under the best policy.");
  output::Series wealth = out.by_age("wealth", Unit::kMoney, "Financial wealth.");
  output::Series income = out.by_age("income", Unit::kMoneyPerYear, "The wage or the pensions.");

  output::Series effect_at_age =
      out.when("with `analysis.effect_at_age`, unless the policy is approximate")
          .by_age(
              "effect_at_age", Unit::kEffect,
              "The effect of all unhedgeable inflation on someone who starts at that age with its "
              "median wealth. It comes from the value function, and has no sampling noise.");
  RiskAversionTable risk_aversions{
      out.when("with `analysis.risk_aversions`")
          .table("effect_by_risk_aversion",
                 "The effect of all unhedgeable inflation, by risk aversion.")};

  Outputs planned = out.when("with a plan");
  output::Summary plan_cec =
      planned.summary("plan_cec", Unit::kMoneyPerYear, "The CEC under the plan.");
  output::Summary plan_effect =
      planned.summary("plan_effect", Unit::kEffect, "The plan against the best policy.");
  PortfolioResults plan_portfolio{planned.prefixed("plan_", "Under the plan.")};
  output::Series plan_consumption =
      planned.by_age("plan_consumption", Unit::kMoneyPerYear, "Under the plan.");
  MarketResults market{out};
};

inline const Results& results() { return declared<Results>(); }

}  // namespace glidelab::lifecycle
