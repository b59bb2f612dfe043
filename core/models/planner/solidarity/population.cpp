#include "models/planner/solidarity/population.hpp"

#include <numeric>

#include "base/size.hpp"

namespace glidelab::planner {

Population::Population(const LeeCarter& life_table, int year, const SolidarityTerms& terms) {
  const std::vector<double> alive = survival_curve(life_table, kEntryAge, kOldestAge, year, false);
  constexpr int kWorkingYears = kRetirementAge - kEntryAge;
  // Each cohort's whole capital, for a contribution of 1 a member.
  std::vector<double> capital(alive.size() + 1);
  for (int i = 0; i < kWorkingYears; ++i) {
    capital[i + 1] = (capital[i] + alive[i]) * (1 + kReturn);
    contributions += alive[i];
  }
  std::vector<double> price(capital.size());
  for (int i = count_of(alive) - 1; i >= kWorkingYears; --i)
    price[i] = alive[i] + price[i + 1] / (1 + kReturn);
  const double pension = capital[kWorkingYears] / price[kWorkingYears];

  double assets = 0;
  double retired_assets = 0;
  for (int i = 0; i < count_of(alive); ++i) {
    const bool is_retired = i >= kWorkingYears;
    const double held = is_retired ? pension * price[i] : capital[i];
    assets += held;
    exposure += held * share_at(terms.excess_share, kEntryAge + i);
    if (!is_retired) continue;
    retired_assets += held;
    retired_exposure += held * share_at(terms.excess_share, kEntryAge + i);
    retired_protection += held * share_at(terms.protection, kEntryAge + i);
    run_off.push_back(std::accumulate(alive.begin() + i, alive.end(), 0.0));
  }
  pensions = pension * run_off.front() / assets;
  contributions /= assets;
  exposure /= assets;
  retired_exposure /= retired_assets;
  retired_protection /= retired_assets;
  annuity_factor = retired_assets / (pension * run_off.front());
  newcomers = alive[kWorkingYears] / run_off.front();
}

}  // namespace glidelab::planner
