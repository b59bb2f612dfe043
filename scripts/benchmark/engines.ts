import { execFileSync } from "node:child_process";
import { loadCore } from "../../wasm/src/node.js";
import type { Scenario } from "../../wasm/src/types.js";
import { printTable, time } from "./measure.js";

const HEDGED = { unhedgeable_volatility: 0, group_volatility: 0 };

const CASES: [string, Scenario][] = [
  ["`chen-2019`: four solves, by source", { model: "lifecycle" }],
  ["`chen-2019`: one solve", { model: "lifecycle", inflation: HEDGED }],
  [
    "`lifecycle` on `constant`: one solve",
    { model: "lifecycle", inflation: HEDGED, market: { preset: "constant" } },
  ],
  ["`participant` with a plan", { model: "dc", plan: { rule: "100-minus-age" } }],
  ["`meeuwis-4`", { model: "dc", preset: "meeuwis-4" }],
  ["`sharing`", { model: "sharing" }],
  ["`payg`", { model: "payg" }],
  ["`fund`: one kind of debt", { model: "fund" }],
];

function nativeTime(scenario: object): number {
  const output = execFileSync(
    "build/native/native/glidelab_benchmark",
    ["--benchmark_format=json", "--benchmark_min_time=1", JSON.stringify(scenario)],
    { encoding: "utf8" },
  );
  return JSON.parse(output).benchmarks[0].real_time;
}

export async function benchmarkEngines(): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const [name, base] of CASES) {
    for (const quality of ["quick", "full"]) {
      const scenario = JSON.stringify({ ...base, solver: { quality } });
      const core = await loadCore();
      const wasm = time(() => core.run(scenario));
      rows.push([
        name,
        quality,
        nativeTime(JSON.parse(scenario)),
        wasm,
        core.memorySize() / 2 ** 20,
      ]);
    }
  }
  const baseline = nativeTime({
    model: "lifecycle",
    inflation: HEDGED,
    solver: { method: "regression" },
  });
  rows.push(["`chen-2019`: one solve by regression", "full", baseline, "", ""]);
  printTable(["Scenario", "Quality", "Native (ms)", "Wasm (ms)", "Wasm memory (MB)"], rows);
}
