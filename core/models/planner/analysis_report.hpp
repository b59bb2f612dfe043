#pragma once

#include <memory>

#include "models/planner/study.hpp"
#include "scenario/report.hpp"

namespace glidelab::planner {

/// Reports the projection, and each analysis that is asked for. Returns the paths that it followed.
std::shared_ptr<const PathTable> answer(const Schedule& schedule, const Analysis& analysis,
                                        const Sampling& sampling, Report& report,
                                        const Progress& progress);

}  // namespace glidelab::planner
