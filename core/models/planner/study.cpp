#include "models/planner/study.hpp"

#include <algorithm>

#include "models/planner/search.hpp"
#include "models/planner/valuation.hpp"
#include "solver/simulator.hpp"

namespace glidelab::planner {
namespace {

/// The simulator counts twins, who share a market path. A household needs only one of them.
constexpr int kTwins = 2;

PathTable empty_table(const Household& household, int paths) {
  return {household.market, real_returns(household.market, {household.bond}), paths};
}

/// Keeps a block's years, and projects on them.
struct Recorder {
  const Schedule& schedule;
  PathTable table;
  std::optional<PathTable>& first;

  Next live_year(const MarketPaths& paths) {
    table.record(paths);
    return Next::kYear;
  }

  Projection result() && {
    Conditions conditions(schedule, table);
    Projection projection = project(conditions, own_plans(schedule), Detail::kAll);
    if (!first) first = std::move(table);
    return projection;
  }
};

Found search(const Schedule& schedule, double reference, const Sampling& sampling,
             const Progress& progress) {
  const bool is_full = sampling.quality == Quality::kFull;
  const int paths = std::min(is_full ? 4096 : 1024, std::max(sampling.paths, 256));
  PathTable table = empty_table(schedule.household, paths);
  follow_paths(
      {schedule.household.market, kTwins * paths, sampling.seed + (std::uint64_t{1} << 40)},
      schedule.years() + 1, {}, [&](const MarketPaths& year) {
        table.record(year);
        return Next::kYear;
      });
  Conditions conditions(schedule, table);
  return best_plans(conditions, reference,
                    is_full ? SearchOptions{4, 1e-5} : SearchOptions{6, 5e-5}, progress);
}

}  // namespace

Baseline project_own_plans(const Schedule& schedule, const Sampling& sampling,
                           const Progress& progress) {
  std::optional<PathTable> first;
  // One more year gives the state at the end of the last.
  Projection projection = simulate_forward(
      {schedule.household.market, kTwins * sampling.paths, sampling.seed}, schedule.years() + 1,
      progress, [&](const PathBlock& block) {
        return Recorder{schedule, empty_table(schedule.household, block.paths / kTwins), first};
      });
  return {std::move(projection), std::move(first).value()};
}

std::optional<Comparison> compare_plans(Conditions& conditions, const Projection& own,
                                        const std::vector<Plans>& rivals, const Sampling& sampling,
                                        const Progress& progress) {
  const Schedule& schedule = conditions.schedule();
  double reference = own.net[1].value;
  for (const StepIncome& income : own.incomes) {
    if (reference <= 0) reference = income.net.mean;
  }
  if (reference <= 0) return std::nullopt;
  const Found found = search(schedule, reference, sampling, progress);

  std::vector<Plans> all{own_plans(schedule), found.plans};
  all.insert(all.end(), rivals.begin(), rivals.end());
  std::vector<Welfare> welfare;
  int best = 0;
  for (const Plans& plans : all) {
    const std::optional<Welfare> valued = value(conditions, plans, reference).welfare;
    if (!valued) return std::nullopt;
    welfare.push_back(*valued);
    if (valued->cec().value > welfare[best].cec().value) best = count_of(welfare) - 1;
  }
  const auto against_best = [&](int i) {
    return ValuedPlans{all[i], welfare[i].cec(),
                       i == best ? Estimate{} : welfare[i].effect_against(welfare[best])};
  };
  Comparison comparison{against_best(0), against_best(best), {}, found.converged};
  for (int i = 2; i < count_of(all); ++i) comparison.rivals.push_back(against_best(i));
  return comparison;
}

}  // namespace glidelab::planner
