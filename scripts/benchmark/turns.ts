// This build against a release, the two taking turns.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import type { Core } from "../../wasm/src/core.js";
import { loadCore } from "../../wasm/src/node.js";
import { CHROMIUM } from "../lib/browsers.js";
import { SITE, serveFiles } from "../lib/file-server.js";
import { PROGRAM } from "./engines.js";
import { figure, leastOf, median, printTable, type Row, time } from "./measure.js";
import { COUPLE, SAVINGS } from "./planner.js";
import { households } from "./ratios.js";
import { nameOf, open, PAGES, rested, type Times, timeOfStep } from "./sliders.js";

/** `scripts/bench` builds it there. */
const BASELINE = process.env.GLIDELAB_BASELINE ?? "build/baseline";
const STEPS = 7;

function row(measure: string, old: number, own: number): Row {
  return [measure, old, own, figure(old / own)];
}

async function ofPages(): Promise<Row[]> {
  const servers = [await serveFiles(join(BASELINE, "build/site")), await serveFiles(SITE)];
  const browser = await chromium.launch(CHROMIUM);
  const rows: Row[][] = [];
  for (const [path, slider] of PAGES) {
    const sides = [];
    for (const { address } of servers) {
      const page = await open(browser, `${address}#/${path}`);
      await page.evaluate(() =>
        document.querySelector(".plot")?.scrollIntoView({ block: "center" }),
      );
      await rested(page);
      sides.push({ page, times: [] as Times[] });
    }
    for (let turn = 0; turn < (path.endsWith("fund") ? 3 : STEPS); turn += 1) {
      for (const { page, times } of sides) times.push(await timeOfStep(page, slider));
    }
    const [old, own] = sides.map(
      ({ times }) =>
        (key: keyof Times) =>
          median(times.map((each) => each[key])),
    );
    rows.push([
      row(
        `Slider to painted main chart: ${nameOf(path)}`,
        old?.("first") ?? 0,
        own?.("first") ?? 0,
      ),
      row(`Until all in view is final: ${nameOf(path)}`, old?.("final") ?? 0, own?.("final") ?? 0),
    ]);
    for (const { page } of sides) await page.close();
  }
  await browser.close();
  for (const server of servers) await server.close();
  return [0, 1].flatMap((i) => rows.map((pair) => pair[i] ?? []));
}

/** From its start to its end. A shell times it, since Node itself takes milliseconds to start one. */
function timeOfProcess(command: string[], input: string): number {
  const script = 'start=$EPOCHREALTIME; "$@" >/dev/null && echo $start $EPOCHREALTIME';
  const printed = execFileSync("bash", ["-c", script, "bash", ...command], {
    input,
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C" },
  });
  const [start = 0, end = 0] = printed.split(" ").map(Number);
  return 1000 * (end - start);
}

function ofCommand(): Row[] {
  const old = join(BASELINE, PROGRAM);
  const process = (program: string, flags: string[], input: string) => (): number =>
    timeOfProcess([program, "run", ...flags], input);
  const solve = (program: string, quality: string): (() => number) => {
    const inflation = { unhedgeable_volatility: 0, group_volatility: 0 };
    return process(
      program,
      ["-"],
      JSON.stringify({ model: "lifecycle", inflation, solver: { quality } }),
    );
  };
  const one = leastOf({
    old: solve(old, "quick"),
    preview: solve(PROGRAM, "preview"),
    quick: solve(PROGRAM, "quick"),
  });
  const flags = ["--lines", "--summary", "--threads", "1"];
  const many = leastOf({
    old: process(old, flags, households(false)),
    own: process(PROGRAM, flags, households(false)),
  });
  return [
    row("One `chen-2019` solve as a native process: `preview`", one.old, one.preview),
    row("The same: `quick`", one.old, one.quick),
    row("200 households under `--lines --summary`", many.old, many.own),
  ];
}

async function ofPlanner(): Promise<Row[]> {
  const old: Core = await (
    await import(pathToFileURL(join(BASELINE, "wasm/src/node.ts")).href)
  ).loadCore();
  const own = await loadCore();
  const run = (core: Core, more: object) => (): number =>
    time(() =>
      core.run(
        JSON.stringify({
          ...COUPLE,
          analysis: { best_plan: false },
          solver: { quality: "quick" },
          ...more,
        }),
      ),
    );
  const search = { analysis: { best_plan: true } };
  const times = leastOf({
    oldAlone: run(old, {}),
    ownAlone: run(own, {}),
    oldSaving: run(old, SAVINGS),
    ownSaving: run(own, SAVINGS),
    oldSearch: run(old, search),
    ownSearch: run(own, search),
    ownValuing: run(own, { analysis: { best_plan: false, known_best_cec: 60_000 } }),
  });
  return [
    row("A couple's projection with savings, in wasm", times.oldSaving, times.ownSaving),
    row(
      "Their search at `quick`, in wasm",
      times.oldSearch - times.oldAlone,
      times.ownSearch - times.ownAlone,
    ),
    row(
      "That search, against valuing one plan beside a known best",
      times.oldSearch - times.oldAlone,
      times.ownValuing - times.ownAlone,
    ),
  ];
}

export async function benchmarkTurns(): Promise<void> {
  printTable(
    ["Measure", "Baseline (ms)", "Now (ms)", "Times faster"],
    [...(await ofPages()), ...ofCommand(), ...(await ofPlanner())],
  );
}
