#pragma once

#include <string>
#include <vector>

#include "glidelab/glidelab.hpp"  // InputError

namespace glidelab {

/// Something the user should know about a result. `code` is stable; `path` names the field that
/// it is about, or is empty.
struct Warning {
  std::string code;
  std::string path;
  std::string message;

  void members(auto& visit) { visit(code, path, message); }
};
using Warnings = std::vector<Warning>;

}  // namespace glidelab
