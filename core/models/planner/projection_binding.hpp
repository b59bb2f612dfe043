#pragma once

#include "models/planner/projection.hpp"
#include "scenario/report.hpp"

namespace glidelab::planner {

void report_projection(const Schedule& schedule, const Projection& projection, Report& report);

/// The series of each person's shares by age, for the years in which they have a pot.
void report_plans(const Schedule& schedule, const Plans& plans, const std::string& prefix,
                  Report& report);

/// What a unit of today's money buys: on a table's paths, or else exactly in the household's
/// market.
void report_money_value(const Schedule& schedule, const PathTable* table, Report& report);

}  // namespace glidelab::planner
