#include "models/planner/contract.hpp"

#include "models/planner/own_pot.hpp"

namespace glidelab::planner {

std::unique_ptr<Contract> contract_for(Conditions& conditions, int account, bool keeps_history) {
  return std::make_unique<OwnPot>(conditions, account, keeps_history);
}

}  // namespace glidelab::planner
