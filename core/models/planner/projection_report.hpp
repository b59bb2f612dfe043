#pragma once

#include "models/planner/projection.hpp"
#include "models/planner/results.hpp"

namespace glidelab::planner {

void report_projection(const Schedule& schedule, const Projection& projection, Report& report);

void report_weathers(const WeatherResults& outputs, const std::array<Estimate, 3>& weathers,
                     Report& report);

/// The series of each person's shares by age. `profile` counts from 1, for those that have a
/// number.
void report_plans(const Schedule& schedule, const Plans& plans,
                  GlidePathResults PersonResults::*which, Report& report, int profile = 0);

/// What a unit of today's money buys: on a table's paths, or else exactly in the household's
/// market.
void report_money_value(const Schedule& schedule, const PathTable* table, Report& report);

}  // namespace glidelab::planner
