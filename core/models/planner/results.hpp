#pragma once

#include "scenario/market_report.hpp"
#include "scenario/set_report.hpp"
#include "scenario/shared_results.hpp"

namespace glidelab::planner {

struct PeriodTable : output::Table {
  output::Column from = text("from", "Its first month.", Unit::kMonth);
  output::Column until = text("until", "The month after its last.", Unit::kMonth);
  output::Column age = number("age", Unit::kAge, "The first-listed person's, at its start.");
  output::Column until_age = number("until_age", Unit::kAge, "That person's, at its end.");
  output::Column partner_age =
      number("partner_age", Unit::kAge, "The second person's, at its start.", kWithGaps);
  output::Column kind =
      choice("kind", "Who works, and who is alive.",
             {"working", "partly_retired", "early_retired", "retired", "survivor"});
  output::Column events =
      text("events", "What happens at its start, as `work_ends_1 state_pension_starts_2`.");
  output::Column wage = number("wage", Unit::kMoneyPerYear, "Wages, after the own contributions.");
  output::Column state_pension =
      number("state_pension", Unit::kMoneyPerYear, "Gross state pensions.");
  output::Column rights =
      number("rights", Unit::kMoneyPerYear, "Gross pensions from rights, on the middle paths.");
  output::Column pot_pension =
      number("pot_pension", Unit::kMoneyPerYear, "Gross pensions from pots, on the middle paths.");
  output::Column gross = number("gross", Unit::kMoneyPerYear,
                                "The median of gross income, which those four add up to.");
  output::Column tax = number("tax", Unit::kMoneyPerYear, "Taxes and levies on it.");
  output::Column net_p5 = number("net_p5", Unit::kMoneyPerYear, "Net income in bad weather.");
  output::Column net_p50 = number("net_p50", Unit::kMoneyPerYear, "Net income as expected.");
  output::Column net_p95 = number("net_p95", Unit::kMoneyPerYear, "Net income in good weather.");
  output::Column from_savings =
      number("from_savings", Unit::kMoneyPerYear, "What savings add to the median.");
  output::Column target =
      number("target", Unit::kMoneyPerYear, "The target of those who are alive.", kWithGaps);
  output::Column gross_p5 = number("gross_p5", Unit::kMoneyPerYear, "Gross income in bad weather.");
  output::Column gross_p95 =
      number("gross_p95", Unit::kMoneyPerYear, "Gross income in good weather.");
  output::Column benefits = number("benefits", Unit::kMoneyPerYear,
                                   "The median of benefits, which are no part of net income.");
  output::Column costs =
      number("costs", Unit::kMoneyPerYear, "The dated costs, on top of the target.");
  output::Column spending =
      number("spending", Unit::kMoneyPerYear,
             "What is spent in expected weather: the target and the costs as far as they can be "
             "paid, or before spending starts, net income less the deposit.",
             kWithGaps);
  output::Column savings = number("savings", Unit::kMoney, "The median of savings at its start.");
  output::Column paid_probability =
      number("paid_probability", Unit::kShare,
             "The least chance that one of its years can be paid.", kWithGaps);
  output::Column shortfall = number("shortfall", Unit::kMoneyPerYear,
                                    "What cannot be paid in expected weather.", kWithGaps);
};

struct PeopleTable : output::Table {
  output::Column person = number("person", Unit::kNone, "1 or 2.");
  output::Column age = number("age", Unit::kAge, "Today.");
  output::Column retirement_age = number("retirement_age", Unit::kAge, "Work ends.");
  output::Column pension_age = number("pension_age", Unit::kAge, "The pensions start.");
  output::Column earliest_pension_age =
      number("earliest_pension_age", Unit::kAge,
             "The first age from today on at which the law lets them start.", kWithGaps);
  output::Column latest_pension_age =
      number("latest_pension_age", Unit::kAge, "The last such age.", kWithGaps);
  output::Column state_pension_age =
      number("state_pension_age", Unit::kAge, "The state pension starts.");
  output::Column age_is_forecast =
      number("age_is_forecast", Unit::kNone, "1 if the law has not fixed that age yet.");
  output::Column state_pension =
      number("state_pension", Unit::kMoneyPerYear, "Gross, in the household as it is today.");
  output::Column contribution_rate = number("contribution_rate", Unit::kShare, "Today's.");
  output::Column own_share =
      number("own_share", Unit::kShare, "The part of the contribution that comes out of the wage.");
  output::Column franchise =
      number("franchise", Unit::kMoneyPerYear, "The part of the wage that earns no contribution.");
  output::Column fee = number("fee", Unit::kRate, "On the pot.");
  output::Column partner_pension = number(
      "partner_pension", Unit::kShare, "A surviving partner's share of the pension from the pot.");
  output::Column contribution =
      number("contribution", Unit::kMoneyPerYear, "All that goes into the pot today.");
  output::Column pot = number("pot", Unit::kMoney, "Today's, with any estimate.");
  output::Column final_pot_p5 =
      number("final_pot_p5", Unit::kMoney, "The pot when the pensions start, in bad weather.");
  output::Column final_pot_p50 = number("final_pot_p50", Unit::kMoney, "That pot as expected.");
  output::Column final_pot_p95 = number("final_pot_p95", Unit::kMoney, "That pot in good weather.");
  output::Column expected_age =
      number("expected_age", Unit::kAge, "The mean age at death of those who reach their pension.");
};

struct ProfileTable : output::Table {
  output::Column profile = text("name", "As given.");
  output::Column cec =
      number("cec", Unit::kMoneyPerYear, "The certainty equivalent under that plan.");
  output::Column effect = number("effect", Unit::kEffect, "Its `cec` against the best.");
  output::Column cost_per_month =
      number("cost_per_month", Unit::kMoneyPerMonth, "That effect in money.");
  output::Column net_p5 =
      number("net_p5", Unit::kMoneyPerYear, "Net income once all have retired, in bad weather.");
  output::Column net_p50 = number("net_p50", Unit::kMoneyPerYear, "That income as expected.");
  output::Column net_p95 = number("net_p95", Unit::kMoneyPerYear, "That income in good weather.");
};

struct RetirementAgeTable : output::Table {
  output::Column age = number("age", Unit::kAge, "Work ends.");
  output::Column first_net_p50 =
      number("first_net_p50", Unit::kMoneyPerYear, "Net income just after that.");
  output::Column net_p5 =
      number("net_p5", Unit::kMoneyPerYear, "Net income once all have retired, in bad weather.");
  output::Column net_p50 = number("net_p50", Unit::kMoneyPerYear, "That income as expected.");
  output::Column net_p95 = number("net_p95", Unit::kMoneyPerYear, "That income in good weather.");
  output::Column meets_target = number("meets_target", Unit::kNone, "1 if the target is met.");
  output::Column affordable_probability = number("affordable_probability", Unit::kShare,
                                                 "The chance that it is affordable.", kWithGaps);
};

struct LeverTable : output::Table {
  output::Column lever = choice("lever", "What changes.",
                                {"work_year_longer", "stop_year_earlier", "pay_100_more",
                                 "no_fixed_contribution", "half_fee", "best_glide_path"});
  output::Column person =
      number("person", Unit::kNone, "Who does it: 1 or 2. Null for the household.", kWithGaps);
  output::Column p5_per_month =
      number("p5_per_month", Unit::kMoneyPerMonth, "The change in `net_p5`.");
  output::Column per_month = number("per_month", Unit::kMoneyPerMonth, "The change in `net_p50`.");
  output::Column p95_per_month =
      number("p95_per_month", Unit::kMoneyPerMonth, "The change in `net_p95`.");
  output::Column now_per_month =
      number("now_per_month", Unit::kMoneyPerMonth, "The change in `net_now`.");
  output::Column extra_months =
      number("extra_months", Unit::kMonths, "The change in months of work.");
};

struct ExtraSavingTable : output::Table {
  output::Column place = choice("place", "Where the money goes.", {"pot", "savings"});
  output::Column paid_in_per_month =
      number("paid_in_per_month", Unit::kMoneyPerMonth, "What goes in, with any tax relief.");
  output::Column sustainable_per_month = number("sustainable_per_month", Unit::kMoneyPerMonth,
                                                "The change in `sustainable_spending`.");
  output::Column p50_per_month =
      number("p50_per_month", Unit::kMoneyPerMonth, "The change in `sustainable_spending_p50`.");
};

struct LossCurveTable : output::Table {
  output::Column stocks =
      number("stocks", Unit::kShare, "Held at every age, with the rest in the long bond.");
  output::Column cec = number("cec", Unit::kMoneyPerYear, "Its CEC.");
  output::Column effect = number("effect", Unit::kEffect, "That against `best_cec`.");
  output::Column cost_per_month =
      number("cost_per_month", Unit::kMoneyPerMonth, "Their difference.");
  output::Column net_p5 =
      number("net_p5", Unit::kMoneyPerYear, "Net income in bad weather once all have retired.");
  output::Column net_p50 =
      number("net_p50", Unit::kMoneyPerYear, "Net income as expected once all have retired.");
};

struct PayoutTable : output::Table {
  output::Column payout = choice("payout", "Of everyone's scheme.",
                                 {"real_annuity", "nominal_annuity", "variable_annuity"});
  output::Column cec = number("cec", Unit::kMoneyPerYear, "Its CEC, on the own plan.");
  output::Column effect =
      number("effect", Unit::kEffect, "That against `best_cec`, which it may exceed.");
  output::Column cost_per_month =
      number("cost_per_month", Unit::kMoneyPerMonth, "Their difference.");
  output::Column net_p5 =
      number("net_p5", Unit::kMoneyPerYear, "Net income in bad weather once all have retired.");
  output::Column net_p50 =
      number("net_p50", Unit::kMoneyPerYear, "Net income as expected once all have retired.");
  output::Column net_p95 =
      number("net_p95", Unit::kMoneyPerYear, "Net income in good weather once all have retired.");
  output::Column net_p5_at_80 =
      number("net_p5_at_80", Unit::kMoneyPerYear,
             "Net income in bad weather when the first-listed person is 80.", kWithGaps);
  output::Column net_p50_at_80 =
      number("net_p50_at_80", Unit::kMoneyPerYear,
             "Net income as expected when the first-listed person is 80.", kWithGaps);
  output::Column net_p95_at_80 =
      number("net_p95_at_80", Unit::kMoneyPerYear,
             "Net income in good weather when the first-listed person is 80.", kWithGaps);
  output::Column net_p5_at_90 =
      number("net_p5_at_90", Unit::kMoneyPerYear,
             "Net income in bad weather when the first-listed person is 90.", kWithGaps);
  output::Column net_p50_at_90 =
      number("net_p50_at_90", Unit::kMoneyPerYear,
             "Net income as expected when the first-listed person is 90.", kWithGaps);
  output::Column net_p95_at_90 =
      number("net_p95_at_90", Unit::kMoneyPerYear,
             "Net income in good weather when the first-listed person is 90.", kWithGaps);
};

/// Its incomes and terms are those of the household that is spared.
struct InflationTable : output::Table {
  output::Column cause =
      choice("cause", "What another household is spared.",
             {"no_indexed_assets", "erosion", "own_price_risk", "own_inflation"});
  output::Column effect = number("effect", Unit::kEffect, "`own_cec` against `cec`.");
  output::Column cost_per_month =
      number("cost_per_month", Unit::kMoneyPerMonth, "Their difference.");
  output::Column cec =
      number("cec", Unit::kMoneyPerYear, "The CEC of that other household, whose figures follow.");
  output::Column own_cec = number("own_cec", Unit::kMoneyPerYear,
                                  "That of the household as it is: on its best path for "
                                  "`no_indexed_assets`, and otherwise on its own plan.");
  output::Column net_p50 =
      number("net_p50", Unit::kMoneyPerYear, "Net income as expected once all have retired.");
  output::Column net_p50_at_80 =
      number("net_p50_at_80", Unit::kMoneyPerYear,
             "Net income as expected when the first-listed person is 80.", kWithGaps);
  output::Column net_p50_at_90 =
      number("net_p50_at_90", Unit::kMoneyPerYear,
             "Net income as expected when the first-listed person is 90.", kWithGaps);
  output::Column bond = choice("bond", "The kind of long bond.", {"nominal", "index_linked"});
  output::Column payout = choice("payout", "The first-listed person's.",
                                 {"real_annuity", "nominal_annuity", "variable_annuity"});
};

struct StatementTable : output::Table {
  output::Column weather = choice("weather", "Which of the three.", {"bad", "expected", "good"});
  output::Column person = number("person", Unit::kNone, "1 or 2.");
  output::Column provider =
      number("provider", Unit::kMoneyPerYear, "The statement's gross pension.");
  output::Column ours = number("ours", Unit::kMoneyPerYear,
                               "Ours, for that scheme alone and from the state pension age.");
  output::Column difference =
      number("difference", Unit::kShare, "Ours against the provider's.", kWithGaps);
  output::Column likely_reason = choice(
      "likely_reason",
      "For the person's gap: the statement is per month or includes the state pension, a fund's "
      "terms are assumed, the capital or the contribution differs, or the scenarios do.",
      {"none", "monthly", "state_pension", "assumed_terms", "inputs", "scenarios"});
};

struct WorldTable : output::Table {
  output::Column world = choice("world", "What changes.",
                                {"as_given", "lower_stock_returns", "high_inflation", "low_rates",
                                 "crash", "longer_life", "rates_stay", "inflation_spike"});
  output::Column net_p5 =
      number("net_p5", Unit::kMoneyPerYear, "Net income once all have retired, in bad weather.");
  output::Column net_p50 = number("net_p50", Unit::kMoneyPerYear, "That income as expected.");
  output::Column later_net_p5 =
      number("later_net_p5", Unit::kMoneyPerYear, "Net income ten years later, in bad weather.");
  output::Column later_net_p50 =
      number("later_net_p50", Unit::kMoneyPerYear, "That income as expected.");
  output::Column plan_cost_per_month =
      number("plan_cost_per_month", Unit::kMoneyPerMonth,
             "What the path that is best as given is worth there, over the own plan.", kWithGaps);
  output::Column std_error =
      number("std_error", Unit::kMoneyPerMonth, "The standard error of that cost.", kWithGaps);
  output::Column cec = number("cec", Unit::kMoneyPerYear, "The own plan's CEC there.", kWithGaps);
  output::Column advised_cec = number("advised_cec", Unit::kMoneyPerYear,
                                      "That of the path that is best as given.", kWithGaps);
};

/// They run over the years in which the person has an invested pot.
struct GlidePathResults {
  Outputs out;
  std::string suffix;
  output::Series stock_share =
      out.by_age("stock_share" + suffix, Unit::kShare, "The pot's share in stocks.");
  output::Series bond_share =
      out.by_age("bond_share" + suffix, Unit::kShare, "The pot's share in the long bond.");
};

struct PersonResults {
  Outputs out;
  /// For what needs the search.
  Outputs searched;
  output::Series pot =
      out.by_age("pot", Unit::kMoney, "The capital that is still the person's own.");
  output::Series future_contributions =
      out.by_age("future_contributions", Unit::kMoney,
                 "The value of the contributions that are still to come.");
  output::Series safe_pensions =
      out.by_age("safe_pensions", Unit::kMoney,
                 "The value of the state pension and the rights that are still to be paid.");
  GlidePathResults low{
      searched.prefixed("", "The best path with fewer stocks, until it loses 0.5% of the CEC."),
      "_low"};
  GlidePathResults high{
      searched.prefixed("", "The best path with more stocks, until it loses as much."), "_high"};
  output::Series excess_share =
      out.when("under the solidarity contract")
          .by_age("excess_share", Unit::kShare, "The fund's exposure to stocks for this person.");
  output::Series best_excess_share =
      out.when("with `analysis.age_rule`")
          .by_age("best_excess_share", Unit::kShare, "That exposure under the best age rule.");
  GlidePathResults plan{out.prefixed("plan_", "Under the own plan.")};
  GlidePathResults best{searched.prefixed("", "Under the best plan.")};
  GlidePathResults profile{searched.when("for each of `analysis.profiles`")
                               .prefixed("profile_#_", "Under that profile.")};
};

/// One figure in bad, expected and good weather.
struct WeatherResults {
  WeatherResults(const Outputs& out, const std::string& name, Unit unit, const char* meaning)
      : p5(out.prefixed("", "In bad weather.").summary(name + "_p5", unit, meaning)),
        p50(out.prefixed("", "As expected.").summary(name + "_p50", unit, meaning)),
        p95(out.prefixed("", "In good weather.").summary(name + "_p95", unit, meaning)) {}

