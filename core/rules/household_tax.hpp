#pragma once

#include <array>
#include <memory>
#include <vector>

#include "numerics/simd.hpp"
#include "rules/tax.hpp"

namespace glidelab {

/// What bears on a household's tax and benefits, beside its incomes and the size of its wealth.
struct Circumstances {
  /// The share of wealth that is invested.
  double stocks = 0;
  bool claims_benefits = false;
  double rent = 0;
};

/// What the rules give to and take from one person, or from two who live together, as a function of
/// their incomes and their wealth. Wages are certain, and so part of each `NetIncome`.
class HouseholdTax {
 public:
  /// Gross pensions by member: on an even number of paths, and on one pack of them.
  using Pensions = std::array<std::vector<double>, 2>;
  using PensionPacks = std::array<simd::Pack, 2>;

  HouseholdTax() = default;
  HouseholdTax(const Rules& rules, std::vector<std::shared_ptr<const NetIncome>> members,
               const Circumstances& circumstances);

  [[nodiscard]] int members() const { return static_cast<int>(members_.size()); }

  /// Net income as on a statement, which knows nothing of wealth.
  [[nodiscard]] std::vector<double> net(const Pensions& pensions) const;
  /// What is kept of one more unit of a member's pension.
  [[nodiscard]] std::vector<double> slopes(const Pensions& pensions, int member) const;

  /// All that wealth adds to the year's tax, through the credits too. Partners have half of it
  /// each.
  [[nodiscard]] simd::Pack due_on_wealth(const PensionPacks& pensions, simd::Pack wealth) const {
    if (!simd::any(wealth > exemption_)) return simd::Pack{};
    const simd::Pack deemed = deemed_income(wealth);
    simd::Pack due = rate_ * deemed;
    if (!counts_as_income_) return due;
    const simd::Pack each = deemed / static_cast<double>(members());
    due = simd::Pack{};
    for (int member = 0; member < members(); ++member) {
      const NetIncome& own = *members_[member];
      simd::Pack more = rate_ * each - own.credits().rise(pensions[member], each);
      if (simd::any(pensions[member] < own.credits_used_from())) {
        if (pays_out_credits_)
          return due_after_credits(pensions, each) - due_after_credits(pensions, simd::Pack{});
        more = simd::max(more - own.unused_credits().of(pensions[member]),
                         simd::min(more, simd::Pack{}));
      }
      due += more;
    }
    return due;
  }
  /// About what one more unit of wealth adds to that.
  [[nodiscard]] simd::Pack rate_on_wealth(simd::Pack wealth) const {
    return simd::select(wealth > exemption_, simd::splat(rate_ * deemed_return_), simd::Pack{});
  }

  [[nodiscard]] simd::Pack benefits(const PensionPacks& pensions, simd::Pack wealth) const {
    return claims_.empty() ? simd::Pack{} : claimed(pensions, wealth);
  }

 private:
  [[nodiscard]] bool leaves_credits(const PensionPacks& pensions) const {
    return simd::any(pensions[0] < members_[0]->credits_used_from()) ||
           simd::any(pensions[1] < members_[1]->credits_used_from());
  }

  /// A benefit for this household.
  struct Claim {
    double most;
    double threshold;
    double taper;
    double wealth_limit;
    double least;
  };

  [[nodiscard]] simd::Pack deemed_income(simd::Pack wealth) const {
    return deemed_return_ * simd::max(wealth - exemption_, simd::Pack{});
  }
  [[nodiscard]] simd::Pack claimed(const PensionPacks& pensions, simd::Pack wealth) const;
  /// With `deemed` income for each member: taxes less credits, and the credits that are paid out.
  struct Credited {
    simd::Pack due;
    simd::Pack paid_out;
  };
  [[nodiscard]] Credited credited(const PensionPacks& pensions, simd::Pack deemed) const;
  [[nodiscard]] simd::Pack due_after_credits(const PensionPacks& pensions, simd::Pack deemed) const;

  std::vector<std::shared_ptr<const NetIncome>> members_;
  double exemption_ = 0;
  double deemed_return_ = 0;
  double rate_ = 0;
  bool counts_as_income_ = false;
  bool pays_out_credits_ = false;
  std::vector<Claim> claims_;
};

}  // namespace glidelab
