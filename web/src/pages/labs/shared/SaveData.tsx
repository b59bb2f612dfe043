import type { VNode } from "preact";
import { locale } from "../../../app/settings";
import { fileNameOf } from "../../../charts/Chart";
import type { ChartSpec } from "../../../charts/spec";
import { entriesOf } from "../../../engine/entries";
import type { Result } from "../../../engine/types";
import { type CsvCell, toCsv } from "../../../format/csv";
import { download, downloadScenario } from "../../../sharing/files";
import { showsPreview } from "../../../ui/form-state";
import { words } from "../words";

export interface Data {
  columns: string[];
  rows: CsvCell[][];
}

export function dataOfChart({ xLabel, xs, lines }: ChartSpec): Data {
  const known = (value?: number): CsvCell => (Number.isFinite(value) ? value : null);
  return {
    columns: [xLabel, ...lines.map(({ label }) => label)],
    rows: xs.map((x, i) => [x, ...lines.map(({ values }) => known(values[i]))]),
  };
}

/** A row for each figure, which a spreadsheet or a data frame can pivot. */
export function dataOfResult({ summary, series, tables }: Result): Data {
  return {
    columns: ["part", "name", "at", "column", "value"],
    rows: [
      ...entriesOf(summary).flatMap(([name, estimate]) =>
        Object.entries(estimate).map(([column, value]) => ["summary", name, null, column, value]),
      ),
      ...entriesOf(series).flatMap(([name, { age, year, ...columns }]) =>
        Object.entries(columns).flatMap(([column, values]) =>
          values.map((value, i) => ["series", name, (age ?? year)?.[i], column, value]),
        ),
      ),
      ...entriesOf(tables).flatMap(([name, { columns, rows }]) =>
        rows.flatMap((row, at) => row.map((cell, i) => ["table", name, at + 1, columns[i], cell])),
      ),
    ],
  };
}

interface Props {
  title: string;
  data(): Data;
  /** What the JSON holds, if not the rows by their columns' names. */
  json?: object;
  /** While the figures are not all in. */
  disabled?: boolean;
}

/** Two buttons, which save figures unrounded. */
export function SaveData({ title, data, json, disabled }: Props): VNode {
  const name = fileNameOf(title);
  const save = {
    CSV(): void {
      const { columns, rows } = data();
      download(`${name}.csv`, toCsv([columns, ...rows], locale.value), "text/csv");
    },
    JSON(): void {
      const { columns, rows } = data();
      const keyed = rows.map((row) => Object.fromEntries(columns.map((key, i) => [key, row[i]])));
      downloadScenario(name, json ?? keyed);
    },
  };
  return (
    <>
      {entriesOf(save).map(([format, run]) => (
        <button
          key={format}
          type="button"
          class="link no-print"
          aria-label={words(`${title}: save as ${format}`, `${title}: opslaan als ${format}`)}
          disabled={disabled || showsPreview.value}
          onClick={run}
        >
          {format}
        </button>
      ))}
    </>
  );
}
