#pragma once

#include <array>
#include <string>

#include "base/diagnostics.hpp"
#include "scenario/field.hpp"
#include "solver/options.hpp"

/// The section `solver`, in four sizes. Each holds the one before.
namespace glidelab {

/// `quality`, `paths`, `seed` and `outputs`.
Field sampling_fields(const std::string& paths_meaning, int least_paths, int most_paths);
/// Where the paths are lives.
Field life_sampling_fields();
/// With the savings grid.
Field quadrature_fields();
/// With the market state's polynomials, and the choice of method.
Field solver_fields();

Quality read_quality(const Json& section);
/// One of the sizes for `preview`, `quick` and `full`.
int by_quality(const Json& section, const std::array<int, 3>& sizes);
/// Whole groups of paths, with a warning if that is more than was asked.
int read_paths(const Json& section, int fallback, Warnings& warnings);
SolverOptions read_solver(const Json& section, Warnings& warnings);

}  // namespace glidelab
