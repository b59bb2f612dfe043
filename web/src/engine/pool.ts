import type { Remote } from "comlink";
import type { Outcome } from "../../../wasm/src/outcome";
import { SolverWorker } from "./assets";
import { Connection, type JobOptions, reporter } from "./connection";
import { asFailure, FAILED_CHECK, Failure, valueIn } from "./failure";
import { coreModule } from "./module";
import type { Comparison, JsonObject, Result, Scenarios } from "./types";
import type { WorkerApi } from "./worker";

export type { JobOptions };

type Solver = Connection<WorkerApi>;

function startSolver(): Solver {
  return new Connection(new SolverWorker(), coreModule());
}

const CAPACITY = Math.min(Math.max(navigator.hardwareConcurrency || 2, 1), 6);
const idle: Solver[] = [];
const waiting: { urgent: boolean; start(): void }[] = [];
let running = 0;
/** The scenarios that each worker has, so that a large set is sent only once. */
const held = new WeakMap<object, Scenarios | undefined>();

function startWaiting(): void {
  while (waiting[0] && running < CAPACITY + (waiting[0].urgent ? 1 : 0)) {
    running += 1;
    waiting.shift()?.start();
  }
}

async function submit<Value>(
  task: (api: Remote<WorkerApi>) => Promise<Outcome<Value>>,
  { signal, urgent = false }: JobOptions,
): Promise<Value> {
  await new Promise<void>((start) => {
    const place = urgent ? waiting.filter((job) => job.urgent).length : waiting.length;
    waiting.splice(place, 0, { urgent, start });
    startWaiting();
  });
  let solver: Solver | undefined;
  try {
    signal?.throwIfAborted();
    solver = idle.pop() ?? startSolver();
    if (!urgent && idle.length === 0) idle.push(startSolver());
    const outcome = await solver.call(task, signal);
    if ("value" in outcome || outcome.problem.code !== "out_of_memory") {
      idle.push(solver);
      solver = undefined;
    }
    return valueIn(outcome);
  } catch (error) {
    solver?.end();
    // Spare workers that started from the same failed download are no use either.
    if (solver && !signal?.aborted) for (const spare of idle.splice(0)) spare.end();
    throw asFailure(error);
  } finally {
    running -= 1;
    startWaiting();
  }
}

/** These all reject with a `Failure`. A result that fails its own check is one too. */
export async function run(scenario: JsonObject, options: JobOptions = {}): Promise<Result> {
  const result = await submit(async (api) => {
    if (held.get(api) !== options.scenarios) {
      held.delete(api);
      const outcome = await api.useScenarios(options.scenarios);
      if ("problem" in outcome) return outcome;
      held.set(api, options.scenarios);
    }
    return api.run(JSON.stringify(scenario), reporter(options));
  }, options);
  const failed = result.warnings.find(({ code }) => code === FAILED_CHECK);
  if (failed) throw new Failure(failed.code, failed.message);
  return result;
}

export function runPart(
  scenario: JsonObject,
  part: number,
  parts: number,
  options: JobOptions,
): Promise<Float64Array> {
  return submit(
    (api) => api.runPart(JSON.stringify(scenario), part, parts, reporter(options)),
    options,
  );
}

export function combine(
  scenario: JsonObject,
  sums: Float64Array,
  options: JobOptions,
): Promise<Result> {
  return submit((api) => api.combine(JSON.stringify(scenario), sums), options);
}

export async function resolve(scenarioText: string): Promise<JsonObject> {
  return (await submit((api) => api.resolve(scenarioText), { urgent: true })) as JsonObject;
}

export async function withEstimates(scenario: JsonObject, estimates: string): Promise<JsonObject> {
  const text = JSON.stringify(scenario);
  return (await submit((api) => api.withEstimates(text, estimates), {
    urgent: true,
  })) as JsonObject;
}

export function reproduce(paper: string, job: number, options: JobOptions): Promise<Comparison[]> {
  return submit((api) => api.reproduce(paper, job, reporter(options)), options);
}
