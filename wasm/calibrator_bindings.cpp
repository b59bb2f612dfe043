#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <string>

#include "bytes.hpp"
#include "glidelab/glidelab.hpp"
#include "guarded.hpp"

namespace {

std::string calibrate(const std::string& request, const emscripten::val& files,
                      emscripten::val on_progress) {
  return guarded([&] {
    return glidelab::calibrate(request, copies_of(files), [&](double done) { on_progress(done); });
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(calibrator) {
  emscripten::function("calibrate", &calibrate);
  emscripten::function("schema", &glidelab::calibration_schema);
  emscripten::function("resultSchema", &glidelab::calibration_result_schema);
}
