#pragma once

#include <optional>
#include <string>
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
  /// on top of the wage, which uses up the lower brackets first. The self-employed have a kWage
  /// before their reliefs, a kProfit after them, and no kGrossWage.
  enum class Base { kIncome, kWage, kGrossWage, kPension, kProfit };
  enum class Stage { kAny, kBeforeStatePension, kFromStatePension };

  Kind kind = Kind::kTax;
  Base base = Base::kIncome;
  Stage stage = Stage::kAny;
  bool only_alone = false;
  std::optional<Month> born_from;
  std::optional<Month> born_before;
  /// A credit that is more than the own tax is paid out to those born before this month, as far as
  /// their partner's tax covers it.
  std::optional<Month> paid_out_if_born_before;
  /// By rising `from`.
  std::vector<Bracket> brackets;
};

/// What brackets give at a base. It may be below zero.
double scheduled(const std::vector<Bracket>& brackets, double base);

/// A benefit is its premium, plus what `rent` gives at the rent, less base_rate × threshold, less
/// taper × the household's taxable income above the threshold.
struct BenefitTerms {
  double premium = 0;
  std::vector<Bracket> rent;
  double threshold = 0;
  double base_rate = 0;
  double taper = 0;
  /// More wealth than this cancels all of it.
  std::optional<double> wealth_limit;
};

struct Benefit {
  /// Both are for the whole household.
  BenefitTerms alone;
  BenefitTerms together;
  /// Less than this is not paid.
  double least = 0;
};

/// Taxable profit is (profit - deduction) (1 - exemption).
struct SelfEmployedRules {
  double deduction = 0;
  double deduction_from_state_pension = 0;
  double exemption = 0;
  /// The highest rate of tax that these reliefs save.
  double most_relief = 1;
};

/// A share of each payment from a pot that is not taxed.
struct TaxFreeCash {
  double share = 0;
  /// In a lifetime.
  std::optional<double> most;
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
  /// If so, years after the end of work do not count.
  bool earned_by_work = false;
  /// Those born before this month get the full `old_amount` instead.
  std::optional<Month> old_if_born_before;
  double old_amount = 0;
  /// By rising month of birth. The first also holds before its month.
  std::vector<DatedAge> ages;
  /// For later births the age is a forecast.
  std::optional<Month> ages_fixed_until;

  [[nodiscard]] Age age(Month born) const;
  /// That of those who reach it in a calendar year.
  [[nodiscard]] Age age_in_year(int year) const;
  /// The share of the full amount that has been earned by `age`.
  [[nodiscard]] double share(Age age, double years_abroad) const;
};

/// A limit that is absent does not apply.
struct LegalLimits {
  /// Of the wage between the franchise and the cap. It bounds a scheme's rate, and tax relief.
  std::optional<double> contribution_rate;
  double franchise = 0;
  std::optional<double> wage_cap;
  /// Tax relief ends this long after the state pension age.
  std::optional<Age> relief_ends_after;
  /// All contributions of a year together have relief up to this amount.
  std::optional<double> annual_allowance;
  /// Room that was not used carries forward for so many years, and this much of it serves each
  /// year.
  int catch_up_years = 0;
  double catch_up_room = 0;
  /// If so, own payments outside an employer's scheme buy no bridge, and have no earliest age.
  bool has_third_pillar = false;
  /// If so, `most_early` counts from the state pension age of the calendar year of the start.
  bool early_by_calendar_year = false;
  /// A pension starts at most this long before and after the state pension age.
  std::optional<Age> most_early;
  std::optional<Age> most_late;
  /// By rising month of the start. The first also holds before its month.
  std::vector<DatedAge> earliest_ages;
  /// The lifelong pension is at least this share of the bridged one, less what is disregarded.
  std::optional<double> high_low_ratio;
  double high_low_disregard = 0;
  std::optional<int> smoothing_years;
  /// Under the solidarity contract: the share of excess return, and the reserve's cap and fill.
  std::optional<double> exposure;
  std::optional<double> reserve_cap;
  std::optional<double> reserve_fill;
  /// A fixed decrease is at most this share of `stock_return` less the risk-free rate, and no
  /// larger a share than the pot holds in stocks.
  std::optional<double> decrease_share;
  double stock_return = 0;

  /// The first and last ages at which a pension may start in `month`.
  [[nodiscard]] Age earliest_start(Age state_pension_age, Month month) const;
  [[nodiscard]] std::optional<Age> latest_start(Age state_pension_age) const;
  /// What may be paid in with tax relief, beside a scheme's contribution.
  [[nodiscard]] double deductible_room(double taxable_wage, double scheme_contribution) const;
};

/// What is assumed of a scheme that the user does not know.
struct UsualScheme {
  double contribution_rate = 0;
  /// Below this wage, the usual rate is zero.
  double least_wage = 0;
  double own_share = 0;
  double franchise = 0;
  std::optional<double> wage_cap;
  /// If not, those three apply to the full-time wage, and part-time work scales the contribution.
  bool on_actual_pay = false;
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
  /// If so, the deemed return tapers credits and benefits, and credits lower this tax too.
  bool counts_as_income = false;

  /// Per unit of wealth above the exemption.
  [[nodiscard]] double deemed_return(double stocks) const {
    return stocks * investment_return + (1 - stocks) * deposit_return;
  }
};

struct Rules {
  /// They hold for twelve months from this month of this year.
  std::optional<int> year;
  int first_month = 1;
  /// The names of the figures that are not final.
  std::vector<std::string> provisional;
  std::vector<Benefit> benefits;
  SelfEmployedRules self_employed;
  TaxFreeCash tax_free_cash;
  std::vector<TaxSchedule> taxes;
  StatePensionRules state_pension;
  LegalLimits limits;
  UsualScheme usual;
  SavingsTax savings_tax;
  /// In welfare, no month counts for less than this much a year for one person.
  double welfare_floor = 0.01;
};

}  // namespace glidelab
