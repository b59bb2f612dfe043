#pragma once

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
  /// Gets a complete, valid scenario.
  void (*run)(const Json& scenario, Report& report, const Progress& progress);
};

}  // namespace glidelab
