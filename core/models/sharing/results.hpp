#pragma once

#include "scenario/shared_results.hpp"

namespace glidelab::sharing {

struct GenerationTable : output::Table {
  output::Column age = number("age", Unit::kAge, "The generation's age today.");
  output::Column effect = number("effect", Unit::kEffect, "The contract's effect on its CEC.");
  output::Column std_error = number("std_error", Unit::kShare, "Of the effect.");
};

struct ContractTable : output::Table {
  output::Column share = number("share", Unit::kShare, "The share insured.");
  output::Column premium = number("premium", Unit::kRate, "The premium.");
  output::Column worker = number("worker", Unit::kShare, "The effect on today's young.");
  output::Column retiree = number("retiree", Unit::kShare, "The effect on today's retirees.");
  output::Column social = number("social", Unit::kShare, "The effect on society.");
  output::Column worker_std_error =
      number("worker_std_error", Unit::kShare, "Of the effect on the young.");
};

struct ComparedContractTable : output::Table {
  output::Column share = number("share", Unit::kShare, "The share insured.");
  output::Column premium = number("premium", Unit::kRate, "The premium.");
  output::Column worker_from_group =
      number("worker_from_group", Unit::kShare, "What group risk adds to the gain of the young.");
  output::Column retiree_from_group =
      number("retiree_from_group", Unit::kShare, "What group risk adds to the retirees' gain.");
  output::Column worker_covered =
      number("worker_covered", Unit::kShare, "The gain of the young over their loss in autarky.",
             kWithGaps);
  output::Column retiree_covered = number(
      "retiree_covered", Unit::kShare, "The retirees' gain over their loss in autarky.", kWithGaps);
};

struct BestContractTable : output::Table {
  output::Column whom = text("for", "`workers`, `retirees` or `society`.");
  output::Column share = number("share", Unit::kShare, "The best share, or the first of two.");
  output::Column group_share = number("group_share", Unit::kShare, "The best share of group risk.",
                                      {.when = "when searching by source"});
  output::Column end_share =
      number("end_share", Unit::kShare, "The best share at the end of retirement.",
             {.when = "unless searching by source"});
  output::Column effect = number("effect", Unit::kEffect, "On those whom it is best for.");
};

struct Results {
  Outputs out;
  output::Summary worker_effect = out.summary(
      "worker_effect", Unit::kEffect, "The contract's effect on today's young, against autarky.");
  output::Summary retiree_effect =
      out.summary("retiree_effect", Unit::kEffect, "The contract's effect on today's retirees.");
  output::Summary social_effect = out.summary("social_effect", Unit::kEffect,
                                              "The contract's effect on all generations together.");
  output::Summary cap_probability = out.summary(
      "cap_probability", Unit::kShare, "The chance that the cap on a transfer ever binds.");
  output::Summary reserve_probability = out.summary(
      "reserve_probability", Unit::kShare,
      "The chance that the transfers ever pass the limit of a Dutch solidarity reserve.");
  output::Summary transfer_imbalance =
      out.summary("transfer_imbalance", Unit::kShare,
                  "The most by which a transfer changes both generations' joint wealth.");
  output::Series transfer = out.by_year(
      "transfer", Unit::kShare, "From the young to the retirees, over both generations' wealth.");
  output::Series cumulative_transfer = out.by_year(
      "cumulative_transfer", Unit::kShare, "All transfers so far, over both generations' wealth.");
  GenerationTable generations{
      out.table("generations", "The contract's effect on each generation.")};

  Outputs autarky = out.when("with `analysis.autarky`").prefixed("", "Without a contract.");
  InflationWelfareResults welfare{autarky};
  output::Summary simulated_cec =
      autarky.summary("simulated_cec", Unit::kMoneyPerYear,
                      "The CEC from simulating the solved policy, which checks the solver's own.");
  output::Series consumption =
      autarky.by_age("consumption", Unit::kMoneyPerYear, "The best consumption.");
  output::Series cash =
      autarky.by_age("cash", Unit::kMoney, "Wealth and wage at the start of the year.");
  PortfolioResults portfolio{autarky};

  ContractTable contracts{
      out.when("with a grid of shares and premia").table("contracts", "Every pair of the grid.")};
  ComparedContractTable contracts_compared{
      out.when("with `analysis.compare_grid`").table("contracts_compared", "Figures 12 and 13.")};
  Outputs searched = out.when("with `analysis.best_contract`");
  BestContractTable best_contracts{
      searched.table("best_contracts", "The best shares at this premium.")};
  output::Summary best_social_effect = searched.summary(
      "best_social_effect", Unit::kEffect, "The effect on society of its best contract.");
};

inline const Results& results() { return declared<Results>(); }

}  // namespace glidelab::sharing
