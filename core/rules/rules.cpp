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

double LegalLimits::deductible_room(double wage, double scheme_contribution) const {
  if (!contribution_rate) return wage;
  const ContributionBase base{franchise, wage_cap.value_or(wage)};
  return std::max(*contribution_rate * base.of(wage) - scheme_contribution, 0.0);
}

}  // namespace glidelab
