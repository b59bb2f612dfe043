#include "models/planner/solidarity/population.hpp"

#include <numeric>

#include "base/size.hpp"

namespace glidelab::planner {

Population::Population(const LeeCarter& life_table, int year, const SolidarityTerms& terms) {
  const std::vector<double> alive = survival_curve(life_table, kEntryAge, kOldestAge, year, false);
  constexpr int kWorkingYears = kRetirementAge - kEntryAge;
  // Each cohort's whole capital, for a contribution of 1 a member.
  std::vector<double> capital(alive.size() + 1);
  double contributions = 0;
  for (int i = 0; i < kWorkingYears; ++i) {
    capital[i + 1] = (capital[i] + alive[i]) * (1 + kReturn);
    contributions += alive[i];
  }
  std::vector<double> price(capital.size());
  for (int i = count_of(alive) - 2; i >= kWorkingYears; --i)
    price[i] = alive[i] / 2 + (price[i + 1] + alive[i + 1] / 2) / (1 + kReturn);
  const double pension = capital[kWorkingYears] / price[kWorkingYears];

  for (int i = 0; i < kWorkingYears; ++i) {
    working_capital += capital[i];
    working_exposure += capital[i] * share_at(terms.excess_share, kEntryAge + i);
  }
  double retired_capital = 0;
  for (int i = kWorkingYears; i < count_of(alive); ++i) {
    retired_capital += price[i];
    retired_exposure += price[i] * share_at(terms.excess_share, kEntryAge + i);
    retired_protection += price[i] * share_at(terms.protection, kEntryAge + i);
    run_off.push_back(std::accumulate(alive.begin() + i, alive.end(), 0.0));
  }
  retiring = capital[kWorkingYears] / (working_capital + capital[kWorkingYears]);
  first_price = price[kWorkingYears] / alive[kWorkingYears];
  working_exposure /= working_capital;
  retired_exposure /= retired_capital;
  retired_protection /= retired_capital;
  working_capital /= contributions;
  pensions = pension * run_off.front() / contributions;
  annuity_factor = retired_capital / run_off.front();
  deaths = alive[kWorkingYears] / run_off.front();
}

}  // namespace glidelab::planner
