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

test("over the steps of a slider, the fund's line is as smooth as the checked one, and near it", () => {
  const mean = (values) => values.reduce((sum, each) => sum + each) / values.length;
  const raggedness = (line) => mean(line.slice(1).map((value, i) => Math.abs(value - line[i])));
  const shares = [0.3, 0.35, 0.4, 0.45, 0.5, 0.55];
  const checks = shares.map((stock_share) => run("full", { stock_share }));
  const lineOf = (result) => result.series.spread.mean;
  const walk = (previews) => {
    const lines = previews
      .slice(1)
      .map((now, i) => lineOf(corrected(now, { preview: previews[i], checked: checks[i] })));
    const off = (line, i) =>
      mean(line.map((value, year) => Math.abs(value - lineOf(checks[i + 1])[year])));
    return { raggedness: mean(lines.map(raggedness)), off: mean(lines.map(off)) };
  };
  const [previewed, yearByYear] = ["preview", "quick"].map((quality) =>
    walk(shares.map((stock_share) => run(quality, { stock_share }))),
  );
  const ofChecks = mean(checks.map(lineOf).map(raggedness));
  expect(previewed.raggedness).toBeLessThan(1.25 * ofChecks);
  // `quick` has more runs, but takes each year on its own.
  expect(yearByYear.raggedness).toBeGreaterThan(1.25 * ofChecks);
  expect(previewed.off).toBeLessThan(yearByYear.off);
});

// The fund's spread is a quartile of a few runs, which jumps at the least change.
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
