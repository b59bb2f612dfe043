import { expose } from "comlink";
import type createModule from "../../../wasm/generated/planner.js";
import { type Core, instantiate } from "../../../wasm/src/core";
import { attempt, throttled } from "../../../wasm/src/outcome";
import { watch } from "./cancellation";
import { sameJson } from "./scenario";
import type { OnProgress, Scenarios } from "./types";

/** A small scenario, and the summary that this module gave for it when it was built. */
interface KnownAnswer {
  scenario: object;
  summary: object;
}

let core: Core;
let glue: typeof createModule;
let known: KnownAnswer;

function watched(report: OnProgress, token?: string): OnProgress {
  const pass = throttled(report);
  const look = token === undefined ? () => false : watch(token);
  return (done) => {
    pass(done);
    return look();
  };
}

/** WebAssembly's arithmetic is defined to the bit, so any difference is the engine's fault. */
async function computesRightly(): Promise<boolean> {
  try {
    const solved = await attempt(() => core.run(JSON.stringify(known.scenario)).summary);
    const refused = await attempt(() => core.run("{"));
    return sameJson(solved, { value: known.summary }) && "problem" in refused;
  } catch {
    return false;
  }
}

const api = {
  async start(module: WebAssembly.Module): Promise<boolean> {
    core = await instantiate(module, glue);
    return computesRightly();
  },
  run: (scenario: string, report: OnProgress, token?: string) =>
    attempt(() => core.run(scenario, watched(report, token))),
  useScenarios: (scenarios: Scenarios | undefined) => attempt(() => core.useScenarios(scenarios)),
  runPart: (scenario: string, part: number, parts: number, report: OnProgress, token?: string) =>
    attempt(() => core.runPart(scenario, part, parts, watched(report, token))),
  combine: (scenario: string, parts: Float64Array, report: OnProgress, token?: string) =>
    attempt(() => core.combine(scenario, parts, watched(report, token))),
  resolve: (scenario: string) => attempt(() => core.resolve(scenario)),
  withEstimates: (scenario: string, estimates: string) =>
    attempt(() => core.withEstimates(scenario, estimates)),
  reproduce: (paper: string, job: number, report: OnProgress, token?: string) =>
    attempt(() => core.reproduce(paper, job, watched(report, token))),
};

export type WorkerApi = typeof api;

export function serve(create: typeof createModule, answer: KnownAnswer): void {
  known = answer;
  glue = create;
  expose(api);
}
