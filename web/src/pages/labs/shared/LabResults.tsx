import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Chart } from "../../../charts/Chart";
import type { ChartSpec } from "../../../charts/spec";
import type { Result } from "../../../engine/types";
import { DataTable } from "../../../ui/DataTable";
import type { Headline, Lab, ResultTable } from "./description";

export function Headlines({
  headlines,
  result,
}: {
  headlines: Headline[];
  result?: Result;
}): VNode {
  return (
    <dl class="headlines">
      {headlines.map(({ name, label, format }) => {
        const estimate = result?.summary[name];
        const error = estimate && format(estimate.std_error);
        return (
          estimate && (
            <div key={name}>
              <dt>{label}</dt>
              <dd>
                <span data-testid={name}>{format(estimate.value)}</span>
                {error &&
                  /[1-9]/.test(error) &&
                  estimate.std_error > 1e-3 * Math.abs(estimate.value) && <small> ± {error}</small>}
              </dd>
            </div>
          )
        );
      })}
    </dl>
  );
}

function Charts({ specs }: { specs: ChartSpec[] }): VNode {
  return (
    <div class="chart-grid">
      {specs
        .filter((spec) => spec.xs.length > 0)
        .map((spec) => (
          <section key={spec.title} class="card">
            <Chart spec={spec} />
          </section>
        ))}
    </div>
  );
}

export function ResultRows(props: {
  label: string;
  table?: Result["tables"][string];
  format: ResultTable["format"];
}): VNode {
  const { columns = [], rows = [] } = props.table ?? {};
  // A name from the core gets spaces; a file's name or a user's text stays as it is.
  const words = (text: string | null): string =>
    (/^[a-z_\d[\]]*$/.test(text ?? "") ? text?.replaceAll("_", " ") : text) ?? "";
  return (
    <DataTable
      label={props.label}
      head={columns.map(words)}
      rows={rows.map((row) =>
        row.map((cell, i) =>
          typeof cell === "number" ? props.format(cell, columns[i] ?? "") : words(cell),
        ),
      )}
    />
  );
}

function Table({ table, result }: { table: ResultTable; result: Result }): VNode | null {
  if (!result.tables[table.name]?.rows.length) return null;
  return (
    <section class="card">
      <h2>{table.title}</h2>
      <p>{table.caption}</p>
      <ResultRows label={table.title} table={result.tables[table.name]} format={table.format} />
    </section>
  );
}

export function LabResults({ lab, result }: { lab: Lab; result: Result }): VNode {
  const [showMarket, setShowMarket] = useState(false);
  const tables = lab.tables?.map((table) => (
    <Table key={table.name} table={table} result={result} />
  ));
  return (
    <>
      <Charts specs={lab.charts(result)} />
      {lab.marketCharts ? (
        <button type="button" aria-expanded={showMarket} onClick={() => setShowMarket(!showMarket)}>
          {showMarket ? "Hide" : "Show"} the market behind these figures
        </button>
      ) : (
        tables
      )}
      {showMarket && <Charts specs={lab.marketCharts?.(result) ?? []} />}
      {showMarket && tables}
    </>
  );
}
