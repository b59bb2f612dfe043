#pragma once

#include "scenario/market_report.hpp"
#include "scenario/set_report.hpp"
#include "scenario/shared_results.hpp"

namespace glidelab::dc {

/// Of one way to invest.
struct OutcomeResults {
  Outputs out;
  output::Summary cec =
      out.summary("cec", Unit::kMoneyPerYear, "The certainty-equivalent pension (CEC).");
  output::Summary pension_p5 =
      out.summary("pension_p5", Unit::kMoneyPerYear,
                  "The first year's pension, with the state's, in bad weather.");
  output::Summary pension_p50 =
      out.summary("pension_p50", Unit::kMoneyPerYear,
                  "The first year's pension, with the state's, as expected.");
  output::Summary pension_p95 =
      out.summary("pension_p95", Unit::kMoneyPerYear,
                  "The first year's pension, with the state's, in good weather.");
  output::Summary bridge_shortfall_probability =
      out.when("with a bridge")
          .summary(
              "bridge_shortfall_probability", Unit::kShare,
              "The chance that the pot cannot stand in for the state pension until that starts.");
  PortfolioResults portfolio{out};
  output::Series pension =
      out.by_age("pension", Unit::kMoneyPerYear, "The pension, with the state's.");
};

/// Along one history of the market.
struct StatePathResults {
  Outputs out;
  output::Series stock_share =
      out.by_age("path_stock_share", Unit::kShare, "The best share in stocks.");
  output::Series bond_share =
      out.by_age("path_bond_share", Unit::kShare, "The best share in bonds.");
  output::Series cash_share =
      out.by_age("path_cash_share", Unit::kShare, "The best share in cash.");
  output::Series bond_premium =
      out.by_age("path_bond_premium", Unit::kRate, "The bond's expected return over cash.");
};

struct LeverTable : output::Table {
  output::Column lever = text("lever", "What is changed.");
  output::Column effect = number("effect", Unit::kEffect, "On the CEC.");
  output::Column std_error = number("std_error", Unit::kShare, "Of the effect.");
  output::Column per_month = number("per_month", Unit::kMoneyPerMonth, "The effect in money.");
};

struct Results {
  Outputs all;
  Outputs out = all.when("on the model's own market");
  OutcomeResults best{out};
  SolverCheckResults check{out};
  output::Summary stock_share_now =
      out.summary("stock_share_now", Unit::kShare, "The best share in stocks this year.");
  output::Summary contribution_now =
      out.summary("contribution_now", Unit::kMoneyPerYear, "This year's contribution.");
  output::Series future_contributions = out.by_age(
      "future_contributions", Unit::kMoney,
      "The price of the contributions from that age on, carried forward on today's real curve.");
  output::Summary human_capital = out.summary(
      "human_capital", Unit::kMoney, "What the contributions still to come are worth today.");
  output::Summary financial_share =
      all.when("with a pot or a contribution")
          .summary("financial_share", Unit::kShare,
                   "The pot with this year's contribution, over those and human capital.");
  output::Summary annuity_price =
      out.summary("annuity_price", Unit::kNone,
                  "What a yearly pension of one costs at retirement, at today's rates.");
  output::Series pot = out.by_age("pot", Unit::kMoney, "Under the best policy.");
  output::Series state_pension =
      out.by_age("state_pension", Unit::kMoneyPerYear, "In each year of retirement.");
  output::Series survival =
      out.by_age("survival", Unit::kShare, "The chance of being alive, from retirement on.");
  Outputs deferred = all.when("if the state pension is paid while working");
  output::Summary saved_state_pension = deferred.summary(
      "saved_state_pension", Unit::kMoney, "The state pension that goes into the pot, in all.");
  output::Series saved_by_age = deferred.by_age("saved_state_pension", Unit::kMoneyPerYear,
                                                "The state pension that goes into the pot.");
  RiskQuestionTable risk_questions{out};

  Outputs planned = all.when("with a plan");
  OutcomeResults plan{planned.prefixed("plan_", "Under the plan.")};
  output::Summary plan_effect =
      planned.summary("plan_effect", Unit::kEffect, "The plan against the best policy.");
  output::Summary plan_cost_per_month =
      planned.summary("plan_cost_per_month", Unit::kMoneyPerMonth, "That loss in money.");
  output::Summary plan_extra_contribution_rate =
      all.when("if a contribution makes up for the plan")
          .summary("plan_extra_contribution_rate", Unit::kShare,
                   "The extra contribution that makes up for the plan.");

  Outputs searched = all.when("with `analysis.best_by_age`");
  OutcomeResults by_age{searched.prefixed("by_age_", "Under the best glide path by age.")};
  output::Summary by_age_effect = searched.summary(
      "by_age_effect", Unit::kEffect, "The best glide path by age against the best policy.");

  Outputs implied = all.when("with `analysis.implied_risk_aversion`");
  output::Summary implied_risk_aversion =
      implied.summary("implied_risk_aversion", Unit::kNone,
                      "The risk aversion for which the plan is closest to the best.");
  output::Summary implied_plan_effect = implied.summary("implied_plan_effect", Unit::kEffect,
                                                        "The plan's effect at that risk aversion.");
  LeverTable levers{
      all.when("with `analysis.levers`").table("levers", "Changes, by falling gain.")};

  Outputs followed = all.when("with `analysis.state_paths`");
  StatePathResults mean_path{followed.prefixed("mean_", "With the state at its long-run mean.")};
  StatePathResults high_path{
      followed.prefixed("high_", "With the first factor a standard deviation higher.")};
  StatePathResults low_path{
      followed.prefixed("low_", "With the first factor a standard deviation lower.")};
  StatePathResults sample_path{followed.prefixed("sample_", "On one sampled path.")};
  MarketResults market{out};
  ScenarioSourceTable scenario_source{all};
};

inline const Results& results() { return declared<Results>(); }

}  // namespace glidelab::dc
