import { GlidelabError } from "./error.js";
import type { OnProgress, Problem } from "./types.js";

/** An error would lose its code on the way out of a worker, so it travels as a value. */
export type Outcome<Value> = { value: Value } | { problem: Problem };

export async function attempt<Value>(call: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await call() };
  } catch (error) {
    if (!(error instanceof GlidelabError)) throw error;
    const { code, path, message, choices } = error;
    return { problem: { code, path, message, choices } };
  }
}

export function throttled(report: OnProgress): OnProgress {
  let last = performance.now();
  return (done) => {
    if (performance.now() - last < 80) return;
    last = performance.now();
    report(done);
  };
}
