import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Result } from "../../../engine/types";
import { DataTable } from "../../../ui/DataTable";
import { plainName, say, words } from "../words";
import type { Charts, Lab, ResultTable } from "./description";
import { LabChart, largest, overOpening } from "./LabChart";
import { SaveData } from "./SaveData";

function ChartGrid(props: { specs: Charts; opening?: Charts; setting(): string }): VNode {
  return (
    <div class="chart-grid">
      {Object.entries(props.specs)
        .filter(([, spec]) => spec.xs.length > 0)
        .map(([id, spec]) => (
          <section key={id} class="card">
            {largest(spec) > 1e-12 ? (
              <LabChart
                id={id}
                spec={overOpening(spec, props.opening?.[id])}
                setting={props.setting}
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
  text?(cell: string, column: string): string;
}): VNode {
  const { columns = [], rows = [] } = props.table ?? {};
  return (
    <>
      {" "}
      <DataTable
        label={props.label}
        head={columns.map(plainName)}
        rows={rows.map((row) =>
          row.map((cell, i) =>
            typeof cell === "number"
              ? props.format(cell, columns[i] ?? "")
              : (props.text ?? plainName)(cell ?? "", columns[i] ?? ""),
          ),
        )}
      />
      <div class="chart-tools">
        <SaveData title={props.label} data={() => ({ columns, rows })} />
      </div>
    </>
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

export function LabResults(props: {
  lab: Lab;
  result: Result;
  opening?: Result;
  setting(): string;
}): VNode {
  const { lab, result, opening, setting } = props;
  const [showMarket, setShowMarket] = useState(false);
  const tables = lab.tables?.map((table) => (
    <Table key={table.name} table={table} result={result} />
  ));
  return (
    <>
      <ChartGrid
        setting={setting}
        specs={lab.charts(result)}
        opening={opening && lab.charts(opening)}
      />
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
        <ChartGrid
          setting={setting}
          specs={lab.marketCharts?.(result) ?? {}}
          opening={opening && lab.marketCharts?.(opening)}
        />
      )}
      {showMarket && tables}
    </>
  );
}
