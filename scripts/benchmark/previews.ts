// How far the main chart of a lab's preview is off, where it comes from few paths.
import { loadCore } from "../../wasm/src/node.js";
import { type Check, corrected } from "../../web/src/engine/correction.js";
import { withValues } from "../../web/src/engine/scenario.js";
import type { JsonObject, Result, SummaryName } from "../../web/src/engine/types.js";
import { figure, median, printTable, type Row } from "./measure.js";

/** Each lab's opening setting, the figure that sums up its chart, and the slider that is walked. */
const WALKS: [scenario: JsonObject, headline: SummaryName, slider: string][] = [
  [
    { model: "fund", preset: "beetsma-2010-one-year", fund: { debt: "price", shocks: "price" } },
    "funding_ratio_spread",
    "fund.stock_share",
  ],
  [{ model: "sharing", contract: { premium: 0.00015 } }, "worker_effect", "contract.share"],
];

export async function benchmarkPreviews(): Promise<void> {
  const core = await loadCore();
  const rows = WALKS.map(([scenario, headline, slider]): Row => {
    const checks = Array.from({ length: 13 }, (_, step): Check => {
      const at = (quality: string): Result => {
        const solver = { quality, outputs: [headline] };
        const fields = { [slider]: 0.2 + step / 20, solver };
        return core.run(JSON.stringify(withValues(scenario, fields))) as Result;
      };
      return { preview: at("preview"), checked: at("full") };
    });
    const value = (result: Result): number => result.summary[headline]?.value ?? Number.NaN;
    const points = (figures: number[]): string =>
      [median(figures), Math.max(...figures)].map((each) => figure(100 * each)).join("; ");
    const off = (shown: (preview: Result, last?: Check) => Result): number[] =>
      checks
        .slice(1)
        .map(({ preview, checked }, i) =>
          Math.abs(value(shown(preview, checks[i])) - value(checked)),
        );
    return [
      `\`${scenario.model}\`: \`${headline}\``,
      points(checks.map(({ checked }) => Math.abs(value(checked)))),
      points(off((preview) => preview)),
      points(off(corrected)),
    ];
  });
  printTable(["In points: median; most", "Its size", "Error as it comes", "Corrected"], rows);
}