  output::Summary p5, p50, p95;
};

struct Results {
  Outputs out;
  output::Summary net_now =
      out.summary("net_now", Unit::kMoneyPerYear, "Net income from work and pensions today.");
  WeatherResults net{out, "net", Unit::kMoneyPerYear,
                     "Net income once all work has ended and every pension has started."};
  output::Summary gross_p50 =
      out.summary("gross_p50", Unit::kMoneyPerYear, "The median of gross income then.");
  output::Summary all_retired_age =
      out.summary("all_retired_age", Unit::kAge, "The first-listed person's age then.");
  output::Summary first_net_p50 =
      out.summary("first_net_p50", Unit::kMoneyPerYear,
                  "Net income when the first-listed person has just retired.");
  output::Summary state_pension_age =
      out.summary("state_pension_age", Unit::kAge, "The first-listed person's.");
  Outputs couple = out.when("for a couple who are both alive once all have retired");
  output::Summary survivor_net_p50 = couple.summary("survivor_net_p50", Unit::kMoneyPerYear,
                                                    "As `net_p50`, for the second person alone.");
  output::Summary first_as_survivor_net_p50 =
      couple.summary("first_as_survivor_net_p50", Unit::kMoneyPerYear,
                     "As `net_p50`, for the first person alone.");

  Outputs claiming = out.when("with `household.benefits`");
  output::Summary benefits_now =
      claiming.summary("benefits_now", Unit::kMoneyPerYear, "Benefits today.");
  output::Summary benefits_p50 =
      claiming.summary("benefits_p50", Unit::kMoneyPerYear, "Their median once all have retired.");

