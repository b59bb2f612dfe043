// Times `run` on each scenario that is given as an argument. `scripts/bench` supplies them.
#include <benchmark/benchmark.h>

#include <span>
#include <string>

#include "glidelab/glidelab.hpp"

namespace {

void time_scenario(benchmark::State& state, const std::string& scenario) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(glidelab::run(scenario));
}

}  // namespace

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  for (const char* scenario : std::span(argv, argc).subspan(1)) {
    benchmark::RegisterBenchmark(scenario, time_scenario, std::string(scenario))
        ->Unit(benchmark::kMillisecond);
  }
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}
