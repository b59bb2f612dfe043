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

/** A table's rows, keyed by column name. */
export function records(result: Result, name: string): Record<string, Cell>[] {
  const { columns = [], rows = [] } = result.tables[name] ?? {};
  return rows.map((row) => Object.fromEntries(columns.map((key, i) => [key, row[i] ?? null])));
}

export function tableColumn(result: Result, name: string, key: string): number[] {
  return records(result, name).map((row) => Number(row[key]));
}
