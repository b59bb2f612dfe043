#include "rules/household_tax.hpp"

#include <cmath>

namespace glidelab {

using simd::Pack;

HouseholdTax::HouseholdTax(const Rules& rules,
                           std::vector<std::shared_ptr<const NetIncome>> members,
                           const Circumstances& circumstances)
    : members_(std::move(members)),
      exemption_(rules.savings_tax.exemption * this->members()),
      deemed_return_(rules.savings_tax.deemed_return(circumstances.stocks)),
      rate_(rules.savings_tax.rate),
      counts_as_income_(rules.savings_tax.counts_as_income) {
  const bool is_couple = this->members() == 2;
  for (const auto& member : members_)
    pays_out_credits_ = pays_out_credits_ || (is_couple && member->has_payable_credits());
  if (!circumstances.claims_benefits) return;
  for (const Benefit& benefit : rules.benefits) {
    const BenefitTerms& terms = is_couple ? benefit.together : benefit.alone;
    claims_.push_back({terms.premium + scheduled(terms.rent, circumstances.rent) -
                           terms.base_rate * terms.threshold,
                       terms.threshold, terms.taper, terms.wealth_limit.value_or(HUGE_VAL),
                       benefit.least});
  }
}

HouseholdTax::Credited HouseholdTax::credited(const PensionPacks& pensions, Pack deemed) const {
  std::array<Pack, 2> due{};
  std::array<Pack, 2> payable{};
  for (int member = 0; member < members(); ++member) {
    const NetIncome& own = *members_[member];
    const Pack taxes = own.taxes().of(pensions[member]) + rate_ * deemed;
    due[member] = simd::max(taxes - own.credits().of(pensions[member] + deemed), Pack{});
    payable[member] =
        simd::max(own.payable_credits().of(pensions[member] + deemed) - taxes, Pack{});
  }
  return {due[0] + due[1], simd::min(payable[0], due[1]) + simd::min(payable[1], due[0])};
}

Pack HouseholdTax::due_after_credits(const PensionPacks& pensions, Pack deemed) const {
  const Credited all = credited(pensions, deemed);
  return all.due - all.paid_out;
}

std::vector<double> HouseholdTax::net(const Pensions& pensions) const {
  std::vector<double> total(pensions[0].size());
  for (int member = 0; member < members(); ++member)
    members_[member]->add_to(total, pensions[member]);
  for (std::size_t p = 0; pays_out_credits_ && p < total.size(); p += simd::kLanes) {
    const PensionPacks packs{simd::load(&pensions[0][p]), simd::load(&pensions[1][p])};
    if (leaves_credits(packs))
      simd::store(&total[p], simd::load(&total[p]) + credited(packs, Pack{}).paid_out);
  }
  return total;
}

std::vector<double> HouseholdTax::slopes(const Pensions& pensions, int member) const {
  std::vector<double> kept = members_[member]->slopes(pensions[member]);
  constexpr double kStep = 1e-4;
  for (std::size_t p = 0; pays_out_credits_ && p < kept.size(); p += simd::kLanes) {
    PensionPacks packs{simd::load(&pensions[0][p]), simd::load(&pensions[1][p])};
    if (!leaves_credits(packs)) continue;
    const Pack before = credited(packs, Pack{}).paid_out;
    packs[member] += kStep;
    simd::store(&kept[p],
                simd::load(&kept[p]) + (credited(packs, Pack{}).paid_out - before) / kStep);
  }
  return kept;
}

Pack HouseholdTax::claimed(const PensionPacks& pensions, Pack wealth) const {
  Pack income = counts_as_income_ ? deemed_income(wealth) : Pack{};
  for (int member = 0; member < members(); ++member)
    income += members_[member]->taxable_wage() + pensions[member];
  Pack total{};
  for (const Claim& claim : claims_) {
    const Pack amount = claim.most - claim.taper * simd::max(income - claim.threshold, Pack{});
    total += simd::select((amount >= claim.least) & (wealth <= claim.wealth_limit), amount, Pack{});
  }
  return total;
}

}  // namespace glidelab
