import { CASES } from "./cases.js";
import { costsOf, figureOf, solve } from "./engines.js";
import { figure, mean, printTable, type Row } from "./measure.js";

export async function benchmarkModels(): Promise<void> {
  const rows: Row[] = [];
  const slowdowns: number[] = [];
  for (const each of CASES) {
    const fine = figureOf(solve({ ...each.scenario, solver: each.fine }), each.figure);
    for (const quality of ["quick", "full"]) {
      const scenario = { ...each.scenario, solver: { quality } };
      const { native, simd, scalar } = await costsOf(scenario);
      const error = figureOf(solve(scenario), each.figure) / fine - 1;
      slowdowns.push(simd.time / native.time);
      rows.push([
        each.name,
        quality,
        native.time,
        simd.time,
        scalar.time,
        `${figure(native.memory)} / ${figure(simd.memory)}`,
        `${figure(100 * error, 1)}%`,
      ]);
    }
  }
  printTable(
    ["Scenario", "Quality", "Native (ms)", "Wasm (ms)", "No SIMD (ms)", "Memory (MB)", "Error"],
    rows,
  );
  const typical = Math.exp(mean(slowdowns.map(Math.log)));
  console.log(
    `Wasm takes ${typical.toFixed(2)} times as long as native in the geometric mean, and at most ${figure(Math.max(...slowdowns), 3)} times.\n`,
  );
}
