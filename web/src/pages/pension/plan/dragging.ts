import { planHandles } from "../../../charts/plan-handles";
import type { ChartSpec } from "../../../charts/spec";
import { axisOf, column } from "../../../engine/result";
import { rowsAt } from "../../../engine/scenario";
import type { JsonObject, Result } from "../../../engine/types";
import { prefixOf } from "../answers/figures";
import { scenario, setField } from "../store/plan-store";

/** A longer table gets a handle every ten years, and is thinned to those once one is moved. */
const MOST_HANDLES = 8;
const LAST_HANDLE = 90;

/** The own glide path as a table that is short enough to edit. */
export function shortTable(result: Result, index: number): JsonObject[] {
  const name = `${prefixOf(index)}plan_stock_share` as const;
  const [ages, stocks] = [axisOf(result, name), column(result, name)];
  const [first = 0] = ages;
  const last = Math.min(ages.at(-1) ?? 0, Math.max(LAST_HANDLE, first + 10));
  const given = rowsAt(scenario.value, `people[${index}].plan.table`).filter(
    ({ age }) => Number(age) >= first && Number(age) <= last,
  );
  const sampled = (age: number): JsonObject => ({
    age,
    stocks: Number(stocks[ages.indexOf(age)]?.toFixed(2)),
  });
  const tens = ages.filter((age) => age % 10 === 0 && age > first + 2 && age <= last).map(sampled);
  const rows = given.length > 0 && given.length <= MOST_HANDLES ? given : tens;
  const end = (age: number, row: JsonObject | undefined): JsonObject[] =>
    Math.abs(Number(row?.age) - age) <= 2 ? [] : [sampled(age)];
  return [...end(first, rows[0]), ...rows, ...(last > first ? end(last, rows.at(-1)) : [])];
}

export function handlesFor(result: Result, index: number): ChartSpec["handles"] {
  return planHandles(shortTable(result, index), (plan) => setField(`people[${index}].plan`, plan));
}
