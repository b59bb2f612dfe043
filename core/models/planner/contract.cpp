#include "models/planner/contract.hpp"

#include "models/planner/own_pot.hpp"
#include "models/planner/solidarity/membership.hpp"

namespace glidelab::planner {

std::unique_ptr<Contract> contract_for(Conditions& conditions, int account, bool keeps_history) {
  if (conditions.schedule().accounts[account].contract == ContractKind::kSolidarity)
    return std::make_unique<Membership>(conditions, account);
  return std::make_unique<OwnPot>(conditions, account, keeps_history);
}

}  // namespace glidelab::planner
