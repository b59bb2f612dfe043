#pragma once

#include <span>

namespace glidelab {

struct EmbeddedFile {
  const char* folder;
  const char* name;
  const char* text;
};

/// The files of `core/presets`. Each WebAssembly module has only those that it reads.
std::span<const EmbeddedFile> embedded_files();

}  // namespace glidelab
