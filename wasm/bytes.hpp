#pragma once

#include <emscripten/val.h>

#include <cstdint>
#include <string>
#include <vector>

#include "glidelab/glidelab.hpp"

inline emscripten::val view_of(const std::string& bytes) {
  return emscripten::val(emscripten::typed_memory_view(
      bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data())));
}

/// From a Uint8Array. Embind's own conversion would hold two copies, and go byte by byte.
inline std::string bytes_of(const emscripten::val& array) {
  std::string bytes(array["length"].as<std::size_t>(), '\0');
  view_of(bytes).call<void>("set", array);
  return bytes;
}

inline std::vector<glidelab::DataFile> copies_of(const emscripten::val& files) {
  std::vector<glidelab::DataFile> copies(files["length"].as<std::size_t>());
  for (unsigned i = 0; i < copies.size(); ++i)
    copies[i] = {files[i]["name"].as<std::string>(), bytes_of(files[i]["bytes"])};
  return copies;
}
