// How far the main chart of a lab's preview is off, where it comes from few paths.
import { loadCore } from "../../wasm/src/node.js";
import { type Check, corrected } from "../../web/src/engine/correction.js";
import { withValues } from "../../web/src/engine/scenario.js";
import type { JsonObject, Result } from "../../web/src/engine/types.js";
import { figure, median, printTable, type Row } from "./measure.js";

interface Walk {
  /** A lab's opening setting. */
  scenario: JsonObject;
  /** The output that its main chart draws, and that output's figures. */
  drawn: string;
  figuresIn(result: Result): number[] | undefined;
  slider: [path: string, from: number, step: number];
}

const WALKS: Walk[] = [
  {
    scenario: {
      model: "fund",
      preset: "beetsma-2010-one-year",
      fund: { debt: "price", shocks: "price" },
    },
    drawn: "spread",
    figuresIn: ({ series }) => series.spread?.mean,
    slider: ["fund.stock_share", 0.2, 0.05],
  },
  {
    scenario: { model: "sharing", contract: { premium: 0.00015 } },
    drawn: "worker_effect",
    figuresIn: ({ summary }) => summary.worker_effect && [summary.worker_effect.value],
    slider: ["contract.share", 0.2, 0.05],
  },
  {
    scenario: { model: "lifecycle" },
    drawn: "inflation_effect",
    figuresIn: ({ summary }) => summary.inflation_effect && [summary.inflation_effect.value],
    slider: ["person.risk_aversion", 4, 0.5],
  },
];

function meanDistance(figures = [Number.NaN], others: number[] = []): number {
  const distances = figures.map((each, i) => Math.abs(each - (others[i] ?? 0)));
  return distances.reduce((sum, each) => sum + each) / distances.length;
}

export async function benchmarkPreviews(): Promise<void> {
  const core = await loadCore();
  const rows = WALKS.map(({ scenario, drawn, figuresIn, slider: [path, from, step] }): Row => {
    const checks = Array.from({ length: 13 }, (_, taken): Check => {
      const at = (quality: string): Result => {
        const fields = { [path]: from + taken * step, solver: { quality, outputs: [drawn] } };
        return core.run(JSON.stringify(withValues(scenario, fields))) as Result;
      };
      return { preview: at("preview"), checked: at("full") };
    });
    const points = (figures: number[]): string =>
      [median(figures), Math.max(...figures)].map((each) => figure(100 * each)).join("; ");
    const off = (shown: (preview: Result, last?: Check) => Result): number[] =>
      checks
        .slice(1)
        .map(({ preview, checked }, i) =>
          meanDistance(figuresIn(shown(preview, checks[i])), figuresIn(checked)),
        );
    return [
      `\`${scenario.model}\`: \`${drawn}\``,
      points(checks.map(({ checked }) => meanDistance(figuresIn(checked)))),
      points(off((preview) => preview)),
      points(off(corrected)),
    ];
  });
  printTable(["In points: median; most", "Its size", "Error as it comes", "Corrected"], rows);
}