  output::Summary spending_starts_in = out.summary(
      "spending_starts_in", Unit::kYears, "From today until the household lives on its target.");
  output::Summary sustainable_spending_p50 =
      out.summary("sustainable_spending_p50", Unit::kMoneyPerYear,
                  "The highest target that is affordable on half of the paths.");
  output::Summary sustainable_spending =
      out.summary("sustainable_spending", Unit::kMoneyPerYear, "The same on 9 paths in 10.");
  output::Summary sustainable_at_confidence = out.summary(
      "sustainable_at_confidence", Unit::kMoneyPerYear, "The same at `household.confidence`.");

  Outputs judged = out.when("if there is a target");
  output::Summary target =
      judged.summary("target", Unit::kMoneyPerYear, "The target that was used.");
  output::Summary affordable_probability =
      judged.summary("affordable_probability", Unit::kShare,
                     "The chance that the target and the costs can be paid for life.");
  output::Summary meets_target = judged.summary("meets_target", Unit::kNone,
                                                "1 if that chance reaches `household.confidence`.");
  output::Summary savings_last_probability = judged.summary(
      "savings_last_probability", Unit::kShare, "Another name for `affordable_probability`.");
  output::Summary affordable_without_saving_probability =
      judged.summary("affordable_without_saving_probability", Unit::kShare,
                     "That chance if income above the target is spent, and not put aside.");
  output::Summary target_probability =
      judged.summary("target_probability", Unit::kShare,
                     "The chance that income pays for the spending once all have retired, or that "
                     "savings do so for life.");
  output::Summary least_target_probability =
      judged.summary("least_target_probability", Unit::kShare,
                     "The least chance, over all months of spending, that the month can be paid.");
  WeatherResults total_shortfall{judged, "total_shortfall", Unit::kMoney,
                                 "All that cannot be paid, added up."};

