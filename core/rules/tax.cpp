#include "rules/tax.hpp"

#include <algorithm>
#include <cmath>

#include "base/size.hpp"

namespace glidelab {
namespace {

using Base = TaxSchedule::Base;
using Kind = TaxSchedule::Kind;

bool applies(const TaxSchedule& schedule, const Taxpayer& taxpayer) {
  using Stage = TaxSchedule::Stage;
  const Stage stage =
      taxpayer.has_state_pension_age ? Stage::kFromStatePension : Stage::kBeforeStatePension;
  return (schedule.stage == Stage::kAny || schedule.stage == stage) &&
         (taxpayer.alone || !schedule.only_alone) &&
         (!schedule.born_from || taxpayer.born - *schedule.born_from >= 0) &&
         (!schedule.born_before || taxpayer.born - *schedule.born_before < 0);
}

bool counts_pension(const TaxSchedule& schedule) {
  return schedule.base == Base::kIncome || schedule.base == Base::kPension;
}

/// What the reliefs of the self-employed take off their profit.
double reliefs(const Rules& rules, const Taxpayer& taxpayer) {
  if (!taxpayer.self_employed) return 0;
  const SelfEmployedRules& terms = rules.self_employed;
  const double profit = taxpayer.wage - taxpayer.own_contribution;
  const double deduction =
      taxpayer.has_state_pension_age ? terms.deduction_from_state_pension : terms.deduction;
  return profit - std::max(profit - deduction, 0.0) * (1 - terms.exemption);
}

double base_without_pension(const Rules& rules, Base base, const Taxpayer& taxpayer) {
  const double wage = taxpayer.wage - taxpayer.own_contribution;
  const double taxable = wage - reliefs(rules, taxpayer);
  switch (base) {
    case Base::kGrossWage:
      return taxpayer.self_employed ? 0 : taxpayer.wage;
    case Base::kProfit:
      return taxpayer.self_employed ? taxable : 0;
    case Base::kWage:
      return wage;
    case Base::kPension:
      return taxable;
    case Base::kIncome:
      break;
  }
  return std::max(taxable - taxpayer.deduction, 0.0);
}

/// What reliefs save above the highest rate that they may, which is taken back.
double excess_relief(const TaxSchedule& schedule, double income, double relieved,
                     double most_rate) {
  double excess = 0;
  for (std::size_t i = 0; relieved > 0 && i < schedule.brackets.size(); ++i) {
    const Bracket& bracket = schedule.brackets[i];
    const double until =
        i + 1 < schedule.brackets.size() ? schedule.brackets[i + 1].from : income + relieved;
    const double within = std::min(until, income + relieved) - std::max(bracket.from, income);
    excess += std::max(within, 0.0) * std::max(bracket.rate - most_rate, 0.0);
  }
  return excess;
}

/// The limit on tax-free cash is spread over this many years, the factor by which British law
/// values a pension.
constexpr double kYearsOfTaxFreeCash = 20;

/// Between a pension and its taxed part, which is all of it but for tax-free cash.
class TaxedPart {
 public:
  TaxedPart(const TaxFreeCash& cash, const Taxpayer& taxpayer)
      : share_(taxpayer.fully_taxed ? cash.share : 0),
        from_(taxpayer.fully_taxed.value_or(0)),
        most_(cash.most.value_or(1e12) / kYearsOfTaxFreeCash) {}

  [[nodiscard]] double of(double pension) const {
    return pension - std::clamp(share_ * (pension - from_), 0.0, most_);
  }
  [[nodiscard]] double pension_with(double taxed) const {
    return taxed + std::clamp(share_ * (taxed - from_) / (1 - share_), 0.0, most_);
  }
  [[nodiscard]] std::vector<double> kinks() const {
    return share_ > 0 ? std::vector{from_, from_ + most_ / share_} : std::vector<double>{};
  }

 private:
  double share_;
  double from_;
  double most_;
};

struct Assessment {
  double taxes = 0;
  double credits = 0;
  double payable_credits = 0;
  double levies = 0;

