#include "models/planner/ledger.hpp"

#include <algorithm>

namespace glidelab::planner {

void run_ledger(Conditions& conditions, Pensions& pensions, Purse& purse,
                std::initializer_list<Observer*> observers) {
  const std::vector<Step>& steps = conditions.schedule().steps;
  for (int step = 0; step < count_of(steps); ++step) {
    const Step& period = steps[step];

    // Pots that are due buy their pensions.
    pensions.open(step);

    // Wages, state pensions, rights and pensions from pots come in, and are taxed.
    auto income = std::make_shared<const Income>(pensions.income(period.who(), Moment::kMiddle));

    // The household spends. Savings take what is left or fill the gap, and pay the tax on wealth.
    const SavingsStep budget(conditions, step, std::move(income));
    purse.live(budget);

    for (Observer* observer : observers) observer->observe({step, period, pensions, budget, purse});
    if (std::none_of(observers.begin(), observers.end(),
                     [](const Observer* observer) { return observer->wants_more(); }))
      return;

    // Contributions are paid in, and all capital earns the step's return.
    pensions.close();
  }
}

}  // namespace glidelab::planner
