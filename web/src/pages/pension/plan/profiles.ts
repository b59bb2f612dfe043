import { objectAt, rowsAt, sameJson } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { t } from "../../../i18n";
import { COMMON_PLANS } from "../store/common-plans";
import { rangeOf } from "../store/fields";
import { withAbout } from "../store/plan";
import { plan, setFields } from "../store/plan-store";

export const MOST_PROFILES = rangeOf("analysis.profiles").max;

const USUAL = ["defensive", "lifeCycle", "offensive"] as const;

export function commonName(given: unknown): string | undefined {
  return Object.keys(COMMON_PLANS).find((name) => sameJson(COMMON_PLANS[name], given));
}

/** A table of the user's own is kept for when they come back to it. */
export function choosePlan(index: number, chosen: JsonObject[string]): void {
  const path = `people[${index}].plan`;
  const ownTable = objectAt(plan.value.scenario, path);
  const isOwn = ownTable.rule === "table" && !commonName(ownTable);
  setFields({ [path]: chosen }, withAbout(plan.value, index, isOwn ? { ownTable } : {}).about);
}

export function ownProfiles(scenario: unknown): JsonObject[] {
  return rowsAt(scenario, "analysis.profiles");
}

/** The user's own, or else a cautious, a neutral and a bold one. */
export function comparedProfiles(scenario: JsonObject): JsonObject[] {
  const own = ownProfiles(scenario);
  return own.length > 0 ? own : USUAL.map((name) => ({ name, plan: COMMON_PLANS[name] }));
}

export function profileLabel(name: string): string {
  const usual = USUAL.find((each) => each === name);
  return usual ? t().plan.profiles[usual] : name;
}
