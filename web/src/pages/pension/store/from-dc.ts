// Restates a `dc` scenario, as format version 1 holds it, as a planner household.
import participant from "../../../../../wasm/generated/participant.json";
import { entriesOf } from "../../../engine/entries";
import {
  isObject,
  numberAt,
  rowsAt,
  sameJson,
  valueAt,
  withValues,
} from "../../../engine/scenario";
import type { Json, JsonObject } from "../../../engine/types";
import { addMonths, thisMonth, yearOf } from "../../../format/months";
import { agesAlwaysOpen, COUNTRIES, type Country, householdIn, ruleOf } from "./countries";
import { rangeOf } from "./fields";

/** Where a field of `dc` goes, if it goes unchanged. */
const SAME = {
  "person.retirement_age": "people[0].retirement_age",
  "person.wealth": "people[0].pot",
  "income.wage": "people[0].wage",
  "income.real_growth": "people[0].real_growth",
  "income.work_share": "people[0].work_share",
  "scheme.contribution_rate": "people[0].scheme.contribution_rate",
  "scheme.fee": "people[0].scheme.fee",
  "scheme.payout": "people[0].scheme.payout",
  plan: "people[0].plan",
  "person.risk_aversion": "household.risk_aversion",
  "person.time_preference": "household.time_preference",
  "person.mortality": "household.mortality",
  "person.final_age": "household.final_age",
  "person.life_table": "household.life_table",
  market: "market",
  bond: "bond",
  "solver.seed": "solver.seed",
  label: "label",
};

/** The page of format version 1 started everyone from these. */
const EXAMPLE = { ...participant, plan: { rule: "100-minus-age" } };

const { min: LEAST_FINAL_AGE, max: MOST_FINAL_AGE } = rangeOf("household.final_age");

export type Unplaced =
  | "wageRisk"
  | "wageProfile"
  | "priceDifferences"
  | "lumpSum"
  | "constantRate"
  | "contribution"
  | "wageCap"
  | "finalAge";

function countryFor(currency: string): Country {
  return currency === "EUR" ? "nl" : currency === "GBP" ? "uk" : "none";
}

function isExample(dc: JsonObject, path: string): boolean {
  const value = valueAt(dc, path);
  return value !== undefined && sameJson(value, valueAt(EXAMPLE, path));
}

function capped(rates: Json | undefined, most: number): Json | undefined {
  if (typeof rates === "number") return Math.min(rates, most);
  if (!Array.isArray(rates)) return rates;
  return rates.filter(isObject).map((row) => ({ ...row, value: capped(row.value, most) }));
}

/** The planner's nearest value for each setting that it has no place for. */
function standIns(dc: JsonObject, country: Country): Partial<Record<Unplaced, JsonObject>> {
  const has = (...paths: string[]): boolean => paths.some((path) => !!valueAt(dc, path));
  const rates = valueAt(dc, "scheme.contribution_rate");
  const legalRates = capped(rates, ruleOf(country, "limits.contribution_rate") ?? 1);
  const finalAge = numberAt(dc, "person.final_age") ?? LEAST_FINAL_AGE;
  const nearest = Math.min(Math.max(finalAge, LEAST_FINAL_AGE), MOST_FINAL_AGE);
  const legalCap = ruleOf(country, "limits.wage_cap") ?? Infinity;
  return {
    ...(has("income.volatility", "income.stock_exposure") && { wageRisk: {} }),
    ...(has("income.age_profile") && { wageProfile: { "people[0].real_growth": undefined } }),
    ...(has("inflation.unhedgeable_volatility", "inflation.group_volatility") && {
      priceDifferences: {},
    }),
    ...(valueAt(dc, "scheme.payout") === "lump_sum" && {
      lumpSum: { [SAME["scheme.payout"]]: undefined },
    }),
    ...(valueAt(dc, "plan.rule") === "constant-rate" && {
      constantRate: { [SAME.plan]: undefined },
    }),
    ...(!sameJson(rates, legalRates) && {
      contribution: { [SAME["scheme.contribution_rate"]]: legalRates },
    }),
    ...((numberAt(dc, "scheme.wage_cap") ?? 0) > legalCap && {
      wageCap: { "people[0].scheme.wage_cap": undefined },
    }),
    ...(nearest !== finalAge && { finalAge: { [SAME["person.final_age"]]: nearest } }),
  };
}

export function unplacedIn(dc: JsonObject, currency: string): Unplaced[] {
  return entriesOf(standIns(dc, countryFor(currency))).map(([setting]) => setting);
}

/** A whole age stood for a year of birth. Its month is taken to be July. */
function dates(dc: JsonObject): { today: string; born: string } {
  const year = numberAt(dc, "person.calendar_year") ?? yearOf(thisMonth());
  const today = year === yearOf(thisMonth()) ? thisMonth() : `${year}-07`;
  const age = numberAt(dc, "person.age") ?? participant.person.age;
  const isYear = Number.isInteger(age) && age > 18;
  return { today, born: isYear ? `${year - age}-07` : addMonths(today, -12 * age) };
}

/** The example's Dutch amounts and age give way to the rules. The user's own stay. */
function legalTerms(dc: JsonObject, country: Country): JsonObject {
  const own = (path: string): Json | undefined =>
    isExample(dc, path) ? undefined : valueAt(dc, path);
  const stop = numberAt(dc, "person.retirement_age") ?? participant.person.retirement_age;
  const stateAge = numberAt(dc, "income.state_pension_age") ?? stop;
  const followsRules =
    country !== "none" &&
    isExample(dc, "income.state_pension_age") &&
    COUNTRIES.map(agesAlwaysOpen).every(({ least, most }) => stop >= least && stop <= most);
  const mostEarly = ruleOf(country, "limits.most_early");
  const earliest = mostEarly === undefined ? agesAlwaysOpen(country).least : stateAge - mostEarly;
  const start = Math.min(
    Math.max(stop, earliest),
    stateAge + (ruleOf(country, "limits.most_late") ?? Infinity),
  );
  return {
    "people[0].state_pension": own("income.state_pension"),
    "people[0].state_pension_age": followsRules ? undefined : stateAge,
    "people[0].pension_age": start === stop ? undefined : start,
    "people[0].scheme.franchise": own("scheme.franchise"),
    "people[0].scheme.wage_cap": own("scheme.wage_cap"),
  };
}

/** `dc` is complete: the page stored it so, or the core has resolved it. */
export function fromDc(dc: JsonObject, currency: string): JsonObject {
  const country = countryFor(currency);
  const { today, born } = dates(dc);
  const rights = rowsAt(dc, "income.other_pensions").map((right) => ({
    ...right,
    from_age: Math.min(Number(right.from_age), rangeOf("people[].rights[].from_age").max),
  }));
  return withValues(householdIn(country, [{ born, rights }]), {
    today,
    ...Object.fromEntries(Object.entries(SAME).map(([from, to]) => [to, valueAt(dc, from)])),
    ...legalTerms(dc, country),
    ...(isExample(dc, "person.final_age") && { [SAME["person.final_age"]]: undefined }),
    ...(country === "none" && { "rules.currency": currency }),
    ...Object.assign({}, ...Object.values(standIns(dc, country))),
  });
}

/** The planner's fields whose values the user never changed from the example. */
export function examplesInDc(dc: JsonObject): string[] {
  return Object.entries({ "person.age": "people[0].born", ...SAME })
    .filter(([from, to]) => to.startsWith("people") && isExample(dc, from))
    .map(([, to]) => to);
}
