import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Failure } from "../../web/src/engine/failure";
import { LiveRun } from "../../web/src/engine/live-run";

const jobs = vi.hoisted(() => []);
const lineAt = vi.hoisted(() => (level) => ({ summary: {}, series: { line: { mean: [level] } } }));

vi.mock("../../web/src/engine/assets", () => ({ exampleUrl() {} }));
vi.mock("../../web/src/engine/pool", () => ({
  CAPACITY: 2,
  run: (scenario, { signal }) =>
    new Promise((resolve, reject) => {
      const name = `${scenario.label} ${scenario.solver?.quality ?? "full"}`;
      jobs.push({
        name,
        signal,
        reject,
        finish: (warnings = []) => resolve({ name, scenario, warnings, ...lineAt(1) }),
      });
    }),
  // Each part takes a second longer than the one before, and counts as 1.
  runPart: (_, part) =>
    new Promise((resolve) => setTimeout(resolve, 1000 * (part + 1), Float64Array.of(1))),
  combine: async (scenario, [parts]) => ({ name: parts, scenario, warnings: [], ...lineAt(parts) }),
}));

let live = new LiveRun();
beforeEach(() => {
  jobs.length = 0;
  vi.useFakeTimers();
  vi.stubGlobal("requestAnimationFrame", (paint) => setTimeout(paint, 16));
  live = new LiveRun();
});
afterEach(() => vi.useRealTimers());

async function finish(job = jobs.at(-1), warnings = []) {
  job.finish(warnings);
  await vi.advanceTimersByTimeAsync(1000);
}

async function fail(code) {
  jobs.at(-1).reject(new Failure(code, ""));
  await vi.advanceTimersByTimeAsync(1000);
}

const shown = () => [live.result.value?.name, live.stage.value];

test("a preview shows first, and then the full one", async () => {
  live.update({ label: "a" });
  await finish();
  expect(shown()).toEqual(["a preview", "preview"]);
  await finish();
  expect(shown()).toEqual(["a full", "done"]);
});

test("of changes in a row, only the last is solved next and refined", async () => {
  for (const label of ["a", "b", "c"]) live.update({ label });
  await finish();
  await finish();
  expect(jobs.map(({ name }) => name)).toEqual(["a preview", "c preview", "c full"]);
});

test("a full result that comes after a newer change is dropped", async () => {
  live.update({ label: "a" });
  await finish();
  const late = jobs.at(-1);
  live.update({ label: "b" });
  await finish();
  await finish(late);
  expect(late.signal.aborted).toBe(true);
  expect(shown()).toEqual(["b preview", "preview"]);
});

test("where a preview is withheld, a quick run stands in", async () => {
  live.update({ label: "a" });
  await finish(jobs.at(-1), [{ code: "preview_withheld" }]);
  expect(shown()).toEqual([undefined, "solving"]);
  await finish();
  expect(shown()).toEqual(["a quick", "refining"]);
});

test("a page that confirms starts without a preview, and checks each later one at once", async () => {
  live.update({ label: "a" }, { confirms: true });
  await finish();
  live.update({ label: "b" }, { confirms: true });
  await finish();
  await finish(jobs.at(-2));
  expect(jobs.map(({ name }) => name)).toEqual([
    "a quick",
    "a full",
    "b preview",
    "b quick",
    "b full",
  ]);
  expect(shown()).toEqual(["b quick", "refining"]);
});

test("a run of what is in view is final, but the rest of the page waits for the whole", async () => {
  live.update({ label: "a" }, { inView: { label: "part" } });
  await finish();
  await finish();
  expect([...shown(), live.checked.value]).toEqual(["part full", "done", undefined]);
  expect(live.isWhole.value).toBe(false);
  await finish();
  expect([live.checked.value.name, live.isWhole.value]).toEqual(["a full", true]);
});

test("bad input leaves the last checked result, until the input is mended", async () => {
  live.update({ label: "a" });
  await finish();
  await finish();
  live.update({ label: "only previewed" });
  await finish();
  live.update({ label: "b" });
  await fail("out_of_range");
  expect([...shown(), live.failure.value.code]).toEqual(["a full", "failed", "out_of_range"]);
  live.update({ label: "c" });
  await finish();
  expect(live.failure.value).toBeUndefined();
});

test("a failed check removes the result, and the full run may still pass", async () => {
  live.update({ label: "a" });
  await finish();
  live.update({ label: "b" });
  await fail("solver_check");
  expect(live.result.value).toBeUndefined();
  await finish();
  expect(shown()).toEqual(["b full", "done"]);
});

test("a corrected line stays while the runs come in, until all of them are", async () => {
  live = new LiveRun(true);
  const levelsAfter = async (size) => {
    live.update({ size }, { corrects: true });
    await finish();
    await vi.advanceTimersByTimeAsync(2500);
    expect(shown()).toEqual([3, "refining"]);
    const underWay = live.result.value.series.line.mean;
    await vi.advanceTimersByTimeAsync(10_000);
    return [...underWay, ...live.checked.value.series.line.mean];
  };
  expect(await levelsAfter(1)).toEqual([3, 10]);
  expect(await levelsAfter(2)).toEqual([10, 10]);
});