  WeatherResults savings_at_retirement{out, "savings_at_retirement", Unit::kMoney,
                                       "Savings when spending starts."};
  WeatherResults savings_left{out, "savings_left", Unit::kMoney,
                              "Savings at the end of the last life."};
  Outputs lacking = out.when("if the money runs short in that weather");
  WeatherResults years_until_short{lacking, "years_until_short", Unit::kYears,
                                   "From today until the first month that cannot be paid."};
  WeatherResults savings_run_out_age{lacking, "savings_run_out_age", Unit::kAge,
                                     "The first-listed person's age then."};
  output::Summary shortfall_per_month =
      out.when("if the money runs short in expected weather")
          .summary("shortfall_per_month", Unit::kMoneyPerMonth,
                   "What is lacking, on average over the years that are short.");

  Outputs variable = out.when("with a variable pension");
  output::Summary cut_probability =
      variable.summary("cut_probability", Unit::kShare,
                       "The share of its first 20 years in which it falls in money.");
  output::Summary mean_cut =
      variable.summary("mean_cut", Unit::kShare, "By how much it then falls, on average.");
  output::Summary reserve_effect =
      out.when("under the solidarity contract, with `analysis.best_plan` or `analysis.age_rule`")
          .summary("reserve_effect", Unit::kEffect,
                   "The CEC against that under the same contract without a reserve.");
  Outputs appraised = out.when("under the solidarity contract, with `analysis.age_rule`");
  output::Summary best_age_rule_cec =
      appraised.summary("best_age_rule_cec", Unit::kMoneyPerYear,
                        "The CEC under the age rule that is best for this household.");
  output::Summary age_rule_effect = appraised.summary(
      "age_rule_effect", Unit::kEffect, "The fund's rule against that. A member cannot choose it.");
  output::Summary age_rule_cost_per_month =
      appraised.summary("age_rule_cost_per_month", Unit::kMoneyPerMonth, "That effect in money.");

