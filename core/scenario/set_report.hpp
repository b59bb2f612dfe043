#pragma once

#include "market/set_sample.hpp"
#include "scenario/json.hpp"
#include "scenario/report.hpp"

namespace glidelab {

/// Up to `solver.paths` scenarios, or else all.
SetSample sample_for(const Json& scenario, const ScenarioSet& set, int years,
                     const std::string& field);

struct ScenarioSourceTable : output::Table {
  explicit ScenarioSourceTable(const Outputs& out)
      : output::Table(out.when("on scenarios from outside")
                          .table("scenario_source", "The paths that were followed.")) {}

  output::Column source = text("name", "The file.");
  output::Column kind = text("kind", "How it was read.");
  output::Column scenarios = number("scenarios", Unit::kNone, "How many were used.");
  output::Column years = number("years", Unit::kYears, "Their length.");

  /// Also widens the errors, so it goes last.
  void add_to(Report& report, const ScenarioSet& set, const SetSample& sample,
              bool uses_real_curve) const;
};

}  // namespace glidelab
