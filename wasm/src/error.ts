import type { Problem } from "./types.js";

export class GlidelabError extends Error implements Problem {
  readonly code: string;
  readonly path: string;
  readonly choices?: string[];

  constructor(problem: Problem) {
    super(problem.message);
    this.name = "GlidelabError";
    this.code = problem.code;
    this.path = problem.path;
    this.choices = problem.choices;
  }
}

/** The value in a module's answer. Throws if the answer is an error. */
export function unwrap<Value>(json: string): Value {
  const parsed = JSON.parse(json);
  if (parsed.error) throw new GlidelabError(parsed.error);
  return parsed;
}
