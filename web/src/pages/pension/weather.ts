import { column, figure } from "../../engine/result";
import type { Result } from "../../engine/types";
import { perMonth } from "../../format/numbers";

export const WEATHERS = ["bad", "expected", "good"] as const;
export type Weather = (typeof WEATHERS)[number];

const SUMMARY_NAMES = { bad: "pension_p5", expected: "pension_p50", good: "pension_p95" };

/** The first year's pension per month. The parts add up to the total as it is shown. */
export function monthlyPension(
  result: Result,
  weather: Weather,
  prefix: "" | "plan_" = "",
): { total: number; state: number; rest: number } {
  const total = perMonth(figure(result, prefix + SUMMARY_NAMES[weather]) ?? 0);
  const state = perMonth(column(result, "state_pension")[0] ?? 0);
  return { total, state, rest: total - state };
}
