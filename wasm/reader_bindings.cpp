#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <string>
#include <vector>

#include "bytes.hpp"
#include "glidelab/glidelab.hpp"
#include "guarded.hpp"

namespace {

/// The bytes reach `on_bytes` as a view, which it must copy.
std::string read_scenarios(const emscripten::val& files, emscripten::val on_progress,
                           const emscripten::val& on_bytes) {
  return guarded([&] {
    const glidelab::Scenarios scenarios =
        glidelab::read_scenarios(copies_of(files), [&](double done) { on_progress(done); });
    on_bytes(view_of(glidelab::pack_scenarios(scenarios)));
    return std::string("{}");
  });
}

std::string read_glide_path(const std::string& text, int retirement_age,
                            const emscripten::val& columns, int state_pension_age, int year,
                            const std::string& counts) {
  return guarded([&] {
    return glidelab::read_glide_table(text,
                                      {retirement_age, state_pension_age, year,
                                       emscripten::vecFromJSArray<std::string>(columns), counts});
  });
}

std::string read_overview(const emscripten::val& bytes) {
  return guarded([&] { return glidelab::read_overview(bytes_of(bytes)); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(reader) {
  emscripten::function("readScenarios", &read_scenarios);
  emscripten::function("readGlidePath", &read_glide_path);
  emscripten::function("readOverview", &read_overview);
}
