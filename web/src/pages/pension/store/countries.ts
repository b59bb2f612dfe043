import countries from "../../../../../wasm/generated/countries.json" with { type: "json" };
import { numberAt, objectAt, rowsAt, textAt, withValues } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { thisMonth } from "../../../format/months";
import { COMMON_PLANS } from "./common-plans";

export const COUNTRIES = ["nl", "uk", "none"] as const;
export type Country = (typeof COUNTRIES)[number];

const presets: Record<string, unknown> = countries;

/** A country, or the country of a year's rules. */
export function asCountry(name: unknown): Country | undefined {
  const named = textAt(presets[String(name)], "country") ?? name;
  return COUNTRIES.find((country) => country === named);
}

/** Many Dutch people keep their browser in English, so the clock counts too. */
export function browsersCountry(): Country {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const isDutch = navigator.languages.some((tag) => tag.startsWith("nl"));
  return timeZone === "Europe/London" && !isDutch ? "uk" : "nl";
}

function presetOf(scenario: unknown): string | undefined {
  return textAt(scenario, "rules.preset") ?? textAt(scenario, "preset");
}

export function countryOf(scenario: unknown): Country {
  return asCountry(presetOf(scenario)) ?? "nl";
}

function firstMonth(name: string): string {
  const month = numberAt(presets[name], "first_month") ?? 1;
  return `${numberAt(presets[name], "year")}-${String(month).padStart(2, "0")}`;
}

/** The year's preset that a country stands for in a month. The core chooses in the same way. */
export function rulesIn(country: Country, month: string): string {
  const years = Object.keys(presets)
    .filter((name) => textAt(presets[name], "country") === country)
    .sort((a, b) => firstMonth(a).localeCompare(firstMonth(b)));
  return years.filter((name) => firstMonth(name) <= month).at(-1) ?? years[0] ?? country;
}

/** The year's preset that a scenario runs on. One that names none has the oldest. */
export function rulesOf(scenario: unknown): string {
  const name = presetOf(scenario);
  const country = countryOf(scenario);
  if (name === undefined) return rulesIn(country, "");
  return name === country ? rulesIn(country, textAt(scenario, "today") ?? "") : name;
}

/** As "2027", or "2027/28" for a tax year. Undefined for rules without a year. */
export function yearOfRules(name: string): string | undefined {
  const year = numberAt(presets[name], "year");
  if (year === undefined) return undefined;
  return firstMonth(name).endsWith("-01") ? `${year}` : `${year}/${String(year + 1).slice(2)}`;
}

/** The scenario in this month, under its country's rules in force, without amounts that are past. */
export function broughtUpToDate(scenario: JsonObject): JsonObject {
  const country = countryOf(scenario);
  // Rules that state their year are a full copy of that year's.
  const own =
    country === "none" || !numberAt(scenario, "rules.year") ? objectAt(scenario, "rules") : {};
  const oneOffs = rowsAt(scenario, "savings.one_offs");
  const toCome = oneOffs.filter(({ date }) => String(date) >= thisMonth());
  return withValues(
    { ...scenario, today: thisMonth(), rules: { ...own, preset: country } },
    toCome.length < oneOffs.length ? { "savings.one_offs": toCome } : {},
  );
}

export function standardMarket(): string {
  return countries.nl.market.preset;
}

export function currencyOf(scenario: unknown): string {
  const code = textAt(scenario, "rules.currency") ?? textAt(presets[rulesOf(scenario)], "currency");
  return code && /^[A-Z]{3}$/.test(code) ? code : "EUR";
}

/** A figure of a country's rules, such as "usual.holiday_allowance". */
export function ruleOf(country: Country, path: string): number | undefined {
  return numberAt(presets[rulesIn(country, thisMonth())], path);
}

/** The ages that a country's oldest rules allow for a pension's start, whatever the date of birth. */
export function agesAlwaysOpen(country: Country): { least: number; most: number } {
  const rules = presets[rulesIn(country, "")];
  const stateAges = rowsAt(rules, "state_pension_ages").map(({ age }) => Number(age));
  return {
    least: Math.max(
      Math.max(...stateAges) - (numberAt(rules, "limits.most_early") ?? Infinity),
      ...rowsAt(rules, "limits.earliest_ages").map(({ age }) => Number(age)),
    ),
    most: Math.min(...stateAges) + (numberAt(rules, "limits.most_late") ?? Infinity),
  };
}

export function examplePerson(country: Country): JsonObject {
  const [person = {}] = [
    ...rowsAt(countries[country], "people"),
    ...rowsAt(countries.nl, "people"),
  ];
  return { ...person, plan: COMMON_PLANS.lifeCycle };
}

export function householdIn(country: Country, people: JsonObject[]): JsonObject {
  return { version: 1, model: "planner", today: thisMonth(), rules: { preset: country }, people };
}

/** The scenario without any analysis. */
export function projectionOf(scenario: JsonObject): JsonObject {
  return { ...scenario, analysis: { best_plan: false } };
}
