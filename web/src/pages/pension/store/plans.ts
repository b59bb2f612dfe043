import { isObject, objectAt, rowsAt, textAt, valueAt } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { type Country, examplePerson, householdIn } from "./countries";
import { examplesInDc, fromDc } from "./from-dc";

/** What a household was converted from: `dc` scenarios of format version 1, untouched. */
export interface Original {
  scenario: JsonObject;
  pins: JsonObject[];
  currency: string;
  /** Whether the user has seen what the conversion assumed. */
  confirmed: boolean;
}

/** All that the page keeps. */
export interface Plans {
  scenario: JsonObject;
  /** The fields whose value is an example's, and not yet the user's. */
  examples: string[];
  pins: JsonObject[];
  original?: Original;
}

export function example(country: Country = "nl"): Plans {
  const person = examplePerson(country);
  const examples = Object.keys(person).map((name) => `people[0].${name}`);
  return { scenario: householdIn(country, [person]), examples, pins: [] };
}

export function converted(scenario: JsonObject, pins: JsonObject[], currency = "EUR"): Plans {
  return {
    scenario: fromDc(scenario, currency),
    examples: examplesInDc(scenario),
    pins: pins.map((pin) => fromDc(pin, currency)),
    original: { scenario, pins, currency, confirmed: false },
  };
}

export function isStoredPlans({ version, scenario }: JsonObject): boolean {
  if (version === 1) return textAt(scenario, "model") === "dc";
  return textAt(scenario, "model") === "planner" && rowsAt(scenario, "people").length > 0;
}

/** Reads the browser's store in any of its versions. Version 1 kept its currency apart. */
export function fromStore(stored: JsonObject, currency: string | undefined): Plans {
  const scenario = objectAt(stored, "scenario");
  const pins = rowsAt(stored, "pins");
  if (stored.version === 1) return converted(scenario, pins, currency);
  const examples = Array.isArray(stored.examples) ? stored.examples.map(String) : [];
  const earlier = valueAt(stored, "original.scenario");
  if (!isObject(earlier)) return { scenario, examples, pins };
  const original = {
    scenario: earlier,
    pins: rowsAt(stored, "original.pins"),
    currency: textAt(stored, "original.currency") ?? "EUR",
    confirmed: valueAt(stored, "original.confirmed") === true,
  };
  return { scenario, examples, pins, original };
}
