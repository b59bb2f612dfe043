import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as PlotLibrary from "@observablehq/plot";
import { chromium } from "@playwright/test";
import { CHROMIUM } from "../lib/browsers.js";
import { ONE_SOLVE } from "./cases.js";
import { figureOf, nativeCost, solve } from "./engines.js";
import { mean } from "./measure.js";

interface Point {
  method: string;
  label: string;
  time: number;
  error: number;
}

const SETTINGS: [method: string, label: string, solver: object][] = [
  ["quadrature", "quick", { quality: "quick" }],
  ["quadrature", "degree 3", { quality: "quick", savings_points: 20, state_degree: 3 }],
  ["quadrature", "full", {}],
  ["regression", "400 paths", { quality: "quick", paths: 400 }],
  ["regression", "quick", { quality: "quick" }],
  ["regression", "3,000 paths", { paths: 3000, savings_points: 24 }],
  ["regression", "full", {}],
];

/** Runs in the page. */
function draw(points: Point[]): string {
  const { Plot } = globalThis as unknown as { Plot: typeof PlotLibrary };
  const at = { x: "time", y: "error" };
  const figure = Plot.plot({
    marginLeft: 50,
    marginBottom: 45,
    marginTop: 35,
    inset: 30,
    style: "background: white; color: #222; font-size: 13px",
    x: {
      type: "log",
      label: "Native time (ms)",
      grid: true,
      ticks: [10, 100, 1e3, 1e4],
      tickFormat: ",",
    },
    y: {
      type: "log",
      label: "Error of the CEC (%)",
      grid: true,
      ticks: [0.05, 0.1, 0.2, 0.5, 1],
      tickFormat: "~g",
    },
    color: { range: ["#0f5c63", "#b4531f"] },
    marks: [
      Plot.line(points, { ...at, stroke: "method", marker: "circle" }),
      Plot.text(points, { ...at, text: "label", dy: -16 }),
      Plot.text(
        points,
        Plot.selectLast({ ...at, z: "method", text: "method", fill: "method", dy: 20 }),
      ),
    ],
  });
  return new XMLSerializer().serializeToString(figure);
}

export async function benchmarkSolvers(): Promise<void> {
  const finest = { savings_points: 128, state_degree: 4 };
  const truth = figureOf(solve({ ...ONE_SOLVE, solver: finest }), "cec");
  const points = SETTINGS.map(([method, label, settings]): Point => {
    const withSeed = (seed: number): object => ({
      ...ONE_SOLVE,
      solver: { ...settings, method, seed },
    });
    const seeds = method === "regression" ? [1, 2, 3] : [1];
    const errors = seeds.map((seed) => figureOf(solve(withSeed(seed)), "cec") / truth - 1);
    const error = 100 * Math.sqrt(mean(errors.map((each) => each ** 2)));
    return { method, label, error, time: nativeCost(withSeed(1), 1).time };
  });

  const browser = await chromium.launch(CHROMIUM);
  const page = await browser.newPage();
  const plot = createRequire(import.meta.url).resolve("@observablehq/plot");
  const d3 = createRequire(plot).resolve("d3");
  await page.addScriptTag({ path: join(dirname(d3), "../dist/d3.min.js") });
  await page.addScriptTag({ path: join(dirname(plot), "../dist/plot.umd.min.js") });
  writeFileSync("docs/error-against-time.svg", `${await page.evaluate(draw, points)}\n`);
  await browser.close();
}
