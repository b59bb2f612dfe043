import type { Cell, Result } from "./types";

export function figure(result: Result, name: string): number | undefined {
  return result.summary[name]?.value;
}

/** The ages or years that a series runs over. */
export function axisOf(result: Result, name: string): number[] {
  const series = result.series[name];
  return series?.age ?? series?.year ?? [];
}

export function column(
  result: Result,
  name: string,
  statistic: "mean" | "p5" | "p50" | "p95" | "std_error" = "mean",
): number[] {
  return result.series[name]?.[statistic] ?? [];
}

const keyed = new WeakMap<object, Record<string, Cell>[]>();

/** A table's rows, keyed by column name. Callers share them, and must not change them. */
export function records(result: Result, name: string): Record<string, Cell>[] {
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

export function tableColumn(result: Result, name: string, key: string): number[] {
  return records(result, name).map((row) => Number(row[key]));
}
