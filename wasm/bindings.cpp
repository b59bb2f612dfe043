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

/// A callback that returns true cancels the calculation.
auto reporting_to(const emscripten::val& on_progress) {
  return [callback = on_progress](double done) mutable {
    if (callback(done).isTrue()) throw Cancelled{};
  };
}

std::string use_scenarios(const emscripten::val& bytes) {
  return guarded([&] {
    scenarios_in_use() = nullptr;
    if (!bytes.isUndefined()) scenarios_in_use() = glidelab::unpack_scenarios(bytes_of(bytes));
    return std::string("{}");
  });
}

/// The series' numbers reach `on_series` as a view, which it must copy.
std::string run(const std::string& scenario, const emscripten::val& on_progress,
                const emscripten::val& on_series) {
  return guarded([&] {
    std::vector<double> numbers;
    std::string result = glidelab::run_with_series_apart(scenario, scenarios_in_use(), numbers,
                                                         reporting_to(on_progress));
    on_series(emscripten::typed_memory_view(numbers.size(), numbers.data()));
    return result;
  });
}

std::string resolve(const std::string& scenario) {
  return guarded([&] { return glidelab::resolve(scenario); });
}

std::string with_estimates(const std::string& scenario, const std::string& estimates) {
  return guarded([&] { return glidelab::with_estimates(scenario, estimates); });
}

#ifndef GLIDELAB_PLANNER
/// The sums reach `on_sums` as a view, which it must copy.
std::string run_part(const std::string& scenario, int part, int parts,
                     const emscripten::val& on_progress, const emscripten::val& on_sums) {
  return guarded([&] {
    const std::vector<double> sums =
        glidelab::run_part(scenario, part, parts, reporting_to(on_progress));
    on_sums(emscripten::typed_memory_view(sums.size(), sums.data()));
    return std::string("{}");
  });
}

std::string combine(const std::string& scenario, const emscripten::val& parts,
                    const emscripten::val& on_progress) {
  return guarded([&] {
    return glidelab::combine(scenario, emscripten::convertJSArrayToNumberVector<double>(parts),
                             reporting_to(on_progress));
  });
}

std::string reproduce(const std::string& paper, int job, const emscripten::val& on_progress) {
  return guarded([&] { return glidelab::reproduce(paper, job, reporting_to(on_progress)); });
}
#endif

double memory_size() { return static_cast<double>(emscripten_get_heap_size()); }

}  // namespace

EMSCRIPTEN_BINDINGS(glidelab) {
  emscripten::function("run", &run);
  emscripten::function("useScenarios", &use_scenarios);
  emscripten::function("resolve", &resolve);
  emscripten::function("withEstimates", &with_estimates);
  emscripten::function("memorySize", &memory_size);
#ifndef GLIDELAB_PLANNER
  emscripten::function("runPart", &run_part);
  emscripten::function("combine", &combine);
  emscripten::function("reproduce", &reproduce);
  emscripten::function("papers", &glidelab::papers);
#endif
  emscripten::function("resultSchema", &glidelab::result_schema);
  emscripten::function("schema", &glidelab::schema);
  emscripten::function("presets", &glidelab::presets);
  emscripten::function("version", &glidelab::version);
}
