import { afterEach, beforeEach, expect, test, vi } from "vitest";

const { workers, jobs } = vi.hoisted(() => ({ workers: [], jobs: [] }));

vi.mock("../../web/src/engine/assets", () => {
  const named = (name) =>
    class {
      name = name;
    };
  return {
    PlannerWorker: named("planner"),
    SaversWorker: named("savers"),
    GenerationsWorker: named("generations"),
  };
});
vi.mock("../../web/src/engine/module", () => ({
  plannerModule() {},
  saversModule() {},
  generationsModule() {},
}));
// Each job waits until the test answers it.
vi.mock("../../web/src/engine/connection", () => ({
  reporter() {},
  Connection: class {
    sets = [];
    ended = false;
    api = {
      run: (text) =>
        new Promise((answer) => jobs.push({ ...JSON.parse(text), worker: this, answer })),
      runPart: (_text, part) => new Promise((answer) => jobs.push({ part, worker: this, answer })),
      combine: (_text, parts) =>
        new Promise((answer) => jobs.push({ parts, worker: this, answer })),
      useScenarios: async (set) => ({ value: this.sets.push(set) }),
    };
    constructor({ name }) {
      this.name = name;
      workers.push(this);
    }
    call(task, signal) {
      return new Promise((resolve, reject) => {
        signal?.addEventListener("abort", () => reject(signal.reason));
        task(this.api).then(resolve);
      });
    }
    end() {
      this.ended = true;
    }
  },
}));

const FINE = { value: { warnings: [] } };
const settled = () => vi.advanceTimersByTimeAsync(0);
let pool: typeof import("../../web/src/engine/pool");

beforeEach(async () => {
  workers.length = jobs.length = 0;
  vi.resetModules();
  vi.stubGlobal("navigator", { hardwareConcurrency: 2 });
  pool = await import("../../web/src/engine/pool");
  vi.useFakeTimers();
});
afterEach(() => vi.useRealTimers());

async function runAnswered(scenario, outcome, options) {
  const result = pool.run(scenario, options).catch((failure) => failure);
  await settled();
  jobs.at(-1).answer(outcome);
  return result;
}

test("each model goes to its own module, whose worker is used again", async () => {
  for (const model of ["dc", "fund", "planner", "lifecycle"]) await runAnswered({ model }, FINE);
  expect(jobs.map(({ worker }) => worker.name)).toEqual([
    "savers",
    "generations",
    "planner",
    "savers",
  ]);
  expect(workers.length).toBe(3);
});

test("jobs wait for a core, but an urgent one starts at once", async () => {
  for (const label of ["a", "b", "c"]) void pool.run({ label });
  await settled();
  void pool.run({ label: "urgent" }, { urgent: true });
  await settled();
  expect(jobs.map(({ label }) => label)).toEqual(["a", "b", "urgent"]);
  for (const job of [...jobs]) job.answer(FINE);
  await settled();
  expect(jobs.at(-1).label).toBe("c");
});

test("an aborted job that does not stop loses its worker after a second", async () => {
  const abort = new AbortController();
  const result = pool.run({}, { signal: abort.signal }).catch(() => "rejected");
  await settled();
  abort.abort();
  await vi.advanceTimersByTimeAsync(900);
  expect(workers[0].ended).toBe(false);
  await vi.advanceTimersByTimeAsync(200);
  expect([workers[0].ended, await result]).toEqual([true, "rejected"]);
});

test("a worker that ran out of memory is replaced", async () => {
  const failure = await runAnswered({}, { problem: { code: "out_of_memory" } });
  await runAnswered({}, FINE);
  expect(failure.code).toBe("out_of_memory");
  expect(workers.map(({ ended }) => ended)).toEqual([true, false]);
});

test("so are those of other modules, and those that were busy", async () => {
  await runAnswered({ model: "fund" }, FINE);
  const busy = pool.run({});
  await runAnswered({}, { problem: { code: "out_of_memory" } });
  jobs[1].answer(FINE);
  expect(await busy).toEqual(FINE.value);
  await runAnswered({}, FINE);
  expect(workers.map(({ ended }) => ended)).toEqual([true, true, true, false]);
});

test("a result that fails its own check is no answer", async () => {
  const failure = await runAnswered({}, { value: { warnings: [{ code: "solver_check" }] } });
  expect(failure).toBeInstanceOf(Error);
  expect(failure.code).toBe("solver_check");
});

async function runOnTwoWorkers(outcome, order = [0, 1]) {
  const { runVariants } = await import("../../web/src/engine/parts");
  const result = runVariants({ model: "lifecycle" }, 4, {}).catch((failure) => failure);
  await settled();
  const started = jobs.slice(-2);
  for (const part of order) {
    started[part].answer({ value: Float64Array.of(part, 9) });
    await settled();
  }
  jobs.at(-1).answer(outcome);
  return result;
}

test("each part goes to the worker that had it, whichever came free last", async () => {
  for (const order of [
    [0, 1],
    [1, 0],
    [0, 1],
  ]) {
    expect(await runOnTwoWorkers(FINE, order)).toEqual(FINE.value);
    expect([...jobs.at(-1).parts]).toEqual([0, 9, 1, 9]);
  }
  expect(jobs.map(({ worker }) => workers.indexOf(worker)).join("")).toBe("010010010");
});

test("parts whose whole fails its check are no answer", async () => {
  const failure = await runOnTwoWorkers({ value: { warnings: [{ code: "solver_check" }] } });
  expect(failure.code).toBe("solver_check");
});

test("a scenario set is sent once, and taken away again", async () => {
  const scenarios = new Uint8Array(1);
  for (const options of [{ scenarios }, { scenarios }, {}]) await runAnswered({}, FINE, options);
  expect(workers[0].sets).toEqual([scenarios, undefined]);
});
