import type { JsonObject } from "../../../engine/types";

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
