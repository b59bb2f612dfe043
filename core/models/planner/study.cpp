#include "models/planner/study.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "models/planner/target.hpp"
#include "numerics/projected_search.hpp"
#include "solver/recorded_paths.hpp"

namespace glidelab::planner {
namespace {

std::shared_ptr<const PathTable> paths_for(const Schedule& schedule, int paths, std::uint64_t seed,
                                           Draws draws = {}) {
  const Household& household = schedule.household;
  // Few searches need the later reflections, so those are not kept.
  const auto record = draws.reflection < kLeastSamples ? recorded_paths : record_paths;
  return record({household.market, paths, seed, draws},
                real_returns(household.market, both_kinds_of(household.bond)), schedule.years());
}

std::shared_ptr<const PathTable> paths_in_set(const Schedule& schedule, const ScenarioSet& set,
                                              std::span<const int> scenarios) {
  return std::make_shared<PathTable>(set, scenarios, both_kinds_of(schedule.household.bond),
                                     schedule.years());
}

/// The first block of all paths.
std::shared_ptr<const PathTable> valuation_paths(const Schedule& schedule,
                                                 const Sampling& sampling) {
  if (sampling.set != nullptr) return paths_in_set(schedule, *sampling.set, sampling.scenarios);
  const PathBlock first = path_block(sampling.paths, sampling.seed, 0);
  return paths_for(schedule, first.paths, first.seed);
}

}  // namespace

std::shared_ptr<const PathTable> search_paths(const Schedule& schedule, const Sampling& sampling,
                                              int sample) {
  const int paths = std::clamp(sampling.paths, 256, 1024);
  // A set has no fresh paths to give, so the search takes its last ones.
  if (sampling.set != nullptr)
    return paths_in_set(schedule, *sampling.set,
                        sampling.scenarios.last(std::min(paths, count_of(sampling.scenarios))));
  return paths_for(schedule, paths, sampling.seed + (std::uint64_t{1} << 40),
                   {.are_matched = true, .reflection = sample});
}

Baseline project_own_plans(const Schedule& schedule, const Sampling& sampling, Detail detail,
                           bool with_welfare, const Progress& progress) {
  constexpr int kPreviewPaths = 256;
  Baseline baseline;
  if (sampling.quality == Quality::kPreview && sampling.paths > kPreviewPaths) {
    baseline.table = valuation_paths(schedule, sampling);
    Sampling few = sampling;
    few.paths = kPreviewPaths;
    if (few.set != nullptr) few.scenarios = sampling.scenarios.first(kPreviewPaths);
    baseline.projection = project_own_plans(schedule, few, detail, false, progress).projection;
    Conditions conditions(schedule, *baseline.table);
    Weathers& weathers = baseline.projection.weathers;
    weathers = with_exact_headline(std::move(weathers), conditions, own_plans(schedule));
    return baseline;
  }
  if (sampling.set != nullptr) {
    baseline.table = paths_in_set(schedule, *sampling.set, sampling.scenarios);
    Conditions conditions(schedule, *baseline.table);
    baseline.projection = project(conditions, own_plans(schedule), detail, with_welfare);
    return baseline;
  }
  baseline.projection =
      simulate_in_blocks(sampling.paths, sampling.seed, progress, [&](const PathBlock& block) {
        const auto table = paths_for(schedule, block.paths, block.seed);
        if (!baseline.table) baseline.table = table;
        Conditions conditions(schedule, *table);
        Projection projection = project(conditions, own_plans(schedule), detail,
                                        with_welfare && table == baseline.table);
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

Found search(const Schedule& schedule, double target, const Sampling& sampling, Shape shape,
             Conditions* valued_on, const Progress& progress) {
  const auto table = search_paths(schedule, sampling);
  Conditions conditions(schedule, *table);
  constexpr int kKnotYears = 5;
  const bool is_full = sampling.quality == Quality::kFull;
  SearchOptions options{shape, kKnotYears, is_full ? 0.01 : 0.03,
                        is_full || valued_on == nullptr ? valued_on : &conditions};
  if (sampling.set == nullptr)
    options.other_paths = [&](int sample) { return search_paths(schedule, sampling, sample); };
  return best_plans(conditions, target, options, progress);
}

Outcome outcome_of(const Household& household, const PathTable& table, Reach reach) {
  const Schedule schedule(household);
  Conditions conditions(schedule, table);
  WeatherObserver weathers(schedule, reach);
  const Welfare welfare =
      value_beside(weathers, conditions, own_plans(schedule), target_of(conditions).value_or(0));
  return {weathers.weathers(), welfare};
}

Household following(Household household, const Plans& plans) {
  for (std::size_t person = 0; person < plans.size(); ++person)
    household.people[person].plan = plans[person];
  return household;
}

}  // namespace glidelab::planner
