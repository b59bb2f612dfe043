// Times the call that WebAssembly's `run` makes, on the scenarios that are given as arguments. They
// take turns, so that none finds what the core kept of itself. `scripts/bench` supplies them.
#include <benchmark/benchmark.h>

#include <fstream>
#include <span>
#include <string>
#include <vector>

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

void time_scenario(benchmark::State& state, std::span<char*> scenarios) {
  static std::size_t turn = 0;
  while (state.KeepRunning()) {
    std::vector<double> series;
    benchmark::DoNotOptimize(
        glidelab::run_with_series_apart(scenarios[turn++ % scenarios.size()], {}, series));
  }
  state.counters["peak_kilobytes"] = peak_memory();
}

}  // namespace

int main(int argc, char** argv) {
  glidelab::keep_freed_memory();
  benchmark::Initialize(&argc, argv);
  if (argc < 2) return 2;
  benchmark::RegisterBenchmark("run", time_scenario, std::span(argv, argc).subspan(1))
      ->Unit(benchmark::kMillisecond);
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}
