// The npm package. The core runs in a worker, so a call never blocks a page or a server.
import { GlidelabError } from "./error.js";
import { type Options, startThread, type Thread } from "./thread.js";
import type {
  AboutTable,
  Asset,
  Calibration,
  DataFile,
  OnProgress,
  Overview,
  PastedGlidePath,
  Result,
  Scenario,
  Scenarios,
} from "./types.js";

export type * from "./types.js";
export { GlidelabError, type Options };

export interface RunOptions extends Options {
  /** Market paths to follow in place of the scenario's market. */
  scenarios?: Scenarios;
}

let thread: Thread | undefined;
/** What that thread holds, so that a large set is sent only once. */
let inUse: Scenarios | undefined;
let queue: Promise<unknown> = Promise.resolve();

function endThread(): void {
  thread?.end();
  thread = undefined;
  inUse = undefined;
}

/** Calls take turns on one worker. One that is aborted while it waits rejects at once. */
function inTurn<Value>(task: (on: Thread) => Promise<Value>, signal?: AbortSignal): Promise<Value> {
  const done = queue.then(async () => {
    signal?.throwIfAborted();
    thread ??= startThread();
    try {
      return await task(thread);
    } catch (error) {
      if (!(error instanceof GlidelabError) || error.code === "out_of_memory") endThread();
      throw error;
    }
  });
  queue = done.catch(() => {});
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    done.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}

function textOf(value: object | string): string {
  return typeof value === "string" ? value : (JSON.stringify(value) ?? "null");
}

/** Solves a scenario, given as an object or as JSON text. Invalid input rejects with a `GlidelabError`. */
export async function run(
  scenario: Scenario | string,
  given: OnProgress | RunOptions = {},
): Promise<Result> {
  const text = textOf(scenario);
  const options = typeof given === "function" ? { onProgress: given } : given;
  return inTurn(async (on) => {
    if (options.scenarios !== inUse) {
      inUse = undefined;
      await on.call("useScenarios", [options.scenarios]);
      inUse = options.scenarios;
    }
    return on.call("run", [text], options);
  }, options.signal);
}

/** The Dutch central bank's workbook or its sheets, a plain table, or a history. */
export function readScenarios(files: DataFile[], options: Options = {}): Promise<Scenarios> {
  // Ending the worker gives back the memory that a large file took.
  return inTurn(
    (on) => on.call("readScenarios", [files], options).finally(endThread),
    options.signal,
  );
}

/** The request is `{ estimator }` with that estimator's options. */
export function calibrate(
  request: object,
  files: DataFile[],
  options: Options = {},
): Promise<Calibration> {
  return inTurn((on) => on.call("calibrate", [request, files], options), options.signal);
}

/** The scenario with the block of a calibration in its place. */
export async function withEstimates(
  scenario: Scenario | string,
  estimates: { block: object } | string,
): Promise<Scenario> {
  const texts: [string, string] = [textOf(scenario), textOf(estimates)];
  return inTurn((on) => on.call("withEstimates", texts));
}

/** A provider's table. `columns` says what each column of shares holds, where the reader cannot tell. */
export function readGlidePath(
  text: string,
  retirementAge: number,
  columns: Asset[] = [],
  about: AboutTable = {},
): Promise<PastedGlidePath> {
  return inTurn((on) => on.call("readGlidePath", [text, retirementAge, columns, about]));
}

/** The JSON or XML download from Mijnpensioenoverzicht. */
export function readOverview(file: Uint8Array | string): Promise<Overview> {
  const bytes = typeof file === "string" ? new TextEncoder().encode(file) : file;
  return inTurn((on) => on.call("readOverview", [bytes]));
}
