import type { Remote } from "comlink";
import type { Outcome } from "../../../wasm/src/outcome";
import { GenerationsWorker, PlannerWorker, SaversWorker } from "./assets";
import { cancellationToken } from "./cancellation";
import { Connection, type JobOptions, reporter } from "./connection";
import { asFailure, FAILED_CHECK, Failure, valueIn } from "./failure";
import { generationsModule, plannerModule, saversModule } from "./module";
import { objectAt } from "./scenario";
import type { WorkerApi } from "./solver-api";
import type { Comparison, JsonObject, Result, Scenarios } from "./types";

export type { JobOptions };

type Solver = Connection<WorkerApi>;
type Task<Value> = (api: Remote<WorkerApi>, token?: string) => Promise<Outcome<Value>>;

/** The workers of one WebAssembly module. Those for urgent jobs keep their market paths warm. */
interface Team {
  idle: { urgent: Solver[]; other: Solver[] };
  start(): Solver;
}

function team(Worker: new () => Worker, module: () => Promise<WebAssembly.Module>): Team {
  return { idle: { urgent: [], other: [] }, start: () => new Connection(new Worker(), module()) };
}

const PLANNER = team(PlannerWorker, plannerModule);
const SAVERS = team(SaversWorker, saversModule);
const GENERATIONS = team(GenerationsWorker, generationsModule);

/** Any module can word the error for what is no scenario. */
function teamFor(scenario: JsonObject | string): Team {
  try {
    const { model } = typeof scenario === "string" ? JSON.parse(scenario.trim()) : scenario;
    if (["lifecycle", "dc"].includes(model)) return SAVERS;
    return ["sharing", "payg", "fund"].includes(model) ? GENERATIONS : PLANNER;
  } catch {
    return PLANNER;
  }
}

export const CAPACITY = Math.min(Math.max(navigator.hardwareConcurrency || 2, 1), 6);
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

/** An aborted job that has not stopped by then loses its worker. */
const GRACE_MS = 1000;
let tokensWork = true;

function isProblem(outcome: Outcome<unknown>, code: string): boolean {
  return "problem" in outcome && outcome.problem.code === code;
}

const seats = new WeakMap<Solver, number>();

/** Takes the one that last had this seat out of the list, or else the last to come free. */
function takeFrom(idle: Solver[], seat?: number): Solver | undefined {
  return idle.splice(
    idle.findLastIndex((solver) => seats.get(solver) === seat),
    1,
  )[0];
}

/** How often memory has run out. */
let shortages = 0;

/** Only ending a worker gives its memory back. Those that are busy end with their job. */
function giveMemoryBack(): void {
  shortages += 1;
  for (const { idle } of [PLANNER, SAVERS, GENERATIONS])
    for (const solver of Object.values(idle).flatMap((list) => list.splice(0))) solver.end();
}

/** Settles once the worker is free again, or ended. */
async function work<Value>(
  team: Team,
  task: Task<Value>,
  { signal, urgent, seat }: JobOptions,
): Promise<Outcome<Value>> {
  signal?.throwIfAborted();
  const idle = team.idle[urgent ? "urgent" : "other"];
  const solver = takeFrom(idle, seat) ?? team.start();
  if (seat !== undefined) seats.set(solver, seat);
  const shortagesBefore = shortages;
  const token = signal && tokensWork ? cancellationToken(signal) : undefined;
  const overdue = new AbortController();
  const warn = (): void => void setTimeout(() => overdue.abort(), token ? GRACE_MS : 0);
  signal?.addEventListener("abort", warn);
  try {
    let outcome = await solver.call((api) => task(api, token?.address), overdue.signal);
    if (isProblem(outcome, "cancelled") && !signal?.aborted) {
      tokensWork = false;
      outcome = await solver.call(task, signal);
    }
    if (isProblem(outcome, "out_of_memory")) giveMemoryBack();
    if (shortages === shortagesBefore) idle.push(solver);
    else solver.end();
    return outcome;
  } catch (error) {
    solver.end();
    throw error;
  } finally {
    signal?.removeEventListener("abort", warn);
    token?.release();
  }
}

async function submit<Value>(team: Team, task: Task<Value>, options: JobOptions): Promise<Value> {
  const { signal, urgent = false } = options;
  if (urgent && running <= CAPACITY) {
    // Without any wait, the job is sent before the page draws the changed input.
    running += 1;
  } else {
    await new Promise<void>((start) => {
      const place = urgent ? waiting.filter((job) => job.urgent).length : waiting.length;
      waiting.splice(place, 0, { urgent, start });
      startWaiting();
    });
  }
  try {
    const outcome = await work(team, task, options);
    signal?.throwIfAborted();
    return valueIn(outcome);
  } catch (error) {
    throw asFailure(error);
  } finally {
    running -= 1;
    startWaiting();
  }
}

function passed(result: Result): Result {
  const failed = result.warnings.find(({ code }) => code === FAILED_CHECK);
  if (failed) throw new Failure(failed.code, failed.message);
  return result;
}

/** These all reject with a `Failure`. A result that fails its own check is one too. */
export async function run(scenario: JsonObject, options: JobOptions = {}): Promise<Result> {
  const result = await submit(
    teamFor(scenario),
    async (api, token) => {
      if (held.get(api) !== options.scenarios) {
        held.delete(api);
        const outcome = await api.useScenarios(options.scenarios);
        if ("problem" in outcome) return outcome;
        held.set(api, options.scenarios);
      }
      return api.run(JSON.stringify(scenario), reporter(options), token);
    },
    options,
  );
  return passed(result);
}

export function runPart(
  scenario: JsonObject,
  part: number,
  parts: number,
  options: JobOptions,
): Promise<Float64Array> {
  return submit(
    teamFor(scenario),
    (api, token) => api.runPart(JSON.stringify(scenario), part, parts, reporter(options), token),
    options,
  );
}

export async function combine(
  scenario: JsonObject,
  parts: Float64Array,
  options: JobOptions,
): Promise<Result> {
  const text = JSON.stringify(scenario);
  return passed(
    await submit(
      teamFor(scenario),
      (api, token) => api.combine(text, parts, reporter(options), token),
      options,
    ),
  );
}

export async function resolve(scenarioText: string): Promise<JsonObject> {
  return objectAt(
    await submit(teamFor(scenarioText), (api) => api.resolve(scenarioText), {
      urgent: true,
    }),
    "",
  );
}

export async function withEstimates(scenario: JsonObject, estimates: string): Promise<JsonObject> {
  const text = JSON.stringify(scenario);
  return objectAt(
    await submit(teamFor(scenario), (api) => api.withEstimates(text, estimates), {
      urgent: true,
    }),
    "",
  );
}

export function reproduce(
  { model, paper }: { model: string; paper: string },
  job: number,
  options: JobOptions,
): Promise<Comparison[]> {
  return submit(
    teamFor({ model }),
    (api, token) => api.reproduce(paper, job, reporter(options), token),
    options,
  );
}
