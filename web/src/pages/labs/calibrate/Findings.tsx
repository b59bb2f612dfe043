import type { VNode } from "preact";
import { Chart } from "../../../charts/Chart";
import { type ChartSpec, meansOf } from "../../../charts/spec";
import { entriesOf } from "../../../engine/entries";
import { columnsOf, records, tableColumn } from "../../../engine/result";
import type { Calibration, TableName } from "../../../engine/types";
import { plain } from "../../../format/numbers";
import { Fold } from "../../../ui/fields";
import { Notice } from "../../../ui/Notice";
import { FORMATS } from "../shared/charts";
import { Headlines } from "../shared/Headlines";
import { ResultRows } from "../shared/LabResults";
import type { Text } from "../shared/lesson";
import { dataOfChart, dataOfResult, SaveData } from "../shared/SaveData";
import { inPhrases, plainName, say, words } from "../words";
import { explainInLab } from "../words/warnings";
import { Apply } from "./Apply";

const figure = (value: number): string =>
  Math.abs(value) < 1000 ? plain(value, 3) : plain(Math.round(value), 12, false);

/** Figures that are a share per year. */
const RATES = /_mean$|_premium$|volatility|^yield_error$|^longest_spread$|^birth_growth$/;

const DETAILS: Partial<Record<TableName, Text>> = {
  parameters: ["Parameters and standard errors", "Parameters en standaardfouten"],
  fit: ["Fit", "Fit"],
  equations: ["Equations", "Vergelijkingen"],
  starts: ["Starting points", "Startpunten"],
  files: ["Files", "Bestanden"],
  dropped_rows: ["Dropped rows", "Overgeslagen rijen"],
};

/** A file's name and its text stay as they are. */
function cellText(cell: string, column: string): string {
  return ["file", "text"].includes(column) ? cell : inPhrases(plainName(cell));
}

function chartOf(result: Calibration): ChartSpec | undefined {
  if (result.series.index) {
    const caption = words(
      "The common level of death rates. Its mean yearly change is the drift.",
      "Het gezamenlijke niveau van de sterftecijfers. De gemiddelde verandering per jaar is de trend.",
    );
    return {
      kind: "lines",
      title: words("Mortality index", "Sterfte-index"),
      caption,
      xLabel: words("Year", "Jaar"),
      format: figure,
      ...meansOf(result, [["index", "Index", 0]]),
    };
  }
  const [key, observed, fitted] = columnsOf(result, "fit");
  if (!key || !observed) return undefined;
  const xs = tableColumn(result, "fit", key);
  if (fitted !== "fitted" || xs.length < 2) return undefined;
  return {
    kind: "lines",
    title: words("Data and fit", "Gegevens en fit"),
    caption: `${plainName(observed)} per ${plainName(key).toLowerCase()}.`,
    xLabel: plainName(key),
    xs,
    lines: [
      { label: words("Data", "Gegevens"), values: tableColumn(result, "fit", observed), colour: 1 },
      { label: plainName("fitted"), values: tableColumn(result, "fit", fitted), colour: 0 },
    ],
    format: figure,
  };
}

export function Findings({ result }: { result: Calibration }): VNode {
  const headlines = entriesOf(result.summary).map(([name]) => ({
    name,
    label: plainName(name),
    format:
      name === "converged"
        ? (value: number) => (value ? words("yes", "ja") : words("no", "nee"))
        : RATES.test(name)
          ? FORMATS.rate
          : figure,
  }));
  const leftOut = result.warnings.filter(({ code }) => code === "maturity_left_out");
  const warnings = result.warnings.filter((warning) => !leftOut.includes(warning));
  const chart = chartOf(result);
  const rowsOf = (name: TableName, label: string): VNode => (
    <ResultRows label={label} table={result.tables[name]} format={figure} text={cellText} />
  );
  return (
    <>
      <section class="answer" aria-label={words("Main figures", "Hoofdcijfers")}>
        <Headlines figures={headlines} result={result} />
      </section>
      {warnings.map((warning) => (
        <Notice key={warning.message}>{explainInLab(warning)}</Notice>
      ))}
      <Apply result={result} />
      {chart && (
        <section class="card">
          <Chart spec={chart}>
            <SaveData title={chart.title} data={() => dataOfChart(chart)} />
          </Chart>
        </section>
      )}
      <section class="card findings">
        <h2>{words("What was read, and found", "Wat is gelezen en gevonden")}</h2>
        <dl>
          {records(result, "columns").map(({ role, file, column, read_as, used }) => (
            <div key={`${role} ${column}`}>
              <dt>{inPhrases(role)}</dt>
              <dd>
                “{column}” in {file}: {inPhrases(read_as)}
                {used && `, ${inPhrases(used)}`}
              </dd>
            </div>
          ))}
        </dl>
        <div class="chart-tools">
          <SaveData
            title={words("Estimate", "Schatting")}
            data={() => dataOfResult(result)}
            json={result}
          />
        </div>
        <div class="folds">
          {leftOut.length > 0 && (
            <Fold title={`${words("Yields left out", "Weggelaten rentes")}: ${leftOut.length}`}>
              {leftOut.map((warning) => (
                <p key={warning.message}>{explainInLab(warning)}</p>
              ))}
            </Fold>
          )}
          {entriesOf(DETAILS)
            .filter(([name]) => result.tables[name]?.rows.length)
            .map(([name, title]) => (
              <Fold key={name} title={say(title)}>
                {rowsOf(name, say(title))}
              </Fold>
            ))}
        </div>
      </section>
    </>
  );
}
