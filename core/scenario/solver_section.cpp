#include "scenario/solver_section.hpp"

#include <fmt/format.h>

#include "market/paths.hpp"

namespace glidelab {

Field sampling_fields(const std::string& paths_meaning, int least_paths, int most_paths) {
  using namespace fields;
  return group(
      {"solver", "Solver", "Accuracy against time."},
      {choice({"quality", "Quality",
               "\"quick\" uses fewer paths and grid points. \"preview\" uses fewer still, and is "
               "not checked."},
              {"preview", "quick", "full"})
           .with_default("full"),
       integer({"paths", "Paths", paths_meaning}, Unit::kNone, least_paths, most_paths).optional(),
       integer({"seed", "Seed", "The same seed gives the same paths, natively and in the browser."},
               Unit::kNone, 0, 4294967295.0)
           .with_default(1),
       list({"outputs", "Outputs",
             "The figures, series and tables that the result holds, by name; \"summary\", "
             "\"series\" and \"tables\" stand for all of a kind. Left out, it holds all."},
            text({}, 100), 0, 200)
           .optional()});
}

Field life_sampling_fields() {
  return sampling_fields("Simulated lives, in groups of four. Left out, the quality decides.", 16,
                         1000000);
}

Field quadrature_fields() {
  return life_sampling_fields().plus(
      {fields::integer({"savings_points", "Savings points",
                        "Points on each year's savings grid. Left out, the quality decides."},
                       Unit::kNone, 8, 200)
           .optional()});
}

Field solver_fields() {
  using namespace fields;
  return quadrature_fields().plus(
      {integer({"state_degree", "Degree in the state",
                "Degree of the polynomials in the market state. Left out, the quality decides."},
               Unit::kNone, 2, 4)
           .optional(),
       choice({"method", "Method",
               "\"regression\" is the papers' least-squares Monte Carlo. It trains on as many "
               "paths as it then simulates, at most 50,000."},
              {"quadrature", "regression"})
           .with_default("quadrature")});
}

Quality read_quality(const Json& section) {
  if (section.at("quality") == "preview") return Quality::kPreview;
  return section.at("quality") == "quick" ? Quality::kQuick : Quality::kFull;
}

int by_quality(const Json& section, const std::array<int, 3>& sizes) {
  return sizes[static_cast<int>(read_quality(section))];
}

int read_paths(const Json& section, int fallback, Warnings& warnings) {
  const int asked = section.value("paths", fallback);
  const int paths = (asked + kPathGroup - 1) / kPathGroup * kPathGroup;
  if (paths != asked) {
    warnings.push_back(
        {"paths_rounded", "solver.paths",
         fmt::format("solver.paths is {}; paths come in groups of {}, so {} are used.", asked,
                     kPathGroup, paths)});
  }
  return paths;
}

SolverOptions read_solver(const Json& section, Warnings& warnings) {
  constexpr int kMostTrainingPaths = 50000;
  const bool regress = section.value("method", "") == "regression";
  SolverOptions options =
      SolverOptions::of(read_quality(section), regress ? Method::kRegression : Method::kQuadrature);
  options.seed = section.at("seed");
  options.savings_points = section.value("savings_points", options.savings_points);
  options.state_degree = section.value("state_degree", options.state_degree);
  options.paths = read_paths(section, options.paths, warnings);
  if (regress && options.paths > kMostTrainingPaths) {
    throw InputError("out_of_range", "solver.paths",
                     fmt::format("{} is not allowed; the regression method keeps every path in "
                                 "memory, and takes at most {}.",
                                 quote(section.at("paths")), kMostTrainingPaths));
  }
  return options;
}

}  // namespace glidelab
