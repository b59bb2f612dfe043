#pragma once

#include <optional>
#include <vector>

#include "base/month.hpp"

/// A country's tax and pension law in one year, as data. Amounts are per person and per year.
namespace glidelab {

/// From `from` on, a schedule gives amount + rate (base - from). Without an amount, it goes on from
/// where the bracket before it ends.
struct Bracket {
  double from = 0;
  std::optional<double> amount;
  double rate = 0;
};

/// What is due is max(taxes - credits, 0) + levies.
struct TaxSchedule {
  enum class Kind { kTax, kCredit, kLevy };
  /// kWage is after the employee's pension contribution, and kGrossWage before it. kPension counts
  /// on top of the wage, which uses up the lower brackets first.
  enum class Base { kIncome, kWage, kGrossWage, kPension };
  enum class Stage { kAny, kBeforeStatePension, kFromStatePension };

  Kind kind = Kind::kTax;
  Base base = Base::kIncome;
  Stage stage = Stage::kAny;
  bool only_alone = false;
  std::optional<Month> born_from;
  std::optional<Month> born_before;
  /// By rising `from`.
  std::vector<Bracket> brackets;
};

/// An age that holds from a month on, of birth or of the calendar.
struct DatedAge {
  Month from;
  Age age;
};

struct StatePensionRules {
  double alone = 0;
  double together = 0;
  /// Insured years for the full amount, and for any.
  double full_years = 0;
  double least_years = 0;
  /// Without it, only the last `full_years` count.
  std::optional<Age> insured_from;
  /// By rising month of birth. The first also holds before its month.
  std::vector<DatedAge> ages;
  /// For later births the age is a forecast.
  std::optional<Month> ages_fixed_until;

  [[nodiscard]] Age age(Month born) const;
  /// The share of the full amount that has been earned by `age`.
  [[nodiscard]] double share(Age age, double years_abroad) const;
};

/// A limit that is absent does not apply.
struct LegalLimits {
  /// Of the wage between the franchise and the cap. It bounds a scheme's rate, and tax relief.
  std::optional<double> contribution_rate;
  double franchise = 0;
  std::optional<double> wage_cap;
  /// A pension starts at most this long before and after the state pension age.
  std::optional<Age> most_early;
  std::optional<Age> most_late;
  /// By rising month of the start. The first also holds before its month.
  std::vector<DatedAge> earliest_ages;
  /// The lifelong pension is at least this share of the bridged one, less what is disregarded.
  std::optional<double> high_low_ratio;
  double high_low_disregard = 0;
  std::optional<int> smoothing_years;
  /// A fixed decrease is at most this share of `stock_return` less the risk-free rate.
  std::optional<double> decrease_share;
  double stock_return = 0;

  /// The first and last ages at which a pension may start in `month`.
  [[nodiscard]] Age earliest_start(Age state_pension_age, Month month) const;
  [[nodiscard]] std::optional<Age> latest_start(Age state_pension_age) const;
  /// What may be paid in with tax relief, beside a scheme's contribution.
  [[nodiscard]] double deductible_room(double wage, double scheme_contribution) const;
};

/// What is assumed of a scheme that the user does not know.
struct UsualScheme {
  double contribution_rate = 0;
  /// Below this wage, the usual rate is zero.
  double least_wage = 0;
  double own_share = 0;
  double franchise = 0;
  std::optional<double> wage_cap;
  double fee = 0;
  double partner_pension = 0;
  /// The default target, as a share of net income while working.
  double target_share = 0;
};

/// A tax on a deemed return on wealth above an exemption.
struct SavingsTax {
  double rate = 0;
  double deposit_return = 0;
  double investment_return = 0;
  double exemption = 0;

  /// Per unit of wealth above the exemption.
  [[nodiscard]] double on_wealth(double stocks) const {
    return rate * (stocks * investment_return + (1 - stocks) * deposit_return);
  }
};

struct Rules {
  std::optional<int> year;
  std::vector<TaxSchedule> taxes;
  StatePensionRules state_pension;
  LegalLimits limits;
  UsualScheme usual;
  SavingsTax savings_tax;
  /// In welfare, no month counts for less than this much a year for one person.
  double welfare_floor = 1000;
};

}  // namespace glidelab
