#pragma once

#include <initializer_list>

#include "models/planner/purse.hpp"

namespace glidelab::planner {

/// One step of the ledger, as observers see it: lived through, and not yet invested.
struct Entry {
  int step;
  const Step& period;
  Pensions& pensions;
  const SavingsStep& budget;
  const Purse& purse;
};

class Observer {
 public:
  Observer() = default;
  Observer(const Observer&) = delete;
  Observer& operator=(const Observer&) = delete;
  virtual ~Observer() = default;

  virtual void observe(const Entry& entry) = 0;
  /// The ledger stops once no observer wants more.
  [[nodiscard]] virtual bool wants_more() const { return true; }
};

/// The one walk through a household's years, on all paths at once. Every figure of the planner is
/// what some observer makes of it.
void run_ledger(Conditions& conditions, Pensions& pensions, Purse& purse,
                std::initializer_list<Observer*> observers);

}  // namespace glidelab::planner
