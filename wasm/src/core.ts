import createModule from "../generated/glidelab.js";
import type { Comparison, OnProgress, Papers, Problem, Result, Scenario } from "./types.js";

export class GlidelabError extends Error implements Problem {
  readonly code: string;
  readonly path: string;

  constructor(problem: Problem) {
    super(problem.message);
    this.name = "GlidelabError";
    this.code = problem.code;
    this.path = problem.path;
  }
}

/** One instance of the C++ core. Its calls block, and throw `GlidelabError` for invalid input. */
export interface Core {
  /** Takes a scenario, or its JSON text. */
  run(scenario: Scenario | string, onProgress?: OnProgress): Result;
  /** For the model `fund`: sums over part 0, 1, ... of a scenario's runs. Part 0 is never empty. */
  runPart(
    scenario: Scenario | string,
    part: number,
    parts: number,
    onProgress?: OnProgress,
  ): Float64Array;
  /** The result from any parts, added entry by entry. */
  combine(scenario: Scenario | string, sums: Float64Array): Result;
  resolve(scenario: Scenario | string): Scenario;
  reproduce(paper: string, job: number, onProgress?: OnProgress): Comparison[];
  papers(): Papers;
  schema(): object;
  presets(): object;
  /** In bytes. WebAssembly memory never shrinks, so this is also the peak. */
  memorySize(): number;
}

function unwrap<Value>(json: string): Value {
  const parsed = JSON.parse(json);
  if (parsed.error) throw new GlidelabError(parsed.error);
  return parsed;
}

function textOf(scenario: Scenario | string): string {
  return typeof scenario === "string" ? scenario : (JSON.stringify(scenario) ?? "null");
}

function ignore(): void {}

export async function instantiate(module: WebAssembly.Module): Promise<Core> {
  const exports = await new Promise<Awaited<ReturnType<typeof createModule>>>((resolve, reject) => {
    createModule({
      instantiateWasm(imports, ready) {
        WebAssembly.instantiate(module, imports).then(ready).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
  return {
    run: (scenario, onProgress = ignore) => unwrap(exports.run(textOf(scenario), onProgress)),
    runPart(scenario, part, parts, onProgress = ignore) {
      let sums = new Float64Array();
      unwrap(
        exports.runPart(textOf(scenario), part, parts, onProgress, (view) => {
          sums = view.slice();
        }),
      );
      return sums;
    },
    combine: (scenario, sums) => unwrap(exports.combine(textOf(scenario), sums)),
    resolve: (scenario) => unwrap(exports.resolve(textOf(scenario))),
    reproduce: (paper, job, onProgress = ignore) =>
      unwrap(exports.reproduce(paper, job, onProgress)),
    papers: () => unwrap(exports.papers()),
    schema: () => unwrap(exports.schema()),
    presets: () => unwrap(exports.presets()),
    memorySize: () => exports.memorySize(),
  };
}