  Outputs searched = out.when("with `analysis.best_plan`");
  output::Summary cec =
      searched.summary("cec", Unit::kMoneyPerYear,
                       "The certainty equivalent (CEC) of retirement under the own plan.");
  output::Summary best_cec =
      searched.summary("best_cec", Unit::kMoneyPerYear,
                       "The CEC under the best path, or the own plan's if that is higher.");
  output::Summary best_path_cec =
      searched.summary("best_path_cec", Unit::kMoneyPerYear, "The CEC under the best path.");
  output::Summary plan_effect =
      searched.summary("plan_effect", Unit::kEffect, "The own plan's CEC against the best.");
  output::Summary plan_cost_per_month =
      searched.summary("plan_cost_per_month", Unit::kMoneyPerMonth, "That effect in money.");
  WeatherResults best_net{searched, "best_net", Unit::kMoneyPerYear,
                          "Net income once all have retired, under the best plan."};
  output::Summary inflation_cost_per_month =
      out.when("with `analysis.inflation`")
          .summary("inflation_cost_per_month", Unit::kMoneyPerMonth,
                   "What erosion and the own prices cost together, on the own plan.");
  output::Summary analysed_person = out.when("with an analysis of retirement or payments")
                                        .summary("analysed_person", Unit::kNone,
                                                 "Whose retirement or payment it changes: 1 or 2.");
  output::Summary earliest_retirement_age =
      out.when("if asked for, and there is one")
          .summary("earliest_retirement_age", Unit::kAge,
                   "The first month of retirement that meets the target.");
  Outputs paying = out.when("if asked for, and there is one");
  output::Summary extra_contribution_per_month =
      paying.summary("extra_contribution_per_month", Unit::kMoneyPerMonth,
                     "The least fixed contribution that meets the target.");
  output::Summary extra_contribution_net_per_month =
      paying.summary("extra_contribution_net_per_month", Unit::kMoneyPerMonth,
                     "What that costs after tax relief.");

