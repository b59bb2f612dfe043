// What the npm package's worker runs.
import createModule from "../generated/glidelab.js";
import { type Calibrator, instantiateCalibrator } from "./calibrator.js";
import { type Core, instantiate } from "./core.js";
import { attempt, throttled } from "./outcome.js";
import { instantiateReader, type Reader } from "./reader.js";
import type { AboutTable, Asset, DataFile, OnProgress, Problem, Scenarios } from "./types.js";

declare const CORE_BASE64: string;
declare const CALIBRATOR_BASE64: string;
declare const READER_BASE64: string;

/** Each module is compiled when it is first needed. */
function lazily<Instance>(
  base64: string,
  start: (module: WebAssembly.Module) => Promise<Instance>,
): () => Promise<Instance> {
  let started: Promise<Instance> | undefined;
  return () => {
    started ??= WebAssembly.compile(
      Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)),
    ).then(start);
    return started;
  };
}

const core = lazily<Core>(CORE_BASE64, (module) => instantiate(module, createModule));
const calibrator = lazily<Calibrator>(CALIBRATOR_BASE64, instantiateCalibrator);
const reader = lazily<Reader>(READER_BASE64, instantiateReader);

const jobs = {
  useScenarios: async (_: OnProgress, scenarios: Scenarios | undefined) =>
    (await core()).useScenarios(scenarios),
  run: async (report: OnProgress, scenario: string) => (await core()).run(scenario, report),
  withEstimates: async (_: OnProgress, scenario: string, estimates: string) =>
    (await core()).withEstimates(scenario, estimates),
  calibrate: async (report: OnProgress, request: object, files: DataFile[]) =>
    (await calibrator()).calibrate(request, files, report),
  readScenarios: async (report: OnProgress, files: DataFile[]) =>
    (await reader()).readScenarios(files, report),
  readGlidePath: async (
    _: OnProgress,
    text: string,
    retirementAge: number,
    columns: Asset[],
    about: AboutTable,
  ) => (await reader()).readGlidePath(text, retirementAge, columns, about),
  readOverview: async (_: OnProgress, bytes: Uint8Array) => (await reader()).readOverview(bytes),
};

export type Jobs = typeof jobs;
export interface Request {
  job: keyof Jobs;
  inputs: unknown[];
}
export type Reply =
  { done: number } | { value: unknown } | { problem: Problem } | { fault: string };

const port = (globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort ??
  self) as unknown as MessagePort;
const reply = (message: Reply): void => port.postMessage(message);

port.onmessage = async ({ data }: MessageEvent<Request>) => {
  try {
    const job = jobs[data.job] as (report: OnProgress, ...inputs: unknown[]) => Promise<unknown>;
    const outcome = await attempt(() =>
      job(
        throttled((done) => reply({ done })),
        ...data.inputs,
      ),
    );
    if ("value" in outcome) reply({ done: 1 });
    reply(outcome);
  } catch (error) {
    reply({ fault: String(error) });
  }
};
