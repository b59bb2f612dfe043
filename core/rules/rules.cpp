#include "rules/rules.hpp"

#include <algorithm>

#include "pension/contribution.hpp"

namespace glidelab {
namespace {

Age age_in(const std::vector<DatedAge>& rows, Month month) {
  Age age = rows.empty() ? Age{} : rows.front().age;
  for (const DatedAge& row : rows) {
    if (month - row.from >= 0) age = row.age;
  }
  return age;
}

}  // namespace

double scheduled(const std::vector<Bracket>& brackets, double base) {
  double amount = 0;
  double from = 0;
  double rate = 0;
  for (const Bracket& bracket : brackets) {
    if (bracket.from > base) break;
    amount = bracket.amount.value_or(amount + rate * (bracket.from - from));
    from = bracket.from;
    rate = bracket.rate;
  }
  return amount + rate * (base - from);
}

Age StatePensionRules::age_in_year(int year) const {
  Age age = ages.front().age;
  for (const DatedAge& row : ages) {
    if ((row.from + row.age.months).year() <= year) age = row.age;
  }
  return age;
}

Age StatePensionRules::age(Month born) const { return age_in(ages, born); }

double StatePensionRules::share(Age age, double years_abroad) const {
  const double years =
      (insured_from ? age.years() - insured_from->years() : full_years) - years_abroad;
  return years < least_years ? 0 : std::min(years / full_years, 1.0);
}

Age LegalLimits::earliest_start(Age state_pension_age, Month month) const {
  return {std::max(age_in(earliest_ages, month).months,
                   most_early ? state_pension_age.months - most_early->months : 0)};
}

std::optional<Age> LegalLimits::latest_start(Age state_pension_age) const {
  if (!most_late) return std::nullopt;
  return Age{state_pension_age.months + most_late->months};
}

double LegalLimits::deductible_room(double taxable_wage, double scheme_contribution) const {
  double room = taxable_wage;
  if (contribution_rate)
    room = *contribution_rate *
               ContributionBase{franchise, wage_cap.value_or(taxable_wage)}.of(taxable_wage) -
           scheme_contribution;
  if (annual_allowance) room = std::min(room, *annual_allowance - scheme_contribution);
  return std::max(room, 0.0);
}

}  // namespace glidelab
