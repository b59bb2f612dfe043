#include "models/planner/results.hpp"

namespace glidelab::planner {

const Results& results() { return declared<Results>(); }

}  // namespace glidelab::planner
