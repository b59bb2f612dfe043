import type { Outcome } from "../../../wasm/src/outcome";
import type { Problem } from "./types";

/** The warning after which no figure of a result is an answer. */
export const FAILED_CHECK = "solver_check";

export class Failure extends Error implements Problem {
  constructor(
    readonly code: string,
    message: string,
    readonly path = "",
    readonly choices?: string[],
  ) {
    super(message);
  }
}

export function asFailure(error: unknown): Failure {
  return error instanceof Failure ? error : new Failure("worker_failed", String(error));
}

export function valueIn<Value>(outcome: Outcome<Value>): Value {
  if ("value" in outcome) return outcome.value;
  const { code, path, message, choices } = outcome.problem;
  throw new Failure(code, message, path, choices);
}

/** Whether trying the same thing again may help. */
export function isTransient(problem: Problem): boolean {
  return ["worker_failed", "load_failed", "out_of_memory"].includes(problem.code);
}
