import { expose } from "comlink";
import { type Core, instantiate } from "../../../wasm/src/core";
import { attempt, throttled } from "../../../wasm/src/outcome";
import type { OnProgress, Scenarios } from "./types";

let core: Core;

const api = {
  async start(module: WebAssembly.Module): Promise<void> {
    core = await instantiate(module);
  },
  run: (scenario: string, report: OnProgress) =>
    attempt(() => core.run(scenario, throttled(report))),
  useScenarios: (scenarios: Scenarios | undefined) => attempt(() => core.useScenarios(scenarios)),
  runPart: (scenario: string, part: number, parts: number, report: OnProgress) =>
    attempt(() => core.runPart(scenario, part, parts, throttled(report))),
  combine: (scenario: string, sums: Float64Array) => attempt(() => core.combine(scenario, sums)),
  resolve: (scenario: string) => attempt(() => core.resolve(scenario)),
  withEstimates: (scenario: string, estimates: string) =>
    attempt(() => core.withEstimates(scenario, estimates)),
  reproduce: (paper: string, job: number, report: OnProgress) =>
    attempt(() => core.reproduce(paper, job, throttled(report))),
};

export type WorkerApi = typeof api;

expose(api);
