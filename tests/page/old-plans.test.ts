import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { MODULES } from "../../wasm/generate/modules";
import { withValues } from "../../web/src/engine/scenario";
import { fromDc, unplacedIn } from "../../web/src/pages/pension/store/from-dc";
import { fromStore } from "../../web/src/pages/pension/store/plans";

const stored = JSON.parse(
  readFileSync(new URL("../fixtures/v1-store.json", import.meta.url), "utf8"),
);

test("a store of version 1 keeps its figures, and its original untouched", () => {
  const { scenario, pins, original } = fromStore(stored, "EUR");
  expect(scenario.people[0]).toMatchObject({
    born: "1979-07",
    wage: 43210,
    pot: 85000,
    retirement_age: 66,
    rights: [{ amount: 2400, from_age: 67, until_age: 80, indexed: false }],
    scheme: { contribution_rate: 0.25, fee: 0.003 },
    plan: stored.scenario.plan,
  });
  expect(pins.length).toBe(stored.pins.length);
  expect(original).toEqual({
    scenario: stored.scenario,
    pins: stored.pins,
    currency: "EUR",
    confirmed: false,
  });
});

test.each([
  [{ "scheme.payout": "lump_sum" }, "lumpSum"],
  [{ "scheme.contribution_rate": 0.6 }, "contribution"],
  [{ "income.volatility": 0.1 }, "wageRisk"],
  [{ "person.final_age": 120 }, "finalAge"],
])("%o is named as having no place", (values, setting) => {
  expect(unplacedIn(stored.scenario, "EUR")).not.toContain(setting);
  expect(unplacedIn(withValues(stored.scenario, values), "EUR")).toContain(setting);
});

test("whatever the old page could hold runs as a household", () => {
  const values = fc.record({
    "person.age": fc.integer({ min: 19, max: 49 }),
    "person.retirement_age": fc.integer({ min: 50, max: 80 }),
    "person.final_age": fc.integer({ min: 85, max: 120 }),
    "scheme.contribution_rate": fc.constantFrom(0, 0.2, 0.6),
    "scheme.payout": fc.constantFrom("lump_sum", "nominal_annuity", "variable_annuity"),
  });
  const runs = (given, currency) => {
    const household = fromDc(withValues(stored.scenario, given), currency);
    const { summary } = MODULES.planner.run({
      ...household,
      analysis: { best_plan: false },
      solver: { paths: 16 },
    });
    expect(summary.net_p50.value).toBeGreaterThan(0);
  };
  fc.assert(fc.property(values, fc.constantFrom("EUR", "GBP", "USD"), runs), { seed: 1 });
});
