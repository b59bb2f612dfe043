#pragma once

#include <CLI/CLI.hpp>

namespace glidelab::command {

void add_read(CLI::App& app);

}  // namespace glidelab::command
