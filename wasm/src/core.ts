import { unwrap } from "./error.js";
import type createModule from "./glidelab-module.js";
import { start } from "./start.js";
import type {
  Comparison,
  OnProgress,
  Papers,
  Result,
  ResultSchema,
  Scenario,
  Scenarios,
  TestedClaim,
} from "./types.js";

export { GlidelabError } from "./error.js";

/**
 * One instance of the C++ core. Its calls block, and throw `GlidelabError` for invalid input, or with
 * the code "cancelled" once a progress callback has returned true.
 */
export interface Core {
  /** Takes a scenario, or its JSON text. */
  run(scenario: Scenario | string, onProgress?: OnProgress): Result;
  /** From now on, `run` follows these paths in place of a scenario's market. */
  useScenarios(scenarios: Scenarios | undefined): void;
  /** Part 0, 1, ... of the work for a scenario of `dc`, `fund` or `lifecycle`. */
  runPart(
    scenario: Scenario | string,
    part: number,
    parts: number,
    onProgress?: OnProgress,
  ): Float64Array;
  /** The result from any parts, joined end to end. Those of `fund` may also be added up. */
  combine(scenario: Scenario | string, parts: Float64Array, onProgress?: OnProgress): Result;
  resolve(scenario: Scenario | string): Scenario;
  /** The scenario with the block of a calibration in its place. */
  withEstimates(scenario: Scenario | string, estimates: { block: object } | string): Scenario;
  reproduce(paper: string, job: number, onProgress?: OnProgress): Comparison[];
  /** `job` is a claim's, from `papers`. */
  testClaim(paper: string, job: number, onProgress?: OnProgress): TestedClaim | undefined;
  papers(): Papers;
  schema(): object;
  /** By model. */
  resultSchema(): Record<string, ResultSchema>;
  presets(): object;
  /** In bytes. WebAssembly memory never shrinks, so this is also the peak. */
  memorySize(): number;
}

function textOf(scenario: object | string): string {
  return typeof scenario === "string" ? scenario : (JSON.stringify(scenario) ?? "null");
}

/** Puts the numbers in the columns that have come as just a length. */
function withSeries(result: Result, numbers: Float64Array): Result {
  let next = 0;
  for (const series of Object.values(result.series)) {
    for (const [name, length] of Object.entries(series)) {
      if (typeof length !== "number") continue;
      Object.assign(series, { [name]: [...numbers.subarray(next, next + length)] });
      next += length;
    }
  }
  return result;
}

function ignore(): void {}

/** `glue` is the script that Emscripten wrote for that module. */
export async function instantiate(
  module: WebAssembly.Module,
  glue: typeof createModule,
): Promise<Core> {
  const exports = await start(glue, module);
  return {
    run(scenario, onProgress = ignore) {
      let numbers = new Float64Array();
      const text = exports.run(textOf(scenario), onProgress, (view) => {
        numbers = view.slice();
      });
      return withSeries(unwrap(text), numbers);
    },
    useScenarios: (scenarios) => void unwrap(exports.useScenarios(scenarios)),
    runPart(scenario, part, parts, onProgress = ignore) {
      let sums = new Float64Array();
      unwrap(
        exports.runPart(textOf(scenario), part, parts, onProgress, (view) => {
          sums = view.slice();
        }),
      );
      return sums;
    },
    combine: (scenario, parts, onProgress = ignore) =>
      unwrap(exports.combine(textOf(scenario), parts, onProgress)),
    resolve: (scenario) => unwrap(exports.resolve(textOf(scenario))),
    withEstimates: (scenario, estimates) =>
      unwrap(exports.withEstimates(textOf(scenario), textOf(estimates))),
    reproduce: (paper, job, onProgress = ignore) =>
      unwrap(exports.reproduce(paper, job, onProgress)),
    testClaim: (paper, job, onProgress = ignore) =>
      unwrap<TestedClaim[]>(exports.reproduce(paper, job, onProgress))[0],
    papers: () => unwrap(exports.papers()),
    schema: () => unwrap(exports.schema()),
    resultSchema: () => unwrap(exports.resultSchema()),
    presets: () => unwrap(exports.presets()),
    memorySize: () => exports.memorySize(),
  };
}
