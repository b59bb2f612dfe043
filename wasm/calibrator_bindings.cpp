#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <string>
#include <vector>

#include "glidelab/glidelab.hpp"
#include "guarded.hpp"

namespace {

std::string calibrate(const std::string& request, const emscripten::val& files,
                      emscripten::val on_progress) {
  return guarded([&] {
    std::vector<glidelab::DataFile> copies;
    for (int i = 0; i < files["length"].as<int>(); ++i) {
      copies.push_back({files[i]["name"].as<std::string>(), files[i]["bytes"].as<std::string>()});
    }
    return glidelab::calibrate(request, copies, [&](double done) { on_progress(done); });
  });
}

std::string read_glide_path(const std::string& text, int retirement_age) {
  return guarded([&] { return glidelab::read_glide_path(text, retirement_age); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(calibrator) {
  emscripten::function("calibrate", &calibrate);
  emscripten::function("readGlidePath", &read_glide_path);
  emscripten::function("schema", &glidelab::calibration_schema);
}
