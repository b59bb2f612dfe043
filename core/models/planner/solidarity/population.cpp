#include "models/planner/solidarity/population.hpp"

namespace glidelab::planner {

Population::Population(const LeeCarter& life_table, int year, const SolidarityTerms& terms)
    : alive(
          survival_curve(life_table, kRetirementAge, kRetirementAge + kYearsRetired, year, false)) {
  constexpr double kPastReturn = 0.02;
  const std::vector<double> working =
      survival_curve(life_table, kEntryAge, kRetirementAge, year, false);
  double contributions = 0;
  for (int age = kEntryAge; age < kRetirementAge; ++age) {
    working_capital += retiring_capital;
    working_exposure += retiring_capital * share_at(terms.excess_share, age);
    contributions += working[age - kEntryAge];
    retiring_capital = (retiring_capital + working[age - kEntryAge]) * (1 + kPastReturn);
  }
  working_exposure /= working_capital;
  working_capital /= contributions;
  retiring_capital /= contributions;

  alive.back() = 0;
  double capital = 0;
  double total = 0;
  for (int years = kYearsRetired - 1; years >= 0; --years) {
    capital = alive[years] + capital / (1 + kPastReturn);
    total += capital;
    retired_exposure += capital * share_at(terms.excess_share, kRetirementAge + years);
    retired_protection += capital * share_at(terms.protection, kRetirementAge + years);
  }
  retired_exposure /= total;
  retired_protection /= total;
}

}  // namespace glidelab::planner
