#include "models/lifecycle/survival.hpp"

namespace glidelab::lifecycle {

Survival::Survival(const Inputs& inputs)
    : alive(inputs.person.years(), 1),
      bequeathed(inputs.solved_years()),
      remaining_shares(bequeathed.size(), 1) {
  const Person& person = inputs.person;
  if (const std::optional<Mortality>& mortality = inputs.mortality)
    alive = survival_curve(mortality->table, person.age, person.final_age, mortality->year,
                           mortality->improves);
  alive.resize(bequeathed.size());
  for (int t = 1; t < inputs.solved_years(); ++t)
    bequeathed[t] = inputs.bequest * (alive[t - 1] - alive[t]);
  for (int t = inputs.solved_years() - 2; t >= 0; --t) {
    const double next = (alive[t + 1] + bequeathed[t + 1]) / (alive[t] + bequeathed[t]);
    remaining_shares[t] = 1 / (1 + person.discount(1) * next / remaining_shares[t + 1]);
  }
}

}  // namespace glidelab::lifecycle
