import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Chart } from "../../../charts/Chart";
import type { ChartSpec } from "../../../charts/spec";
import { useBatch } from "../../../engine/batch";
import { run } from "../../../engine/pool";
import { figure } from "../../../engine/result";
import type { JsonObject, Result } from "../../../engine/types";
import { Notice } from "../../../ui/Notice";
import { say, words } from "../words";
import { explainInLab } from "../words/warnings";
import { BatchControls } from "./BatchControls";
import { FORMATS } from "./charts";
import type { Headline } from "./lesson";
import { dataOfChart, SaveData } from "./SaveData";

const SEEDS = [1, 2, 3, 4, 5, 6];
const METHODS = ["quadrature", "regression"] as const;

function spreadChart(headline: Headline, results: (Result | undefined)[]): ChartSpec {
  const { name, label } = headline;
  const format = FORMATS[headline.format];
  const lines = METHODS.map((method, m) => ({
    label:
      method === "quadrature"
        ? words("Quadrature", "Kwadratuur")
        : words("Regression", "Regressie"),
    colour: m === 0 ? (0 as const) : (1 as const),
    values: SEEDS.map((_, s) => {
      const result = results[s * METHODS.length + m];
      return (result && figure(result, name)) ?? Number.NaN;
    }),
  }));
  const ranges = lines.map((line) => {
    const known = line.values.filter(Number.isFinite);
    return known.length > 0
      ? `${line.label} ${words("gives", "geeft")} ${format(Math.min(...known))} ${words("to", "tot")} ${format(Math.max(...known))}.`
      : "";
  });
  return {
    kind: "dots",
    title: say(label),
    caption: ranges.join(" "),
    xLabel: words("Seed", "Startgetal"),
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
      <h2>{words("Two methods, six seeds", "Twee methoden, zes startgetallen")}</h2>
      <p>
        {words(
          "The paper estimates its expectations by regression on simulated paths. We compute them by quadrature. Solve your scenario both ways, with 1,000 paths for the regression, and see what sampling noise does. Each regression policy is judged on fresh paths.",
          "Het artikel schat zijn verwachtingen met regressie op gesimuleerde paden. Wij berekenen ze met kwadratuur. Los je scenario op beide manieren op, met 1.000 paden voor de regressie, en zie wat steekproefruis doet. Elk regressiebeleid wordt op nieuwe paden beoordeeld.",
        )}
      </p>
      <BatchControls batch={batch}>
        <button type="button" class="primary" onClick={start}>
          {words("Run both methods", "Reken met beide methoden")}
        </button>
      </BatchControls>
      {breakdowns[0] && (
        <Notice>
          {breakdowns.length} / {SEEDS.length}: {explainInLab(breakdowns[0])}
        </Notice>
      )}
      {results.some(Boolean) &&
        figures
          .map((each) => spreadChart(each, results))
          .map((spec) => (
            <Chart key={spec.title} level={3} spec={spec}>
              <SaveData
                title={spec.title}
                data={() => dataOfChart(spec)}
                disabled={batch.running.value}
              />
            </Chart>
          ))}
    </section>
  );
}
