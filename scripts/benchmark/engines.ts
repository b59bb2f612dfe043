import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import createModule from "../../wasm/generated/glidelab.js";
import { start } from "../../wasm/src/start.js";
import type { Result } from "../../wasm/src/types.js";
import { leastOf, time } from "./measure.js";

export const PROGRAM = "build/native/glidelab";

export function solve(scenario: object): Result {
  const input = JSON.stringify(scenario);
  return JSON.parse(
    execFileSync(PROGRAM, ["run", "-"], { input, encoding: "utf8", maxBuffer: 1 << 28 }),
  );
}

export function figureOf(result: Result, name: string): number {
  return result.summary[name]?.value ?? Number.NaN;
}

/** Milliseconds and megabytes. */
export interface Cost {
  time: number;
  memory: number;
}

/** The core keeps parts of a run for the next, but none across seeds. */
function onTwoSeeds(scenario: { solver?: object }): string[] {
  return [1, 2].map((seed) =>
    JSON.stringify({ ...scenario, solver: { ...scenario.solver, seed } }),
  );
}

/** The mean time of a run, over at least `seconds`, and the process's peak memory. */
export function nativeCost(scenario: object, seconds = 0.05): Cost {
  const output = execFileSync(
    "build/native/native/glidelab_benchmark",
    ["--benchmark_format=json", `--benchmark_min_time=${seconds}`, ...onTwoSeeds(scenario)],
    { encoding: "utf8" },
  );
  const [{ real_time, peak_kilobytes }] = JSON.parse(output).benchmarks;
  return { time: real_time, memory: peak_kilobytes / 1024 };
}

async function wasmBuild(file: string, create: typeof createModule) {
  const module = await WebAssembly.compile(await readFile(file));
  return (): ReturnType<typeof createModule> => start(create, module);
}

function ignore(): void {}

const SCALAR = "build/wasm-scalar/glidelab";
const startSimd = await wasmBuild("wasm/generated/glidelab.wasm", createModule);
const startScalar = await wasmBuild(
  `${SCALAR}.wasm`,
  (await import(pathToFileURL(`${SCALAR}.mjs`).href)).default,
);

export async function costsOf(scenario: object): Promise<Record<Engine, Cost>> {
  const texts = onTwoSeeds(scenario);
  const [simd, scalar] = [await startSimd(), await startScalar()];
  // Like the native time, a mean over a twentieth of a second.
  const meanTime = (module: typeof simd): number => {
    let [runs, total] = [0, 0];
    for (; total < 50; runs += texts.length)
      for (const text of texts) total += time(() => module.run(text, ignore, ignore));
    return total / runs;
  };
  let native: Cost = { time: 0, memory: 0 };
  const times = leastOf({
    native() {
      native = nativeCost(scenario);
      return native.time;
    },
    simd: () => meanTime(simd),
    scalar: () => meanTime(scalar),
  });
  return {
    native: { time: times.native, memory: native.memory },
    simd: { time: times.simd, memory: simd.memorySize() / 2 ** 20 },
    scalar: { time: times.scalar, memory: scalar.memorySize() / 2 ** 20 },
  };
}

type Engine = "native" | "simd" | "scalar";
