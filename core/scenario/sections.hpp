#pragma once

#include <span>
#include <string>
#include <vector>

#include "household/age_table.hpp"
#include "household/inflation.hpp"
#include "household/person.hpp"
#include "household/wage_profile.hpp"
#include "scenario/field.hpp"
#include "scenario/report.hpp"
#include "scenario/solver_section.hpp"
#include "solver/forward.hpp"
#include "solver/plan.hpp"

/// The scenario sections that several models share: their fields, and how each is read.
namespace glidelab {

Field person_fields();
Person read_person(const Json& section, Warnings& warnings);

/// The nearest whole age, with a warning if that is not the given one.
int read_age(const Json& value, const std::string& path, Warnings& warnings);

/// Throws InputError unless the rows' ages rise.
AgeTable read_age_table(const Json& value, const std::string& path);

Field inflation_fields();
UnhedgeableInflation read_inflation(const Json& section);

/// A section `income` with the fields of `Wage`.
Field wage_fields();
Field age_profile_field();
Wage read_wage(const Json& section, const Person& person);

/// `more_rules` are the model's own, beyond those that depend on age alone.
Field plan_fields(const std::vector<std::string>& more_rules);
/// Takes the whole scenario, since the plan is optional.
GlidePath read_plan(const Json& scenario);

/// The series of shares and duration, with `prefix` before each name.
void report_portfolio(const PortfolioFans& fans, const std::string& prefix, const Axis& axis,
                      Report& report);

}  // namespace glidelab
