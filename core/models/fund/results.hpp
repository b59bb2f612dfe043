#pragma once

#include <array>
#include <string>
#include <vector>

#include "models/fund/tally.hpp"
#include "scenario/output.hpp"

namespace glidelab::fund {

struct Described {
  const char* name;
  const char* meaning;
};

/// In the order of `Stance`.
constexpr std::array<Described, kStances> kStanceWords{{
    {"undoing_cuts", "The share of years in which earlier cuts are undone."},
    {"healthy", "The share of years in which the fund needs no restoration plan."},
    {"less_indexation", "The share of years in which less indexation restores the fund."},
    {"higher_contribution", "The share of years in which a higher contribution restores the fund."},
    {"falling_short", "The share of years in which both fall short, and rights are not cut."},
    {"cut", "The share of years in which rights are cut."},
    {"beyond_repair",
     "The share of years in which even the deepest cut does not restore the fund."},
}};

/// An instrument of the board or the state: its mean over all years, and by year.
struct InstrumentResults {
  InstrumentResults(const Outputs& out, Measure measured, const std::string& called,
                    const char* meaning)
      : measure(measured),
        name(called),
        mean(out.summary("mean_" + called, Unit::kShare, meaning)),
        by_year(out.by_year(called, Unit::kShare, meaning)) {}

