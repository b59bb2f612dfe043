#include "models/dc/guidance.hpp"

#include <array>
#include <cmath>
#include <utility>

namespace glidelab::dc {
namespace {

/// Empty if inflation takes nothing from this member.
std::optional<Estimate> value_with_inflation_cover(Inputs inputs) {
  bool exposed = inputs.inflation.any() || inputs.scheme.payout == Payout::kNominalAnnuity;
  inputs.has_inflation_cover = true;
  for (OtherPension& pension : inputs.income.other_pensions)
    exposed = !std::exchange(pension.indexed, true) || exposed;
  return exposed ? std::optional(value(inputs, {})) : std::nullopt;
}

}  // namespace

std::vector<Lever> levers(const Inputs& inputs, const Progress& progress) {
  std::vector<std::pair<std::string, Inputs>> changes;
  const auto change = [&](const char* name) -> Inputs& {
    return changes.emplace_back(name, inputs).second;
  };
  const Person& person = inputs.person;
  if (person.retirement_age >= person.age && person.retirement_age < person.final_age) {
    ++change("work_a_year_longer").person.retirement_age;
  }
  if (person.working_years() > 0) {
    change("contribute_a_point_more").scheme.contribution_rate =
        inputs.scheme.contribution_rate.plus(0.01);
  }
  if (inputs.scheme.fee > 0 && inputs.invested_years() > 0) change("halve_the_fee").scheme.fee /= 2;

  const Estimate benchmark = value(inputs, {});
  std::vector<Lever> result;
  for (const auto& [name, changed] : changes) {
    result.push_back({name, effect_of(value(changed, {}), benchmark)});
    progress(static_cast<double>(result.size()) / (count_of(changes) + 1));
  }
  if (const auto covered = value_with_inflation_cover(inputs))
    result.push_back({"hedge_inflation", effect_of(*covered, benchmark)});
  return result;
}

}  // namespace glidelab::dc
