#pragma once

#include <emscripten/val.h>

#include <cstdint>
#include <string>

inline emscripten::val view_of(const std::string& bytes) {
  return emscripten::val(emscripten::typed_memory_view(
      bytes.size(), static_cast<const std::uint8_t*>(static_cast<const void*>(bytes.data()))));
}

/// From a Uint8Array. Embind's own conversion would hold two copies, and go byte by byte.
inline std::string bytes_of(const emscripten::val& array) {
  std::string bytes(array["length"].as<std::size_t>(), '\0');
  view_of(bytes).call<void>("set", array);
  return bytes;
}
