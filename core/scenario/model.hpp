#pragma once

#include <span>
#include <string>
#include <vector>

#include "base/progress.hpp"
#include "scenario/field.hpp"
#include "scenario/report.hpp"

namespace glidelab {

/// What a model's binding file gives the API.
struct Model {
  std::string name;
  std::string description;
  std::string default_preset;
  /// The scenario's sections.
  std::vector<Field> fields;
  /// What its results hold.
  Outputs outputs;
  /// Gets a complete, valid scenario.
  void (*run)(const Json& scenario, Report& report, const Progress& progress);
  /// Only for a model whose runs can be split: one part of the work, and the report from any
  /// parts, joined end to end.
  std::vector<double> (*run_part)(const Json& scenario, int part, int parts,
                                  const Progress& progress) = nullptr;
  void (*report_parts)(const Json& scenario, std::span<const double> parts, Report& report,
                       const Progress& progress) = nullptr;
  /// Only for a model that can follow paths from outside.
  void (*run_on_set)(const Json& scenario, const ScenarioSet& set, Report& report,
                     const Progress& progress) = nullptr;
};

}  // namespace glidelab
