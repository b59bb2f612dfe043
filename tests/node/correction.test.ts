// A preview that is corrected by the check of a nearby input.
import { expect, test } from "vitest";
import { corrected } from "../../web/src/engine/correction";
import { runNatively } from "../native";

const outputs = ["funding_ratio_spread", "spread"];
const run = (quality, fund, seed = 1) =>
  runNatively({
    model: "fund",
    fund: { debt: "price", shocks: "price", years: 80, ...fund },
    solver: { quality, outputs, seed },
  });
const last = { preview: run("preview", {}), checked: run("full", {}) };
const spread = ({ summary }) => summary.funding_ratio_spread.value;

test("for the same input it is the checked result", () => {
  const again = corrected(last.preview, last);
  expect(spread(again)).toBeCloseTo(spread(last.checked), 12);
  for (const [year, value] of last.checked.series.spread.mean.entries())
    expect(again.series.spread.mean[year]).toBeCloseTo(value, 12);
});

test("its error vanishes with the change, where a bare preview's stays", () => {
  for (const stock_share of [0.498, 0.502]) {
    const [preview, checked] = ["preview", "full"].map((quality) => run(quality, { stock_share }));
    const off = (result) => Math.abs(spread(result) - spread(checked));
    expect(off(corrected(preview, last))).toBeLessThan(off(preview) / 10);
  }
});

test("a check on other shocks corrects nothing", () => {
  for (const other of [run("preview", { shocks: "wage" }), run("preview", {}, 2)])
    expect(corrected(other, last)).toBe(other);
});
