// The one model of a plan. What the user typed, what a file said and what the page assumes are kept
// apart, and `scenarioOf` joins them. So the order in which they came cannot matter.
import {
  isObject,
  numberAt,
  objectAt,
  rowsAt,
  textAt,
  valueAt,
  withValues,
} from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { monthsBetween, thisMonth } from "../../../format/months";
import { type Country, countryOf, examplePerson, householdIn } from "./countries";
import { type Imported, importedIn, type Owner, rightsIn, statePensionIn } from "./imported";

const DOUBTS = ["pensions", "pot"] as const;
/** Typed pensions that the overview may list too, or a pot that may be paying a typed pension. */
export type Doubt = (typeof DOUBTS)[number];

/** What is known of a person beside their fields. */
export type About = {
  overview?: Imported;
  /** Doubts that the user has cleared: it is other money. Until then it does not count. */
  apart?: Doubt[];
  /** When the pension starts, for as long as work stops at an age at which it may not. */
  start?: { stop: number; at: number };
  /** The own glide path, while a ready one is chosen. */
  ownTable?: JsonObject;
};

export type Plan = {
  /** The user's own fields, and those of the example that are still there. */
  scenario: JsonObject;
  /** The paths of the latter. */
  examples: string[];
  /** By person. */
  about: About[];
};

/** The page's own defaults, where the core's differ. The price risk is from Chen (2019). */
export const PAGE_ASSUMES = { confidence: 0.75, price_risk: 0.006 };

export function examplePlan(country: Country): Plan {
  const person = examplePerson(country);
  const examples = Object.keys(person).map((name) => `people[0].${name}`);
  return { scenario: householdIn(country, [person]), examples, about: [] };
}

/** From a store or a saved file. */
export function planIn(kept: JsonObject): Plan {
  const listed = (list: unknown): unknown[] => (Array.isArray(list) ? list : []);
  const about = rowsAt(kept, "about").map(({ overview, apart, start, ownTable }): About => {
    const [stop, at] = [numberAt(start, "stop"), numberAt(start, "at")];
    return {
      overview: isObject(overview) ? importedIn(overview) : undefined,
      apart: apart ? DOUBTS.filter((doubt) => listed(apart).includes(doubt)) : undefined,
      start: stop !== undefined && at !== undefined ? { stop, at } : undefined,
      ownTable: isObject(ownTable) ? ownTable : undefined,
    };
  });
  return {
    scenario: objectAt(kept, "scenario"),
    examples: listed(kept.examples).map(String),
    about,
  };
}

export function withAbout(plan: Plan, index: number, change: About): Plan {
  const about = rowsAt(plan.scenario, "people").map((_, i) => ({
    ...plan.about[i],
    ...(i === index && change),
  }));
  return { ...plan, about };
}

export function ageIn(today: string, person: unknown): number {
  return monthsBetween(textAt(person, "born") ?? today, today) / 12;
}

/** The example's pot is nobody's, so it must not keep an invested pension out. */
export function ownerIn({ scenario, examples }: Plan, index: number): Owner {
  const people = rowsAt(scenario, "people");
  return {
    person: { ...people[index], ...(examples.includes(`people[${index}].pot`) && { pot: 0 }) },
    together: people.length > 1,
    today: textAt(scenario, "today") ?? thisMonth(),
  };
}

function joined(plan: Plan, index: number): { person: JsonObject; doubts: Doubt[] } {
  const { overview, apart = [], start } = plan.about[index] ?? {};
  const owner = ownerIn(plan, index);
  const own = objectAt(plan.scenario, `people[${index}]`);
  const has = (root: unknown, path: string): boolean => (numberAt(root, path) ?? 0) > 0;
  const doubts: Doubt[] = [];
  const doubt = (kind: Doubt, arises: boolean): boolean =>
    arises && !apart.includes(kind) && doubts.push(kind) > 0;

  const typed = rowsAt(own, "rights");
  const listed = overview ? rightsIn(overview, owner) : [];
  const isTyped = has(own, "pension_now") || typed.some((right) => has(right, "amount"));
  const isListed = doubt("pensions", isTyped && listed.length > 0);
  const age = ageIn(owner.today, own);
  const isPaid =
    (numberAt(own, "retirement_age") ?? Infinity) <= age &&
    (has(own, "pension_now") || listed.some((right) => Number(right.from_age) <= age));
  const paysThat = doubt("pot", isPaid && has(owner.person, "pot"));
  const state = countryOf(plan.scenario) === "nl" ? overview : undefined;
  const person = withValues(own, {
    ...(listed.length > 0 && { rights: [...(isListed ? [] : typed), ...listed] }),
    ...(isListed && { pension_now: undefined }),
    ...(paysThat && { pot: undefined }),
    // An estimate stands for what the overview lists.
    ...(overview && { contributed_since: undefined }),
    state_pension: own.state_pension ?? (state && statePensionIn(state, owner.together)),
    state_pension_age: own.state_pension_age ?? state?.stateAge,
    pension_age: own.pension_age ?? (start?.stop === own.retirement_age ? start?.at : undefined),
  });
  return { person, doubts };
}

export function doubtsIn(plan: Plan, index: number): Doubt[] {
  return joined(plan, index).doubts;
}

/** What the core runs. */
export function scenarioOf(plan: Plan): JsonObject {
  return {
    ...plan.scenario,
    people: rowsAt(plan.scenario, "people").map((_, index) => joined(plan, index).person),
    household: { ...PAGE_ASSUMES, ...objectAt(plan.scenario, "household") },
  };
}

export type Origin = "own" | "file" | "assumed" | "example";

export function originOf(plan: Plan, path: string): Origin {
  if (plan.examples.includes(path)) return "example";
  const [, index, name] =
    /^people\[(\d)\]\.(rights|state_pension|state_pension_age)$/.exec(path) ?? [];
  const isTyped = valueAt(plan.scenario, path) !== undefined;
  if (plan.about[Number(index)]?.overview && (name === "rights" || !isTyped)) return "file";
  return isTyped ? "own" : "assumed";
}
