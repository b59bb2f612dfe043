#pragma once

#include <cstdlib>
#include <string>

namespace glidelab::test {

/// A public data file. Tests that need one are skipped if it is absent.
inline std::string data_file(const std::string& name) {
  const char* folder = std::getenv("GLIDELAB_DATA_DIR");
  return (folder != nullptr ? folder : GLIDELAB_SOURCE_DIR "/../shared/data") + ("/" + name);
}

}  // namespace glidelab::test
