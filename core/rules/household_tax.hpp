#pragma once

#include <array>
#include <memory>
#include <vector>

#include "numerics/simd.hpp"
#include "rules/tax.hpp"

namespace glidelab {

/// What the rules take from one person, or from two who live together, as a function of their
/// incomes and their wealth. Wages are certain, and so part of each `NetIncome`.
class HouseholdTax {
 public:
  /// Gross pensions by member: on an even number of paths, and on one pack of them.
  using Pensions = std::array<std::vector<double>, 2>;
  using PensionPacks = std::array<simd::Pack, 2>;

  HouseholdTax() = default;
  /// `stocks` is the share of wealth that is invested.
  HouseholdTax(const Rules& rules, std::vector<std::shared_ptr<const NetIncome>> members,
               double stocks);

  [[nodiscard]] int members() const { return static_cast<int>(members_.size()); }

  /// Net income as on a statement, which knows nothing of wealth.
  [[nodiscard]] std::vector<double> net(const Pensions& pensions) const;
  /// What is kept of one more unit of a member's pension.
  [[nodiscard]] std::vector<double> slopes(const Pensions& pensions, int member) const;

  /// All that wealth adds to the year's tax.
  [[nodiscard]] simd::Pack due_on_wealth(const PensionPacks& /*pensions*/,
                                         simd::Pack wealth) const {
    return rate_on_wealth_ * simd::max(wealth - exemption_, simd::Pack{});
  }
  /// About what one more unit of wealth adds to that.
  [[nodiscard]] simd::Pack rate_on_wealth(simd::Pack wealth) const {
    return simd::select(wealth > exemption_, simd::splat(rate_on_wealth_), simd::Pack{});
  }

 private:
  std::vector<std::shared_ptr<const NetIncome>> members_;
  double exemption_ = 0;
  double rate_on_wealth_ = 0;
};

}  // namespace glidelab
