// The planner's result, by the page's names. Amounts are per year unless a name says otherwise.
import { figure, records } from "../../../engine/result";
import { numberAt, rowsAt, textAt } from "../../../engine/scenario";
import type { Outputs, Result } from "../../../engine/types";
import { addMonths, monthsBetween } from "../../../format/months";

export const WEATHERS = ["bad", "expected", "good"] as const;
export type Weather = (typeof WEATHERS)[number];
export const PERCENTILES = { bad: "p5", expected: "p50", good: "p95" } as const;

export const SOURCES = ["wage", "state_pension", "rights", "pot_pension"] as const;

/** How far ahead a retired household's weathers look. Today's income has no risk. */
const MONTHS_AHEAD = 120;

type Planner = Outputs["planner"];
export type Rows = Planner["rows"];
export type Period = Rows["timeline"];
export type PersonFigures = Rows["people"];
type Always = Planner["always"];
export type PlannerSeries = Planner["series"];

export function rowsIn<Name extends keyof Rows>(result: Result, table: Name): Rows[Name][];
export function rowsIn(result: Result, table: keyof Rows): object[] {
  return records(result, table);
}

export function periodsIn(result: Result, table: "phases" | "timeline"): Period[] {
  return rowsIn(result, table);
}

export function peopleIn(result: Result): PersonFigures[] {
  return rowsIn(result, "people");
}

/** What the rules filled in for a person. Unlike the rest, it seldom changes with a slider. */
export type FilledIn = Omit<PersonFigures, "contribution" | "final_pot_p50">;

export function filledIn(result: Result): FilledIn[] {
  return peopleIn(result).map(({ contribution: _paid, final_pot_p50: _saved, ...rest }) => rest);
}

/** A figure that some results lack has to be checked for. */
export function amountOf(result: Result, name: Always): number;
export function amountOf(result: Result, name: Planner["summary"]): number | undefined;
export function amountOf(result: Result, name: Planner["summary"]): number | undefined {
  return figure(result, name);
}

/** The periods in which all work has ended and every pension has started. */
export function retiredPeriods(result: Result): Period[] {
  const age = amountOf(result, "all_retired_age");
  return periodsIn(result, "timeline").filter((period) => period.age >= age);
}

export function isRetired(result: Result): boolean {
  return retiredPeriods(result)[0]?.from === textAt(result.scenario, "today");
}

/** The period that the headline is about. */
export function headlinePeriod(result: Result): Period | undefined {
  const periods = retiredPeriods(result);
  const [first] = periods;
  if (!first || !isRetired(result)) return first;
  return periods.findLast(
    ({ from, kind }) => kind === first.kind && monthsBetween(first.from, from) <= MONTHS_AHEAD,
  );
}

export function incomeIn(period: Period, weather: Weather, basis: "net" | "gross" = "net"): number {
  if (basis === "net") return period[`net_${PERCENTILES[weather]}`];
  return weather === "expected" ? period.gross : period[`gross_${PERCENTILES[weather]}`];
}

/** Whether a person has a pot that is invested, now or later. */
export function invests(result: Result, index: number): boolean {
  return (
    (result.series[`${prefixOf(index)}plan_stock_share`]?.mean.length ?? 0) > 0 &&
    (result.series[`${prefixOf(index)}pot`]?.mean ?? []).some((pot) => pot > 0)
  );
}

export function investorsIn(result: Result): number[] {
  return [...peopleIn(result).keys()].filter((index) => invests(result, index));
}

/** Of a person's series. */
export function prefixOf(index: number): "" | "partner_" {
  return index === 0 ? "" : "partner_";
}

/** Of its own. Any household may put a surplus aside later. */
export function hasSavings(result: Result): boolean {
  const given = (name: string): boolean => !!numberAt(result.scenario, `savings.${name}`);
  return (
    given("amount") || given("deposit") || rowsAt(result.scenario, "savings.one_offs").length > 0
  );
}

/** The month from which the household lives on its target. */
export function spendingStarts(result: Result): string {
  return addMonths(
    textAt(result.scenario, "today") ?? "",
    12 * amountOf(result, "spending_starts_in"),
  );
}

/** The period of the timeline that holds a month. */
export function periodAt(result: Result, month: string): Period | undefined {
  return periodsIn(result, "timeline").find(({ until }) => month < until);
}

/** Whose retirement or payments the advice changes. */
export function analysedIn(result: Result): 0 | 1 {
  return amountOf(result, "analysed_person") === 2 ? 1 : 0;
}

/** The first-listed person's. */
export function ageAt(result: Result, month: string): number {
  return monthsBetween(textAt(result.scenario, "people[0].born") ?? month, month) / 12;
}
