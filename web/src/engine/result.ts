import type { Cell, Result, Row, SeriesName, SummaryName, TableName } from "./types";

export function figure(result: Result, name: SummaryName): number | undefined {
  return result.summary[name]?.value;
}

/** A figure's text, which waits for the checked result if a preview may be far off. */
export function unlessRough(result: Result, name: SummaryName, text: string): string {
  return result.summary[name]?.is_rough ? "…" : text;
}

/** The ages or years that a series runs over. */
export function axisOf(result: Result, name: SeriesName): number[] {
  const series = result.series[name];
  return series?.age ?? series?.year ?? [];
}

export function column(
  result: Result,
  name: SeriesName,
  statistic: "mean" | "p5" | "p50" | "p95" | "std_error" = "mean",
): number[] {
  return result.series[name]?.[statistic] ?? [];
}

const keyed = new WeakMap<object, Record<string, Cell>[]>();

/** A table's rows, keyed by column name. Callers share them, and must not change them. */
export function records<Name extends TableName>(result: Result, name: Name): Row<Name>[];
export function records(result: Result, name: TableName): object[] {
  const table = result.tables[name];
  if (!table) return [];
  const known =
    keyed.get(table) ??
    table.rows.map((row) => {
      const record: Record<string, Cell> = {};
      for (const [i, key] of table.columns.entries()) record[key] = row[i] ?? null;
      return record;
    });
  keyed.set(table, known);
  return known;
}

type KeysOf<Each> = Each extends unknown ? keyof Each & string : never;
export type ColumnOf<Name extends TableName> = KeysOf<Row<Name>>;

export function columnsOf<Name extends TableName>(result: Result, name: Name): ColumnOf<Name>[];
export function columnsOf(result: Result, name: TableName): string[] {
  return result.tables[name]?.columns ?? [];
}

/** Empty if the result lacks the table. A cell without a number is NaN, which charts leave out. */
export function tableColumn<Name extends TableName>(
  result: Result,
  name: Name,
  key: ColumnOf<Name>,
): number[] {
  const { columns = [], rows = [] } = result.tables[name] ?? {};
  return rows
    .map((row) => row[columns.indexOf(key)])
    .map((cell) => (typeof cell === "number" ? cell : NaN));
}
