#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace glidelab::command {

struct RunOptions {
  std::string file;
  std::vector<std::string> assignments;
  /// Files that `calibrate` wrote.
  std::vector<std::string> estimates;
  /// Files or folders with market paths.
  std::vector<std::string> scenarios;
  bool lines = false;
  bool summary = false;
  bool csv = false;
  /// Zero means one per core.
  unsigned threads = 0;
  /// Where the input is a part of a larger one, the number that its first line has there.
  std::size_t first_line = 1;
};

/// Prints the result of one scenario, or of one for each line. False if a line was refused.
bool run_scenarios(const RunOptions& options);

/// Prints paths of the scenario's market.
void print_paths(const RunOptions& options, int paths, int years);

}  // namespace glidelab::command
