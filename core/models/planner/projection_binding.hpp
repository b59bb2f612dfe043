#pragma once

#include "models/planner/projection.hpp"
#include "scenario/report.hpp"

namespace glidelab::planner {

void report_projection(const Schedule& schedule, const Projection& projection, Report& report);

/// The series of each person's shares by age, for the years in which they have a pot.
void report_plans(const Schedule& schedule, const Plans& plans, const std::string& prefix,
                  Report& report);

}  // namespace glidelab::planner
