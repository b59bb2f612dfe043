// Times `run` on each scenario that is given as an argument. `scripts/bench` supplies them.
#include <benchmark/benchmark.h>

#include <fstream>
#include <span>
#include <string>

#include "../allocator.hpp"
#include "glidelab/glidelab.hpp"

namespace {

/// In kilobytes, on Linux. `getrusage` would count the parent's memory from before `exec`.
double peak_memory() {
  std::ifstream status("/proc/self/status");
  std::string word;
  double size = 0;
  while (status >> word && word != "VmHWM:") {
  }
  status >> size;
  return size;
}

void time_scenario(benchmark::State& state, const std::string& scenario) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(glidelab::run(scenario));
  state.counters["peak_kilobytes"] = peak_memory();
}

}  // namespace

int main(int argc, char** argv) {
  glidelab::keep_freed_memory();
  benchmark::Initialize(&argc, argv);
  for (const char* scenario : std::span(argv, argc).subspan(1)) {
    benchmark::RegisterBenchmark(scenario, time_scenario, std::string(scenario))
        ->Unit(benchmark::kMillisecond);
  }
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}
