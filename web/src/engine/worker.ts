import { expose } from "comlink";
import { type Core, GlidelabError, instantiate } from "../../../wasm/src/core";
import type { OnProgress, Problem } from "./types";

/** An error would lose its code on the way to the page, so it travels as a value. */
export type Outcome<Value> = { value: Value } | { problem: Problem };

let core: Core;

function attempt<Value>(call: () => Value): Outcome<Value> {
  try {
    return { value: call() };
  } catch (error) {
    if (!(error instanceof GlidelabError)) throw error;
    return { problem: { code: error.code, path: error.path, message: error.message } };
  }
}

function throttled(report: OnProgress): OnProgress {
  let last = performance.now();
  return (done) => {
    if (performance.now() - last < 80) return;
    last = performance.now();
    report(done);
  };
}

const api = {
  async start(module: WebAssembly.Module): Promise<void> {
    core = await instantiate(module);
  },
  run: (scenario: string, report: OnProgress) =>
    attempt(() => core.run(scenario, throttled(report))),
  runPart: (scenario: string, part: number, parts: number, report: OnProgress) =>
    attempt(() => core.runPart(scenario, part, parts, throttled(report))),
  combine: (scenario: string, sums: Float64Array) => attempt(() => core.combine(scenario, sums)),
  resolve: (scenario: string) => attempt(() => core.resolve(scenario)),
  reproduce: (paper: string, job: number, report: OnProgress) =>
    attempt(() => core.reproduce(paper, job, throttled(report))),
};

export type WorkerApi = typeof api;

expose(api);