  output::Series net_income = out.by_age("net_income", Unit::kMoneyPerYear,
                                         "The household's, by the first-listed person's age.");
  output::Series gross_income = out.by_age("gross_income", Unit::kMoneyPerYear,
                                           "The household's, after the own contributions.");
  output::Series wage = out.by_age("wage", Unit::kMoneyPerYear, "As in `timeline`.");
  output::Series state_pension =
      out.by_age("state_pension", Unit::kMoneyPerYear, "As in `timeline`.");
  output::Series rights = out.by_age("rights", Unit::kMoneyPerYear, "As in `timeline`.");
  output::Series pot_pension = out.by_age("pot_pension", Unit::kMoneyPerYear, "As in `timeline`.");
  output::Series tax = out.by_age("tax", Unit::kMoneyPerYear, "As in `timeline`.");
  output::Series savings = out.by_age("savings", Unit::kMoney, "The balance.");
  output::Series spending =
      out.by_age("spending", Unit::kMoneyPerYear, "Net income with what savings add to it.");
  output::Series money_value =
      out.by_age("money_value", Unit::kNone, "What a unit of today's money still buys.");
  PersonResults first{out, searched};
  PersonResults partner{out.when("for a couple").prefixed("partner_", "The second person's."),
                        out.when("for a couple, with `analysis.best_plan`")
                            .prefixed("partner_", "The second person's.")};

