import { proxy, type Remote, wrap } from "comlink";
import { asFailure, Failure } from "./failure";
import { coreModule } from "./module";
import type { Comparison, JsonObject, OnProgress, Result } from "./types";
import type { Outcome, WorkerApi } from "./worker";

export interface JobOptions {
  /** A solve cannot be interrupted, so aborting a running job ends its worker. */
  signal?: AbortSignal;
  /** Goes first, and has a worker kept free for it. */
  urgent?: boolean;
  onProgress?: OnProgress;
}

class Solver {
  private readonly worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  readonly api: Remote<WorkerApi> = wrap(this.worker);
  private readonly died = new Promise<never>((_, reject) => {
    this.worker.onerror = (event) => reject(new Failure("worker_failed", event.message ?? ""));
  });
  private readonly started = coreModule().then((module) => this.api.start(module));

  constructor() {
    // A spare worker may fail before any job waits for it.
    Promise.race([this.started, this.died]).catch(() => {});
  }

  call<Value>(task: (api: Remote<WorkerApi>) => Promise<Value>): Promise<Value> {
    return Promise.race([this.started.then(() => task(this.api)), this.died]);
  }

  end(): void {
    this.worker.terminate();
  }
}

const CAPACITY = Math.min(Math.max(navigator.hardwareConcurrency || 2, 1), 6);
const idle: Solver[] = [];
const waiting: { urgent: boolean; start(): void }[] = [];
let running = 0;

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
    const chosen = idle.pop() ?? new Solver();
    solver = chosen;
    if (!urgent && idle.length === 0) idle.push(new Solver());
    const outcome = await new Promise<Outcome<Value>>((resolve, reject) => {
      signal?.addEventListener("abort", () => reject(signal.reason), { once: true });
      chosen.call(task).then(resolve, reject);
    });
    if ("value" in outcome || outcome.problem.code !== "out_of_memory") {
      idle.push(chosen);
      solver = undefined;
    }
    if ("value" in outcome) return outcome.value;
    throw new Failure(outcome.problem.code, outcome.problem.message, outcome.problem.path);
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

function reporter({ onProgress, signal }: JobOptions): OnProgress {
  return proxy((done: number) => {
    if (!signal?.aborted) onProgress?.(done);
  });
}

/** These all reject with a `Failure`. */
export function run(scenario: JsonObject, options: JobOptions = {}): Promise<Result> {
  return submit((api) => api.run(JSON.stringify(scenario), reporter(options)), options);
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

export function reproduce(paper: string, job: number, options: JobOptions): Promise<Comparison[]> {
  return submit((api) => api.reproduce(paper, job, reporter(options)), options);
}
