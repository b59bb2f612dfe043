#include <emscripten/bind.h>
#include <emscripten/heap.h>
#include <emscripten/val.h>

#include <string>

#include "bytes.hpp"
#include "glidelab/glidelab.hpp"
#include "guarded.hpp"

namespace {

/// What `run` follows in place of a scenario's market, if anything.
glidelab::Scenarios& scenarios_in_use() {
  static glidelab::Scenarios scenarios;
  return scenarios;
}

std::string use_scenarios(const emscripten::val& bytes) {
  return guarded([&] {
    scenarios_in_use() = nullptr;
    if (!bytes.isUndefined()) scenarios_in_use() = glidelab::unpack_scenarios(bytes_of(bytes));
    return std::string("{}");
  });
}

std::string run(const std::string& scenario, emscripten::val on_progress) {
  return guarded([&] {
    return glidelab::run_on(scenario, scenarios_in_use(), [&](double done) { on_progress(done); });
  });
}

/// The sums reach `on_sums` as a view, which it must copy.
std::string run_part(const std::string& scenario, int part, int parts, emscripten::val on_progress,
                     const emscripten::val& on_sums) {
  return guarded([&] {
    const std::vector<double> sums =
        glidelab::run_part(scenario, part, parts, [&](double done) { on_progress(done); });
    on_sums(emscripten::typed_memory_view(sums.size(), sums.data()));
    return std::string("{}");
  });
}

std::string combine(const std::string& scenario, const emscripten::val& sums) {
  return guarded([&] {
    return glidelab::combine(scenario, emscripten::convertJSArrayToNumberVector<double>(sums));
  });
}

std::string resolve(const std::string& scenario) {
  return guarded([&] { return glidelab::resolve(scenario); });
}

std::string with_estimates(const std::string& scenario, const std::string& estimates) {
  return guarded([&] { return glidelab::with_estimates(scenario, estimates); });
}

std::string reproduce(const std::string& paper, int job, emscripten::val on_progress) {
  return guarded(
      [&] { return glidelab::reproduce(paper, job, [&](double done) { on_progress(done); }); });
}

double memory_size() { return static_cast<double>(emscripten_get_heap_size()); }

}  // namespace

EMSCRIPTEN_BINDINGS(glidelab) {
  emscripten::function("run", &run);
  emscripten::function("useScenarios", &use_scenarios);
  emscripten::function("runPart", &run_part);
  emscripten::function("combine", &combine);
  emscripten::function("resolve", &resolve);
  emscripten::function("withEstimates", &with_estimates);
  emscripten::function("reproduce", &reproduce);
  emscripten::function("papers", &glidelab::papers);
  emscripten::function("schema", &glidelab::schema);
  emscripten::function("presets", &glidelab::presets);
  emscripten::function("version", &glidelab::version);
  emscripten::function("memorySize", &memory_size);
}