  PeriodTable phases{out.table(
      "phases", "A row for each period between two events, with income as at its start.")};
  PeriodTable timeline{
      out.table("timeline", "As `phases`, with a row for each year within those periods.")};
  PeopleTable people{out.table("people", "Each person's terms, with what the rules filled in.")};
  RiskQuestionTable risk_questions{out.when("if there is a pension")};
  ProfileTable profiles{out.when("with `analysis.profiles`")
                            .table("profiles", "Other plans, valued against the best.")};
  RetirementAgeTable retirement_ages{
      out.when("with `analysis.retirement_ages`")
          .table("retirement_ages", "The projection at each age of retirement.")};
  LeverTable levers{out.when("with `analysis.levers`")
                        .table("levers", "What single changes do, the largest gain first.")};
  ExtraSavingTable extra_saving{
      out.when("with `analysis.extra_saving`")
          .table("extra_saving", "What 100 a month of net income gives in each place.")};
  LossCurveTable loss_curve{out.when("with `analysis.loss_curve`")
                                .table("loss_curve", "What each fixed share of stocks costs.")};
  PayoutTable payouts{out.when("with `analysis.payouts`")
                          .table("payouts", "Each payout through life, against one benchmark.")};
  InflationTable inflation_costs{out.when("with `analysis.inflation`")
                                     .table("inflation_costs", "What inflation costs, by cause.")};
  StatementTable statement{out.when("with `people[].statement`")
                               .table("statement", "Our three weathers beside the provider's.")};
  WorldTable worlds{out.when("with `analysis.worlds`")
                        .table("worlds", "The own plan after one change that nobody saw coming.")};
  MarketResults market{out.when("on the model's own market")};
  ScenarioSourceTable scenario_source{out};

  [[nodiscard]] const PersonResults& of(int person) const { return person == 0 ? first : partner; }
};

const Results& results();

}  // namespace glidelab::planner
