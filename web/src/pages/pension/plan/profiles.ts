import { rowsAt, sameJson } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { t } from "../../../i18n";

export const MOST_PROFILES = 3;

function lifeCycle(young: number, old: number): JsonObject {
  return {
    rule: "table",
    table: [
      { age: 45, stocks: young },
      { age: 67, stocks: old },
    ],
  };
}

/** Our own examples of what providers offer, and the usual rules of thumb. */
export const COMMON_PLANS: Record<string, JsonObject> = {
  defensive: lifeCycle(0.6, 0.1),
  lifeCycle: lifeCycle(0.85, 0.2),
  offensive: lifeCycle(1, 0.5),
  rule100: { rule: "100-minus-age" },
  rule120: { rule: "120-minus-age" },
  balanced: { rule: "fixed", stocks: 0.6 },
  cautious: { rule: "fixed", stocks: 0.2 },
  stocks: { rule: "fixed", stocks: 1 },
};

const USUAL = ["defensive", "lifeCycle", "offensive"] as const;

export function commonName(plan: unknown): string | undefined {
  return Object.keys(COMMON_PLANS).find((name) => sameJson(COMMON_PLANS[name], plan));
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
