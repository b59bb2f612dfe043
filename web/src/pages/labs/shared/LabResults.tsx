import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Chart } from "../../../charts/Chart";
import type { ChartSpec } from "../../../charts/spec";
import { sameJson } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { DataTable } from "../../../ui/DataTable";
import { plainName, say, words } from "../words";
import type { Lab, ResultTable } from "./description";

/** Beyond this ratio, two charts are in other units, and one would flatten the other. */
const COMPARABLE = 8;

function largest({ lines }: ChartSpec): number {
  return Math.max(
    ...lines.flatMap(({ values }) => values.filter(Number.isFinite).map(Math.abs)),
    0,
  );
}

function overOpening(spec: ChartSpec, opening: ChartSpec | undefined): ChartSpec {
  if (!opening || opening.xs.length < 2 || largest(opening) > COMPARABLE * largest(spec))
    return spec;
  const lines = opening.lines.map(({ label, values, colour }) => ({ label, values, colour }));
  const isSame = lines.every(({ label, values }) =>
    sameJson(values, spec.lines.find((line) => line.label === label)?.values),
  );
  if (isSame) return spec;
  return {
    ...spec,
    behind: { label: words("Opening setting", "Begininstelling"), xs: opening.xs, lines },
  };
}

function Charts({ specs, opening = [] }: { specs: ChartSpec[]; opening?: ChartSpec[] }): VNode {
  return (
    <div class="chart-grid">
      {specs
        .filter((spec) => spec.xs.length > 0)
        .map((spec) => (
          <section key={spec.title} class="card">
            {largest(spec) > 1e-12 ? (
              <Chart
                spec={overOpening(
                  spec,
                  opening.find(({ title }) => title === spec.title),
                )}
              />
            ) : (
              <>
                <h2>{spec.title}</h2>
                <p>
                  {words(
                    "In this setting it is zero throughout.",
                    "Bij deze instelling is dit overal nul.",
                  )}
                </p>
              </>
            )}
          </section>
        ))}
    </div>
  );
}

export function ResultRows(props: {
  label: string;
  table?: Result["tables"][ResultTable["name"]];
  format: ResultTable["format"];
}): VNode {
  const { columns = [], rows = [] } = props.table ?? {};
  return (
    <DataTable
      label={props.label}
      head={columns.map(plainName)}
      rows={rows.map((row) =>
        row.map((cell, i) =>
          typeof cell === "number" ? props.format(cell, columns[i] ?? "") : plainName(cell ?? ""),
        ),
      )}
    />
  );
}

function Table({ table, result }: { table: ResultTable; result: Result }): VNode | null {
  if (!result.tables[table.name]?.rows.length) return null;
  return (
    <section class="card">
      <h2>{say(table.title)}</h2>
      <p>{say(table.caption)}</p>
      <ResultRows
        label={say(table.title)}
        table={result.tables[table.name]}
        format={table.format}
      />
    </section>
  );
}

export function LabResults(props: { lab: Lab; result: Result; opening?: Result }): VNode {
  const { lab, result, opening } = props;
  const [showMarket, setShowMarket] = useState(false);
  const tables = lab.tables?.map((table) => (
    <Table key={table.name} table={table} result={result} />
  ));
  return (
    <>
      <Charts specs={lab.charts(result)} opening={opening && lab.charts(opening)} />
      {lab.marketCharts ? (
        <button type="button" aria-expanded={showMarket} onClick={() => setShowMarket(!showMarket)}>
          {showMarket
            ? words("Hide the market behind these figures", "Verberg de markt achter deze cijfers")
            : words("Show the market behind these figures", "Toon de markt achter deze cijfers")}
        </button>
      ) : (
        tables
      )}
      {showMarket && (
        <Charts
          specs={lab.marketCharts?.(result) ?? []}
          opening={opening && lab.marketCharts?.(opening)}
        />
      )}
      {showMarket && tables}
    </>
  );
}
