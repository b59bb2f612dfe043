import { isObject, objectAt, rowsAt, textAt, valueAt } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import type { Country } from "./countries";
import { examplesInDc, fromDc } from "./from-dc";
import { examplePlan, type Plan, planIn } from "./plan";

/** What a household was converted from: `dc` scenarios of format version 1, untouched. */
export type Original = {
  scenario: JsonObject;
  pins: JsonObject[];
  currency: string;
  /** Whether the user has seen what the conversion assumed. */
  confirmed: boolean;
};

/** All that the page keeps: the plan and its what-ifs. */
export type Plans = Plan & { pins: Plan[]; original?: Original };

export function example(country: Country): Plans {
  return { ...examplePlan(country), pins: [] };
}

export function converted(scenario: JsonObject, pins: JsonObject[], currency = "EUR"): Plans {
  const planOf = (dc: JsonObject): Plan => ({
    scenario: fromDc(dc, currency),
    examples: examplesInDc(dc),
    about: [],
  });
  return {
    ...planOf(scenario),
    pins: pins.map(planOf),
    original: { scenario, pins, currency, confirmed: false },
  };
}

export function isStoredPlans({ version, scenario }: JsonObject): boolean {
  if (version === 1) return textAt(scenario, "model") === "dc";
  return textAt(scenario, "model") === "planner" && rowsAt(scenario, "people").length > 0;
}

/**
 * Reads the browser's store in any of its versions. Version 1 kept its currency apart, and in
 * version 2 a what-if was a bare scenario.
 */
export function fromStore(stored: JsonObject, currency?: string): Plans {
  const pins = rowsAt(stored, "pins");
  if (stored.version === 1) return converted(objectAt(stored, "scenario"), pins, currency);
  const plans = {
    ...planIn(stored),
    pins: pins.map((pin) => planIn(stored.version === 2 ? { scenario: pin } : pin)),
  };
  const earlier = valueAt(stored, "original.scenario");
  if (!isObject(earlier)) return plans;
  const original = {
    scenario: earlier,
    pins: rowsAt(stored, "original.pins"),
    currency: textAt(stored, "original.currency") ?? "EUR",
    confirmed: valueAt(stored, "original.confirmed") === true,
  };
  return { ...plans, original };
}
