import { unlessRough } from "../../../engine/result";
import { numberAt, rowsAt, textAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { money, monthly, perMonth } from "../../../format/numbers";
import { t } from "../../../i18n";
import {
  amountOf,
  hasSavings,
  headlinePeriod,
  isRetired,
  peopleIn,
  retiredPeriods,
  rowsIn,
} from "./figures";

function fall(result: Result): string | undefined {
  const now = perMonth(amountOf(result, "net_now"));
  const lower = (net: number | undefined): number => Math.max(now - perMonth(net ?? Infinity), 0);
  const later = lower(headlinePeriod(result)?.net_p5);
  const [first, ...rest] = retiredPeriods(result);
  const nextYear = rest.find(({ age }) => first && age > first.age + 0.99);
  return later > 0 ? t().answer.fall(money(lower(nextYear?.net_p5)), money(later)) : undefined;
}

/** Comes with the levers, so only once the full result is in. */
function ownContribution(result: Result): string | undefined {
  const paid = numberAt(result.scenario, "people[0].scheme.fixed_contribution");
  const without = rowsIn(result, "levers").find(
    ({ lever, person }) => lever === "no_fixed_contribution" && person === 1,
  );
  if (!paid || !without) return undefined;
  const gain = (column: "per_month" | "p5_per_month"): string => money(-without[column]);
  return t().answer.ownContribution(
    monthly(paid),
    gain("per_month"),
    gain("p5_per_month"),
    money(without.now_per_month),
  );
}

function erosion(result: Result): string | undefined {
  const isFixed = rowsAt(result.scenario, "people").some(
    (person) =>
      rowsAt(person, "rights").some((right) => right.indexed === false) ||
      textAt(person, "scheme.payout") === "nominal_annuity",
  );
  return isFixed ? t().answer.erodes : undefined;
}

function benefits(result: Result): string | undefined {
  const [now, later] = [amountOf(result, "benefits_now"), amountOf(result, "benefits_p50")];
  return now === undefined || later === undefined
    ? undefined
    : t().answer.benefits(monthly(now), unlessRough(result, "benefits_p50", monthly(later)));
}

function hasEstimate(result: Result): boolean {
  const people = rowsAt(result.scenario, "people");
  return peopleIn(result).some(
    ({ pot }, i) => pot > 0 && people[i]?.contributed_since !== undefined,
  );
}

/** What the three amounts do not say by themselves. */
export function remarksOn(result: Result): string[] {
  return [
    isRetired(result) && fall(result),
    ownContribution(result),
    hasSavings(result) && t().answer.withSavings,
    benefits(result),
    erosion(result),
    result.warnings.some(({ code }) => code === "fund_terms_assumed") &&
      t().problems.fund_terms_assumed,
    hasEstimate(result) && t().answer.estimated,
  ].filter((remark) => typeof remark === "string");
}
