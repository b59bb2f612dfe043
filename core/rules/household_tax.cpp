#include "rules/household_tax.hpp"

namespace glidelab {

HouseholdTax::HouseholdTax(const Rules& rules,
                           std::vector<std::shared_ptr<const NetIncome>> members, double stocks)
    : members_(std::move(members)),
      exemption_(rules.savings_tax.exemption * this->members()),
      rate_on_wealth_(rules.savings_tax.on_wealth(stocks)) {}

std::vector<double> HouseholdTax::net(const Pensions& pensions) const {
  std::vector<double> total(pensions[0].size());
  for (int member = 0; member < members(); ++member)
    members_[member]->add_to(total, pensions[member]);
  return total;
}

std::vector<double> HouseholdTax::slopes(const Pensions& pensions, int member) const {
  return members_[member]->slopes(pensions[member]);
}

}  // namespace glidelab
