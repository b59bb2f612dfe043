#pragma once

#include "numerics/kinked_line.hpp"
#include "rules/rules.hpp"

namespace glidelab {

/// All that a person's tax depends on, apart from their pensions.
struct Taxpayer {
  Month born;
  bool has_state_pension_age = false;
  bool alone = true;
  double wage = 0;
  /// What the employee pays into the scheme.
  double own_contribution = 0;
  /// What they pay in beside it, and the part of that with tax relief.
  double private_contribution = 0;
  double deduction = 0;
  /// Then the wage is profit.
  bool self_employed = false;
  /// The pensions that have no tax-free part. Any more comes from pots. Left out, all.
  std::optional<double> fully_taxed;

  bool operator==(const Taxpayer&) const = default;

  [[nodiscard]] double wage_after_contributions() const {
    return wage - own_contribution - private_contribution;
  }
};

/// Taxes and levies on the wage and on this much pension, the state's included.
double tax_due(const Rules& rules, const Taxpayer& taxpayer, double pension);

/// A taxpayer's net income, and the parts of their assessment, as functions of their gross pension.
class NetIncome : public KinkedLine {
 public:
  NetIncome(const Rules& rules, const Taxpayer& taxpayer);

  [[nodiscard]] const Taxpayer& taxpayer() const { return taxpayer_; }
  /// Before credits, and without levies.
  [[nodiscard]] const KinkedLine& taxes() const { return taxes_; }
  [[nodiscard]] const KinkedLine& credits() const { return credits_; }
  [[nodiscard]] const KinkedLine& unused_credits() const { return unused_credits_; }
  /// The credits that can be paid out, and whether there are any.
  [[nodiscard]] const KinkedLine& payable_credits() const { return payable_credits_; }
  [[nodiscard]] bool has_payable_credits() const { return payable_credits_.of(0.0) > 0; }
  /// From this pension on, taxes use up all credits.
  [[nodiscard]] double credits_used_from() const { return credits_used_from_; }
  /// Taxable income from work.
  [[nodiscard]] double taxable_wage() const { return taxable_wage_; }

 private:
  Taxpayer taxpayer_;
  KinkedLine taxes_;
  KinkedLine credits_;
  KinkedLine unused_credits_;
  KinkedLine payable_credits_;
  double credits_used_from_ = 0;
  double taxable_wage_;
};

}  // namespace glidelab
