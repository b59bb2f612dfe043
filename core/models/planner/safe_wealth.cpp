#include "models/planner/safe_wealth.hpp"

#include <cmath>

namespace glidelab::planner {

SafeWealth safe_wealth(const Schedule& schedule, int person) {
  const Market& market = schedule.household.market;
  const Life& life = schedule.lives[person];
  const auto bond_price = [&](BondKind kind, double month) {
    const int year = static_cast<int>(month) / kMonths;
    const auto log_price = [&](int maturity) {
      return market.curve(kind)[maturity].log_price(market.initial_state());
    };
    return std::exp(std::lerp(log_price(year), log_price(year + 1), in_years(month) - year));
  };
  SafeWealth wealth{std::vector<double>(schedule.years()), std::vector<double>(schedule.years())};
  double contributions = 0;
  double pensions = 0;
  for (int step = count_of(schedule.steps) - 1; step >= 0; --step) {
    const Step& period = schedule.steps[step];
    const Earner& earner = period.people[person];
    if (!earner.alive) continue;
    const double middle = (period.from + period.to) / 2.0;
    const double real = bond_price(BondKind::kIndexLinked, middle);
    const double paid = earner.state_pension[period.living()] +
                        earner.rights.at(bond_price(BondKind::kNominal, middle) / real);
    contributions += period.years() * real * (earner.to_scheme + earner.own_payment);
    pensions += period.years() * real * paid * life.alive_in((period.from + period.to - 1) / 2);
    if (period.from % kMonths != 0) continue;
    const double then = bond_price(BondKind::kIndexLinked, period.from);
    wealth.contributions[period.from / kMonths] = contributions / then;
    wealth.pensions[period.from / kMonths] = pensions / (then * life.alive_in(period.from));
  }
  return wealth;
}

}  // namespace glidelab::planner
