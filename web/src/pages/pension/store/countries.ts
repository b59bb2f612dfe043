import countries from "../../../../../wasm/generated/countries.json";
import { numberAt, rowsAt, textAt, withValues } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { thisMonth } from "../../../format/months";

export const COUNTRIES = ["nl-2026", "uk-2026", "none"] as const;
export type Country = (typeof COUNTRIES)[number];

export function asCountry(name: unknown): Country | undefined {
  return COUNTRIES.find((country) => country === name);
}

export function countryOf(scenario: unknown): Country {
  return asCountry(textAt(scenario, "rules.preset") ?? textAt(scenario, "preset")) ?? "nl-2026";
}

export function currencyOf(scenario: unknown): string {
  const code =
    textAt(scenario, "rules.currency") ?? textAt(countries[countryOf(scenario)], "currency");
  return code && /^[A-Z]{3}$/.test(code) ? code : "EUR";
}

/** A figure of a country's rules, such as "usual.holiday_allowance". */
export function ruleOf(country: Country, path: string): number | undefined {
  return numberAt(countries[country], path);
}

export function examplePerson(country: Country): JsonObject {
  const [person = {}] = [
    ...rowsAt(countries[country], "people"),
    ...rowsAt(countries["nl-2026"], "people"),
  ];
  return withValues(person, { plan: undefined });
}

export function householdIn(country: Country, people: JsonObject[]): JsonObject {
  return { version: 1, model: "planner", today: thisMonth(), rules: { preset: country }, people };
}

/** The scenario without any analysis. */
export function projectionOf(scenario: JsonObject): JsonObject {
  return { ...scenario, analysis: { best_plan: false } };
}
