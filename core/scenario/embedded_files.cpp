#include "scenario/embedded_files.hpp"

#include <array>

namespace glidelab {

std::span<const EmbeddedFile> embedded_files() {
  static constexpr auto kFiles = std::to_array<EmbeddedFile>({
#include "embedded_presets.inc"
  });
  return kFiles;
}

}  // namespace glidelab
