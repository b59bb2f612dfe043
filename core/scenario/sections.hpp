#pragma once

#include <span>
#include <string>
#include <vector>

#include "household/age_table.hpp"
#include "household/inflation.hpp"
#include "household/person.hpp"
#include "household/wage_profile.hpp"
#include "scenario/binder.hpp"

#include "scenario/solver_section.hpp"

#include "solver/plan.hpp"

/// The scenario sections that several models share: their fields, and how each is read.
namespace glidelab {

Field risk_aversion_field();
Field time_preference_field();

Section<Person> person_section();
Section<UnhedgeableInflation> inflation_section();

/// A section `income` with the fields of `Wage`.
Field wage_fields();
Field age_profile_field();
Wage read_wage(const Json& section, const Person& person);

/// `more_rules` are the model's own, beyond those that depend on age alone.
Field plan_fields(const std::vector<std::string>& more_rules);
void read_into(GlidePath& target, const Given& given);
/// Takes the whole scenario, since the plan is optional.
GlidePath read_plan(const Json& scenario);

}  // namespace glidelab
