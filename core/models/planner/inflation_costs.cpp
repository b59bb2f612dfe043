#include "models/planner/inflation_costs.hpp"

namespace glidelab::planner {
namespace {

void index_fixed_pensions(Household& household) {
  const auto index = [](auto& payout) {
    if (payout == Payout::kNominalAnnuity) payout = Payout::kRealAnnuity;
  };
  for (Member& member : household.people) {
    for (EarnedRight& right : member.rights) right.indexation = 1;
    index(member.scheme.payout);
    for (OtherPot& pot : member.other_pots) index(pot.payout);
  }
}

double cec_of(const Household& household, const PathTable& table) {
  return outcome_of(household, table).welfare.cec().value;
}

/// It is free to use neither of the two, so it takes the best of the four ways.
InflationCost without_indexed_assets(const Household& household, const PathTable& table,
                                     double target, const Plans& best, const Sampling& sampling,
                                     Shape shape, const Progress& progress) {
  const Household as_it_is = following(household, best);
  const Outcome outcome = outcome_of(as_it_is, table, Reach::kOldAge);
  InflationCost cost{"no_indexed_assets", as_it_is, outcome, outcome.welfare.cec().value};
  for (int way = 1; way < 4; ++way) {
    Household variant = household;
    if (way >= 2) variant.bond.kind = BondKind::kIndexLinked;
    for (Member& member : variant.people) {
      // A pension that is being paid has been bought.
      if (way % 2 == 1 && member.pension_now == 0) member.scheme.payout = Payout::kRealAnnuity;
    }
    const Schedule schedule(variant);
    const Household advised = following(variant, search(schedule, target, sampling, shape, nullptr,
                                                        progress.part((way - 1) / 3.0, way / 3.0))
                                                     .plans);
    Outcome found = outcome_of(advised, table, Reach::kOldAge);
    if (found.welfare.cec().value > cost.outcome.welfare.cec().value)
      cost = {cost.cause, advised, std::move(found), cost.cec_as_it_is};
  }
  return cost;
}

}  // namespace

std::vector<InflationCost> inflation_costs(const Household& household, const PathTable& table,
                                           double target, const Plans& best,
                                           const Sampling& sampling, Shape shape,
                                           const Progress& progress) {
  std::vector<InflationCost> costs{
      without_indexed_assets(household, table, target, best, sampling, shape, progress)};
  const double cec = cec_of(household, table);
  const auto add = [&](const char* cause, auto spare) {
    Household spared = household;
    spare(spared);
    costs.push_back({cause, spared, outcome_of(spared, table, Reach::kOldAge), cec});
  };
  add("erosion", index_fixed_pensions);
  add("own_price_risk", [](Household& spared) { spared.price_risk = 0; });
  add("own_inflation", [](Household& spared) { spared.own_inflation = 0; });
  return costs;
}

double total_inflation_cost(const Household& household, const PathTable& table) {
  Household spared = household;
  index_fixed_pensions(spared);
  spared.price_risk = 0;
  spared.own_inflation = 0;
  return cec_of(spared, table) - cec_of(household, table);
}

}  // namespace glidelab::planner
