#pragma once

#include "scenario/model.hpp"

namespace glidelab {

/// The version of the scenario format that this release writes.
constexpr int kFormatVersion = 1;

/// The model's sections, after `version`, `model`, `preset` and `label`.
Field scenario_fields(const Model& model);

/// Throws InputError unless the scenario names a model, in a version that this release reads.
const Model& model_of(const Json& scenario);

/// Lays the scenario over its preset and its market's preset, checks it and fills in defaults.
Json resolve_scenario(const Json& scenario);

}  // namespace glidelab
