#pragma once

#include "api/resolve.hpp"
#include "models/planner/conditions.hpp"
#include "models/planner/input_binding.hpp"
#include "scenario/market_section.hpp"
#include "solver/recorded_paths.hpp"
#include "support/households.hpp"

namespace glidelab::test {

inline planner::Household read_household(const Json& fields) {
  const Json scenario = resolve_scenario(Json::parse(household_of(fields)));
  Warnings warnings;
  return planner::read_request(scenario, read_market(scenario["market"]).market, warnings)
      .household;
}

/// A household on some paths, for tests that look inside the planner.
struct Setting {
  Setting(const Json& fields, int paths)
      : household(read_household(fields)),
        schedule(household),
        table(recorded_paths({household.market, paths, 1},
                             real_returns(household.market, planner::both_kinds_of(household.bond)),
                             schedule.years())),
        conditions(schedule, *table) {}

  planner::Household household;
  planner::Schedule schedule;
  std::shared_ptr<const PathTable> table;
  planner::Conditions conditions;
};

}  // namespace glidelab::test
