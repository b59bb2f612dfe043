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

// The fund's spread is a quartile of 16 runs, which jumps at the least change.
test("a smooth mean's error vanishes with the change, where a bare preview's stays", () => {
  const check = (share) => {
    const [preview, checked] = ["preview", "full"].map((quality) =>
      runNatively({
        model: "sharing",
        contract: { share },
        solver: { quality, outputs: ["worker_effect"] },
      }),
    );
    return { preview, checked };
  };
  const before = check(0.5);
  const [far, near] = [0.502, 0.50002].map(check).map(({ preview, checked }) => {
    const off = ({ summary }) =>
      Math.abs(summary.worker_effect.value - checked.summary.worker_effect.value);
    return { bare: off(preview), corrected: off(corrected(preview, before)) };
  });
  // The change is a hundred times smaller.
  expect(near.corrected).toBeLessThan(far.corrected / 10);
  expect(near.bare).toBeGreaterThan(far.bare / 2);
});

test("a check on other shocks corrects nothing", () => {
  for (const other of [run("preview", { shocks: "wage" }), run("preview", {}, 2)])
    expect(corrected(other, last)).toBe(other);
});