  Measure measure;
  std::string name;
  output::Summary mean;
  output::Series by_year;
};

struct StatisticTable : output::Table {
  output::Column statistic = text("statistic", "Its name.");
  output::Column value = number("value", Unit::kNone, "Over all years and runs.");
};

/// Of the fund, or of its benchmark.
struct FundResults {
  Outputs out;
  output::Summary funding_ratio_variation = out.summary(
      "funding_ratio_variation", Unit::kShare,
      "The funding ratio's coefficient of variation across runs, as a median over years.");
  output::Summary funding_ratio_spread =
      out.summary("funding_ratio_spread", Unit::kShare,
                  "Half its interquartile range over its median, as a median over years.");
  output::Summary asset_variation =
      out.summary("asset_variation", Unit::kShare,
                  "The coefficient of variation of assets over wages, as a median over years.");
  output::Summary liability_variation = out.summary(
      "liability_variation", Unit::kShare,
      "The coefficient of variation of liabilities over wages, as a median over years.");
  output::Summary underfunding_probability = out.summary(
      "underfunding_probability", Unit::kShare, "The share of years below the lower threshold.");
  output::Summary below_middle_probability = out.summary(
      "below_middle_probability", Unit::kShare, "The share of years below the middle threshold.");
  output::Summary below_upper_probability = out.summary(
      "below_upper_probability", Unit::kShare, "The share of years below the upper threshold.");
  std::vector<output::Summary> stance_probabilities = [this] {
    std::vector<output::Summary> all;
    all.reserve(kStanceWords.size());
    for (const auto& [name, meaning] : kStanceWords)
      all.push_back(out.summary(name + std::string("_probability"), Unit::kShare, meaning));
    return all;
  }();
  output::Summary contribution_raised_probability =
      out.summary("contribution_raised_probability", Unit::kShare,
                  "The share of years with a higher contribution than usual, and no cut.");
  std::vector<InstrumentResults> instruments{
      {out, kPriceIndexation, "price_indexation", "The share of inflation that rights follow."},
      {out, kProductivityIndexation, "productivity_indexation",
       "The share of real wage growth that rights follow."},
      {out, kContributionRate, "contribution_rate", "The contribution to the fund."},
      {out, kIndexation, "indexation", "The yearly rise of rights."},
      {out, kDetrendedContribution, "detrended_contribution",
       "The contribution rate without its trend."},
      {out, kFirstPillarRate, "first_pillar_rate", "The contribution to the state pension."}};
  output::Series funding_ratio =
      out.by_year("funding_ratio", Unit::kShare, "Assets over liabilities.");
  output::Series spread = out.by_year(
      "spread", Unit::kShare, "Half the funding ratio's interquartile range over its median.");
  output::Series variation =
      out.by_year("variation", Unit::kShare, "The funding ratio's coefficient of variation.");
  StatisticTable statistics{
      out.table("statistics", "The instruments' standard deviations, and two correlations.")};
};

struct WelfareTable : output::Table {
  output::Column age = number("age", Unit::kAge, "The cohort's age in the first year.");
  output::Column income_group = number("income_group", Unit::kNone, "From 1, the poorest.");
  output::Column effect = number("effect", Unit::kEffect, "The policy against the benchmark.");
  output::Column std_error = number("std_error", Unit::kShare, "Of the effect.");
};

struct LifeExpectancyTable : output::Table {
  output::Column year = number("year", Unit::kYears, "From the start.");
  output::Column expected =
      number("expected", Unit::kYears, "Life expectancy, on the path without shocks.");
  output::Column survival_to_65 =
      number("survival_to_65", Unit::kShare, "The chance of reaching 65.");
  output::Column survival_to_80 =
      number("survival_to_80", Unit::kShare, "The chance of reaching 80.");
};

struct HistoryTable : output::Table {
  output::Column year = number("year", Unit::kYears, "From the start.");
  output::Column age = number("age", Unit::kAge, "The member's.");
  output::Column inflation = number("inflation", Unit::kRate, "That year's.");
  output::Column portfolio_return = number("return", Unit::kRate, "On the fund's assets.");
  output::Column funding_ratio = number("funding_ratio", Unit::kShare, "Assets over liabilities.");
  output::Column indexation = number("indexation", Unit::kRate, "The rise of rights.");
  output::Column adjustment =
      number("adjustment", Unit::kShare, "A cut of rights, or its undoing.");
  output::Column contribution_rate = number("contribution_rate", Unit::kShare, "To the fund.");
  output::Column rights =
      number("rights", Unit::kNone, "The member's real rights, in starting average wages.");
  output::Column income =
      number("income", Unit::kNone, "The member's real net income, in starting average wages.");
  output::Column benchmark_income =
      number("benchmark_income", Unit::kNone, "The same under the benchmark.");
  output::Column stance = text("stance", "What the board decides, such as `healthy` or `cut`.");
};

struct Results {
  Outputs out;
  FundResults fund{out};
  FundResults benchmark{out.prefixed("benchmark_", "For the benchmark.")};
  std::vector<output::Series> stances = [this] {
    std::vector<output::Series> all;
    all.reserve(kStanceWords.size());
    for (const auto& [name, meaning] : kStanceWords)
      all.push_back(out.by_year(name, Unit::kShare, meaning));
    return all;
  }();
  output::Summary share_better_off = out.summary(
      "share_better_off", Unit::kShare, "Of those alive in the first year, against the benchmark.");
  output::Summary first_pillar_replacement_rate =
      out.summary("first_pillar_replacement_rate", Unit::kShare,
                  "The state pension over the last wage, at the start.");
  output::Summary second_pillar_replacement_rate =
      out.summary("second_pillar_replacement_rate", Unit::kShare,
                  "The fund's pension over the last wage, at the start.");
  output::Summary first_pillar_rate = out.summary(
      "first_pillar_rate", Unit::kShare, "The contribution to the state pension, at the start.");
  output::Summary balancing_contribution_rate =
      out.summary("balancing_contribution_rate", Unit::kShare,
                  "The contribution that would pay the fund's benefits, at the start.");
  output::Summary dependency_ratio =
      out.summary("dependency_ratio", Unit::kNone, "Retirees per worker, at the start.");
  output::Summary assets_over_wages = out.summary(
      "assets_over_wages", Unit::kNone, "The fund's assets over the wage bill, at the start.");
  output::Summary runs = out.summary("runs", Unit::kNone, "How many runs the figures rest on.");
  WelfareTable welfare{out.table("welfare", "The effect on each cohort and income group.")};
  StatisticTable welfare_extremes{out.table("welfare_extremes", "The largest effect, either way.")};
  LifeExpectancyTable life_expectancy{out.table("life_expectancy", "Table 3 of the paper.")};
  HistoryTable history{
      out.when("if `person.income_group` exists").table("history", "One member in one run.")};
};

inline const Results& results() { return declared<Results>(); }

}  // namespace glidelab::fund