  [[nodiscard]] double due() const { return std::max(taxes - credits, 0.0) + levies; }
};

Assessment assess(const Rules& rules, const Taxpayer& taxpayer, double gross_pension) {
  const double pension = TaxedPart(rules.tax_free_cash, taxpayer).of(gross_pension);
  Assessment due;
  for (const TaxSchedule& schedule : rules.taxes) {
    if (!applies(schedule, taxpayer)) continue;
    const double start = base_without_pension(rules, schedule.base, taxpayer);
    const auto at = [&](double more) {
      return std::max(scheduled(schedule.brackets, start + more), 0.0);
    };
    const double amount =
        at(counts_pension(schedule) ? pension : 0) - (schedule.base == Base::kPension ? at(0) : 0);
    (schedule.kind == Kind::kLevy  ? due.levies
     : schedule.kind == Kind::kTax ? due.taxes
                                   : due.credits) += amount;
    if (schedule.kind == Kind::kTax && schedule.base == Base::kIncome)
      due.taxes += excess_relief(schedule, start + pension, reliefs(rules, taxpayer),
                                 rules.self_employed.most_relief);
    if (schedule.paid_out_if_born_before && taxpayer.born - *schedule.paid_out_if_born_before < 0)
      due.payable_credits += amount;
  }
  return due;
}

/// A jump in a schedule becomes a slope over this much income.
constexpr double kCent = 0.01;

/// Sorts the points, and adds those where a function that is linear between and beyond them
/// crosses zero.
template <class Function>
void add_zeros(std::vector<double>& points, Function function) {
  std::sort(points.begin(), points.end());
  const int count = count_of(points);
  for (int i = 0; i < count; ++i) {
    const bool is_last = i + 1 == count;
    const double left = points[i];
    const double right = is_last ? 2 * left + 1 : points[i + 1];
    const double share = function(left) / (function(left) - function(right));
    if (share > 0 && (share < 1 || is_last) && share < 1e9)
      points.push_back(left + share * (right - left));
  }
}

/// The pensions at which the marginal rate may change, rising from zero.
std::vector<double> kinks_of(const Rules& rules, const Taxpayer& taxpayer) {
  const TaxedPart taxed(rules.tax_free_cash, taxpayer);
  const double relieved = reliefs(rules, taxpayer);
  std::vector<double> all = taxed.kinks();
  all.push_back(0);
  for (const TaxSchedule& schedule : rules.taxes) {
    if (!applies(schedule, taxpayer) || !counts_pension(schedule)) continue;
    std::vector<double> points;
    for (const Bracket& bracket : schedule.brackets) {
      points.push_back(bracket.from);
      if (bracket.amount && bracket.from > 0) points.push_back(bracket.from - kCent);
    }
    add_zeros(points, [&](double base) { return scheduled(schedule.brackets, base); });
    const double start = base_without_pension(rules, schedule.base, taxpayer);
    for (const double point : points) {
      if (point > start) all.push_back(taxed.pension_with(point - start));
      if (relieved > 0 && point > start + relieved)
        all.push_back(taxed.pension_with(point - start - relieved));
    }
  }
  add_zeros(all, [&](double pension) {
    const Assessment due = assess(rules, taxpayer, pension);
    return due.taxes - due.credits;
  });
  std::sort(all.begin(), all.end());
  all.erase(
      std::unique(all.begin(), all.end(), [](double a, double b) { return b - a < kCent / 2; }),
      all.end());
  return all;
}

}  // namespace

double tax_due(const Rules& rules, const Taxpayer& taxpayer, double pension) {
  return assess(rules, taxpayer, pension).due();
}

NetIncome::NetIncome(const Rules& rules, const Taxpayer& taxpayer)
    : taxpayer_(taxpayer), taxable_wage_(base_without_pension(rules, Base::kIncome, taxpayer)) {
  std::vector<double> points = kinks_of(rules, taxpayer);
  points.push_back(2 * points.back() + 1 + taxpayer.wage);
  std::vector<double> net;
  std::vector<double> taxes;
  std::vector<double> credits;
  std::vector<double> unused;
  std::vector<double> payable;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Assessment due = assess(rules, taxpayer, points[i]);
    net.push_back(taxpayer.wage_after_contributions() + points[i] - due.due());
    taxes.push_back(due.taxes);
    credits.push_back(due.credits);
    unused.push_back(std::max(due.credits - due.taxes, 0.0));
    payable.push_back(due.payable_credits);
    if (due.credits > due.taxes + kCent)
      credits_used_from_ = i + 1 < points.size() ? points[i + 1] : HUGE_VAL;
  }
  KinkedLine::operator=({points, net});
  taxes_ = {points, taxes};
  credits_ = {points, credits};
  unused_credits_ = {points, unused};
  payable_credits_ = {points, payable};
}

}  // namespace glidelab
