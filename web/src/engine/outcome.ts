import { GlidelabError } from "../../../wasm/src/error";
import { Failure } from "./failure";
import type { OnProgress, Problem } from "./types";

/** An error would lose its code on the way from a worker to the page, so it travels as a value. */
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

export function valueIn<Value>(outcome: Outcome<Value>): Value {
  if ("value" in outcome) return outcome.value;
  const { code, path, message, choices } = outcome.problem;
  throw new Failure(code, message, path, choices);
}

export function throttled(report: OnProgress): OnProgress {
  let last = performance.now();
  return (done) => {
    if (performance.now() - last < 80) return;
    last = performance.now();
    report(done);
  };
}
