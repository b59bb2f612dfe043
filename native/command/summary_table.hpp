#pragma once

#include <cstdio>
#include <memory>
#include <nlohmann/json.hpp>
#include <ostream>
#include <string>
#include <vector>

namespace glidelab::command {

/// CSV with a row for each scenario, and two columns for each figure that any of them has. The
/// header is known only at the end, so rows wait in a temporary file.
class SummaryTable {
 public:
  SummaryTable();

  /// `outcome` has a `summary` and `warnings`, or an `error`.
  void add(std::size_t line, const nlohmann::ordered_json& outcome);
  void write(std::ostream& out);

 private:
  std::vector<std::string> figures_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> rows_;
};

}  // namespace glidelab::command
