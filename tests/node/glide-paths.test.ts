// The sweep's hardest households: a small pot beside a partner's large one, welfare that rests on a
// few crashes, and a life at the floor of welfare.
import { expect, test } from "vitest";
import { runNatively } from "../native";
import { LIMITS, measuresOf } from "../sweep/glide-paths";

const FIXED_MIXES = [0, 0.3, 1].map((stocks) => ({
  rule: "table",
  table: [{ age: 50, stocks, bonds: 1 - stocks }],
}));

test.each([51, 195, 232])(
  "household %i has one best path on any seed @slow",
  (number) => {
    const measures = measuresOf(number, runNatively, FIXED_MIXES);
    for (const [name, limit] of Object.entries(LIMITS))
      expect(measures[name], name).toBeLessThanOrEqual(limit);
  },
  120_000,
);
