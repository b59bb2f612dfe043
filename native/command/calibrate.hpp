#pragma once

#include <CLI/CLI.hpp>

namespace glidelab::command {

/// Adds `calibrate`, with a subcommand per estimator and a flag per option.
void add_calibrate(CLI::App& app);

}  // namespace glidelab::command
