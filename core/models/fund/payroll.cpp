#include "models/fund/payroll.hpp"

#include "numerics/simd.hpp"

namespace glidelab::fund {

Payroll::Payroll(const Inputs& inputs, const Demography& demography, int working_cohorts)
    : working_years(working_cohorts) {
  const std::span<const double> sizes = demography.sizes();
  const std::span<const double> workers = sizes.first(working_years);
  const std::vector<double>& efficiency = inputs.population.efficiency;
  const std::vector<double>& seniority = inputs.population.seniority;
  const double per_group = 1.0 / count_of(efficiency);
  wage_bill = simd::sum(efficiency) * per_group * simd::dot(workers, seniority);
  average_wage = wage_bill / simd::sum(workers);
  floor = inputs.first_pillar.floor * average_wage;
  ceiling = inputs.first_pillar.ceiling * average_wage;
  franchise = inputs.franchise * average_wage;

  ByCohort taxed;
  // At least one cohort is retired, so an odd last lane has a seniority too.
  for (int j = 0; j < working_years; j += simd::kLanes) {
    const simd::Pack by_age = simd::load(&seniority[j]);
    simd::Pack first{};
    simd::Pack second{};
    for (const double skill : efficiency) {
      first += simd::clamp(skill * by_age, floor, ceiling) - floor;
      second += simd::max(skill * by_age - franchise, simd::Pack{});
    }
    simd::store(&taxed[j], first * per_group);
    simd::store(&pensionable[j], second * per_group);
  }
  first_pillar_base = simd::dot(workers, taxed);
  contribution_base = simd::dot(workers, pensionable);
  first_pillar_benefits =
      inputs.first_pillar.benefit * average_wage * simd::sum(sizes.subspan(working_years));
  first_pillar_rate = first_pillar_benefits / first_pillar_base;
}

}  // namespace glidelab::fund
