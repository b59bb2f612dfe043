// The npm package. The core runs in a worker, so a call never blocks a page or a server.
import { GlidelabError } from "./error.js";
import { startThread, type Thread } from "./thread.js";
import type { OnProgress, Result, Scenario } from "./types.js";

export type { Cell, Estimate, Problem, Series, Table } from "./types.js";
export { GlidelabError, type OnProgress, type Result, type Scenario };

let thread: Thread | undefined;
let queue: Promise<unknown> = Promise.resolve();

async function runNow(text: string, onProgress: OnProgress): Promise<Result> {
  thread ??= startThread();
  try {
    return await thread.run(text, onProgress);
  } catch (error) {
    if (!(error instanceof GlidelabError) || error.code === "out_of_memory") {
      thread.end();
      thread = undefined;
    }
    throw error;
  }
}

/**
 * Solves a scenario, given as an object or as JSON text. Invalid input rejects with a
 * `GlidelabError`. Calls take turns on one worker.
 */
export async function run(
  scenario: Scenario | string,
  onProgress: OnProgress = () => {},
): Promise<Result> {
  const text = typeof scenario === "string" ? scenario : (JSON.stringify(scenario) ?? "null");
  const result = queue.then(() => runNow(text, onProgress));
  queue = result.catch(() => {});
  return result;
}
