#pragma once

#include <span>
#include <vector>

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

  bool operator==(const Taxpayer&) const = default;

  [[nodiscard]] double wage_after_contributions() const {
    return wage - own_contribution - private_contribution;
  }
};

/// Taxes and levies on the wage and on this much pension, the state's included.
double tax_due(const Rules& rules, const Taxpayer& taxpayer, double pension);

/// A taxpayer's net income as a function of their gross pension. It is piecewise linear, and kept
/// as net(0) + Σ change of slope × max(pension - kink, 0).
class NetIncome {
 public:
  NetIncome(const Rules& rules, const Taxpayer& taxpayer);

  [[nodiscard]] const Taxpayer& taxpayer() const { return taxpayer_; }
  [[nodiscard]] double of(double pension) const;
  /// What is kept of one more unit.
  [[nodiscard]] double slope(double pension) const;

  /// For an even number of pensions.
  void add_to(std::span<double> totals, std::span<const double> pensions) const;
  [[nodiscard]] std::vector<double> slopes(std::span<const double> pensions) const;

 private:
  struct Kink {
    double at;
    double change;
  };

  /// Adds `start`, and `term(pension, at, change)` for each kink.
  template <class Term>
  void add_kinks(std::span<double> totals, std::span<const double> pensions, double start,
                 Term term) const;

  Taxpayer taxpayer_;
  double without_pension_;
  std::vector<Kink> kinks_;
};

}  // namespace glidelab
