import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { DATA } from "../lib/data.js";
import { ONE_SOLVE } from "./cases.js";
import { costsOf, figureOf, nativeCost, PROGRAM, solve } from "./engines.js";
import { figure, leastOf, mean, printTable, type Row, time } from "./measure.js";

function ratio(above: number, below: number, unit: string): string {
  return `${figure(above / below, 3)} (${figure(above, 3)} / ${figure(below, 3)} ${unit})`;
}

function againstBaseline(): Row[] {
  const quick = { ...ONE_SOLVE, solver: { quality: "quick" } };
  const baseline = { ...ONE_SOLVE, solver: { method: "regression" } };
  // A long run cannot dodge other work on the machine, so both sides are means over long spans.
  const rounds = [1, 2, 3].map(() => ({
    quick: nativeCost(quick, 10).time,
    baseline: nativeCost(baseline).time,
  }));
  // Both policies are lived on the same paths.
  const ours = solve({ ...ONE_SOLVE, solver: { quality: "quick", paths: 10_000 } });
  const [cec, theirs] = [ours, solve(baseline)].map((each) => figureOf(each, "simulated_cec"));
  return [
    [
      "`regression` against one `quick` solve and simulation",
      ratio(mean(rounds.map((r) => r.baseline)), mean(rounds.map((r) => r.quick)), "ms"),
    ],
    [
      "Their policies' CECs on the same 10,000 paths",
      `${theirs?.toFixed(4)} and ${cec?.toFixed(4)}`,
    ],
  ];
}

async function ofSimd(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, solver] of [
    ["solver", { paths: 16 }],
    ["simulation", { quality: "quick", paths: 32_768 }],
  ] as const) {
    const { native, simd, scalar } = await costsOf({ ...ONE_SOLVE, solver });
    rows.push(
      [`Wasm against native: ${name}`, ratio(simd.time, native.time, "ms")],
      [`No SIMD against SIMD: ${name}`, ratio(scalar.time, simd.time, "ms")],
    );
  }
  return rows;
}

function ofThreads(): Row {
  const input = Array.from({ length: 80 }, (_, i) =>
    JSON.stringify({ model: "dc", person: { age: 25 + (i % 40) }, solver: { quality: "quick" } }),
  ).join("\n");
  const on = (threads: string) => (): number =>
    time(() =>
      execFileSync(PROGRAM, ["run", "--lines", "--summary", "--threads", threads], { input }),
    );
  const { one, two } = leastOf({ one: on("1"), two: on("2") });
  return ["One thread against two, on 80 members", ratio(one, two, "ms")];
}

const HOUSEHOLDS = 200;

/** A scenario a line. */
export function households(best_plan: boolean): string {
  return Array.from({ length: HOUSEHOLDS }, (_, i) =>
    JSON.stringify({
      model: "planner",
      today: "2026-01",
      people: [{ born: `${1962 + ((7 * i) % 40)}-06`, wage: 25_000 + 300 * i, pot: 500 * i }],
      analysis: { best_plan },
      solver: { quality: "quick" },
    }),
  ).join("\n");
}

function ofHouseholds(): Row[] {
  return [false, true].map((best_plan) => {
    const input = households(best_plan);
    const flags = ["run", "--lines", "--summary", "--threads", "1"];
    const { all } = leastOf({ all: () => time(() => execFileSync(PROGRAM, flags, { input })) });
    const job = best_plan ? "with the best plan" : "projection alone";
    return [`Households a second under \`--lines\`: ${job}`, (1000 * HOUSEHOLDS) / all];
  });
}

function ofSize(): Row[] {
  const sizes: [model: string, paths: number, preset?: string][] = [
    ["planner", 16_384],
    ["lifecycle", 16_384],
    ["lifecycle", 16_384, "cocco-2005"],
    ["dc", 65_536],
    ["sharing", 16_384],
    ["payg", 16_384],
    ["fund", 100],
  ];
  return sizes.map(([model, paths, preset]) => {
    const memory: number[] = [];
    const at = (index: number, factor: number) => (): number => {
      const cost = nativeCost({ model, preset, solver: { paths: factor * paths } });
      memory[index] = cost.memory;
      return cost.time;
    };
    const { few, many } = leastOf({ few: at(0, 1), many: at(1, 10) });
    const growth = (memory[1] ?? 0) / (memory[0] ?? 0);
    return [
      `Ten times ${paths.toLocaleString("en")} paths of \`${preset ?? model}\`: time; memory`,
      `${figure(many / few, 3)}; ${figure(growth)}`,
    ];
  });
}

function ofCalibration(): Row {
  const name = "Estimating three factors";
  const folder = DATA;
  const files = ["us-treasury-yields.csv", "us-stock-returns.csv", "us-shiller.csv"].map((file) =>
    join(folder, file),
  );
  if (!files.every(existsSync)) return [name, "Skipped: the US files are absent"];
  const options = ["--stocks", "Mkt-RF", "--yield-kind", "par", "--years", "1999:2018"];
  let quarters = 0;
  const { estimate } = leastOf({
    estimate: () =>
      time(() => {
        const output = execFileSync(PROGRAM, ["calibrate", "market", ...files, ...options], {
          stdio: "pipe",
        });
        quarters = figureOf(JSON.parse(output.toString()), "observations");
      }),
  });
  return [`${name} on ${quarters} quarters`, `${figure(estimate / 1000)} s`];
}

export async function benchmarkRatios(): Promise<void> {
  printTable(
    ["Measure", "Result"],
    [
      ...againstBaseline(),
      ...(await ofSimd()),
      ofThreads(),
      ...ofHouseholds(),
      ...ofSize(),
      ofCalibration(),
    ],
  );
}
