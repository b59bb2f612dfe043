import type { VNode } from "preact";
import { Chart } from "../../../charts/Chart";
import { type ChartSpec, meansOf } from "../../../charts/spec";
import { records, tableColumn } from "../../../engine/result";
import type { Calibration } from "../../../engine/types";
import { plain } from "../../../format/numbers";
import { Fold } from "../../../ui/fields";
import { Notice } from "../../../ui/Notice";
import { Headlines, ResultRows } from "../shared/LabResults";
import { Apply } from "./Apply";

const figure = (value: number): string =>
  Math.abs(value) < 1000 ? plain(value, 3) : plain(Math.round(value), 12, false);

const DETAILS = {
  parameters: "Parameters and standard errors",
  fit: "Fit",
  equations: "Equations",
  starts: "Starting points",
  files: "Files",
  dropped_rows: "Dropped rows",
};

function chartOf(result: Calibration): ChartSpec | undefined {
  if (result.series.index) {
    const caption = "The common level of death rates. Its mean yearly change is the drift.";
    return {
      kind: "lines",
      title: "Mortality index",
      caption,
      xLabel: "Year",
      format: figure,
      ...meansOf(result, [["index", "Index", 0]]),
    };
  }
  const [key = "", observed = "", fitted] = result.tables.fit?.columns ?? [];
  const xs = tableColumn(result, "fit", key);
  if (fitted !== "fitted" || xs.length < 2) return undefined;
  return {
    kind: "lines",
    title: "Data and fit",
    caption: `The ${observed} by ${key}.`,
    xLabel: key,
    xs,
    lines: [
      { label: "Data", values: tableColumn(result, "fit", observed), colour: 1 },
      { label: "Fit", values: tableColumn(result, "fit", fitted), colour: 0 },
    ],
    format: figure,
  };
}

export function Findings({ result }: { result: Calibration }): VNode {
  const headlines = Object.keys(result.summary).map((name) => ({
    name,
    label: name.replaceAll("_", " "),
    format: name === "converged" ? (value: number) => (value ? "yes" : "no") : figure,
  }));
  const leftOut = result.warnings.filter(({ code }) => code === "maturity_left_out");
  const warnings = result.warnings.filter((warning) => !leftOut.includes(warning));
  const chart = chartOf(result);
  const rowsOf = (name: string, label: string): VNode => (
    <ResultRows label={label} table={result.tables[name]} format={figure} />
  );
  return (
    <>
      <section class="answer" aria-label="Main figures">
        <Headlines headlines={headlines} result={result} />
      </section>
      {warnings.map(({ message }) => (
        <Notice key={message}>{message}</Notice>
      ))}
      <Apply result={result} />
      {chart && (
        <section class="card">
          <Chart spec={chart} />
        </section>
      )}
      <section class="card findings">
        <h2>What was read, and found</h2>
        <dl>
          {records(result, "columns").map(({ role, file, column, read_as, used }) => (
            <div key={`${role} ${column}`}>
              <dt>{role}</dt>
              <dd>
                “{column}” in {file}: {read_as}
                {used && `, ${used}`}
              </dd>
            </div>
          ))}
        </dl>
        <div class="folds">
          {leftOut.length > 0 && (
            <Fold title={`Yields left out: ${leftOut.length}`}>
              {leftOut.map(({ message }) => (
                <p key={message}>{message}</p>
              ))}
            </Fold>
          )}
          {Object.entries(DETAILS)
            .filter(([name]) => result.tables[name]?.rows.length)
            .map(([name, title]) => (
              <Fold key={name} title={title}>
                {rowsOf(name, title)}
              </Fold>
            ))}
        </div>
      </section>
    </>
  );
}
