#include "models/planner/study.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "solver/recorded_paths.hpp"

namespace glidelab::planner {
namespace {

std::shared_ptr<const PathTable> paths_for(const Schedule& schedule, int paths, std::uint64_t seed,
                                           Draws draws = Draws::kIndependent) {
  const Household& household = schedule.household;
  return recorded_paths({household.market, paths, seed, draws},
                        real_returns(household.market, {household.bond}), schedule.years());
}

std::shared_ptr<const PathTable> paths_in_set(const Schedule& schedule, const ScenarioSet& set,
                                              std::span<const int> scenarios) {
  return std::make_shared<PathTable>(set, scenarios, schedule.household.bond, schedule.years());
}

}  // namespace

std::shared_ptr<const PathTable> search_paths(const Schedule& schedule, const Sampling& sampling) {
  const int paths = std::clamp(sampling.paths, 256, 1024);
  // A set has no fresh paths to give, so the search takes its last ones.
  if (sampling.set != nullptr)
    return paths_in_set(schedule, *sampling.set,
                        sampling.scenarios.last(std::min(paths, count_of(sampling.scenarios))));
  return paths_for(schedule, paths, sampling.seed + (std::uint64_t{1} << 40), Draws::kMatched);
}

Baseline project_own_plans(const Schedule& schedule, const Sampling& sampling, Detail detail,
                           const Progress& progress) {
  constexpr int kPreviewPaths = 256;
  Baseline baseline;
  if (sampling.quality == Quality::kPreview && sampling.paths > kPreviewPaths) {
    baseline.table = valuation_paths(schedule, sampling);
    Sampling few = sampling;
    few.paths = kPreviewPaths;
    if (few.set != nullptr) few.scenarios = sampling.scenarios.first(kPreviewPaths);
    baseline.projection = project_own_plans(schedule, few, detail, progress).projection;
    Conditions conditions(schedule, *baseline.table);
    Weathers exact = project(conditions, own_plans(schedule), Detail::kWeathers).weathers;
    exact.incomes = std::move(baseline.projection.weathers.incomes);
    exact.pots = std::move(baseline.projection.weathers.pots);
    baseline.projection.weathers = std::move(exact);
    return baseline;
  }
  if (sampling.set != nullptr) {
    baseline.table = paths_in_set(schedule, *sampling.set, sampling.scenarios);
    baseline.projection = project(schedule.household, *baseline.table, detail);
    return baseline;
  }
  baseline.projection =
      simulate_in_blocks(sampling.paths, sampling.seed, progress, [&](const PathBlock& block) {
        const auto table = paths_for(schedule, block.paths, block.seed);
        if (!baseline.table) baseline.table = table;
        Conditions conditions(schedule, *table);
        Projection projection = project(conditions, own_plans(schedule), detail);
        block.progress(1);
        return projection;
      });
  Projection& all = baseline.projection;
  all.meets_target =
      all.target && is_enough(all.verdict.affordable.value, schedule.household.confidence,
                              count_of(all.verdict.levels));
  return baseline;
}

std::shared_ptr<const PathTable> pilot_paths(const Schedule& schedule, const Sampling& sampling) {
  constexpr int kPilotPaths = 256;
  if (sampling.paths <= 2 * kPilotPaths) return nullptr;
  if (sampling.set != nullptr)
    return paths_in_set(schedule, *sampling.set, sampling.scenarios.first(kPilotPaths));
  return paths_for(schedule, kPilotPaths, sampling.seed + (std::uint64_t{1} << 41));
}

Yardstick yardstick_for(const Household& household, const Projection& own) {
  return {std::max(own.weathers.net[1].value, household.rules.welfare_floor),
          own.target.value_or(0)};
}

std::shared_ptr<const PathTable> valuation_paths(const Schedule& schedule,
                                                 const Sampling& sampling) {
  if (sampling.set != nullptr) return paths_in_set(schedule, *sampling.set, sampling.scenarios);
  const PathBlock first = path_block(sampling.paths, sampling.seed, 0);
  return paths_for(schedule, first.paths, first.seed);
}

Found search(const Schedule& schedule, const Yardstick& yardstick, const Sampling& sampling,
             Shape shape, Conditions* valued_on, const Progress& progress) {
  const auto table = search_paths(schedule, sampling);
  Conditions conditions(schedule, *table);
  constexpr int kKnotYears = 5;
  const bool is_full = sampling.quality == Quality::kFull;
  return best_plans(conditions, yardstick,
                    {shape, kKnotYears, is_full ? 0.01 : 0.03,
                     is_full || valued_on == nullptr ? valued_on : &conditions},
                    progress);
}

Outcome outcome_of(const Household& household, const PathTable& table, Detail detail) {
  const Schedule schedule(household);
  Conditions conditions(schedule, table);
  const Plans plans = own_plans(schedule);
  const Projection projection = project(conditions, plans, detail);
  return {projection.weathers,
          value(conditions, plans, yardstick_for(household, projection)).welfare};
}

Household following(Household household, const Plans& plans) {
  for (std::size_t person = 0; person < plans.size(); ++person)
    household.people[person].plan = plans[person];
  return household;
}

}  // namespace glidelab::planner
