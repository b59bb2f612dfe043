#include "models/sharing/shock_control.hpp"

#include <algorithm>
#include <cmath>

namespace glidelab::sharing {

std::vector<double> shock_control(const Inputs& inputs, const World& world, const Cohort& cohort,
                                  const Solution& solution, double log_reference,
                                  const Contract::Terms& terms, std::span<const double> base) {
  const Person& person = inputs.person;
  const PowerUtility utility(person.risk_aversion);
  const double power = utility.power();
  const double overall_variance = std::pow(inputs.inflation.overall_volatility, 2);
  const double group_variance = std::pow(inputs.inflation.group_volatility, 2);
  // The gap lowers consumption while working and raises it after, each by half.
  const int working = std::max(person.working_years() - cohort.year(), 0);
  const double working_share =
      person.discounted_years(working) / person.discounted_years(person.years() - cohort.year());
  const double gap_exposure = power * (0.5 - working_share);

  const Surface& value = solution.year(cohort.year()).value();
  const LogGrid& grid = value.grid();
  const std::vector<double> units = cohort.arrival_units();
  const std::vector<double> wealth = in_units(cohort.invested(), units);
  std::vector<double> control = indices_on(grid, wealth);
  for (std::size_t p = 0; p < control.size(); ++p) {
    const double unit = units.empty() ? 1 : units[p];
    const Jet<double> jet = value.at_index(control[p], world.market.features().of(0));
    const double cells_per_money = grid.density() / (wealth[p] + grid.offset());
    const double slope = power * jet.slope * cells_per_money;
    const double bend =
        power * (jet.curvature - jet.slope / grid.density()) * cells_per_money * cells_per_money;
    const double level = unit == 1 ? jet.value : jet.value + simd::log(unit);
    const double now = std::min(utility.relative(level - log_reference) *
                                    simd::exp(gap_exposure * cohort.past_gap(p, world)),
                                1e100);

    const double insured = -base[p] / unit;
    const double to_overall = insured * terms.overall - wealth[p];
    const double to_group = -insured * terms.group / 2;
    const double x = world.overall[p];
    const double y = world.group[p];
    const double log_overall = slope * to_overall;
    const double log_group = slope * to_group + gap_exposure;
    const double first = log_overall * x + log_group * y;
    const double money = to_overall * x + to_group * y;
    const double expected =
        (log_overall * log_overall + bend * to_overall * to_overall) * overall_variance +
        (log_group * log_group + bend * to_group * to_group) * group_variance;
    // Where the shocks are too large for an expansion, it would only add noise.
    control[p] = std::abs(expected) < 0.5
                     ? now * (first + (first * first + bend * money * money - expected) / 2)
                     : 0;
  }
  return control;
}

}  // namespace glidelab::sharing
