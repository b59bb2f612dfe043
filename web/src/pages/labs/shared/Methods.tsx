import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Chart } from "../../../charts/Chart";
import type { ChartSpec } from "../../../charts/spec";
import { useBatch } from "../../../engine/batch";
import { run } from "../../../engine/pool";
import { figure } from "../../../engine/result";
import type { JsonObject, Result } from "../../../engine/types";
import { Notice } from "../../../ui/Notice";
import { BatchControls } from "./BatchControls";
import type { Headline } from "./description";

const SEEDS = [1, 2, 3, 4, 5, 6];
const METHODS = ["quadrature", "regression"] as const;

function spreadChart(
  { name, label, format }: Headline,
  results: (Result | undefined)[],
): ChartSpec {
  const lines = METHODS.map((method, m) => ({
    label: method === "quadrature" ? "Quadrature" : "Regression",
    colour: m === 0 ? (0 as const) : (1 as const),
    values: SEEDS.map((_, s) => {
      const result = results[s * METHODS.length + m];
      return (result && figure(result, name)) ?? Number.NaN;
    }),
  }));
  const ranges = lines.map((line) => {
    const known = line.values.filter(Number.isFinite);
    return known.length > 0
      ? `${line.label} gives ${format(Math.min(...known))} to ${format(Math.max(...known))}.`
      : "";
  });
  return {
    kind: "dots",
    title: label,
    caption: ranges.join(" "),
    xLabel: "Seed",
    xs: SEEDS,
    lines,
    format,
  };
}

/** The visitor's scenario by both methods, over several seeds. */
export function Methods({
  scenario,
  figures,
}: {
  scenario: JsonObject;
  figures: Headline[];
}): VNode {
  const batch = useBatch<Result>();
  useEffect(() => batch.clear(), [batch, scenario]);
  const results = batch.results.value;
  const breakdowns = results.flatMap((result) =>
    (result?.warnings ?? []).filter(({ code }) => code === "regression_breakdown"),
  );

  function start(): void {
    const solvers = SEEDS.flatMap((seed) =>
      METHODS.map((method) => ({ quality: "quick", method, seed })),
    );
    void batch.start(
      solvers.map(
        (solver) => (options) => run({ ...scenario, solver, analysis: undefined }, options),
      ),
    );
  }

  return (
    <section class="card methods">
      <h2>Two methods, six seeds</h2>
      <p>
        The paper estimates its expectations by regression on simulated paths. We compute them by
        quadrature. Solve your scenario both ways, with 1,000 paths for the regression, and see what
        sampling noise does. Each regression policy is judged on fresh paths.
      </p>
      <BatchControls batch={batch}>
        <button type="button" class="primary" onClick={start}>
          Run both methods
        </button>
      </BatchControls>
      {breakdowns[0] && (
        <Notice>
          For {breakdowns.length} of {SEEDS.length} seeds: {breakdowns[0].message}
        </Notice>
      )}
      {results.some(Boolean) &&
        figures.map((each) => (
          <Chart key={each.name} level={3} spec={spreadChart(each, results)} />
        ))}
    </section>
  );
}
